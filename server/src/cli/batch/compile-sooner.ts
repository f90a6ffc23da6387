import { setFlagsFromString } from 'node:v8';
import { limitInlining } from '../../project/compiler-budget.js';
import { favourThisThread } from '../../project/thread-priority.js';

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

/** Suits V8 to a run of a second or so, which is over before thorough compiling would pay. */
export function compileSooner(): void {
  // The V8 of Node 22 and later has a quick compiler of its own, and other flags.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(HASTY_FLAGS.join(' '));
  else limitInlining();
  favourThisThread();
}
