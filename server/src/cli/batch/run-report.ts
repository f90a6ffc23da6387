import { IGNORE_FILE, type Exclusion } from '../../project/exclusions/exclusions.js';
import type { Complaints } from '../files/walk.js';
import type { Mode, Outcome } from './format-file.js';
import {
  ExitCode,
  print,
  printable,
  printableLine,
  raiseExitCode,
  report,
  reportError,
  reportWarning,
} from '../output/output.js';

/** What follows the number of such files in the summary. */
const SKIPPED_AS: Readonly<Record<Exclusion['kind'], string>> = {
  generated: 'generated',
  vendored: 'vendored',
  'lock file': 'named as a lock file',
  minified: 'minified',
  ignored: `in ${IGNORE_FILE}`,
  'switched off': 'switched off in .editorconfig',
  unformatted: "left out of the build's formatter",
  excluded: 'by --exclude',
  filtered: 'whose changed lines only a git filter could tell',
};

/** Tells the user what became of the files, and sets the exit code. */
export class RunReport implements Complaints {
  private readonly counts = { changed: 0, unchanged: 0, binary: 0, skipped: 0, failed: 0 };
  private readonly skippedCounts = new Map<string, number>();
  /** Each thread reads the settings files for itself. */
  private readonly warned = new Set<string>();

  /** `beforeOutput` is called before anything is written. */
  constructor(
    private readonly mode: Mode,
    private readonly beforeOutput: () => void,
  ) {}

  warn(message: string): void {
    if (this.warned.has(message)) return;
    this.warned.add(message);
    this.beforeOutput();
    reportWarning(message);
  }

  fail(path: string, problem: string): void {
    this.counts.failed++;
    this.beforeOutput();
    reportError(`${path}: ${problem}`);
  }

  async add(path: string, { status, skippedAs, output, error = '', warnings }: Outcome): Promise<void> {
    for (const warning of warnings) this.warn(warning);
    if (status === 'failed') return this.fail(path, error);
    this.counts[status]++;
    if (skippedAs) this.skippedCounts.set(skippedAs, (this.skippedCounts.get(skippedAs) ?? 0) + 1);
    if (status === 'binary') {
      this.beforeOutput();
      report(`note: ${path}: skipped, as it is a binary file`);
    }
    if (status === 'changed' && (this.mode === 'check' || this.mode === 'diff')) raiseExitCode(ExitCode.WouldChange);
    if (status === 'changed' && this.mode === 'check') await this.show(`${printableLine(path)}\n`);
    if (output) await this.show(process.stdout.isTTY ? printable(new TextDecoder().decode(output)) : output);
  }

  /** Such as "2 files formatted, 10 unchanged, 1 failed". */
  summarize(): void {
    const { changed, unchanged, binary, skipped, failed } = this.counts;
    if (skipped > 0) {
      const kinds = Object.entries(SKIPPED_AS).filter(([kind]) => this.skippedCounts.has(kind));
      report(`note: skipped ${kinds.map(([kind, words]) => `${this.skippedCounts.get(kind)} ${words}`).join(', ')}`);
    }
    if (this.mode === 'print') return;
    const parts = [
      `${changed} ${changed === 1 ? 'file' : 'files'} ${this.mode === 'write' ? 'formatted' : 'would change'}`,
      `${unchanged} unchanged`,
    ];
    if (binary + skipped > 0) parts.push(`${binary + skipped} skipped`);
    if (failed > 0) parts.push(`${failed} failed`);
    report(parts.join(', '));
  }

  private show(data: string | Uint8Array): Promise<void> {
    if (process.stdout.isTTY) this.beforeOutput();
    return print(data);
  }
}
