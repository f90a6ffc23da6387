// Tables of numbers that end in the same columns:
//
//       1,  20,        [101,102],
//     400,   5         [  7, 12]

import type { FormatSupport } from '../../format/chain/format-support.js';
import type { Syntax } from '../../syntax/syntax.js';
import { Flag } from '../../syntax/token-store.js';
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

/** Tells how far the first number of a row is set in. It remembers one table, as lines are read in order. */
export class RowPadding {
  private lastRow = -1;
  private leftmost = 0;

  constructor(private readonly syntax: Syntax) {}

  /** For a token that starts a line of the document, and has been parsed. */
  of(token: number): number {
    const { tokens, tree } = this.syntax;
    const opener = tree.parent[token];
    if (!this.startsRow(token) || tokens.kind[opener] !== Kind.OpenBracket) return 0;
    if (tokens.breaks[opener + 1] === 0) return 0;
    if (token > this.lastRow) this.readTable(token);
    return tokens.blanks[token] - this.leftmost;
  }

  /** After a string that lacks its quote, a line may be more of that string. */
  private startsRow(token: number): boolean {
    const { kind, flags } = this.syntax.tokens;
    const isElement = kind[token] === Kind.Number && (flags[token] & Flag.Item) !== 0;
    return isElement && kind[token - 1] !== Kind.UnterminatedString;
  }

  private readTable(token: number): void {
    const { tokens, tree } = this.syntax;
    const { blanks, tabs, length, lineFirst } = tokens;
    const isRow = (row: number): boolean =>
      this.startsRow(row) &&
      tree.parent[row] === tree.parent[token] &&
      tabs[row] === tabs[token] &&
      blanks[row] + length[row] === blanks[token] + length[token];
    let row = token;
    while (isRow(lineFirst[row - 1])) row = lineFirst[row - 1];
    for (this.leftmost = Infinity; row < tree.count; row++) {
      if (!tokens.startsLine(row)) continue;
      if (!isRow(row)) break;
      this.lastRow = row;
      this.leftmost = Math.min(this.leftmost, blanks[row]);
    }
  }
}
