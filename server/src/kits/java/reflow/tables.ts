import { Role } from '../../../braces/role.js';
import { Shape } from '../../../syntax/token-store.js';
import { isLiteral, Kind } from '../kind.js';
import { Binding } from './binding.js';
import type { Code } from './code.js';
import { leadingStart } from './comments.js';
import { itemBounds } from './lists.js';

/** What `tableColumns` says of any other list. */
export const NO_TABLE = 0;

/**
 * How many columns a list has that its author wrote as a table: rows that start in one column, all of one length but
 * perhaps the last, with the same sort of expression down the first column and mostly so down the others.
 */
export function tableColumns(code: Code, bounds: readonly number[]): number {
  const count = bounds.length - 1;
  const { lineFirst } = code.tokens;
  if (count < 2 || isOneLine(code, lineFirst[code.token[bounds[0]]], code.token[bounds[count - 1]])) return NO_TABLE;
  const margin = sourceColumn(code, bounds[0]);
  const rowStarts = [0];
  for (let item = 1; item < count; item++) {
    const column = sourceColumn(code, bounds[item]);
    if (column < margin) return NO_TABLE;
    if (column === margin) rowStarts.push(item);
  }
  const rows = rowStarts.length;
  const columns = rowStarts[1];
  if (rows === 1 || cellCount(code, bounds, columns) <= 1) return NO_TABLE;
  if (rowStarts.some((start, row) => start !== row * columns)) return NO_TABLE;
  if (count > rows * columns || (rows === 2 && count < rows * columns)) return NO_TABLE;
  for (let column = 0; column < columns; column++) {
    const needed = column === 0 ? rows : (rows >> 1) + 1;
    if (mostAlike(code, bounds, column, columns) < needed) return NO_TABLE;
  }
  return columns;
}

/** The position of the `{` if the item from `start` up to `end` is an array with an initializer, or else -1. */
function initializerOf(code: Code, start: number, end: number): number {
  if (code.role[end - 1] !== Role.CloseInitializer) return -1;
  if (code.role[start] === Role.Initializer) return start;
  let at = start;
  while (code.next[at] < end) at = code.next[at];
  return sortOf(code, start, end) === 'array' ? at : -1;
}

function isOneLine({ tokens }: Code, first: number, last: number): boolean {
  return tokens.lineFirst[last] === first && tokens.nextWithShape(Shape.Multiline, first, last) > last;
}

/** The column of an item, with the comments in front of it on its line. */
function sourceColumn(code: Code, at: number): number {
  const { tokens, text } = code;
  let token = code.token[at];
  for (const comment = leadingStart(code, at); token > comment && tokens.breaks[token] === 0;) token--;
  const first = tokens.lineFirst[token];
  let lineStart = tokens.start[first] - tokens.blanks[first];
  if (tokens.offsetInLine[token] !== tokens.start[token] - tokens.start[first]) {
    lineStart = text.lastIndexOf('\n', tokens.start[token]) + 1;
  }
  return tokens.start[token] - lineStart;
}

/** The values in the first `items` items, counting those of nested arrays. It stops at two. */
function cellCount(code: Code, bounds: readonly number[], items: number): number {
  const waiting = [{ bounds, items }];
  let cells = 0;
  for (let list = waiting.pop(); list && cells < 2; list = waiting.pop()) {
    for (let item = 0; item < list.items && cells < 2; item++) {
      const opener = initializerOf(code, list.bounds[item], list.bounds[item + 1] - 1);
      const inner = opener < 0 ? undefined : itemBounds(code, opener);
      if (inner) waiting.push({ bounds: inner, items: inner.length - 1 });
      else cells++;
    }
  }
  return cells;
}

/** How many items of a column are of its commonest sort. */
function mostAlike(code: Code, bounds: readonly number[], column: number, columns: number): number {
  const counts = new Map<string, number>();
  for (let item = column; item + 1 < bounds.length; item += columns) {
    const sort = sortOf(code, bounds[item], bounds[item + 1] - 1);
    counts.set(sort, (counts.get(sort) ?? 0) + 1);
  }
  return Math.max(...counts.values());
}

/** Names the outermost construct of an expression. A sign does not count. */
export function sortOf(code: Code, start: number, end: number): string {
  const { role, kind, binding, next } = code;
  let loosest = Binding.Operand;
  let operator = start;
  let last = start;
  let creation = kind[start] === Kind.New ? start : -1;
  for (let at = next[start]; at < end; at = next[at]) {
    if (role[at] === Role.Arrow) return role[start] === Role.Cast ? 'cast' : 'lambda';
    if (binding[at] <= loosest) [loosest, operator] = [binding[at], at];
    if (loosest <= Binding.Conditional) break;
    if (role[at] !== Role.Postfix) last = at;
    if (kind[at] === Kind.New && role[at] === Role.Keyword) creation = at;
    // What follows a complete `new` selects from it.
    else if (role[at] === Role.Dot && role[at - 1] >= Role.CloseParen && role[at - 1] !== Role.CloseAngle) {
      creation = -1;
    }
  }
  if (loosest < Binding.Operand) return `${loosest} ${code.textAt(operator)}`;
  while (role[start] === Role.Prefix && start < last) start++;
  if (role[start] === Role.Cast) return 'cast';
  if (role[start] === Role.At) return 'annotation';
  if (role[last] === Role.Initializer || (creation >= 0 && role[last] === Role.Index)) return 'array';
  if (creation >= 0) return 'new';
  if (role[last] === Role.ReferencedMethod || kind[last] === Kind.New) return 'reference';
  if (role[last] === Role.Arguments || role[last] === Role.Index || role[last] === Role.Group) {
    return code.textAt(last) + role[last];
  }
  if (last > start) return 'member';
  return isLiteral(kind[start]) ? sortOfLiteral(kind[start], code.textAt(start)) : 'name';
}

function sortOfLiteral(kind: Kind, text: string): string {
  if (kind === Kind.Constant) return text === 'null' ? 'null' : 'boolean';
  if (kind !== Kind.Number) return kind === Kind.Character ? 'char' : 'string';
  if (/l$/i.test(text)) return 'long';
  if (/^0x/i.test(text) ? !/p/i.test(text) : !/[.efd]/i.test(text)) return 'int';
  return /f$/i.test(text) ? 'float' : 'double';
}
