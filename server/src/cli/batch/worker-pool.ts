import { Worker } from 'node:worker_threads';
import { describeError } from '../../project/describe-error.js';
import type { Job, Outcome, Task } from './format-file.js';

/** A worker has its next files at hand, and does not wait for the main thread between two. */
const JOBS_PER_WORKER = 8;

/** How far the work may run ahead of the oldest outcome that is not yet taken. */
const WINDOW_PER_WORKER = 64;

/** Left alone, V8 grows each thread's young generation to four times this in a long run, for little gain in time. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 12 };

interface Assignment {
  readonly job: Job;
  readonly settle: (outcome: Outcome) => void;
}

/** The outcomes of the jobs, in order, from worker threads. */
export async function* formatInWorkers(jobs: readonly Job[], task: Task, threads: number): AsyncGenerator<Outcome> {
  const waiting: Assignment[] = [];
  const workers = Array.from({ length: threads }, () => new FormatWorker(task, waiting));
  const outcomes: Promise<Outcome>[] = [];
  try {
    for (const job of jobs) {
      outcomes.push(new Promise((settle) => waiting.push({ job, settle })));
      workers.reduce((idlest, worker) => (worker.load < idlest.load ? worker : idlest)).takeJobs();
      if (outcomes.length >= threads * WINDOW_PER_WORKER) yield await (outcomes.shift() as Promise<Outcome>);
    }
    for (const outcome of outcomes) yield await outcome;
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
}

/** A thread that takes jobs from a shared queue. If it dies, that costs the file at hand, and a new one goes on. */
class FormatWorker {
  private readonly assigned: Assignment[] = [];
  private thread: Worker | undefined;

  constructor(
    private readonly task: Task,
    private readonly waiting: Assignment[],
  ) {}

  get load(): number {
    return this.assigned.length;
  }

  takeJobs(): void {
    for (const assignment of this.waiting.splice(0, JOBS_PER_WORKER - this.load)) {
      this.assigned.push(assignment);
      (this.thread ??= this.start()).postMessage(assignment.job);
    }
  }

  async stop(): Promise<void> {
    this.waiting.length = this.assigned.length = 0;
    await this.thread?.terminate();
  }

  private start(): Worker {
    // The build puts the worker's entry beside the chunk that holds this code.
    const thread = new Worker(new URL('./format-worker.js', import.meta.url), {
      workerData: this.task,
      resourceLimits: RESOURCE_LIMITS,
    });
    let error = 'the thread that formatted it ended';
    thread.on('message', (outcome: Outcome) => {
      this.assigned.shift()?.settle(outcome);
      this.takeJobs();
    });
    thread.on('error', (cause) => (error = describeError(cause)));
    thread.on('exit', () => {
      this.thread = undefined;
      this.assigned.shift()?.settle({ status: 'failed', error, warnings: [] });
      this.waiting.unshift(...this.assigned.splice(0));
      this.takeJobs();
    });
    return thread;
  }
}
