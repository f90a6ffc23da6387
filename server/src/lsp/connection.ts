import type { Connection, MessageWriter, RequestMessage, ResponseMessage } from 'vscode-languageserver';
import type { Host } from './host.js';
import { ErrorCodes, LSPErrorCodes, Message, ResponseError } from './protocol.js';
import type { Scheduler } from './scheduler.js';

type Dispatch = (message: Message) => Promise<void> | void;

/** Where the conversation stands, and what the protocol allows there. */
class Lifecycle {
  private state: 'new' | 'initialized' | 'shut down' = 'new';

  /** The error for a request that may not come now. Any other request is taken as served. */
  objectionTo({ method, params }: RequestMessage): [code: number, message: string] | undefined {
    if (this.state === 'shut down') return [ErrorCodes.InvalidRequest, `${method} came after shutdown.`];
    if (method === 'initialize') {
      if (this.state === 'initialized') return [ErrorCodes.InvalidRequest, 'initialize may be sent only once.'];
      const capabilities = (params as { capabilities?: unknown } | undefined)?.capabilities;
      if (typeof capabilities !== 'object' || capabilities === null) {
        return [ErrorCodes.InvalidParams, 'capabilities must be an object.'];
      }
      this.state = 'initialized';
    }
    if (this.state === 'new') return [ErrorCodes.ServerNotInitialized, `${method} came before initialize.`];
    if (method === 'shutdown') this.state = 'shut down';
    return undefined;
  }

  admitsNotification(method: string): boolean {
    return this.state === 'initialized' || method === 'exit' || method === '$/cancelRequest';
  }
}

/**
 * A connection that starts to serve messages in order, each when the one before has ended or stepped aside. A handler
 * may therefore wait for settings, and still sees the text that its request was about.
 */
export function connect(host: Host, scheduler: Scheduler): Connection {
  const lifecycle = new Lifecycle();
  const unanswered = new Set<Promise<void>>();

  async function serveRequest(request: RequestMessage, dispatch: Dispatch): Promise<void> {
    const objection = lifecycle.objectionTo(request);
    if (objection) return refuse(host.writer, request.id, ...objection);
    // A command waits for the editor to apply its edit, and the editor may need other answers first.
    if (request.method === 'workspace/executeCommand') return void dispatch(request);
    if (request.method === 'shutdown') await Promise.allSettled(unanswered);
    return scheduler.serve(async () => {
      const answered = Promise.resolve(dispatch(request));
      unanswered.add(answered);
      await answered.finally(() => unanswered.delete(answered));
    });
  }

  async function handleMessage(message: Message, dispatch: Dispatch): Promise<void> {
    if (Message.isRequest(message)) return serveRequest(message, dispatch);
    if (!Message.isNotification(message)) return dispatch(message);
    if (!lifecycle.admitsNotification(message.method)) return;
    if (message.method === 'exit') {
      await Promise.allSettled(unanswered);
      await host.flush?.();
    }
    return scheduler.serve(async () => dispatch(message));
  }

  return host.createConnection({
    maxParallelism: 1,
    connectionStrategy: { cancelUndispatched: () => ({ jsonrpc: '2.0', id: null, error: cancelled().toJson() }) },
    messageStrategy: { handleMessage },
  });
}

export function cancelled(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}

/** Answers a message that no handler will see. */
export function refuse(writer: MessageWriter, id: number | string | null, code: number, message: string): void {
  const response: ResponseMessage = { jsonrpc: '2.0', id, error: { code, message } };
  // If nobody reads the answer, the process is ending.
  writer.write(response).catch(() => {});
}
