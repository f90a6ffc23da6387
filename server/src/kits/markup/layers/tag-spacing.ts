import type { FormatSupport } from '../../../format/chain/format-support.js';
import { Shape, type TokenStore } from '../../../syntax/token-store.js';
import { isInTag, isTagEnd, Kind } from '../tokens.js';

/** How many lines apart two rows of one table may be, and how many tokens a row may have. */
const TABLE_REACH = 16;
const LONGEST_ROW = 100;

/** The spaces before a token inside a tag. */
export function spacesBefore({ kind, blanks }: TokenStore, token: number): number {
  if (kind[token] === Kind.SelfClose) return Math.min(1, blanks[token]);
  return kind[token] === Kind.AttributeName ? 1 : 0;
}

export function hasExtraSpace(tokens: TokenStore, token: number): boolean {
  if (!isInTag(tokens.kind[token]) || tokens.breaks[token] > 0) return false;
  return tokens.blanks[token] > spacesBefore(tokens, token) || (tokens.shape[token] & Shape.InnerTab) !== 0;
}

/**
 * Whether the line that starts with `first` is padded into columns with a line nearby at the same depth:
 *
 *     <hen name="Ada"      eggs="4"/>
 *     <hen name="Beatrice" eggs="12"/>
 */
export function isTableRow(support: FormatSupport, first: number): boolean {
  const { tokens, writer } = support;
  const end = rowEnd(support, first);
  if (end - first > LONGEST_ROW) return false;
  const isPartner = (other: number): boolean =>
    tokens.kind[other] === tokens.kind[first] &&
    tokens.depth[other] === tokens.depth[first] &&
    rowEnd(support, other) - other <= LONGEST_ROW &&
    sharesColumn(tokens, first, end, other, rowEnd(support, other));
  for (let n = 0, line = first; n < TABLE_REACH && line > 0; n++) {
    line = tokens.lineFirst[line - 1];
    if (isPartner(line)) return true;
  }
  for (let n = 0, line = end; n < TABLE_REACH && line < writer.readableTo; n++, line = rowEnd(support, line)) {
    if (isPartner(line)) return true;
  }
  return false;
}

/** The token after the line that starts with `first`. */
function rowEnd({ tokens, writer }: FormatSupport, first: number): number {
  let end = first + 1;
  while (end < writer.readableTo && tokens.breaks[end] === 0) end++;
  return end;
}

/** Whether gaps of different widths bring like tokens of two rows to one column. Padding by tabs is taken on trust. */
function sharesColumn(tokens: TokenStore, first: number, end: number, other: number, otherEnd: number): boolean {
  const { kind, value, blanks, shape, offsetInLine } = tokens;
  for (let a = first + 1; a < end; a++) {
    if (!isInTag(kind[a])) continue;
    for (let b = other + 1; b < otherEnd; b++) {
      const isLike = kind[a] === kind[b] && (a - first === b - other || isTagEnd(kind[a]) || value[a] === value[b]);
      if (!isLike || !(hasExtraSpace(tokens, a) || hasExtraSpace(tokens, b))) continue;
      if (shape[a] & shape[b] & Shape.InnerTab) return true;
      if (blanks[a] !== blanks[b] && offsetInLine[a] === offsetInLine[b]) return true;
    }
  }
  return false;
}
