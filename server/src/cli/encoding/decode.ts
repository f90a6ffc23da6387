import type { Kit } from '../../kits/kit.js';
import { Syntax } from '../../syntax/syntax.js';
import { EditorDocument } from '../../text/editor-document.js';
import type { Charset } from './charset.js';
import { charsetNamed, UTF_16BE, UTF_16LE, UTF_8 } from './charsets.js';

/** As far as git looks for a NUL. */
const SNIFFED_BYTES = 8000;
const DECLARATION_BYTES = 1024;

const BYTE_ORDER_MARKS: readonly [string, Buffer][] = [
  ['utf-8', Buffer.from('efbbbf', 'hex')],
  ['utf-32le', Buffer.from('fffe0000', 'hex')],
  ['utf-32be', Buffer.from('0000feff', 'hex')],
  ['utf-16le', Buffer.from('fffe', 'hex')],
  ['utf-16be', Buffer.from('feff', 'hex')],
];

/** Between them these cover the ways in which legacy encodings group bytes into characters. */
const LEGACY_GUESSES = ['windows-1252', 'gbk', 'shift_jis'];

/** ISO-2022 writes kanji as pairs of ASCII bytes, after one of these escapes. */
const ISO_2022_ESCAPES = ['\x1b$B', '\x1b$@'];

const NAME_IT = 'Give --encoding, or charset in .editorconfig.';

/** One way to read a file's bytes. */
export interface Reading {
  readonly charset: Charset;
  /** What chose the charset, for people. */
  readonly origin: string;
  /** The bytes of the byte-order mark, which is no part of the document. */
  readonly bomLength: number;
  readonly document: EditorDocument;
}

/** An encoding that the user has named, and where. */
export interface NamedCharset {
  readonly charset: Charset;
  readonly origin: string;
}

interface EncodingHints {
  readonly flag?: NamedCharset;
  readonly setting?: NamedCharset;
}

/**
 * The readings that the bytes allow: none for a binary file, several if nothing tells its legacy encoding.
 * Throws if the bytes contradict the encoding that is named for them.
 */
export async function decode(bytes: Buffer, kit: Kit, { flag, setting }: EncodingHints = {}): Promise<Reading[]> {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (marked) {
    const charset = (await charsetNamed(marked[0])) as Charset;
    return readAs(bytes, { charset, origin: 'its byte-order mark' }, marked[1].length);
  }
  if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) return readWide(bytes, flag ?? setting);

  // Text without a NUL is not UTF-16, whatever is said of it: XML that was written through a string often says so.
  const named = [flag ?? (await declaredCharset(bytes, kit)), setting].find((hint) => hint?.charset.unitSize === 1);
  if (ISO_2022_ESCAPES.some((escape) => bytes.includes(escape)) && !flag) {
    throw new Error('it seems to be in ISO-2022-JP, which is not supported. If it is not, give --encoding.');
  }
  if (named) return readAs(bytes, named, 0);
  const utf8 = guess(bytes, UTF_8);
  return utf8 ? [utf8] : guessLegacy(bytes, kit);
}

/** The error for a file whose readings give different results. */
export function ambiguityError(readings: readonly Reading[]): Error {
  const names = readings.map(({ charset }) => charset.name).join(' or ');
  return new Error(`it is not UTF-8, and the result depends on whether it is ${names}. ${NAME_IT}`);
}

async function declaredCharset(bytes: Buffer, kit: Kit): Promise<NamedCharset | undefined> {
  const name = kit.declaredEncoding?.(bytes.toString('latin1', 0, DECLARATION_BYTES));
  if (name === undefined) return undefined;
  const charset = await charsetNamed(name);
  if (!charset) throw new Error(`it declares the unknown encoding ${JSON.stringify(name)}. Give --encoding.`);
  return { charset, origin: 'its own declaration' };
}

function readAs(bytes: Buffer, { charset, origin }: NamedCharset, bomLength: number): Reading[] {
  const text = charset.decode(bytes.subarray(bomLength));
  if (text === undefined) {
    const advice = bomLength > 0 ? '' : ' Give the right one with --encoding.';
    throw new Error(`it is not valid ${charset.name}, the encoding that ${origin} names.${advice}`);
  }
  if (text.slice(0, SNIFFED_BYTES).includes('\0')) return [];
  return [{ charset, origin, bomLength, document: new EditorDocument(text) }];
}

function guess(bytes: Buffer, charset: Charset): Reading | undefined {
  const text = charset.decode(bytes);
  return text === undefined ? text : { charset, origin: 'detected', bomLength: 0, document: new EditorDocument(text) };
}

/** Bytes with NULs are UTF-16 if, read in one of its byte orders, they hold much ASCII and no control characters. */
function readWide(bytes: Buffer, named: NamedCharset | undefined): Reading[] {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const detected = [UTF_16LE, UTF_16BE].find((charset) => {
    const text = charset.decode(head) ?? '\0';
    return !/(?![\t-\r])\p{Cc}/u.test(text) && text.replace(/[^\t-~]/g, '').length * 4 > text.length;
  });
  const reading = detected && guess(bytes, detected);
  if (reading) return [reading];
  return named && named.charset.unitSize > 1 ? readAs(bytes, named, 0) : [];
}

/** A wrong guess takes half of a character for a backslash or a bracket, so it shows as problems in the code. */
async function guessLegacy(bytes: Buffer, kit: Kit): Promise<Reading[]> {
  const charsets = await Promise.all(LEGACY_GUESSES.map(charsetNamed));
  const readings = charsets.flatMap((charset) => guess(bytes, charset as Charset) ?? []);
  const mayHideBackslash = /[\x80-\xff]\\/.test(bytes.toString('latin1'));
  if (readings.length === 1 && !mayHideBackslash) return readings;
  const flawless = readings.filter(
    ({ document }) => !kit.problems?.(Syntax.of(document, kit.formatter.language)).length,
  );
  if (flawless.length > 0) return flawless;
  // Several flawed readings are compared by their results later. A single one cannot be, and may be wrong: in
  // Shift_JIS the second byte of `表` is a backslash, which read on its own escapes a string's closing quote.
  if (readings.length === 1) throw new Error(`it is not UTF-8, and its encoding cannot be told. ${NAME_IT}`);
  return readings;
}
