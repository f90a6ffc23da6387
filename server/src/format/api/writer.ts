import { checkText } from '../../util/checks.js';

/** Where a writer sends its text: a function, or an object such as a stream or another writer. */
export type TextSink = ((text: string) => unknown) | { write(text: string): unknown };

/** Takes text in pieces of any size. */
export interface Writer {
  write(text: string): void;
  /** Passes on all that is being held back. */
  flush(): void;
  /** Flushes, and refuses any more text. The sink stays open. */
  close(): void;
}

/** Decides what is passed on, and when. */
export interface TextFilter {
  take(text: string): string;
  takeRest(): string;
}

export function filteringWriter(sink: TextSink, filter: TextFilter): Writer {
  if (typeof sink !== 'function' && typeof sink?.write !== 'function') {
    throw new TypeError('The sink must be a function or have a write method.');
  }
  let closed = false;
  const send = (text: string): void => {
    if (text === '') return;
    if (typeof sink === 'function') sink(text);
    else sink.write(text);
  };
  return {
    write(text) {
      if (closed) throw new Error('The writer is closed.');
      checkText(text);
      send(filter.take(text));
    },
    flush: () => send(filter.takeRest()),
    close() {
      closed = true;
      send(filter.takeRest());
    },
  };
}

export function passThrough(sink: TextSink): Writer {
  return filteringWriter(sink, { take: (text) => text, takeRest: () => '' });
}
