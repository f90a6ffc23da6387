import { lexConflictMarker } from '../../syntax/conflict-markers.js';
import { lexFrontMatter } from '../../syntax/front-matter.js';
import { endTokenAt, isBlank, type Scan } from '../../syntax/language.js';
import { isLineEnd } from '../../text/characters.js';
import { once } from '../../util/once.js';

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
  FrontMatter,
  /** The first line of a merge conflict, or everything after its first side. */
  Conflict,
  /** In JSON5, a key without quotes. */
  Name,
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

const JSON5_NUMBER = /^[+-]?(?:0[xX][\da-fA-F]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity|NaN)$/;
const json5Name = once(() => /^(?!\d)(?:[\p{ID_Continue}$\u200c\u200d]|\\u[\da-fA-F]{4})+$/u);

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

/** Whether the parser passes over it. */
export function isTrivia(kind: number): boolean {
  return kind >= Kind.LineComment && kind <= Kind.Conflict;
}

/** Reads one token of JSON5, which adds bare keys, single quotes, strings over several lines and more numbers. */
export function lexJson5(scan: Scan): Kind {
  const { text, position } = scan;
  const code = text.charCodeAt(position);
  if (code === Char.Quote || code === Char.Apostrophe) {
    return readQuoted(scan, code, true) ? Kind.String : Kind.UnterminatedString;
  }
  const kind = lexJson(scan);
  if (kind !== Kind.Word) return kind;
  const word = text.slice(position, scan.position);
  if (JSON5_NUMBER.test(word)) return Kind.Number;
  return json5Name().test(word) ? Kind.Name : Kind.Word;
}

/** Reads one token of JSON with comments. It needs no state. */
export function lexJson(scan: Scan): Kind {
  const { text, position } = scan;
  const code = text.charCodeAt(position);
  if (code === Char.Quote) return readQuoted(scan, code) ? Kind.String : Kind.UnterminatedString;
  if (code === Char.Apostrophe) return readQuoted(scan, code) ? Kind.Word : Kind.UnterminatedString;
  if (isPunctuation(code)) {
    scan.position++;
    return PUNCTUATION[code];
  }
  if (lexFrontMatter(scan)) return Kind.FrontMatter;
  if (lexConflictMarker(scan)) return Kind.Conflict;
  if (code === Char.ByteOrderMark) {
    scan.position++;
    return Kind.ByteOrderMark;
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

/** Says whether the string is closed. With `spansLines`, a backslash carries it over a line end. */
function readQuoted(scan: Scan, quote: number, spansLines = false): boolean {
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
    if (code !== Char.Backslash) continue;
    if (!isLineEnd(text.charCodeAt(at + 1))) at++;
    else if (spansLines) {
      at += text.startsWith('\r\n', at + 1) ? 2 : 1;
      scan.multiline = true;
    }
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
  endTokenAt(scan, close < 0 ? text.length : close + 2);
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
