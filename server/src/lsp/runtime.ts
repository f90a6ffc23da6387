import type { Disposable } from 'vscode-languageserver';
import { RAL } from './protocol.js';

/** The longest that waiting messages are served in a row before the input is read again, for a cancellation. */
const LONGEST_TURN_MS = 5;

let turnStart: number | undefined;

/**
 * The library's queue asks for a turn of the event loop for each message. That costs more than a text change itself,
 * and a keystroke's request stands behind several of those, so the messages share a turn.
 */
function soon(callback: () => void): Disposable {
  let isWanted = true;
  const run = (): unknown => isWanted && callback();
  const now = Date.now();
  if (turnStart === undefined) {
    turnStart = now;
    setImmediate(() => (turnStart = undefined));
  }
  if (now - turnStart < LONGEST_TURN_MS) void Promise.resolve().then(run);
  else setImmediate(run);
  return { dispose: () => (isWanted = false) };
}

/** Gives the library what a connection with our own reader and writer needs. Its layer for Node is slow to load. */
export function installRuntime(): void {
  const timer: Partial<RAL['timer']> = {
    setImmediate: soon,
    setTimeout(callback, ms) {
      const handle = setTimeout(callback, ms);
      return { dispose: () => clearTimeout(handle) };
    },
  };
  RAL.install({ console, timer, crypto: { randomUUID: () => crypto.randomUUID() } } as unknown as RAL);
}
