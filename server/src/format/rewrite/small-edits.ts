import { isLowSurrogate } from '../../text/characters.js';
import { difference } from '../../text/difference.js';
import type { Edit } from '../../text/edit.js';
import { partitionPoint } from '../../util/partition-point.js';

const AFTER_LINE_END = /(?<=\n|\r(?!\n))/;

/** The one edit that makes `text` of `old`, which stands at `start`. It splits no character and no CRLF. */
export function trimmedEdit(start: number, old: string, text: string): Edit {
  let { start: from, oldEnd, newEnd } = difference(old, text);
  if (isMidCharacter(old, from) || isMidCharacter(text, from)) from--;
  if (isMidCharacter(old, oldEnd) || isMidCharacter(text, newEnd)) [oldEnd, newEnd] = [oldEnd + 1, newEnd + 1];
  return { start: start + from, end: start + oldEnd, text: text.slice(from, newEnd) };
}

/** Adds the edits that make `text` of `old` to `edits`. Lines that both have in the same order are not replaced. */
export function addSmallEdits(edits: Edit[], start: number, old: string, text: string): void {
  const [oldLines, lines] = [old.split(AFTER_LINE_END), text.split(AFTER_LINE_END)];
  let [oldDone, done] = [0, 0];
  const replaceUpTo = (oldLine: number, line: number): void => {
    const replaced = oldLines.slice(oldDone, oldLine).join('');
    const replacement = lines.slice(done, line).join('');
    if (replaced !== replacement) addEdit(edits, trimmedEdit(start, replaced, replacement));
    start += replaced.length;
    [oldDone, done] = [oldLine, line];
  };
  for (const [oldLine, line] of sharedLines(oldLines, lines)) {
    replaceUpTo(oldLine, line);
    replaceUpTo(oldLine + 1, line + 1);
  }
  replaceUpTo(oldLines.length, lines.length);
}

/** Edits that touch become one, since editors disagree on their order. */
export function addEdit(edits: Edit[], edit: Edit): void {
  const last: Edit | undefined = edits[edits.length - 1];
  if (last?.end === edit.start) {
    edits[edits.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
  } else edits.push(edit);
}

function isMidCharacter(text: string, index: number): boolean {
  return index > 0 && (isLowSurrogate(text.charCodeAt(index)) || (text[index] === '\n' && text[index - 1] === '\r'));
}

/** The longest list of pairs of lines, rising in both texts, that differ at most in the blanks around them. */
function sharedLines(oldLines: readonly string[], lines: readonly string[]): [number, number][] {
  const places = new Map<string, number[]>();
  for (let line = oldLines.length - 1; line >= 0; line--) {
    const content = oldLines[line].trim();
    if (!places.get(content)?.push(line)) places.set(content, [line]);
  }
  interface Link {
    readonly pair: [number, number];
    readonly previous: Link | undefined;
  }
  // For each length, the list of that length that ends earliest in the old text.
  const lists: Link[] = [];
  lines.forEach((content, line) => {
    const oldLine = places.get(content.trim())?.pop();
    if (oldLine === undefined) return;
    const length = partitionPoint(lists.length, (index) => lists[index].pair[0] < oldLine);
    lists[length] = { pair: [oldLine, line], previous: lists[length - 1] };
  });
  const pairs: [number, number][] = [];
  for (let link = lists.at(-1); link; link = link.previous) pairs.push(link.pair);
  return pairs.reverse();
}
