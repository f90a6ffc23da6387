import { setFlagsFromString } from 'node:v8';

/**
 * Has V8 inline less. The formatter is many small functions, and with the usual budget compiling them keeps two cores
 * busy for the first seconds, which is all that a batch run has. Call it once the modules are loaded, since a changed
 * flag makes Node compile its own afresh.
 */
export function limitInlining(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=60');
}
