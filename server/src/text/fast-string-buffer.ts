import { checkIndex, checkSpan, checkText } from '../util/checks.js';
import { escapeOf, escapeText, LiteralReader, literalValue, readerOf, unicodeEscapes } from './java-escapes.js';

/** An array of characters, or of their code units. */
export type Chars = readonly string[] | Uint16Array;

const SPARE_CAPACITY = 16;
/** How many code units are turned into a string in one call, well below any limit on arguments. */
const DECODE_STEP = 4096;

/** A growable buffer of UTF-16 code units with a cursor. A character is a string of length 1. */
export class FastStringBuffer {
  /** What the cursor methods return outside the text. */
  static readonly NOT_A_CHAR = '\0';
  /** The same as `NOT_A_CHAR`. */
  static readonly NOTACHAR = '\0';

  private units: Uint16Array;
  private count = 0;
  /** From -1, before the first character, to the length. */
  private cursor = 0;

  /** Starts empty with a capacity, or with a text, a repeated character or a part of an array. */
  constructor(capacityOrText?: number | string);
  constructor(char: string, repeat: number);
  constructor(chars: Chars, offset?: number, length?: number);
  constructor(source: number | string | Chars = SPARE_CAPACITY, ...rest: unknown[]) {
    if (typeof source === 'number') {
      checkIndex('Capacity', source, Infinity);
      this.units = new Uint16Array(source);
      return;
    }
    const text = textOf(source, rest);
    const isRepetition = typeof source === 'string' && rest[0] !== undefined;
    this.units = new Uint16Array(text.length + (isRepetition ? 0 : SPARE_CAPACITY));
    this.append(text);
  }

  /** The first character of Java source text, which may be written as an escape. */
  static charFromString(source: string): string {
    return readerOf(source).readChar() || FastStringBuffer.NOT_A_CHAR;
  }

  /** A character as printable ASCII that is valid in any Java literal. */
  static stringFromChar(char: string): string {
    checkChar(char);
    return /[^ -~]|["'\\]/.test(char) ? escapeOf(char) : char;
  }

  /** A character as `\uXXXX`. */
  static charToUnicodeEscape(char: string): string {
    checkChar(char);
    return unicodeEscapes(char);
  }

  /** The text with each of the delimiters written as a Unicode escape. */
  static expandDelimiters(text: string, delimiters: string): FastStringBuffer {
    return new FastStringBuffer(
      text.replace(/[^]/g, (char) => (delimiters.includes(char) ? unicodeEscapes(char) : char)),
    );
  }

  /** The value of a Java string literal, character literal or text block. Throws a `SyntaxError` if it is malformed. */
  static sourceToText(source: string): FastStringBuffer {
    return new FastStringBuffer(literalValue(source));
  }

  /** A Java string literal for the text, after `indent`. With `hasEscapes`, escapes in the text stay as they are. */
  static textToSource(text: string, hasEscapes = false, indent = ''): FastStringBuffer {
    return new FastStringBuffer(`${indent}"${escapeText(text, hasEscapes)}"`);
  }

  /** The number of characters. */
  length(): number {
    return this.count;
  }

  /** The same as `length`. */
  getLength(): number {
    return this.count;
  }

  /** Cuts the text, or pads it with `\0`. */
  setLength(length: number): void {
    this.makeroom(length);
    this.units.fill(0, this.count, length);
    this.count = length;
    this.cursor = Math.min(this.cursor, length);
  }

  /** Drops the text and resets the cursor. */
  empty(): void {
    this.count = this.cursor = 0;
  }

  /** How many characters fit before the buffer has to grow. */
  capacity(): number {
    return this.units.length;
  }

  /** Grows to a capacity of at least `needed`. */
  makeroom(needed: number): void {
    checkIndex('Length', needed, Infinity);
    if (needed <= this.units.length) return;
    const grown = new Uint16Array(Math.max(needed, this.units.length * 2));
    grown.set(this.units);
    this.units = grown;
  }

  /** The storage itself, which is valid up to the length and until the buffer grows. */
  value(): Uint16Array {
    return this.units;
  }

  /** The same as `value`. */
  getValue(): Uint16Array {
    return this.units;
  }

  /** Appends a repeated character, a part of an array, or values as strings. */
  append(char: string, repeat: number): this;
  append(chars: Chars, offset?: number, length?: number): this;
  append(value: unknown, ...more: string[]): this;
  append(value: unknown, ...rest: unknown[]): this {
    return this.insert(this.count, textOf(value, rest));
  }

  /** Inserts an array of characters, or a value as a string. */
  insert(index: number, value: unknown): this {
    checkIndex('Index', index, this.count);
    const text = textOf(value, []);
    this.makeroom(this.count + text.length);
    if (index < this.count) this.units.copyWithin(index + text.length, index, this.count);
    for (let i = 0; i < text.length; i++) this.units[index + i] = text.charCodeAt(i);
    this.count += text.length;
    return this;
  }

  /** The character at an index. */
  charAt(index: number): string {
    checkIndex('Index', index, this.count - 1);
    return this.peek(index);
  }

  /** Overwrites the character at an index. */
  setCharAt(index: number, char: string): void {
    checkIndex('Index', index, this.count - 1);
    checkChar(char);
    this.units[index] = char.charCodeAt(0);
  }

  /** The same as `setCharAt`. */
  replaceCharAt(index: number, char: string): void {
    this.setCharAt(index, char);
  }

  /** Copies a span into an array that has room for it. */
  getChars(start: number, end: number, target: string[] | Uint16Array, targetStart: number): void {
    checkSpan(start, end, this.count);
    checkSpan(targetStart, targetStart + end - start, target.length);
    if (target instanceof Uint16Array) target.set(this.units.subarray(start, end), targetStart);
    else for (let i = start; i < end; i++) target[targetStart + i - start] = this.peek(i);
  }

  /** A copy of a span. */
  substring(start: number, end = this.count): FastStringBuffer {
    checkSpan(start, end, this.count);
    return new FastStringBuffer(this.units, start, end - start);
  }

  /** The first occurrence at or after `from`, which may be any number, else -1. */
  indexOf(text: string | FastStringBuffer, from = 0): number {
    const sought = text.toString();
    for (let index = this.clamp(from); index + sought.length <= this.count; index++) {
      if (this.holds(sought, index)) return index;
    }
    return -1;
  }

  /** The same as `indexOf`. */
  IndexOfSubString(text: string | FastStringBuffer, from = 0): number {
    return this.indexOf(text, from);
  }

  /** The last occurrence that starts at or before `from`, which may be any number, else -1. */
  lastIndexOf(text: string | FastStringBuffer, from = this.count): number {
    if (from < 0) return -1;
    const sought = text.toString();
    for (let index = Math.min(this.clamp(from), this.count - sought.length); index >= 0; index--) {
      if (this.holds(sought, index)) return index;
    }
    return -1;
  }

  /** Where the cursor is. */
  offset(): number {
    return this.cursor;
  }

  /** The same as `offset`. */
  getOffset(): number {
    return this.cursor;
  }

  /** Moves the cursor, at the least to -1, which is before the first character. */
  setOffset(offset: number): void {
    if (offset !== -1) checkIndex('Offset', offset, this.count);
    this.cursor = offset;
  }

  /** The character at the cursor. */
  currentChar(): string {
    return this.peek(this.cursor) || FastStringBuffer.NOT_A_CHAR;
  }

  /** The character after the cursor, which stays where it is. */
  peekNextChar(): string {
    return this.peek(this.cursor + 1) || FastStringBuffer.NOT_A_CHAR;
  }

  /** Moves to the first character and returns it. */
  firstChar(): string {
    return this.moveTo(0);
  }

  /** Moves to the last character and returns it. */
  lastChar(): string {
    return this.moveTo(Math.max(this.count - 1, 0));
  }

  /** Moves one character forward and returns that. */
  nextChar(): string {
    return this.moveTo(Math.min(this.cursor + 1, this.count));
  }

  /** Moves one character back and returns that. */
  priorChar(): string {
    return this.moveTo(Math.max(this.cursor - 1, -1));
  }

  /** Removes the character at the cursor; `nextChar` then gives the one that followed it. */
  removeChar(): void {
    this.removeCharsAt(this.cursor, 1);
  }

  /** Removes characters from the cursor on; `nextChar` then gives the one that followed them. */
  removeChars(count: number): void {
    this.removeCharsAt(this.cursor, count);
  }

  /** Removes one character, as `removeCharsAt` does. */
  removeCharAt(index: number): void {
    this.removeCharsAt(index, 1);
  }

  /** Removes characters, and moves the cursor so that a `nextChar` loop neither skips nor repeats any. */
  removeCharsAt(index: number, count: number): void {
    checkSpan(index, index + count, this.count);
    if (count === 0) return;
    this.units.copyWithin(index, index + count, this.count);
    this.count -= count;
    if (this.cursor >= index) this.cursor = Math.max(this.cursor - count, index - 1);
  }

  /** Reads the escape whose backslash is at the cursor, and leaves the cursor after it. */
  parseBackSlash(): string {
    if (this.currentChar() !== '\\') throw new SyntaxError(`There is no backslash at offset ${this.cursor}.`);
    return this.read(this.cursor, (reader) => reader.readChar());
  }

  /**
   * Reads the value of the literal that opens at the cursor, and leaves the cursor after it.
   * It ends at `delimiter`, by default the opening character. With `allowDouble`, two delimiters stand for one.
   */
  parseLiteral(delimiter = this.currentChar(), allowDouble = false): FastStringBuffer {
    checkIndex('Offset', this.cursor, this.count - 1);
    checkChar(delimiter);
    return new FastStringBuffer(this.read(this.cursor + 1, (reader) => reader.readUntil(delimiter, allowDouble)));
  }

  /** Turns the Unicode escapes of the delimiters back into characters, in place, and resets the cursor. */
  normalizeDelimiters(delimiters: string): this {
    checkText(delimiters);
    const text = this.toString().replace(/\\u+([\da-fA-F]{4})/g, (escape, digits: string) => {
      const char = String.fromCharCode(parseInt(digits, 16));
      return delimiters.includes(char) ? char : escape;
    });
    this.empty();
    return this.append(text);
  }

  /** The text. */
  toString(): string {
    return decode(this.units.subarray(0, this.count));
  }

  private peek(index: number): string {
    return index >= 0 && index < this.count ? String.fromCharCode(this.units[index]) : '';
  }

  private moveTo(offset: number): string {
    this.cursor = offset;
    return this.currentChar();
  }

  private clamp(index: number): number {
    return Math.max(0, Math.min(Math.trunc(index) || 0, this.count));
  }

  private holds(text: string, index: number): boolean {
    for (let i = 0; i < text.length; i++) if (this.units[index + i] !== text.charCodeAt(i)) return false;
    return true;
  }

  /** The cursor moves only if the reading succeeds. */
  private read(start: number, work: (reader: LiteralReader) => string): string {
    const reader = new LiteralReader((index) => this.peek(index), start);
    const value = work(reader);
    this.cursor = reader.position;
    return value;
  }
}

function checkChar(char: string): void {
  if (typeof char !== 'string' || char.length !== 1) throw new TypeError(`'${char}' is not a single character.`);
}

function decode(units: Uint16Array): string {
  const parts: string[] = [];
  for (let start = 0; start < units.length; start += DECODE_STEP) {
    parts.push(Reflect.apply(String.fromCharCode, undefined, units.subarray(start, start + DECODE_STEP)) as string);
  }
  return parts.join('');
}

/** The text that the arguments of `append` or of the constructor stand for. */
function textOf(value: unknown, rest: unknown[]): string {
  if (value instanceof Uint16Array || Array.isArray(value)) {
    const [start = 0, length = value.length - start] = rest as number[];
    checkSpan(start, start + length, value.length);
    const part = value.slice(start, start + length);
    return part instanceof Uint16Array ? decode(part) : part.join('');
  }
  if (typeof rest[0] !== 'number') return String(value) + rest.join('');
  checkIndex('Count', rest[0], Infinity);
  return String(value).repeat(rest[0]);
}
