import type { Edit } from '../text/edit.js';
import { JsonText } from './framing.js';
import type { Positions } from './positions.js';

/** The `TextEdit[]` of a response. A whole file has thousands, and writing them out is quicker than making objects. */
export function editsAsJson(edits: readonly Edit[], positions: Positions): JsonText {
  let json = '';
  let text = '';
  let quoted = '""';
  for (const edit of edits) {
    const start = positions.positionAt(edit.start);
    const end = edit.end === edit.start ? start : positions.positionAt(edit.end);
    if (edit.text !== text) quoted = JSON.stringify((text = edit.text));
    json +=
      `${json === '' ? '' : ','}{"range":{"start":{"line":${start.line},"character":${start.character}},` +
      `"end":{"line":${end.line},"character":${end.character}}},"newText":${quoted}}`;
  }
  return new JsonText(`[${json}]`);
}
