import type { Readable } from 'node:stream';
import type { DataCallback, Disposable, MessageWriter } from 'vscode-languageserver';
import { refuse } from '../connection.js';
import { ErrorCodes, Message, ReadableStreamMessageReader } from '../protocol.js';
import { HeaderGuard } from './header-guard.js';

type Unchecked = Message & { id?: unknown; method?: unknown; params?: { id?: unknown } | null };

const EXIT = { jsonrpc: '2.0', method: 'exit' };

/**
 * The library's reader, with what it leaves out: a malformed message is answered as JSON-RPC asks, and the end of the
 * input counts as `exit`, after the messages before it.
 */
export class Input extends ReadableStreamMessageReader {
  private readonly guard: HeaderGuard;
  private read = 0;

  constructor(
    private readonly stream: Readable,
    private readonly writer: MessageWriter,
  ) {
    const guard = new HeaderGuard(stream, (problem) => refuse(writer, null, ErrorCodes.ParseError, problem));
    super(guard, { contentTypeDecoder: { name: 'application/json', decode } });
    this.guard = guard;
    this.partialMessageTimeout = 0;
  }

  get hasUnread(): boolean {
    return this.read < this.guard.passed;
  }

  override listen(deliver: DataCallback): Disposable {
    const messages: Message[] = [];
    let hasEnded = false;
    // Messages that arrived together are delivered together, so that a cancellation finds its request still waiting.
    const deliverAll = (): void => {
      if (this.hasUnread) return;
      for (const message of messages.splice(0)) deliver(message);
      if (hasEnded) deliver(EXIT);
    };
    const end = (): void => {
      hasEnded = true;
      deliverAll();
    };
    this.stream.on('end', end).on('error', end);
    return super.listen((message) => {
      this.read++;
      if (this.admits(message)) messages.push(message);
      deliverAll();
    });
  }

  private admits(message: Unchecked): boolean {
    if (message instanceof Error) {
      refuse(this.writer, null, ErrorCodes.ParseError, `The message is not JSON: ${message.message}`);
      return false;
    }
    const id = isId(message?.id) ? message.id : null;
    const isMessage: boolean =
      Message.isNotification(message) || Message.isRequest(message) || Message.isResponse(message);
    if (!isMessage) {
      refuse(this.writer, id, ErrorCodes.InvalidRequest, 'The message is no request, notification or response.');
      return false;
    }
    // Some clients send null for "no parameters"; the library would take it for a parameter.
    if (message.params === null) delete message.params;
    return message.method !== '$/cancelRequest' || isId(message.params?.id);
  }
}

/** A body that is not JSON becomes its error, so that it keeps its place among the messages. */
function decode(body: Uint8Array): Promise<Message> {
  try {
    return Promise.resolve(JSON.parse(Buffer.from(body.buffer, body.byteOffset, body.length).toString()) as Message);
  } catch (error) {
    return Promise.resolve(error as Message);
  }
}

function isId(id: unknown): id is number | string {
  return typeof id === 'number' || typeof id === 'string';
}
