import { Char, codeAt, endOfLine, endOfLineComment, hasLineEnd, kindsByCharacter, longer } from '../lex/scanning.js';
import { hashOfName, hashWith, readAsciiWord, WORD_PART } from '../lex/words.js';
import { lexConflictMarker } from '../../syntax/conflict-markers.js';
import { isBlank, type Scan } from '../../syntax/language.js';
import { isLineEnd } from '../../text/characters.js';
import { once } from '../../util/once.js';
import { Kind, UNTERMINATED } from './kind.js';
import { WORDS } from './words.js';

/** The kind of each ASCII character when it stands alone. */
export const SINGLE = kindsByCharacter(Kind.Unknown, [
  ['abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$', Kind.Identifier],
  ['0123456789', Kind.Number],
  ['\f\x1a', Kind.Invisible],
  ['(', Kind.LeftParen],
  [')', Kind.RightParen],
  ['{', Kind.LeftBrace],
  ['}', Kind.RightBrace],
  ['[', Kind.LeftBracket],
  [']', Kind.RightBracket],
  [';', Kind.Semicolon],
  [',', Kind.Comma],
  ['.', Kind.Dot],
  ['@', Kind.At],
  [':', Kind.Colon],
  ['?', Kind.Question],
  ['=', Kind.Assign],
  ['!~', Kind.Not],
  ['>', Kind.Greater],
  ['<', Kind.Less],
  ['+-', Kind.Sign],
  ['*', Kind.Star],
  ['&', Kind.Ampersand],
  ['|', Kind.Bar],
  ['/%^', Kind.OtherOperator],
]);

const unicodeWordPart = once(() => /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}\p{Cs}]/u);
const UNICODE_ESCAPE = /\\u+([0-9a-fA-F]{4})/y;
const AFTER_OPERAND = /[ \t\r\n]*(?:[-+*%&|^<>=!?:;,.()[\]]|\/[^/*])/y;
const HASH_OF_NON = hashOfName('non');

export function lexJava(scan: Scan): Kind {
  const { text, position: start } = scan;
  const code = text.charCodeAt(start);
  if (code >= 128) return lexNonAscii(scan, code);
  const kind: Kind = SINGLE[code];
  if (kind === Kind.Identifier) return lexWord(scan);
  if (kind === Kind.Number) return lexNumber(scan);
  if (codeAt(text, start + 1) === code && lexConflictMarker(scan)) return Kind.Invisible;
  scan.position++;
  return kind >= Kind.LeftParen && kind <= Kind.Comma ? kind : lexSymbol(scan, code, kind);
}

/** Reads on from the first character of an operator, comment or literal. */
function lexSymbol(scan: Scan, code: number, kindAlone: Kind): Kind {
  const next = codeAt(scan.text, scan.position);
  switch (code) {
    case Char.Dot:
      if (next >= Char.Zero && next <= Char.Nine) return lexNumber(scan);
      if (next !== Char.Dot) return Kind.Dot;
      // Two dots are one token, so that closing up ". . ." shows as fusing.
      return codeAt(scan.text, ++scan.position) === Char.Dot ? longer(scan, Kind.Ellipsis) : Kind.Unknown;
    case Char.Quote:
      return scan.text.startsWith('""', scan.position) ? lexTextBlock(scan) : lexQuoted(scan, code);
    case Char.Apostrophe:
      return lexQuoted(scan, code);
    case Char.Slash:
      if (next === Char.Slash) return lexLineComment(scan);
      if (next === Char.Star) return lexBlockComment(scan);
      break;
    case Char.Equals:
    case Char.Bang:
      return next === Char.Equals ? longer(scan, Kind.Comparison) : kindAlone;
    case Char.Greater:
      return next === Char.Equals ? longer(scan, Kind.GreaterEqual) : kindAlone;
    case Char.Less:
      if (next !== Char.Less) return next === Char.Equals ? longer(scan, Kind.Comparison) : kindAlone;
      return codeAt(scan.text, ++scan.position) === Char.Equals
        ? longer(scan, Kind.CompoundAssign)
        : Kind.OtherOperator;
    case Char.Colon:
      return next === code ? longer(scan, Kind.DoubleColon) : kindAlone;
    case Char.Plus:
    case Char.Minus:
      if (next === code) return longer(scan, Kind.Increment);
      if (code === Char.Minus && next === Char.Greater) return longer(scan, Kind.Arrow);
      break;
    case Char.Ampersand:
    case Char.Bar:
      if (next === code) return longer(scan, code === Char.Bar ? Kind.OrOr : Kind.AndAnd);
      break;
    case Char.Star:
    case Char.Percent:
    case Char.Caret:
      break;
    case Char.Hash:
      return next === Char.Bang ? lexLineComment(scan) : kindAlone;
    case Char.Backslash:
      return lexEscape(scan, scan.position - 1);
    default:
      return kindAlone;
  }
  return next === Char.Equals ? longer(scan, Kind.CompoundAssign) : kindAlone;
}

export function isWordPart(code: number): boolean {
  return code < 128 ? WORD_PART[code] === 1 : unicodeWordPart().test(String.fromCharCode(code));
}

/** The character that a Unicode escape at `index` stands for, or -1. The escape ends at `UNICODE_ESCAPE.lastIndex`. */
function escapedCodeAt(text: string, index: number): number {
  if (codeAt(text, index + 1) !== Char.LowerU) return -1;
  UNICODE_ESCAPE.lastIndex = index;
  const match = UNICODE_ESCAPE.exec(text);
  return match ? parseInt(match[1], 16) : -1;
}

function lexNonAscii(scan: Scan, code: number): Kind {
  if (code === Char.ByteOrderMark) return longer(scan, Kind.Invisible);
  return isWordPart(code) ? lexWord(scan) : longer(scan, Kind.Unknown);
}

function lexEscape(scan: Scan, start: number): Kind {
  const code = escapedCodeAt(scan.text, start);
  if (code < 0) return Kind.Unknown;
  if (isWordPart(code)) {
    scan.position = start;
    return lexWord(scan);
  }
  scan.position = UNICODE_ESCAPE.lastIndex;
  if (code === Char.Quote || code === Char.Apostrophe) return lexQuoted(scan, code);
  if (isBlank(code)) return Kind.Invisible;
  // An escaped operator may be half of a longer one, so no rule gets to claim the gaps around it.
  const kind: Kind = code < 128 ? SINGLE[code] : Kind.Unknown;
  return kind >= Kind.LeftParen && kind <= Kind.Comma ? kind : Kind.Unknown;
}

export function lexWord(scan: Scan): Kind {
  const { text, position: start } = scan;
  readAsciiWord(scan);
  let { position: at, value: hash } = scan;
  let length = at - start;
  for (let code; (code = codeAt(text, at)) >= 128 || code === Char.Backslash || WORD_PART[code] === 1; length++) {
    const isEscape = code === Char.Backslash;
    if (isEscape) code = escapedCodeAt(text, at);
    if (code < 0 || !isWordPart(code)) break;
    at = isEscape ? UNICODE_ESCAPE.lastIndex : at + 1;
    hash = hashWith(hash, code);
  }
  scan.value = hash;
  if (hash === HASH_OF_NON && continuesNonSealed(text, at)) {
    scan.position = at + '-sealed'.length;
    return Kind.OtherModifier;
  }
  scan.position = at;
  return WORDS.kindOf(hash, length);
}

/** `non-sealed class` has a modifier, but `non-sealed;` subtracts one name from another. */
function continuesNonSealed(text: string, at: number): boolean {
  const end = at + '-sealed'.length;
  if (!text.startsWith('-sealed', at) || isWordPart(codeAt(text, end))) return false;
  AFTER_OPERAND.lastIndex = end;
  return !AFTER_OPERAND.test(text);
}

function lexNumber(scan: Scan): Kind {
  const { text } = scan;
  let at = scan.position;
  const isHex = (codeAt(text, at + 1) | Char.LowerCaseBit) === Char.LowerX;
  const exponent = isHex ? Char.LowerP : Char.LowerE;
  for (let previous = 0; ; at++) {
    const code = codeAt(text, at);
    const isExponentSign = (code === Char.Plus || code === Char.Minus) && (previous | Char.LowerCaseBit) === exponent;
    if (!isWordPart(code) && code !== Char.Dot && !isExponentSign) break;
    previous = code;
  }
  scan.position = at;
  return Kind.Number;
}

function lexLineComment(scan: Scan): Kind {
  const { text, position } = scan;
  const lineEnd = endOfLine(text, position);
  const end = endOfLineComment(text, position, lineEnd);
  const isMarkdown = text.startsWith('//', position) && codeAt(text, position + 2) !== Char.Slash;
  // In Markdown, two spaces after the text of a line are a line break, so they belong to the token.
  const endsInBreak = isMarkdown && end > position + 2 && text.endsWith('  ', lineEnd);
  scan.position = endsInBreak ? lineEnd : end;
  return isMarkdown ? Kind.MarkdownComment : Kind.LineComment;
}

function lexBlockComment(scan: Scan): Kind {
  const { text, position } = scan;
  // Most lines of a comment have a star, and few a slash.
  let close = text.indexOf('/', position + 2) - 1;
  while (close >= 0 && text.charCodeAt(close) !== Char.Star) close = text.indexOf('/', close + 2) - 1;
  if (close < 0) scan.value = UNTERMINATED;
  scan.position = close < 0 ? text.length : close + 2;
  scan.multiline = hasLineEnd(text, position, scan.position);
  return codeAt(text, position + 1) === Char.Star && close !== position + 1 ? Kind.DocComment : Kind.BlockComment;
}

/** A string or character literal. If it is not closed, it takes the rest of its line. */
function lexQuoted(scan: Scan, quote: number): Kind {
  readToQuotes(scan, quote, 1);
  return quote === Char.Quote ? Kind.String : Kind.Character;
}

function lexTextBlock(scan: Scan): Kind {
  scan.position += 2;
  readToQuotes(scan, Char.Quote, 3);
  return Kind.TextBlock;
}

/** Reads past the next `count` unescaped quotes in a row. A quote or backslash may itself be a Unicode escape. */
function readToQuotes(scan: Scan, quote: number, count: number): void {
  const { text } = scan;
  let at = scan.position;
  let quotes = 0;
  let escaped = false;
  let afterRawBackslash = false;
  while (quotes < count && at < text.length) {
    const raw = text.charCodeAt(at);
    if (isLineEnd(raw)) {
      if (count === 1) break;
      scan.multiline = true;
    }
    const decoded: number = raw === Char.Backslash && !afterRawBackslash ? escapedCodeAt(text, at) : -1;
    const code = decoded < 0 ? raw : decoded;
    at = decoded < 0 ? at + 1 : UNICODE_ESCAPE.lastIndex;
    quotes = code === quote && !escaped ? quotes + 1 : 0;
    escaped = code === Char.Backslash && !escaped;
    afterRawBackslash = raw === Char.Backslash && decoded < 0 && !afterRawBackslash;
  }
  if (quotes < count) scan.value = UNTERMINATED;
  scan.position = at;
}
