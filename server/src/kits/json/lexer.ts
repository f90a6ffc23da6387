import { isBlank, type Scan } from '../../syntax/language.js';
import { isLineEnd } from '../../text/characters.js';

export enum Kind {
  OpenBrace = 1,
  CloseBrace,
  OpenBracket,
  CloseBracket,
  Colon,
  Comma,
  String,
  Number,
  Boolean,
  Null,
  /** Anything else that JSON does not know: a bare name, a text in single quotes, a template's placeholder. */
  Word,
  /** Runs to the end of its line. */
  UnterminatedString,
  LineComment,
  BlockComment,
  UnterminatedComment,
  ByteOrderMark,
}

const enum Char {
  Quote = 34,
  Apostrophe = 39,
  Star = 42,
  Slash = 47,
  Backslash = 92,
  ByteOrderMark = 0xfeff,
}

/** The kind of each character that is a token by itself, or 0. */
const PUNCTUATION = new Uint8Array(128);
[...'{}[]:,'].forEach((char, i) => (PUNCTUATION[char.charCodeAt(0)] = Kind.OpenBrace + i));

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

export function isOpener(kind: number): boolean {
  return kind === Kind.OpenBrace || kind === Kind.OpenBracket;
}

export function isCloser(kind: number): boolean {
  return kind === Kind.CloseBrace || kind === Kind.CloseBracket;
}

export function openerOf(closer: Kind): Kind {
  return closer === Kind.CloseBrace ? Kind.OpenBrace : Kind.OpenBracket;
}

export function isComment(kind: number): boolean {
  return kind >= Kind.LineComment && kind <= Kind.UnterminatedComment;
}

/** Reads one token of JSON with comments. It needs no state: only a block comment spans lines. */
export function lexJson(scan: Scan): Kind {
  const { text, position } = scan;
  const code = text.charCodeAt(position);
  if (code === Char.Quote) return readQuoted(scan, code) ? Kind.String : Kind.UnterminatedString;
  if (code === Char.Apostrophe) return readQuoted(scan, code) ? Kind.Word : Kind.UnterminatedString;
  if (isPunctuation(code) || code === Char.ByteOrderMark) {
    scan.position++;
    return code === Char.ByteOrderMark ? Kind.ByteOrderMark : PUNCTUATION[code];
  }
  if (!startsComment(text, position)) return readWord(scan);
  return text.charCodeAt(position + 1) === Char.Slash ? readLineComment(scan) : readBlockComment(scan);
}

function isPunctuation(code: number): boolean {
  return code < PUNCTUATION.length && PUNCTUATION[code] !== 0;
}

function startsComment(text: string, at: number): boolean {
  if (text.charCodeAt(at) !== Char.Slash) return false;
  const next = text.charCodeAt(at + 1);
  return next === Char.Slash || next === Char.Star;
}

/** Says whether the closing quote was on the line. */
function readQuoted(scan: Scan, quote: number): boolean {
  const { text } = scan;
  let at = scan.position + 1;
  for (const { length } = text; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code > quote && code !== Char.Backslash) continue;
    if (code === quote) {
      scan.position = at + 1;
      return true;
    }
    if (isLineEnd(code)) break;
    if (code === Char.Backslash && !isLineEnd(text.charCodeAt(at + 1))) at++;
  }
  scan.position = Math.min(at, text.length);
  return false;
}

function readLineComment(scan: Scan): Kind {
  const { text } = scan;
  for (let at = scan.position; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isLineEnd(code)) break;
    if (!isBlank(code)) scan.position = at + 1;
  }
  return Kind.LineComment;
}

function readBlockComment(scan: Scan): Kind {
  const { text, position } = scan;
  const close = text.indexOf('*/', position + 2);
  scan.position = close < 0 ? text.length : close + 2;
  for (let at = position; at < scan.position && !scan.multiline; at++) scan.multiline = isLineEnd(text.charCodeAt(at));
  return close < 0 ? Kind.UnterminatedComment : Kind.BlockComment;
}

function readWord(scan: Scan): Kind {
  const { text, position } = scan;
  let end = position + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (isBlank(code) || isPunctuation(code) || code === Char.Quote || startsComment(text, end)) break;
  }
  scan.position = end;
  NUMBER.lastIndex = position;
  if (NUMBER.test(text)) return NUMBER.lastIndex === end ? Kind.Number : Kind.Word;
  const word = text.slice(position, end);
  if (word === 'true' || word === 'false') return Kind.Boolean;
  return word === 'null' ? Kind.Null : Kind.Word;
}
