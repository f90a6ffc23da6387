import type { FormatSupport } from '../../../format/chain/format-support.js';
import { Shape, type TokenStore } from '../../../syntax/token-store.js';
import { isInTag, isTagEnd, Kind } from '../tokens.js';

/** How many lines apart two rows of one table may be, and how many tokens a row may have. */
const TABLE_REACH = 16;
const LONGEST_ROW = 100;
/** The fewest spaces that part two columns. Two are more likely a slip. */
const NARROWEST_GUTTER = 3;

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
  const isPartner = (other: number): boolean => {
    const lead = leadOver(support, first, other);
    const otherEnd = rowEnd(support, other);
    return (
      lead !== undefined && otherEnd - other <= LONGEST_ROW && sharesColumn(tokens, first, end, other, otherEnd, lead)
    );
  };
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

/** How far right of `other` the line of `first` will start, if they are rows of one kind: siblings, or rows of a tag. */
function leadOver(support: FormatSupport, first: number, other: number): number | undefined {
  const { tokens, tree } = support;
  if (tokens.kind[other] === tokens.kind[first] && tokens.depth[other] === tokens.depth[first]) return 0;
  const [tag, row] = first < other ? [first, other] : [other, first];
  if (tokens.kind[row] !== Kind.AttributeName || tree.parent[row] !== tag) return undefined;
  const distance = tokens.indent(row, support.getTabSize()) - tokens.indent(tag, support.getTabSize());
  if (distance !== tokens.offsetInLine[tag + 1]) return undefined;
  return first === row ? distance : -distance;
}

/** Whether padding brings like tokens of two rows to one column. Padding by tabs is taken on trust. */
function sharesColumn(
  tokens: TokenStore,
  first: number,
  end: number,
  other: number,
  otherEnd: number,
  lead: number,
): boolean {
  const { kind, value, blanks, shape, length, offsetInLine } = tokens;
  for (let a = first + 1; a < end; a++) {
    if (!isInTag(kind[a])) continue;
    for (let b = other + 1; b < otherEnd; b++) {
      const isInPlace = lead !== 0 || a - first === b - other;
      const isLike = kind[a] === kind[b] && (isInPlace || isTagEnd(kind[a]) || value[a] === value[b]);
      if (!isLike || !(hasExtraSpace(tokens, a) || hasExtraSpace(tokens, b))) continue;
      if (shape[a] & shape[b] & Shape.InnerTab) return true;
      const distance = offsetInLine[a] + lead - offsetInLine[b];
      if (blanks[a] === blanks[b]) {
        if (distance === 0 && isGutter(tokens, a, first) && isGutter(tokens, b, other)) return true;
      } else if (distance === 0 || (kind[a] === Kind.AttributeValue && distance === length[b] - length[a])) {
        return true;
      }
    }
  }
  return false;
}

/** Whether a wide gap parts two columns whose entries happen to be equally long. A line that is sloppy has none. */
function isGutter(tokens: TokenStore, token: number, first: number): boolean {
  const isLaterAttribute = tokens.kind[token] === Kind.AttributeName && token > first + 1;
  return isLaterAttribute && tokens.blanks[token] >= NARROWEST_GUTTER && !hasExtraSpace(tokens, first + 1);
}
