// What a user waits for while editing, in milliseconds from the editor's side of the pipe.
import { timed } from './measure.mjs';

/** Types one key at the cursor, and times the answer to it. */
export async function timeKey(document, ch) {
  document.insert(ch);
  let edits;
  const time = await timed(async () => {
    edits = await document.ask('onTypeFormatting', { position: document.cursor, ch, options: document.options });
  });
  document.apply(edits);
  return time;
}

/** Asks for all tokens, and returns a function that times the request for their changes. */
export async function followTokens(document) {
  let answer = await document.ask('semanticTokens/full');
  return () =>
    timed(async () => {
      answer = await document.ask('semanticTokens/full/delta', { previousResultId: answer.resultId });
    });
}
