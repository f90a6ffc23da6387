import type { SingleBar } from 'cli-progress';

/** A run that ends sooner shows no bar, and does not load the library. */
const PATIENCE_MS = 1000;

/** A bar on standard error, if that is a terminal and the run is long. */
export class Progress {
  private readonly started = Date.now();
  private bar: SingleBar | undefined;

  /** Shows the count, and brings the bar back if it is hidden. */
  async update(done: number, total: number): Promise<void> {
    if (done === total || !process.stderr.isTTY || Date.now() - this.started < PATIENCE_MS) return;
    // The terminal's modes are left alone, so that an interrupted run has nothing to restore.
    this.bar ??= new (await import('cli-progress')).default.SingleBar({
      format: '{bar} {value}/{total} files',
      barCompleteChar: '#',
      clearOnComplete: true,
      linewrap: true,
    });
    if (this.bar.isActive) this.bar.update(done);
    else this.bar.start(total, done);
  }

  /** Frees the line for other output. */
  hide(): void {
    this.bar?.stop();
  }
}
