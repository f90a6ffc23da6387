import { endTokenAt, type Scan } from './language.js';

const MARKER = /<{7}|\|{7}|={7}/y;
const REST_OF_LINE = /[^\r\n]*/y;
const LAST_LINE = /[\r\n][ \t]*>{7}[^\r\n]*/g;

/**
 * Reads the marker of a merge conflict, if one starts here. A lexer gives it a kind that its parser passes over.
 *
 *     <<<<<<< ours        one token
 *     if (a) {            ordinary tokens
 *     =======             one token from here, or from `|||||||`,
 *     if (b) {
 *     >>>>>>> theirs      to here
 *
 * So the parser sees only the first side, and the brackets balance as they do in that version of the file.
 */
export function lexConflictMarker(scan: Scan): boolean {
  const { text, position } = scan;
  MARKER.lastIndex = position;
  if (text[position + 6] !== text[position] || !MARKER.test(text)) return false;
  const end = text[position] === '<' ? REST_OF_LINE : LAST_LINE;
  end.lastIndex = position;
  endTokenAt(scan, end.test(text) ? end.lastIndex : text.length);
  return true;
}
