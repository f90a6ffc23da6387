import type { Edit } from '../text/edit.js';
import { JsonBytes } from './framing.js';
import type { Positions } from './positions.js';

const START_LINE = Buffer.from('{"range":{"start":{"line":');
const CHARACTER = Buffer.from(',"character":');
const END_LINE = Buffer.from('},"end":{"line":');
const [OPEN_LIST, COMMA, CLOSE_LIST, ZERO] = Buffer.from('[,]0');
const LONGEST_NUMBER = 10;
/** Of an edit without its ending, and with the comma. */
const LONGEST_RANGE = START_LINE.length + END_LINE.length + 2 * CHARACTER.length + 4 * LONGEST_NUMBER + 1;

/** The `TextEdit[]` of a response. A whole file has thousands, so they are written without an object or a string each. */
export function editsAsJson(edits: readonly Edit[], positions: Positions): JsonBytes {
  const endings = new Map<string, Buffer>();
  let size = 2;
  for (const { text } of edits) size += LONGEST_RANGE + endingFor(text, endings).length;
  const json = Buffer.allocUnsafe(size);
  let at = 0;
  json[at++] = OPEN_LIST;
  for (const edit of edits) {
    if (at > 1) json[at++] = COMMA;
    const start = positions.positionAt(edit.start);
    const end = positions.positionAt(edit.end);
    at = writeNumber(json, write(json, at, START_LINE), start.line);
    at = writeNumber(json, write(json, at, CHARACTER), start.character);
    at = writeNumber(json, write(json, at, END_LINE), end.line);
    at = writeNumber(json, write(json, at, CHARACTER), end.character);
    at = write(json, at, endingFor(edit.text, endings));
  }
  json[at++] = CLOSE_LIST;
  return new JsonBytes(json.subarray(0, at));
}

/** What follows an edit's last number. Most edits share a few texts. */
function endingFor(text: string, endings: Map<string, Buffer>): Buffer {
  let ending = endings.get(text);
  if (!ending) endings.set(text, (ending = Buffer.from(`}},"newText":${JSON.stringify(text)}}`)));
  return ending;
}

function write(json: Buffer, at: number, bytes: Buffer): number {
  json.set(bytes, at);
  return at + bytes.length;
}

function writeNumber(json: Buffer, at: number, value: number): number {
  let end = at + 1;
  for (let power = 10; power <= value; power *= 10) end++;
  for (let digit = end - 1; digit >= at; digit--, value = (value / 10) | 0) json[digit] = ZERO + (value % 10);
  return end;
}
