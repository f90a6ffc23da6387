import { isBlank, type Scan } from '../../syntax/language.js';

export const enum Char {
  Bang = 33,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Apostrophe = 39,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  UpperA = 65,
  UpperZ = 90,
  Backslash = 92,
  Caret = 94,
  Backtick = 96,
  LowerE = 101,
  LowerP = 112,
  LowerU = 117,
  LowerX = 120,
  LeftBrace = 123,
  Bar = 124,
  RightBrace = 125,
  ByteOrderMark = 0xfeff,
  LowerCaseBit = 32,
}

const LINE_END = /[\r\n]/g;

/** The kind of each ASCII character when it stands alone. */
export function kindsByCharacter(other: number, rows: readonly (readonly [string, number])[]): Uint8Array {
  const kinds = new Uint8Array(128).fill(other);
  for (const [characters, kind] of rows) for (const character of characters) kinds[character.charCodeAt(0)] = kind;
  return kinds;
}

/** 0 past the end. Reading there would make V8 throw away the optimised lexer. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : 0;
}

/** Adds one more character to the token. */
export function longer<Kind>(scan: Scan, kind: Kind): Kind {
  scan.position++;
  return kind;
}

export function endOfLine(text: string, from: number): number {
  LINE_END.lastIndex = from;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

/** The blanks that end the line are not part of the comment, so that they can be trimmed. */
export function endOfLineComment(text: string, from: number, lineEnd = endOfLine(text, from)): number {
  let end = lineEnd;
  while (isBlank(text.charCodeAt(end - 1))) end--;
  return end;
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

/** For a language in which a dot is part of a number only before a digit: `1..2` is a range, and `1.dp` a property. */
export function endOfNumber(text: string, at: number, isWordPart: (code: number) => boolean): number {
  const isHex = (codeAt(text, at + 1) | Char.LowerCaseBit) === Char.LowerX;
  for (let previous = 0; ; at++) {
    const code = codeAt(text, at);
    const isExponentSign =
      (code === Char.Plus || code === Char.Minus) && !isHex && (previous | Char.LowerCaseBit) === Char.LowerE;
    if (!isWordPart(code) && !isExponentSign && !(code === Char.Dot && isDigit(codeAt(text, at + 1)))) return at;
    previous = code;
  }
}

export function hasLineEnd(text: string, start: number, end: number): boolean {
  LINE_END.lastIndex = 0;
  return LINE_END.test(text.slice(start, end));
}
