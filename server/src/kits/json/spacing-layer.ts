import type { FormatLayer } from '../../format/api/ext-formatter.js';
import { FormatSupport } from '../../format/chain/format-support.js';
import { Shape } from '../../syntax/token-store.js';
import { ROOT } from '../../syntax/token-tree.js';
import { isOpener, Kind } from './lexer.js';
import { hasTemplateQuotes, isRecord, lineEnd } from './lines.js';
import { formsGrid } from './number-rows.js';
import { Role } from './structure.js';

const AS_TYPED = -1;
/** How far apart two rows of one table may be, and how many tokens a row may have. */
const TABLE_REACH = 8;
const LONGEST_ROW = 200;

/** The spaces within each line. */
export const spacingLayer: FormatLayer = {
  name: 'spacing',
  format(writer) {
    if (writer.isIndentOnly()) return;
    const support = new FormatSupport(writer);
    for (let first = support.tokens.lineFirst[support.first], end; first < support.last; first = end) {
      end = lineEnd(support, first);
      if (isPlainMember(support, first, end)) continue;
      if (!needsSpacing(support, first, end) || isLeftAlone(support, first, end)) continue;
      for (let token = first + 1; token < end; token++) {
        const spaces = spacesBefore(support, token);
        if (spaces !== AS_TYPED) support.setSpacesBefore(token, spaces);
      }
    }
  },
};

/** The quick way out for most lines of a tidy file: a key, a colon, a space, a value and perhaps a comma. */
function isPlainMember({ tokens, settings }: FormatSupport, first: number, end: number): boolean {
  const { role, blanks, shape } = tokens;
  const hasComma = end === first + 4 && role[first + 3] === Role.Comma && blanks[first + 3] === 0;
  if (!(hasComma || end === first + 3) || settings.spaceBeforeColon || !settings.spaceAfterColon) return false;
  const isMember =
    role[first + 1] === Role.Colon && role[first + 2] === Role.Value && !(hasComma && isOpener(tokens.kind[first + 2]));
  return isMember && blanks[first + 1] === 0 && blanks[first + 2] === 1 && shape[first + 2] === 0;
}

function spacesBefore(support: FormatSupport, token: number): number {
  const { kind, role } = support.tokens;
  const left = token - 1;
  if (isDoubtful(support, left) || isDoubtful(support, token) || isInTemplate(support, token)) return AS_TYPED;
  switch (role[token]) {
    case Role.Colon:
      return support.settings.spaceBeforeColon ? 1 : 0;
    case Role.Comma:
      return (role[left] === Role.Value && !isOpener(kind[left])) || role[left] === Role.Closer ? 0 : AS_TYPED;
    case Role.Closer:
      return spacesBeforeCloser(support, token);
    default:
      if (isOpener(kind[left])) return padding(support, left);
      if (role[left] === Role.Colon) return support.settings.spaceAfterColon ? 1 : 0;
      return role[left] === Role.Comma ? 1 : AS_TYPED;
  }
}

/** Whether the spaces around the token stay as typed: it is a comment, or is not JSON. */
function isDoubtful({ tokens }: FormatSupport, token: number): boolean {
  return tokens.role[token] === Role.None || tokens.role[token] === Role.Stray || tokens.kind[token] === Kind.Word;
}

/** Whether the token stands in `{{ a|add:1 }}` or `{% a b:c %}`. */
function isInTemplate(support: FormatSupport, token: number): boolean {
  const { kind, role } = support.tokens;
  const opener = support.tree.parent[token];
  if (opener === ROOT || kind[opener] !== Kind.OpenBrace || kind[opener + 1] !== Kind.Word) return false;
  return role[opener] === Role.Stray || support.imageOf(opener + 1).startsWith('%');
}

function spacesBeforeCloser(support: FormatSupport, closer: number): number {
  const { tokens, tree } = support;
  const opener = tree.parent[closer];
  // Jackson writes `"a" : [ ]`.
  if (opener === closer - 1) return support.settings.spaceBeforeColon ? Math.min(1, tokens.blanks[closer]) : 0;
  // In `{"a": }` the value has not been typed yet.
  if (tokens.role[closer - 1] === Role.Colon) return AS_TYPED;
  const followsStray = tokens.role[closer - 1] === Role.Closer && tokens.role[tree.parent[closer - 1]] === Role.Stray;
  if (followsStray || tokens.role[opener] === Role.Stray) return AS_TYPED;
  const startsWell = !isDoubtful(support, opener + 1) && tokens.role[opener + 1] !== Role.Comma;
  const isOnOneLine = startsWell && tokens.lineFirst[opener] === tokens.lineFirst[closer];
  return isOnOneLine ? padding(support, opener) : Math.min(1, tokens.blanks[closer]);
}

/** The space inside a pair of brackets: as set or learned, or else as typed after the opening one. */
function padding(support: FormatSupport, opener: number): number {
  const { tokens, settings } = support;
  const isObject = tokens.kind[opener] === Kind.OpenBrace;
  const isPadded = isObject ? settings.spaceInsideObjectBraces : settings.spaceInsideArrayBrackets;
  if (isPadded !== null) return isPadded ? 1 : 0;
  const isOpenedUp = support.lineFirst(opener) !== tokens.lineFirst[opener];
  return isOpenedUp ? 0 : Math.min(1, tokens.blanks[opener + 1]);
}

function needsSpacing(support: FormatSupport, first: number, end: number): boolean {
  const { blanks, shape } = support.tokens;
  for (let token = first + 1; token < end; token++) {
    const spaces = spacesBefore(support, token);
    if (spaces !== AS_TYPED && (spaces !== blanks[token] || shape[token] & Shape.InnerTab)) return true;
  }
  return false;
}

function isLeftAlone(support: FormatSupport, first: number, end: number): boolean {
  if (isRecord(support, first, end) || hasTemplateQuotes(support, first, end)) return true;
  // With a quote missing, any gap of the line may really be inside a string.
  if (support.tokens.kind[end - 1] === Kind.UnterminatedString && support.lineFirst(end - 1) === first) return true;
  return support.settings.alignment === 'keep' && isTableRow(support, first, end);
}

/** Whether the line's extra spaces align it with a line nearby, whose own spaces will not change either. */
function isTableRow(support: FormatSupport, first: number, end: number): boolean {
  if (end - first > LONGEST_ROW) return false;
  const isWide = hasWideGap(support, first, end);
  if (!isWide && !isOfNumbers(support, first)) {
    return false;
  }
  const isAligned = (other: number, otherEnd: number): boolean =>
    sharesColumn(support, first, end, other, otherEnd) &&
    (hasWideGap(support, other, otherEnd) || !needsSpacing(support, other, otherEnd));
  const isPartner = (other: number, otherEnd: number): boolean =>
    otherEnd - other <= LONGEST_ROW &&
    ((isOfNumbers(support, first) && formsGrid(support, first, end, other, otherEnd)) ||
      (isWide && isAligned(other, otherEnd)));
  for (let n = 0, below = first; n < TABLE_REACH && below > 0; n++) {
    const above = support.tokens.lineFirst[below - 1];
    if (isPartner(above, below)) return true;
    below = above;
  }
  for (let n = 0, next = end; n < TABLE_REACH && next < support.writer.readableTo; n++) {
    const nextEnd = lineEnd(support, next);
    if (isPartner(next, nextEnd)) return true;
    next = nextEnd;
  }
  return false;
}

function isOfNumbers({ tokens: { kind } }: FormatSupport, first: number): boolean {
  return kind[kind[first] === Kind.OpenBracket ? first + 1 : first] === Kind.Number;
}

function isWideGap(support: FormatSupport, token: number): boolean {
  const spaces = spacesBefore(support, token);
  return spaces !== AS_TYPED && support.tokens.blanks[token] > spaces;
}

function hasWideGap(support: FormatSupport, first: number, end: number): boolean {
  for (let token = first + 1; token < end; token++) if (isWideGap(support, token)) return true;
  return false;
}

/** Whether two rows use gaps of different widths to align a token, left or right: `"a":  1` over `"bc": 2`. */
function sharesColumn(support: FormatSupport, first: number, end: number, other: number, otherEnd: number): boolean {
  const { role, blanks, length, offsetInLine } = support.tokens;
  for (let a = first + 1, b = other + 1; a < end && b < otherEnd; a++, b++) {
    if (role[a] !== role[b] || blanks[a] === blanks[b] || !(isWideGap(support, a) || isWideGap(support, b))) continue;
    const distance = offsetInLine[a] - offsetInLine[b];
    if (distance === 0 || distance === length[b] - length[a]) return true;
  }
  return false;
}
