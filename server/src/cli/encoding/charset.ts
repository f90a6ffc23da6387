import type { Edit } from '../../text/edit.js';

/** One way between bytes and text. It leaves byte-order marks to its caller. */
export interface Charset {
  readonly name: string;
  /** The bytes of a code unit: 1 wherever ASCII stays ASCII. */
  readonly unitSize: number;
  /** The text, or `undefined` if the bytes are not valid in this encoding. */
  decode(bytes: Buffer): string | undefined;
  /** `bytes` with the edits made, where `edited` is the text that they give. Every other byte stays as it is. */
  rewrite(bytes: Buffer, edits: readonly Edit[], edited: string): Buffer;
}
