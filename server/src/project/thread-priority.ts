import { readdirSync } from 'node:fs';
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';

/** V8 compiles on this many threads, whatever the number of cores. */
const HELPER_THREADS = 4;
/** At this niceness, the helpers together weigh as much as one thread, so a busy machine does not starve them. */
const HELPER_NICENESS = 6;

/** Where cores are few, lets this thread run before V8's helpers. Only Linux gives each thread its own priority. */
export function favourThisThread(): void {
  if (process.platform !== 'linux' || availableParallelism() > HELPER_THREADS) return;
  try {
    const niceness = Math.min(getPriority() + HELPER_NICENESS, constants.priority.PRIORITY_LOW);
    for (const thread of readdirSync('/proc/self/task').map(Number)) {
      if (thread !== process.pid) setPriority(thread, niceness);
    }
  } catch {
    // A sandbox may forbid it, and the run is then a little slower.
  }
}
