import type { Readable } from 'node:stream';
import type { Disposable, RAL } from 'vscode-languageserver';

const HEADER_END = '\r\n\r\n';
const CONTENT_LENGTH = /content-length:[ \t]*(\d+)[ \t]*(\r\n|$)/i;
/** Bytes further back than this cannot belong to a header that is still arriving. */
const MAX_HEADER_LENGTH = 8192;
/** The longest string that Node can make. A longer message is skipped unread. */
const MAX_BODY_LENGTH = 0x1fffffe8;

const NO_BYTES: Buffer = Buffer.alloc(0);
const NO_LISTENER: Disposable = { dispose() {} };

/**
 * The input as the library's reader may see it. That reader never finds the next message after a bad header, and
 * buffers a body of any length, so such messages are reported and left out.
 */
export class HeaderGuard implements RAL.ReadableStream {
  /** How many whole messages have been passed on. */
  passed = 0;
  private header = NO_BYTES;
  private bodyLeft = 0;
  private isSkipping = false;

  constructor(
    private readonly input: Readable,
    private readonly report: (problem: string) => void,
  ) {}

  onData(pass: (data: Uint8Array) => void): Disposable {
    const receive = (chunk: Buffer): void => {
      while (chunk.length > 0) chunk = this.bodyLeft > 0 ? this.readBody(chunk, pass) : this.readHeader(chunk, pass);
    };
    this.input.on('data', receive);
    return { dispose: () => this.input.off('data', receive) };
  }

  // The library would close the connection before the last messages are answered.
  readonly onClose = (): Disposable => NO_LISTENER;
  readonly onError = (): Disposable => NO_LISTENER;
  readonly onEnd = (): Disposable => NO_LISTENER;

  /** Returns what is left of the chunk, as `readBody` does. */
  private readHeader(chunk: Buffer, pass: (data: Uint8Array) => void): Buffer {
    const data = this.header.length > 0 ? Buffer.concat([this.header, chunk]) : chunk;
    const end = data.indexOf(HEADER_END, 0, 'latin1');
    this.header = end < 0 ? data.subarray(-MAX_HEADER_LENGTH) : NO_BYTES;
    if (end < 0) return NO_BYTES;

    const length = Number(CONTENT_LENGTH.exec(data.toString('latin1', 0, end))?.[1]);
    this.bodyLeft = length || 0;
    this.isSkipping = length > MAX_BODY_LENGTH;
    if (Number.isNaN(length)) this.report('A message header has no valid Content-Length.');
    else if (this.isSkipping) this.report(`A message of ${length} bytes is too long to read.`);
    else pass(Buffer.from(`Content-Length: ${length}${HEADER_END}`));
    if (length === 0) this.passed++;
    return data.subarray(end + HEADER_END.length);
  }

  private readBody(chunk: Buffer, pass: (data: Uint8Array) => void): Buffer {
    const length = Math.min(this.bodyLeft, chunk.length);
    this.bodyLeft -= length;
    if (!this.isSkipping) {
      if (this.bodyLeft === 0) this.passed++;
      pass(chunk.subarray(0, length));
    }
    return chunk.subarray(length);
  }
}
