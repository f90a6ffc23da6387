import type { Readable } from 'node:stream';
import type { DataCallback, Disposable, MessageReader, MessageWriter, ResponseMessage } from 'vscode-languageserver';
import { absorbChanges } from './bursts.js';
import { AbstractMessageReader, AbstractMessageWriter, ErrorCodes, Message } from './protocol.js';

const HEADER_END = '\r\n\r\n';
const CONTENT_LENGTH = /content-length:[ \t]*(\d+)[ \t]*(\r\n|$)/i;
/** Bytes further back than this cannot belong to a header that is still arriving. */
const MAX_HEADER_LENGTH = 8192;
/** The longest string that V8 can make. A longer message is skipped unread. */
const MAX_BODY_LENGTH = 0x1fffffe8;
const CLOSING_BRACE = Buffer.from('}');
const WRITTEN = Promise.resolve();

/** A request's result that is JSON already. */
export class JsonBytes {
  constructor(readonly bytes: Buffer) {}
}

/** Sends each message in one write, where the library's writer takes two and several turns of the event loop. */
export class FrameWriter extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly send: (frame: string | Buffer) => void) {
    super();
  }

  write(message: Message): Promise<void> {
    const { id, result } = message as ResponseMessage;
    if (result instanceof JsonBytes) {
      const opening = `{"jsonrpc":"2.0","id":${JSON.stringify(id)},"result":`;
      const header = headerFor(Buffer.byteLength(opening) + result.bytes.length + CLOSING_BRACE.length);
      this.send(Buffer.concat([Buffer.from(header + opening), result.bytes, CLOSING_BRACE]));
    } else {
      const body = JSON.stringify(message);
      this.send(headerFor(Buffer.byteLength(body)) + body);
    }
    return WRITTEN;
  }

  /** Answers a message that no handler will see. */
  refuse(id: number | string | null, code: number, message: string): void {
    const response: ResponseMessage = { jsonrpc: '2.0', id, error: { code, message } };
    void this.write(response);
  }

  end(): void {}
}

/**
 * Cuts the input into messages. Unlike the library's reader it answers a malformed message as JSON-RPC asks,
 * finds the next header after one, and lets the messages before the end of the input be served.
 */
export class FrameReader extends AbstractMessageReader implements MessageReader {
  private chunks: Buffer[] = [];
  private buffered = 0;
  /** The length of the body that is arriving, or -1 while a header is. */
  private bodyLength = -1;
  private toSkip = 0;

  constructor(
    private readonly input: Readable,
    private readonly writer: FrameWriter,
  ) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    const receive = (chunk: Buffer): void => this.receive(chunk, deliver);
    const finish = (): void => deliver({ jsonrpc: '2.0', method: 'exit' } as Message);
    this.input.on('data', receive).on('end', finish).on('error', finish);
    return { dispose: () => this.input.off('data', receive).off('end', finish).off('error', finish) };
  }

  private receive(chunk: Buffer, deliver: DataCallback): void {
    this.chunks.push(chunk);
    this.buffered += chunk.length;
    if (this.buffered < this.bodyLength) return;
    const data = this.chunks.length === 1 ? chunk : Buffer.concat(this.chunks);
    const messages: Message[] = [];
    const used = this.readFrames(data, (message) => {
      if (messages.length === 0 || !absorbChanges(messages[messages.length - 1], message)) messages.push(message);
    });
    this.chunks = used < data.length ? [data.subarray(used)] : [];
    this.buffered = data.length - used;
    for (const message of messages) deliver(message);
  }

  /** Returns how many bytes it has used. */
  private readFrames(data: Buffer, deliver: DataCallback): number {
    for (let at = 0; ;) {
      const skipped = Math.min(this.toSkip, data.length - at);
      this.toSkip -= skipped;
      at += skipped;
      if (this.bodyLength < 0) {
        const headerEnd = data.indexOf(HEADER_END, at, 'latin1');
        if (headerEnd < 0) return Math.max(at, data.length - MAX_HEADER_LENGTH);
        this.readHeader(data.toString('latin1', at, headerEnd));
        at = headerEnd + HEADER_END.length;
      } else {
        const end = at + this.bodyLength;
        if (end > data.length) return at;
        this.bodyLength = -1;
        this.readBody(data.toString('utf8', at, end), deliver);
        at = end;
      }
    }
  }

  private readHeader(header: string): void {
    const length = Number(CONTENT_LENGTH.exec(header)?.[1]);
    if (length <= MAX_BODY_LENGTH) {
      this.bodyLength = length;
    } else if (Number.isNaN(length)) {
      this.writer.refuse(null, ErrorCodes.ParseError, 'A message header has no valid Content-Length.');
    } else {
      this.toSkip = length;
      this.writer.refuse(null, ErrorCodes.ParseError, `A message of ${length} bytes is too long to read.`);
    }
  }

  private readBody(body: string, deliver: DataCallback): void {
    let message: Message & { id?: unknown; method?: unknown; params?: { id?: unknown } | null };
    try {
      message = JSON.parse(body) as Message;
    } catch (error) {
      return this.writer.refuse(null, ErrorCodes.ParseError, `The message is not JSON: ${(error as Error).message}`);
    }
    const id = isId(message?.id) ? message.id : null;
    const isMessage: boolean =
      Message.isNotification(message) || Message.isRequest(message) || Message.isResponse(message);
    if (!isMessage) {
      return this.writer.refuse(id, ErrorCodes.InvalidRequest, 'The message is no request, notification or response.');
    }
    // Some clients send null for "no parameters"; the library would take it for a parameter.
    if (message.params === null) delete message.params;
    if (message.method !== '$/cancelRequest' || isId(message.params?.id)) deliver(message);
  }
}

function headerFor(bodyLength: number): string {
  return `Content-Length: ${bodyLength}${HEADER_END}`;
}

function isId(id: unknown): id is number | string {
  return typeof id === 'number' || typeof id === 'string';
}
