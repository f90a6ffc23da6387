// Tables of numbers that end in the same columns:
//
//       1,  20,        [101,102],
//     400,   5         [  7, 12]

import type { FormatSupport } from '../../format/chain/format-support.js';
import { Kind } from './lexer.js';

/**
 * Whether two lines have the same tokens, and numbers of different lengths that all end in the same columns. Those count
 * from the end of the first token, so that the answer is the same however the lines are indented.
 */
export function formsGrid(
  { tokens }: FormatSupport,
  first: number,
  end: number,
  other: number,
  otherEnd: number,
): boolean {
  const { kind, length, offsetInLine } = tokens;
  const endIn = (line: number, token: number): number => offsetInLine[token] + length[token] - length[line];
  let isPadded = false;
  for (let a = first, b = other; a < end && b < otherEnd; a++, b++) {
    if (kind[a] !== kind[b] || kind[a] === Kind.String) return false;
    if (kind[a] !== Kind.Number || a === first) continue;
    if (endIn(first, a) !== endIn(other, b)) return false;
    isPadded ||= length[a] !== length[b];
  }
  // Only the comma after the last row may be missing.
  return isPadded && Math.abs(end - first - (otherEnd - other)) <= 1;
}

/** Tells how far the first number of a row is set in. It remembers one table, as lines are placed in order. */
export class RowPadding {
  private lastRow = -1;
  private leftmost = 0;

  constructor(private readonly support: FormatSupport) {}

  /** For a token that starts a line of the document. */
  of(token: number): number {
    const { support } = this;
    if (support.tokens.kind[token] !== Kind.Number || support.settings.alignment === 'strict') return 0;
    if (token > this.lastRow) this.readTable(token);
    return support.tokens.indent(token, support.getTabSize()) - this.leftmost;
  }

  private readTable(token: number): void {
    const { support } = this;
    const { tokens, tree, writer } = support;
    const isRow = (row: number): boolean =>
      tokens.kind[row] === Kind.Number &&
      tree.parent[row] === tree.parent[token] &&
      endOf(support, row) === endOf(support, token);
    let row = token;
    while (row > 0 && isRow(tokens.lineFirst[row - 1])) row = tokens.lineFirst[row - 1];
    for (this.leftmost = Infinity; row <= writer.readableTo; row++) {
      if (!tokens.startsLine(row)) continue;
      if (!isRow(row)) break;
      this.lastRow = row;
      this.leftmost = Math.min(this.leftmost, tokens.indent(row, support.getTabSize()));
    }
  }
}

function endOf(support: FormatSupport, number: number): number {
  return support.tokens.column(number, support.getTabSize()) + support.tokens.length[number];
}
