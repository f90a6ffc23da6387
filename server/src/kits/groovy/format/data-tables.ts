// Spock's data tables: the rows under `where:`, whose cells are separated by `|`, `||` or `;`.

import type { BraceSupport } from '../../../braces/brace-support.js';
import { NONE, type BraceTree } from '../../../braces/brace-tree.js';
import type { Geometry } from '../../../braces/geometry.js';
import { Kind } from '../../../braces/java-family/kind.js';
import { hashOfName } from '../../../braces/lex/words.js';
import { Role } from '../../../braces/role.js';
import { labelOf } from './block-labels.js';

/** A table can go on after `and:` or `combined:`. */
const TABLE_LABELS = ['where', 'and', 'combined'].map(hashOfName);

/** How many tokens are searched each way, so that very long lines stay cheap. */
const LONGEST_ROW = 400;

/** The separators on the line of `token`, if that is a row. */
function separatorsOf(code: BraceTree, token: number): number[] {
  const { lineFirst, value, count } = code.tokens;
  const row = lineFirst[token];
  const separators: number[] = [];
  if (token - row > LONGEST_ROW || !code.isStatement(row)) return separators;
  const label = labelOf(code, row);
  if (label === NONE || !TABLE_LABELS.includes(value[label])) return separators;
  const last = Math.min(row + LONGEST_ROW, code.readableTo, count - 1);
  for (let at = row; at <= last && lineFirst[at] === row; at++) {
    const kind = code.kind(at);
    if (kind !== Kind.Bar && kind !== Kind.OrOr && kind !== Kind.Semicolon) continue;
    if (code.parent(code.itemOf(at)) === code.parent(row)) separators.push(at);
  }
  return separators;
}

/** The last separator of the row of `token` that stands in one column with one of the row above or below, or `NONE`. */
export function lastInColumn(
  code: BraceTree,
  geometry: Geometry,
  token: number,
  own = separatorsOf(code, token),
): number {
  if (own.length === 0) return NONE;
  const { lineFirst } = code.tokens;
  const row = lineFirst[token];
  let below = own[own.length - 1];
  while (below !== NONE && lineFirst[below] === row && below - row < LONGEST_ROW) below = code.nextCode(below);
  const others = [code.previousCode(row), below].flatMap((other) =>
    other < 0 || lineFirst[other] === row ? [] : separatorsOf(code, other),
  );
  const columns = others.map((separator) => geometry.columnOf(separator));
  return own.findLast((separator) => columns.includes(geometry.columnOf(separator))) ?? NONE;
}

/** Whether the gap before `token` is beside a separator, or holds a later one in its column. */
export function holdsColumn({ code, original: geometry }: BraceSupport, token: number): boolean {
  const separators = separatorsOf(code, token);
  const isBeside = separators.includes(token) || separators.includes(token - 1);
  if (isBeside && (geometry.widthBefore(token) > 0 || code.role(token) === Role.Semicolon)) return true;
  const last = lastInColumn(code, geometry, token, separators);
  return last !== NONE && token <= last + 1;
}
