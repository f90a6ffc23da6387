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
  let edits = writer.getEdits();
  let looks = 0;
  for (; edits.length > 0 && looks < MAX_LOOKS; looks++) {
    latest = formatText(applyEdits(latest.document.getText(), edits));
    // A plug-in has added or removed tokens, so the two texts no longer correspond.
    if (latest.syntax.tokens.count !== writer.syntax.tokens.count) return true;
    edits = latest.getEdits();
  }
  if (edits.length > 0) return false;
  if (looks < 2) return true;
  for (let token = writer.first; token <= writer.last; token++) {
    writer.layout.setGapText(token, latest.layout.gapText(token, writer.document.eol));
    writer.layout.setImage(token, latest.layout.image(token));
  }
  return true;
}
