// What a user waits for while editing a Java file, in milliseconds from the editor's side of the pipe.
import { Client } from './client.mjs';
import { median, percentile, timed } from './measure.mjs';
import { indentOf, lineKinds } from './samples.mjs';

const TYPED = '\nif(ready){\nsend(a,b);\n}';
const ROUNDS = 20;
const RANGE_LINES = 50;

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

/** Asks for all tokens, and returns a function that times the request for their changes. A server may have none. */
export async function followTokens(document) {
  const provider = document.client.capabilities.semanticTokensProvider;
  // clangd offers tokens but has none for Java.
  let answer = provider && (await document.ask('semanticTokens/full').catch(() => undefined));
  if (!answer) return undefined;
  return () =>
    timed(async () => {
      const previousResultId = provider.full?.delta ? answer?.resultId : undefined;
      answer = await document.ask(`semanticTokens/full${previousResultId ? '/delta' : ''}`, { previousResultId });
    });
}

/** Starts a server, opens `text`, and types a statement at places all over it. */
export async function measureSession(server, name, text) {
  const started = performance.now();
  return Client.with(server, async (client) => {
    const document = client.open(name, text);
    const { options } = document;
    await document.ask('formatting', { options });
    const start = performance.now() - started;

    const kinds = lineKinds(text);
    const isSpot = (line, i) => kinds[i] === 'statement' && line.endsWith(');') && indentOf(line).length >= 8;
    const spots = document.lines.flatMap((line, i) => (isSpot(line, i) ? [i] : []));
    const timeTokens = await followTokens(document);
    const [keys, ranges, tokens, wholes] = [[], [], [], []];
    // From the bottom up, so that lines typed earlier do not move the later spots.
    for (let round = ROUNDS; round > 0; round--) {
      const line = spots[Math.floor((spots.length * round) / (ROUNDS + 1))];
      document.cursor = { line, character: document.lines[line].length };
      for (const ch of TYPED) {
        if ('\n;}'.includes(ch)) keys.push(await timeKey(document, ch));
        else document.insert(ch);
      }
      const range = { start: { line, character: 0 }, end: { line: line + RANGE_LINES, character: 0 } };
      ranges.push(await timed(() => document.ask('rangeFormatting', { range, options })));
      if (timeTokens) tokens.push(await timeTokens());
      if (round % 4 === 1) wholes.push(await timed(() => document.ask('formatting', { options })));
    }
    return {
      key: median(keys),
      keyP95: percentile(keys, 0.95),
      start,
      range: median(ranges),
      tokens: median(tokens),
      whole: median(wholes),
      memory: client.peakMemoryMb(),
    };
  });
}
