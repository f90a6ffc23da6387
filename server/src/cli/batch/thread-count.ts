/** Each thread has to compile and warm up the formatter for itself, which fewer files than this do not repay. */
const FILES_PER_THREAD = 1000;

/** During its first files, about this many, a thread also keeps a second core busy with V8's compiler. */
const FILES_WHILE_COMPILING = 4000;

const MAX_THREADS = 8;

/** How many threads format a run soonest: one for every two cores, and one for every core if the run is long. */
export function threadsFor(files: number, cores: number): number {
  const roomFor = Math.max(cores / 2, Math.min(cores, files / FILES_WHILE_COMPILING));
  return Math.max(1, Math.floor(Math.min(files / FILES_PER_THREAD, roomFor, MAX_THREADS)));
}
