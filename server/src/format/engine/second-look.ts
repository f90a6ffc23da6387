import { Syntax } from '../../syntax/syntax.js';
import { applyEdits, type Edit } from '../../text/edit.js';
import type { FormatRun } from './format-run.js';

const MAX_LOOKS = 8;

/**
 * Formatting can change how the text is read. This formats the result again until it stops changing, and returns the
 * edits that lead there, so that a second run by the user changes nothing. If it never stops, lines are drifting, and the
 * text is better left as it is.
 */
export function editsThatHoldStill(writer: FormatRun, formatText: (text: string) => FormatRun): Edit[] {
  const firstEdits = writer.getEdits();
  let latest = writer;
  const discardLatest = (): void => {
    if (latest === writer) return;
    latest.layout.discard();
    Syntax.discard(latest.document);
  };
  let edits = firstEdits;
  let looks = 0;
  for (; edits.length > 0 && looks < MAX_LOOKS; looks++) {
    const text = applyEdits(latest.document.getText(), edits);
    discardLatest();
    latest = formatText(text);
    // A plug-in has added or removed tokens, so the two texts no longer correspond.
    if (latest.syntax.tokens.count !== writer.syntax.tokens.count) return firstEdits;
    edits = latest.getEdits();
  }
  if (edits.length === 0 && looks > 1) copyLayout(latest, writer);
  discardLatest();
  if (edits.length > 0) return [];
  return looks > 1 ? writer.getEdits() : firstEdits;
}

function copyLayout(from: FormatRun, to: FormatRun): void {
  for (let token = to.first; token <= to.last; token++) {
    to.layout.setGapText(token, from.layout.gapText(token, to.document.eol));
    to.layout.setImage(token, from.layout.image(token));
  }
}
