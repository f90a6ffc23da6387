import type { Steps } from '../util/steps.js';
import type { Host } from './host.js';

/** How long background work runs before the input is looked at again. */
const SLICE_MS = 0.5;

/** The library takes a turn of the event loop to pass a message on, so one quiet turn does not show that none waits. */
const QUIET_TURNS = 2;

/** `asked`: the editor waits for the result, or is about to. `idle` work runs only while there is no such work. */
export type Urgency = 'asked' | 'idle';

interface Job {
  /** Runs one slice, and says whether there is more. */
  runSlice(until: number): boolean;
  readonly urgency: Urgency;
}

/** Serves messages one at a time, and in the gaps between them runs long work in slices, each job in turn. */
export class Scheduler {
  private readonly jobs: Job[] = [];
  private isRunning = false;
  /** Resolves when the message that is being served lets the next one start. */
  private serving: Promise<void> | undefined;
  private endServing = (): void => {};
  private quietTurns = 0;

  constructor(private readonly host: Pick<Host, 'nextTurn' | 'hasUnreadInput'>) {}

  /** Serves a message. The result resolves once `handle` has ended or has called `stepAside`. */
  serve(handle: () => Promise<void>): Promise<void> {
    const serving = new Promise<void>((resolve, reject) => {
      this.endServing = resolve;
      handle().then(resolve, reject);
    });
    return (this.serving = serving.finally(() => {
      this.serving = undefined;
      this.quietTurns = 0;
    }));
  }

  /** Lets later messages overtake the one that is being served. Only its own handler may call this. */
  stepAside(): void {
    this.endServing();
  }

  /** Runs `steps` while no message waits. `check` runs before each slice, and ends the job by throwing. */
  run<Result>(steps: Steps<Result>, check: () => void, urgency: Urgency = 'idle'): Promise<Result> {
    return new Promise((resolve, reject: (error: Error) => void) => {
      const runSlice = (until: number): boolean => {
        try {
          check();
          let step = steps.next();
          while (!step.done && performance.now() < until) step = steps.next();
          if (!step.done) return true;
          resolve(step.value);
        } catch (error) {
          reject(error as Error);
        }
        return false;
      };
      this.jobs.push({ runSlice, urgency });
      if (!this.isRunning) void this.runJobs();
    });
  }

  private async runJobs(): Promise<void> {
    const { host, jobs } = this;
    this.isRunning = true;
    while (jobs.length > 0) {
      await this.serving?.catch(() => {});
      await host.nextTurn();
      if (this.serving || host.hasUnreadInput?.()) this.quietTurns = 0;
      else if (++this.quietTurns >= QUIET_TURNS) {
        const asked = jobs.findIndex(({ urgency }) => urgency === 'asked');
        const [job] = jobs.splice(Math.max(0, asked), 1);
        if (job.runSlice(performance.now() + SLICE_MS)) jobs.push(job);
        // Its result has yet to be written.
        else this.quietTurns = 0;
      }
    }
    this.isRunning = false;
  }
}
