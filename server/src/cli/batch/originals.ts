import { mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeError } from '../../project/describe-error.js';
import { HEAD_BYTES, type FileHead } from '../../project/neighbours/neighbour-reader.js';

/** An entry starts with the lengths of its path, of its head and of the whole file. The path and the head follow. */
const HEADER_BYTES = 12;

/**
 * How the files that a run has rewritten began before, so that they teach their neighbours the same whenever those have
 * their turn. All threads append to one temporary file, which has no name and so cannot be left behind.
 */
export class Originals {
  private readonly places = new Map<string, { at: number; length: number; size: number }>();
  private indexedTo = 0;
  private hasFailed = false;

  /** `descriptor` comes from `Originals.open`, on any thread. */
  constructor(
    private readonly descriptor: number,
    private readonly warn: (message: string) => void,
  ) {}

  /** Makes the file, which lasts as long as the process. Nothing if there is no place for it. */
  static open(warn: (message: string) => void): number | undefined {
    let folder: string | undefined;
    try {
      folder = mkdtempSync(join(tmpdir(), 'plumbline-'));
      return openSync(join(folder, 'originals'), 'a+', 0o600);
    } catch (error) {
      warn(warningFor(describeError(error)));
      return undefined;
    } finally {
      if (folder) removeIfPossible(folder);
    }
  }

  /** Call it before the file at the absolute `path` is replaced. */
  keep(path: string, bytes: Buffer): void {
    if (this.hasFailed) return;
    const name = Buffer.from(path);
    const head = bytes.subarray(0, HEAD_BYTES);
    const header = Buffer.from(Uint32Array.of(name.length, head.length, bytes.length).buffer);
    const entry = Buffer.concat([header, name, head]);
    // One write, so that the entries of two threads never mix.
    let problem: string | undefined;
    try {
      if (writeSync(this.descriptor, entry) < entry.length) problem = 'it is full';
    } catch (error) {
      problem = describeError(error);
    }
    this.hasFailed = problem !== undefined;
    if (problem) this.warn(warningFor(problem));
  }

  find(path: string): FileHead | undefined {
    this.indexNewEntries();
    const place = this.places.get(path);
    const bytes = place && this.read(place.at, place.length);
    return bytes && { bytes, size: place.size };
  }

  private indexNewEntries(): void {
    for (let header; (header = this.read(this.indexedTo, HEADER_BYTES));) {
      const [nameLength, length, size] = new Uint32Array(header.buffer);
      // After an entry that a full disk has cut short, no header is where it should be.
      if (nameLength > HEAD_BYTES || length > HEAD_BYTES) return;
      const name = this.read(this.indexedTo + HEADER_BYTES, nameLength);
      if (!name) return;
      const at = this.indexedTo + HEADER_BYTES + nameLength;
      this.places.set(name.toString(), { at, length, size });
      this.indexedTo = at + length;
    }
  }

  /** Nothing if another thread is still writing these bytes. Its file has then not been replaced yet. */
  private read(at: number, length: number): Buffer | undefined {
    const bytes = Buffer.allocUnsafeSlow(length);
    return readSync(this.descriptor, bytes, 0, length, at) === length ? bytes : undefined;
  }
}

function warningFor(problem: string): string {
  const effect = 'A file that shows no style may learn it from files that this run has already rewritten.';
  return `No temporary file can be written in ${tmpdir()}: ${problem}. ${effect}`;
}

function removeIfPossible(folder: string): void {
  try {
    rmSync(folder, { recursive: true });
  } catch {
    // Some Windows file systems keep the name of an open file until it is closed, and so the empty folder stays.
  }
}
