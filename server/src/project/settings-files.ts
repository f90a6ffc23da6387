import { existsSync, readFileSync, statSync, type Stats } from 'node:fs';
import { describeError } from './describe-error.js';

const MAX_SIZE = 1024 * 1024;

/** A file can change again without a new timestamp for this long: FAT counts in steps of two seconds. */
const TIMESTAMP_STEP_MS = 2000;

const MISSING_IS_FINE = { throwIfNoEntry: false };

/** One state of a settings file. A changed file is a new object, so what was made of the old one lapses with it. */
export class SettingsFile {
  private readonly warned = new Set<string>();

  constructor(
    readonly path: string,
    readonly text: string,
    private readonly report: (message: string) => void,
  ) {}

  /** Reports a fault of this file, once. */
  warn(problem: string): void {
    if (this.warned.has(problem)) return;
    this.warned.add(problem);
    this.report(`${this.path}: ${problem}`);
  }
}

interface Entry {
  readonly file: SettingsFile;
  readonly stats: Stats;
  /** Whether any later change is sure to show in the timestamps. */
  readonly settled: boolean;
}

/** Reads settings files, and reads them again only when they may have changed. */
export class SettingsFiles {
  private readonly entries = new Map<string, Entry>();
  private readonly snapshot: Map<string, SettingsFile | undefined> | undefined;
  private readonly existing = new Map<string, boolean>();

  /** With `looksOnce`, each path is looked at once and later changes go unseen. */
  constructor(
    private readonly warn: (message: string) => void,
    readonly looksOnce: boolean,
  ) {
    if (looksOnce) this.snapshot = new Map();
  }

  /** The file as it is now, if there is one. One that cannot be read is reported and counts as empty. */
  get(path: string): SettingsFile | undefined {
    if (!this.snapshot) return this.look(path);
    if (!this.snapshot.has(path)) this.snapshot.set(path, this.look(path));
    return this.snapshot.get(path);
  }

  /** Whether there is anything at `path`, such as a folder. */
  exists(path: string): boolean {
    if (!this.looksOnce) return existsSync(path);
    if (!this.existing.has(path)) this.existing.set(path, existsSync(path));
    return this.existing.get(path) === true;
  }

  /** Makes the next `get` of each file read it, whatever its timestamps say. */
  invalidate(): void {
    this.snapshot?.clear();
    this.existing.clear();
    for (const [path, entry] of this.entries) this.entries.set(path, { ...entry, settled: false });
  }

  private look(path: string): SettingsFile | undefined {
    // Most places have no file, and that is quicker to learn than a file's state.
    const stats = existsSync(path) ? statIfReachable(path) : undefined;
    if (!stats) {
      this.entries.delete(path);
      return undefined;
    }
    const known = this.entries.get(path);
    if (known?.settled && isSameState(known.stats, stats)) return known.file;

    const settled = isSettled(stats);
    let text = '';
    let problem: string | undefined;
    try {
      text = readText(path, stats);
    } catch (error) {
      problem = describeError(error);
    }
    const file = known?.file.text === text ? known.file : new SettingsFile(path, text, this.warn);
    if (problem) file.warn(`ignored: ${problem}`);
    this.entries.set(path, { file, stats, settled });
    return file;
  }
}

export function statIfReachable(path: string): Stats | undefined {
  try {
    return statSync(path, MISSING_IS_FINE);
  } catch {
    // A folder on the way is closed to us, or is no folder.
    return undefined;
  }
}

/** Whether any later change is sure to show in the timestamps. */
export function isSettled(stats: Stats): boolean {
  return Date.now() - stats.ctimeMs > TIMESTAMP_STEP_MS;
}

export function isSameState(a: Stats, b: Stats): boolean {
  return a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino;
}

function readText(path: string, stats: Stats): string {
  if (!stats.isFile()) throw new Error('it is not a regular file');
  if (stats.size > MAX_SIZE) throw new Error('it is larger than the limit of 1 MiB for a settings file');
  // The kernel's own files have no size, and reading one can block.
  if (stats.size === 0) return '';
  const bytes = readFileSync(path);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}
