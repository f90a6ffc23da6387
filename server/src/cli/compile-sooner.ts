import { readdirSync } from 'node:fs';
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { limitInlining } from '../project/compiler-budget.js';

/** The optimising compiler starts early, and skips the phases that cost a short run more than they give. */
const HASTY_FLAGS = [
  '--interrupt-budget=30000',
  '--max-inlined-bytecode-size-cumulative=160',
  '--no-turbo-cf-optimization',
  '--no-turbo-escape',
  '--no-turbo-loop-peeling',
  '--no-turbo-move-optimization',
  '--no-turbo-store-elimination',
  '--turbo-force-mid-tier-regalloc',
];

/** V8 compiles on this many threads, whatever the number of cores. */
const HELPER_THREADS = 4;
/** At this niceness, the helpers together weigh as much as one thread, so a busy machine does not starve them. */
const HELPER_NICENESS = 6;

/** Suits V8 to a run of a second or so, which is over before thorough compiling would pay. */
export function compileSooner(): void {
  // The V8 of Node 22 and later has a quick compiler of its own, and other flags.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(HASTY_FLAGS.join(' '));
  else limitInlining();
  if (process.platform === 'linux' && availableParallelism() <= HELPER_THREADS) favourThisThread();
}

function favourThisThread(): void {
  try {
    const niceness = Math.min(getPriority() + HELPER_NICENESS, constants.priority.PRIORITY_LOW);
    for (const thread of readdirSync('/proc/self/task').map(Number)) {
      if (thread !== process.pid) setPriority(thread, niceness);
    }
  } catch {
    // A sandbox may forbid it, and the run is then a little slower.
  }
}
