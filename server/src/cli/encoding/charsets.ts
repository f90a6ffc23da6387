import { isAscii, isUtf8 } from 'node:buffer';
import type { Charset } from './charset.js';

export const UTF_8: Charset = {
  name: 'utf-8',
  unitSize: 1,
  decode(bytes) {
    // As Latin-1, the same text is a plain copy.
    if (isAscii(bytes)) return bytes.toString('latin1');
    return isUtf8(bytes) ? bytes.toString() : undefined;
  },
  rewrite: (_bytes, _edits, edited) => Buffer.from(edited),
};

export const UTF_16LE: Charset = {
  name: 'utf-16le',
  unitSize: 2,
  decode: (bytes) => (bytes.length % 2 === 0 ? bytes.toString('utf16le') : undefined),
  rewrite: (_bytes, _edits, edited) => Buffer.from(edited, 'utf16le'),
};

export const UTF_16BE: Charset = {
  name: 'utf-16be',
  unitSize: 2,
  decode: (bytes) => (bytes.length % 2 === 0 ? Buffer.from(bytes).swap16().toString('utf16le') : undefined),
  rewrite: (_bytes, _edits, edited) => Buffer.from(edited, 'utf16le').swap16(),
};

const UNICODE = new Map([
  ['utf8', UTF_8],
  ['utf8bom', UTF_8],
  ['utf16', UTF_16LE],
  ['utf16le', UTF_16LE],
  ['utf16be', UTF_16BE],
]);

/** The charset of that name, in any of its usual spellings. The tables of legacy encodings load only when needed. */
export async function charsetNamed(name: string): Promise<Charset | undefined> {
  const unicode = UNICODE.get(name.toLowerCase().replace(/[^a-z\d]/g, ''));
  return unicode ?? (await import('./legacy-charsets.js')).legacyCharset(name);
}

/** Throws unless `--encoding` can take the name. */
export async function assertKnownEncoding(name: string): Promise<void> {
  if (await charsetNamed(name)) return;
  throw new Error(`--encoding cannot be ${JSON.stringify(name)}. ${KNOWN_ENCODINGS}`);
}

export const KNOWN_ENCODINGS = 'Allowed: utf-8, utf-16le, utf-16be, latin1, windows-1252, gbk, shift_jis and the like.';
