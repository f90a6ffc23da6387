import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Settings } from '../../settings/schema.js';
import { tooLargeError } from '../../util/limits.js';
import { MAX_FILE_SIZE } from '../files/file-reader.js';
import { findFiles, standInFile, type ExcludeOptions } from '../files/find-files.js';
import { FileFormatter, type Job, type LineRange, type Mode, type Outcome, type Task } from '../batch/format-file.js';
import { threadsFor } from '../batch/thread-count.js';
import { Originals } from '../batch/originals.js';
import { Progress } from '../output/progress.js';
import { RunReport } from '../batch/run-report.js';

export interface FormatOptions extends ExcludeOptions {
  readonly write?: boolean;
  readonly check?: boolean;
  readonly diff?: boolean;
  readonly style?: Settings['style'];
  readonly organizeImports?: boolean;
  readonly lines?: readonly LineRange[];
  /** The ref, or true if none was given. */
  readonly changed?: string | true;
  readonly stdinFilepath?: string;
  readonly encoding?: string;
  readonly threads?: number;
  readonly plugin?: readonly string[];
}

/** `plumbline format`. */
export async function format(paths: readonly string[], options: FormatOptions): Promise<void> {
  const request = { settings: { style: options.style }, organizeImports: options.organizeImports };
  const mode = modeOf(options);
  const progress = new Progress();
  const runReport = new RunReport(mode, () => progress.hide());
  const jobs = await findJobs(paths, options, runReport);
  const hasSeveralFiles = jobs.length > 1;
  const originals =
    mode === 'write' && hasSeveralFiles ? Originals.open((message) => runReport.warn(message)) : undefined;
  const { encoding, plugin: plugins = [] } = options;
  const task: Task = { mode, encoding, plugins, request, hasSeveralFiles, originals };
  let done = 0;
  try {
    for await (const outcome of await formatAll(jobs, task, options.threads)) {
      await runReport.add(jobs[done++].path, outcome);
      await progress.update(done, jobs.length);
    }
  } finally {
    progress.hide();
  }
  runReport.summarize();
}

function modeOf({ write, diff, check }: FormatOptions): Mode {
  if (write) return 'write';
  if (diff) return 'diff';
  return check ? 'check' : 'print';
}

async function findJobs(paths: readonly string[], options: FormatOptions, runReport: RunReport): Promise<Job[]> {
  const { stdinFilepath, changed, lines } = options;
  if (stdinFilepath !== undefined) {
    if (paths.some((path) => path !== '-')) {
      throw new Error('--stdin-filepath reads standard input, and takes no paths.');
    }
    return [{ ...standInFile(stdinFilepath, options), bytes: await readStandardInput(), lines }];
  }
  if (changed !== undefined) return findChangedJobs(paths, changed, options, runReport);
  if (paths.length === 0 || paths.includes('-')) {
    throw new Error('Name files or folders, or give --stdin-filepath PATH to format standard input.');
  }
  const files = findFiles(paths, options, runReport);
  if (lines && files.length > 1) throw new Error(`--lines takes one file, not ${files.length}.`);
  return lines ? files.map((file) => ({ ...file, lines })) : files;
}

async function findChangedJobs(
  paths: readonly string[],
  ref: string | true,
  options: ExcludeOptions,
  runReport: RunReport,
): Promise<Job[]> {
  const { changedFiles, isCommitHere } = await import('../git/git-changes.js');
  if (ref === true) ref = 'HEAD';
  // In `--changed src`, the argument parser takes the path for the ref.
  else if (existsSync(ref) && !isCommitHere(ref)) [paths, ref] = [[ref, ...paths], 'HEAD'];
  return changedFiles(findFiles(paths.length > 0 ? paths : ['.'], options, runReport), ref);
}

async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_FILE_SIZE) throw tooLargeError();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function formatAll(
  jobs: readonly Job[],
  task: Task,
  wanted: number | undefined,
): Promise<AsyncIterable<Outcome>> {
  const threads = Math.min(wanted ?? threadsFor(jobs.length, availableParallelism()), jobs.length);
  return threads > 1
    ? (await import('../batch/worker-pool.js')).formatInWorkers(jobs, task, threads)
    : new FileFormatter(task).formatAll(jobs);
}
