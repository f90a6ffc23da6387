import iconv from 'iconv-lite';
import type { Edit } from '../../text/edit.js';
import type { Charset } from './charset.js';

const REPLACEMENT = '\ufffd';
const KEEP_BOM = { stripBOM: false, addBOM: false };
const HIGH_BYTES = Buffer.from(Array.from({ length: 128 }, (_, i) => 128 + i));

/** The library knows these, but a character's bytes there depend on its neighbours, or they encode no text at all. */
const UNFIT = /^(utf.?7|unicode.1.1.utf.7|base64|hex)/i;

/** The charset of that name, if the library has it. */
export function legacyCharset(name: string): Charset | undefined {
  return !UNFIT.test(name) && iconv.encodingExists(name) ? new LegacyCharset(name) : undefined;
}

class LegacyCharset implements Charset {
  readonly unitSize: number;

  constructor(readonly name: string) {
    this.unitSize = this.encode(' ').length;
  }

  decode(bytes: Buffer): string | undefined {
    const text = iconv.decode(bytes, this.name, KEEP_BOM);
    if (!text.includes(REPLACEMENT)) return bytes.length % this.unitSize === 0 ? text : undefined;
    // Where each byte is a character, one that the table lacks cannot swallow its neighbour, and is carried through.
    const isSingleByte = iconv.decode(HIGH_BYTES, this.name).length === HIGH_BYTES.length;
    return isSingleByte || this.encode(text).equals(bytes) ? text : undefined;
  }

  /** Many characters have two spellings in these encodings, so the edits go into the bytes themselves. */
  rewrite(bytes: Buffer, edits: readonly Edit[]): Buffer {
    const decoder = iconv.getDecoder(this.name, KEEP_BOM);
    let byte = 0;
    let offset = 0;
    const advanceTo = (target: number): number => {
      // A byte gives two code units at the most, so a step never reaches beyond the target.
      while (offset < target && byte < bytes.length) {
        const step = Math.max(1, (target - offset) >> 1);
        offset += decoder.write(bytes.subarray(byte, (byte += step))).length;
      }
      return byte;
    };
    const parts: Buffer[] = [];
    let copied = 0;
    for (const { start, end, text } of edits) {
      const inserted = this.encode(text);
      if (iconv.decode(inserted, this.name, KEEP_BOM) !== text) {
        throw new Error(`${JSON.stringify(text)} cannot be written in ${this.name}`);
      }
      parts.push(bytes.subarray(copied, advanceTo(start)), inserted);
      copied = advanceTo(end);
    }
    return Buffer.concat([...parts, bytes.subarray(copied)]);
  }

  private encode(text: string): Buffer {
    return iconv.encode(text, this.name, KEEP_BOM);
  }
}
