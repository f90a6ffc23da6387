import type { Readable } from 'node:stream';
import type { Connection, ConnectionOptions, RequestMessage, WatchDog } from 'vscode-languageserver';
import { FrameReader, FrameWriter } from './framing.js';
import { createConnection, createProtocolConnection, ErrorCodes, LSPErrorCodes, Message } from './protocol.js';
import { installRuntime } from './runtime.js';

const EDITOR_CHECK_INTERVAL_MS = 1000;

/** The server's end of the pipe to the editor. */
interface Transport {
  readonly input: Readable;
  readonly send: (frame: string | Buffer) => void;
  readonly exit: (code: number) => void;
}

/** Where the conversation stands, and what the protocol allows there. */
class Lifecycle implements WatchDog {
  shutdownReceived = false;
  initialized = false;

  constructor(readonly exit: (code: number) => void) {}

  initialize({ processId }: { processId: number | null }): void {
    this.initialized = true;
    if (!Number.isInteger(processId) || (processId as number) <= 0) return;
    setInterval(() => {
      if (!isAlive(processId as number)) this.exit(this.shutdownReceived ? 0 : 1);
    }, EDITOR_CHECK_INTERVAL_MS).unref();
  }

  /** The error for a request that may not come now. */
  objectionTo({ method, params }: RequestMessage): [code: number, message: string] | undefined {
    if (this.shutdownReceived) return [ErrorCodes.InvalidRequest, `${method} came after shutdown.`];
    if (method !== 'initialize') {
      return this.initialized ? undefined : [ErrorCodes.ServerNotInitialized, `${method} came before initialize.`];
    }
    if (this.initialized) return [ErrorCodes.InvalidRequest, 'initialize may be sent only once.'];
    const capabilities = (params as { capabilities?: unknown } | undefined)?.capabilities;
    if (typeof capabilities === 'object' && capabilities !== null) return undefined;
    return [ErrorCodes.InvalidParams, 'capabilities must be an object.'];
  }

  admitsNotification(method: string): boolean {
    return (this.initialized && !this.shutdownReceived) || method === 'exit' || method === '$/cancelRequest';
  }
}

function isAlive(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    // EPERM means that the process lives, under another user.
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/**
 * A connection that serves one message at a time, in order. A handler may therefore wait for settings, and still
 * sees the text that its request was about.
 */
export function connect({ input, send, exit }: Transport): Connection {
  installRuntime();
  const writer = new FrameWriter(send);
  const lifecycle = new Lifecycle(exit);
  const serve = (message: Message, next: (message: Message) => Promise<void> | void): Promise<void> | void => {
    if (Message.isNotification(message) && !lifecycle.admitsNotification(message.method)) return;
    if (!Message.isRequest(message)) return next(message);
    const objection = lifecycle.objectionTo(message);
    if (objection) return writer.refuse(message.id, ...objection);
    // A command waits for the editor to apply its edit, and the editor may need other answers first.
    return message.method === 'workspace/executeCommand' ? void next(message) : next(message);
  };
  const options: ConnectionOptions = {
    maxParallelism: 1,
    connectionStrategy: {
      cancelUndispatched: () => ({
        jsonrpc: '2.0',
        id: null,
        error: { code: LSPErrorCodes.RequestCancelled, message: 'The request was cancelled.' },
      }),
    },
    messageStrategy: { handleMessage: serve },
  };
  const reader = new FrameReader(input, writer);
  return createConnection((logger) => createProtocolConnection(reader, writer, logger, options), lifecycle);
}
