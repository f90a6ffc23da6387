// Rows of a list whose first numbers are padded so that they end in one column:
//
//       1,  20,
//     400,   5,

import { NONE, type BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import { Role } from '../role.js';
import { TokenClass } from '../token-class.js';
import type { LaidOutLine, Placer } from './line.js';
import { movedWith, wholeLevelsFrom } from './moving-along.js';
import { isOverruled } from './overruled.js';
import type { Place } from './rule.js';

/** A later row moves with the one above. The first stands as the widest would, plus its padding. */
export function placeNumberRow(line: LaidOutLine, placer: Placer): Place | undefined {
  const { token, sibling, indent, anchor, statement } = line;
  const { code, original, support } = placer;
  const end = endOfNumber(code, original, token);
  if (end === NONE) return undefined;
  if (sibling !== NONE) {
    const isAligned = original.startsLine(sibling) && endOfNumber(code, original, sibling) === end;
    return isAligned && support.shiftOf(sibling) + indent > support.indentOf(statement)
      ? movedWith(placer, indent, sibling)
      : undefined;
  }
  const widest = { ...line, indent: indentWithoutPadding(code, original, token) };
  if (widest.indent === indent || widest.indent <= original.indentOf(statement)) return undefined;
  const byAuthor = isOverruled(widest, placer) ? undefined : wholeLevelsFrom(placer, widest.indent, anchor, statement);
  return (byAuthor ?? placer.placeByStyle(line)).plus(indent - widest.indent);
}

/** The least indent among this row and those below it that end their first number in the same column. */
export function indentWithoutPadding(code: BraceTree, original: Geometry, first: number): number {
  const end = endOfNumber(code, original, first);
  let leftmost = original.indentOf(first);
  if (end === NONE) return leftmost;
  for (let row = first; row <= code.readableTo && code.parent(row) === code.parent(first); row = code.links.end[row]) {
    if (!original.startsLine(row) || code.isTrivia(row)) continue;
    if (endOfNumber(code, original, row) !== end) break;
    leftmost = Math.min(leftmost, original.indentOf(row));
  }
  return leftmost;
}

/** The column after the number, with or without a sign, that starts the item at `token`, or `NONE`. */
function endOfNumber(code: BraceTree, original: Geometry, token: number): number {
  const number = code.role(token) === Role.Prefix ? token + 1 : token;
  const isCell = code.isItem(token) && code.classOf(number) === TokenClass.Number;
  return isCell ? original.columnOf(number) + code.tokens.length[number] : NONE;
}
