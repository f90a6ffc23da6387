import { NONE } from '../../brace-tree.js';
import { isBlockOpener } from '../../role.js';
import { hasLostIndent } from '../../statement-parts.js';
import { isLiteralClass } from '../../token-class.js';
import { firstArgumentAround } from '../first-argument.js';
import type { LaidOutLine, Placer, Rules } from '../line.js';
import { alignedAbove, isWholeLevelsFrom, movedWith, wholeLevelsFrom } from '../moving-along.js';
import { placeNumberRow } from '../number-rows.js';
import { isOverruled } from '../overruled.js';
import { Place } from '../rule.js';

/** This many lines that start with a literal are a table of data. */
const ROWS_OF_DATA = 6;

/**
 * For a continuation line whose indent may be meant: it keeps its place relative to what it follows. If no rule fits,
 * the indent is a slip, and the style places the line.
 */
export const AUTHOR_RULES: Rules<LaidOutLine> = [
  // String digits =
  // "0123456789" +          (six rows or more)
  {
    name: 'a row of data flush with its statement',
    fits: isRowOfData,
    place: ({ statement }, placer) => placer.under(statement),
  },
  //    first,
  //    second,
  {
    name: 'under the line before it',
    fits: (line, placer) =>
      isIndented(line, placer) &&
      line.sibling !== NONE &&
      placer.original.startsLine(line.sibling) &&
      line.indent === placer.original.indentOf(line.sibling),
    place: ({ sibling }, placer) => placer.under(sibling),
  },
  //   1,  20,
  // 400,   5,
  { name: 'a row of right-aligned numbers', fits: isIndented, place: placeNumberRow },
  // send(first,
  //      second);
  {
    name: 'aligned with the first of its list',
    fits: (line, placer) =>
      isIndented(line, placer) && line.alignWith !== NONE && line.indent === placer.original.columnOf(line.alignWith),
    place: ({ alignWith }, placer) => placer.inColumnOf(alignWith),
  },
  // send(                   (pasted from the middle of its line)
  //                 first);
  {
    name: 'in its place below a line that had lost its indent',
    fits: ({ anchor }, { code }) => hasLostIndent(code, anchor),
    place: (line, placer) => {
      const place = placer.placeByStyle(line);
      return place.indent === line.indent ? place : undefined;
    },
  },
  // .begin()
  //     .add(1)
  { name: 'whole levels from the line that it follows', fits: isFree, place: nested },
  // int total = first
  //           + second;
  {
    name: 'aligned with a token above it',
    fits: (line, placer) =>
      isIndented(line, placer) && !(isOverruled(line, placer) && isWholeLevelsFrom(placer, line.indent, line.anchor)),
    place: ({ token, indent, statement }, placer) =>
      alignedAbove(placer, placer.original.lineFirst(token) - 1, indent, statement),
  },
  // send(Letter.builder()
  //              .build());
  { name: 'one or two levels from the first argument', fits: isFree, place: withFirstArgument },
  // void f(int a)
  //                          throws IOException {
  {
    name: 'set against the right margin',
    fits: (line, placer) => isFree(line, placer) && isPushedRight(line, placer),
    place: ({ indent, statement }) => new Place(indent, statement),
  },
  // send(
  //    first,
  //    second);
  {
    name: 'an odd indent that the next line shares',
    fits: (line, placer) =>
      isFree(line, placer) &&
      (placer.support.writer.keystroke !== undefined || nextInColumn(placer, line.token) !== NONE),
    place: ({ indent, statement }, placer) => movedWith(placer, indent, statement),
  },
];

function isIndented({ indent, statement }: LaidOutLine, { original }: Placer): boolean {
  return indent > original.indentOf(statement);
}

function isFree(line: LaidOutLine, placer: Placer): boolean {
  return isIndented(line, placer) && !isOverruled(line, placer);
}

/** Long runs of data are often written flush with their statement, to save width. */
function isRowOfData({ token, indent, statement, anchor, sibling }: LaidOutLine, placer: Placer): boolean {
  const { support, original, code } = placer;
  if (indent === 0 || indent !== original.indentOf(statement)) return false;
  if (support.indentOf(anchor) !== support.indentOf(statement)) return false;
  if (sibling !== NONE && original.indentOf(sibling) === indent) {
    return support.indentOf(sibling) === support.indentOf(statement);
  }
  for (let row = token, rows = 0; rows < ROWS_OF_DATA; row = nextInColumn(placer, row), rows++) {
    if (!isLiteralClass(code.classOf(row))) return false;
  }
  return true;
}

function nested({ indent, sibling, anchor, statement }: LaidOutLine, placer: Placer): Place | undefined {
  const { support } = placer;
  // If the sibling was a stray line that has been put right, this one must not move with it.
  const followsSibling =
    sibling !== NONE &&
    placer.original.startsLine(sibling) &&
    isWholeLevelsFrom(placer, indent, sibling) &&
    (isWholeLevelsFrom(placer, indent, statement) || support.shiftOf(sibling) === support.shiftOf(statement));
  const place = followsSibling
    ? movedWith(placer, indent, sibling)
    : wholeLevelsFrom(placer, indent, anchor, statement);
  return place && place.indent > support.indentOf(statement) ? place : undefined;
}

function withFirstArgument(line: LaidOutLine, placer: Placer): Place | undefined {
  const { code, original, step } = placer;
  const first = firstArgumentAround(code, original, line);
  const offset = first === NONE ? 0 : line.indent - original.columnOf(first);
  return offset === step || offset === 2 * step ? placer.inColumnOf(first).plus(offset) : undefined;
}

/** Whether the line is more than a level right of its usual place, which nobody does by accident. */
function isPushedRight(line: LaidOutLine, placer: Placer): boolean {
  const { support, original } = placer;
  const { token, sibling, statement, indent } = line;
  return (
    sibling === NONE &&
    support.changedFrom(Math.max(support.first, original.lineFirst(statement)), token) === token &&
    indent > placer.placeByStyle(line).indent + placer.step
  );
}

/** The next line of the statement, if it has the same indent. One odd indent is a slip, and two are a layout. */
function nextInColumn({ code, original }: Placer, token: number): number {
  let next = code.nextCode(token);
  while (next !== NONE && original.lineFirst(next) === original.lineFirst(token)) next = code.nextCode(next);
  const isInStatement = next !== NONE && code.statementOf(next) === code.statementOf(token);
  if (!isInStatement || isBlockOpener(code.role(code.headOf(next)))) return NONE;
  return original.indentOf(next) === original.indentOf(token) ? next : NONE;
}
