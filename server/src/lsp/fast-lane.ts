import { Message } from './protocol.js';

export type Dispatch = (message: Message) => Promise<void> | void;

/**
 * Lets a text change skip the library's queue when nothing is waiting there. The queue takes a turn of the event loop
 * for each message, which costs more than the change itself, and a keystroke's request stands behind those turns.
 */
export class FastLane {
  /** The ids of the requests, and the notifications, that have gone to the queue and are not yet done. */
  private readonly waiting = new Set<unknown>();
  private dispatch: Dispatch | undefined;

  /** Serves an arriving message at once, or else says that it is for the queue. */
  takes(message: Message): boolean {
    const method = (message as { method?: string }).method;
    if (
      method === 'textDocument/didChange' &&
      this.dispatch &&
      this.waiting.size === 0 &&
      Message.isNotification(message)
    ) {
      void this.dispatch(message);
      return true;
    }
    if (method !== undefined && method !== '$/cancelRequest') this.waiting.add(keyOf(message));
    return false;
  }

  async serveQueued(message: Message, dispatch: Dispatch): Promise<void> {
    this.dispatch = dispatch;
    try {
      await dispatch(message);
    } finally {
      this.forget(message);
    }
  }

  forget(message: Message): void {
    this.waiting.delete(keyOf(message));
  }
}

/** The queue, too, knows a request by its id: a second with the same id takes the place of the first. */
function keyOf(message: Message): unknown {
  return Message.isRequest(message) ? String(message.id) : message;
}
