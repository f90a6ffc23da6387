import { once } from '../util/once.js';

const ESCAPED: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  s: ' ',
  '"': '"',
  "'": "'",
  '\\': '\\',
};
const SHORT_ESCAPES = new Map(Object.entries(ESCAPED).map(([letter, value]) => [value, `\\${letter}`]));

/** What a string literal cannot hold as it is, or a reader could not see: controls, odd spaces, lone surrogates. */
const needsEscape = once(() => /["\\\p{Cc}\p{Cf}\p{Cs}]|(?! )\p{Z}/gu);
const escapeOrNeedsOne = once(
  () => new RegExp(String.raw`\\(?:[btnfrs"'\\0-7]|u+[\da-fA-F]{4})|${needsEscape().source}`, 'gu'),
);

/** What `Character.isWhitespace` accepts within a line, which is what a text block strips. */
// eslint-disable-next-line no-control-regex -- Java counts these control characters as white space.
const NOT_WHITE = /[^\t\v\f\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** Reads Java source as a compiler does: Unicode escapes are translated first, and other escapes from the result. */
export class LiteralReader {
  /** Whether the last character was written as a plain backslash that starts an escape, as the first in `\\u0041`. */
  private escaping = false;
  private afterBackslash = false;

  /** `charAt` gives the empty string past the end. */
  constructor(
    private readonly charAt: (index: number) => string,
    public position = 0,
    private readonly translatesUnicode = true,
  ) {}

  /** The next character, with a Unicode escape translated, or the empty string at the end. */
  next(): string {
    const written = this.charAt(this.position);
    if (written === '') return '';
    const isUnicode = written === '\\' && this.charAt(++this.position) === 'u' && !this.escaping;
    if (written !== '\\') this.position++;
    const char = isUnicode && this.translatesUnicode ? this.readUnicodeDigits() : written;
    this.afterBackslash = char === '\\' && !this.afterBackslash;
    this.escaping = this.afterBackslash && !isUnicode;
    return char;
  }

  /** One character or the value of one escape. A Unicode escape stands for its character, even a backslash. */
  readChar(): string {
    const char = this.next();
    return this.escaping ? this.readEscape() : char;
  }

  /**
   * The value of the text up to a closing delimiter, which is passed.
   * The empty delimiter reads to the end, as the body of a text block, in which a backslash can join two lines.
   */
  readUntil(delimiter: string, allowDouble = false): string {
    let value = '';
    for (;;) {
      const char = this.next();
      if (char === delimiter && !(allowDouble && this.nextIf((following) => following === delimiter))) return value;
      if (char === '') throw new SyntaxError(`The literal has no closing ${delimiter}.`);
      if (char !== '\\') value += char;
      else if (delimiter !== '' || !this.nextIf((following) => following === '\n')) value += this.readEscape();
    }
  }

  /** Passes and returns the next character if it is accepted; else returns the empty string. */
  private nextIf(accepts: (char: string) => boolean): string {
    const { position, escaping, afterBackslash } = this;
    const char = this.next();
    if (accepts(char)) return char;
    this.position = position;
    this.escaping = escaping;
    this.afterBackslash = afterBackslash;
    return '';
  }

  private readEscape(): string {
    const first = this.next();
    if (Object.hasOwn(ESCAPED, first)) return ESCAPED[first];
    if (!isOctal(first)) throw badEscape(first);
    let digits = first + this.nextIf(isOctal);
    if (first <= '3') digits += this.nextIf(isOctal);
    return String.fromCharCode(parseInt(digits, 8));
  }

  private readUnicodeDigits(): string {
    while (this.charAt(this.position) === 'u') this.position++;
    let digits = '';
    for (let i = 0; i < 4; i++) digits += this.charAt(this.position++);
    if (!/^[\da-f]{4}$/i.test(digits)) throw new SyntaxError(`\\u${digits} is not a Unicode escape.`);
    return String.fromCharCode(parseInt(digits, 16));
  }
}

function badEscape(char: string): SyntaxError {
  return new SyntaxError(`'\\${char}' is not a Java escape.`);
}

function isOctal(char: string): boolean {
  return char >= '0' && char <= '7';
}

/** A reader at the start of a string. */
export function readerOf(source: string, translatesUnicode = true): LiteralReader {
  return new LiteralReader((index) => source.charAt(index), 0, translatesUnicode);
}

/** The value of a string literal, character literal or text block. Text without quotes has only its escapes read. */
export function literalValue(source: string): string {
  let translated = '';
  for (let reader = readerOf(source), char; (char = reader.next()) !== '';) translated += char;
  if (translated.startsWith('"""')) return textBlockValue(translated);
  const reader = readerOf(translated, false);
  const value = reader.readUntil(/^["']/.test(translated) ? reader.next() : '');
  if (reader.position < translated.length) throw new SyntaxError('Text follows the end of the literal.');
  return value;
}

function textBlockValue(source: string): string {
  const opening = /^"""[ \t\f]*(?:\r\n?|\n)/.exec(source);
  if (!opening) throw new SyntaxError('A text block must start with """ and a line break.');
  let end = opening[0].length;
  while (!source.startsWith('"""', end)) {
    if (end >= source.length) throw new SyntaxError('The literal has no closing """.');
    if (source[end++] !== '\\') continue;
    // Checked here, because stripping the line's end would turn this into a continuation.
    if (/[^\r\n]/.test(source.charAt(end)) && !NOT_WHITE.test(source[end])) throw badEscape(source[end]);
    end++;
  }
  if (end + 3 < source.length) throw new SyntaxError('Text follows the end of the literal.');

  const lines = source.slice(opening[0].length, end).split(/\r\n?|\n/);
  // Blank lines have no say in the margin, except that of the closing delimiter.
  let margin = lines[lines.length - 1].length;
  for (const line of lines) {
    const indent = line.search(NOT_WHITE);
    if (indent >= 0) margin = Math.min(margin, indent);
  }
  return readerOf(lines.map((line) => stripEnd(line).slice(margin)).join('\n'), false).readUntil('');
}

function stripEnd(line: string): string {
  let end = line.length;
  while (end > 0 && !NOT_WHITE.test(line[end - 1])) end--;
  return line.slice(0, end);
}

/** Every code unit of the text as `\uXXXX`. */
export function unicodeEscapes(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The escape for a character: the short one if Java has one. */
export function escapeOf(char: string): string {
  return SHORT_ESCAPES.get(char) ?? unicodeEscapes(char);
}

/** The text as it is written between double quotes. With `keepEscapes`, valid escapes in it stay as they are. */
export function escapeText(text: string, keepEscapes: boolean): string {
  const pattern = keepEscapes ? escapeOrNeedsOne() : needsEscape();
  return text.replace(pattern, (found) => (found.length > 1 && found[0] === '\\' ? found : escapeOf(found)));
}
