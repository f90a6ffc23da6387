import { Syntax } from '../../syntax/syntax.js';
import { applyEdits } from '../../text/edit.js';
import type { FormatRun } from './format-run.js';

const MAX_LOOKS = 8;

/**
 * In broken, chaotic or rewrapped code, formatting can change how the text is read. This formats the result again until it
 * stops changing and copies the outcome into `writer`, so that a second run by the user changes nothing. Says whether
 * it did stop. If not, lines are drifting, and the text is better left as it is.
 */
export function takeSecondLook(writer: FormatRun, formatText: (text: string) => FormatRun): boolean {
  let latest = writer;
  const discardLatest = (): void => {
    if (latest === writer) return;
    latest.layout.discard();
    Syntax.discard(latest.document);
  };
  let edits = writer.getEdits();
  let looks = 0;
  for (; edits.length > 0 && looks < MAX_LOOKS; looks++) {
    const text = applyEdits(latest.document.getText(), edits);
    discardLatest();
    latest = formatText(text);
    // A plug-in has added or removed tokens, so the two texts no longer correspond.
    if (latest.syntax.tokens.count !== writer.syntax.tokens.count) return true;
    edits = latest.getEdits();
  }
  if (edits.length === 0 && looks > 1) copyLayout(latest, writer);
  discardLatest();
  return edits.length === 0;
}

function copyLayout(from: FormatRun, to: FormatRun): void {
  for (let token = to.first; token <= to.last; token++) {
    to.layout.setGapText(token, from.layout.gapText(token, to.document.eol));
    to.layout.setImage(token, from.layout.image(token));
  }
}
