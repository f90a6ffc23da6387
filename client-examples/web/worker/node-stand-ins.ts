// The little that the reader of `.editorconfig` asks of Node's modules, other than `node:path`.

/** `node:buffer`. */
export { Buffer } from './buffer.js';

interface Context {
  work?: () => unknown;
}

/** `node:vm`. A worker cannot interrupt itself, so the page ends one that takes too long. */
export class Script {
  runInContext(context: Context): unknown {
    return context.work?.();
  }
}

export const createContext = (): Context => ({});

/** `node:util`. */
export const getSystemErrorMap = (): Map<number, string[]> => new Map();

/** `node:fs`. These are imported, and never called. */
function noDisk(): never {
  throw new Error('A browser has no files to read.');
}

export { noDisk as existsSync, noDisk as readFileSync, noDisk as statSync };
