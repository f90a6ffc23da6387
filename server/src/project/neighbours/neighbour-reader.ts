import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { basename, dirname, relative, sep } from 'node:path';
import type { StyleLearner } from '../../format/style/learner.js';
import { countVotes, NeighbourVotes } from '../../format/style/neighbour-votes.js';
import type { Tally } from '../../format/style/votes.js';
import type { Steps } from '../../util/steps.js';
import { SettingsFiles } from '../settings-files.js';
import { NearestFiles, type Home } from './nearest-files.js';

/** Only this much of a neighbour is read. */
export const HEAD_BYTES = 32 * 1024;
/** A larger file is data, or the work of a tool. */
const HUGE_FILE = 1024 * 1024;
const REMEMBERED_FILES = 512;

/** Reading ends as soon as one of these is reached. Files that turn out to be generated or binary count too. */
export interface Limits {
  readonly files: number;
  readonly bytes: number;
  readonly folders: number;
}

const LIMITS: Limits = { files: 16, bytes: 256 * 1024, folders: 100 };

/** The start of a file, and the size of all of it. */
export interface FileHead {
  readonly bytes: Buffer;
  readonly size: number;
}

export interface ReadingOptions {
  readonly limits?: Limits;
  /** Reading ends once these are settled. */
  readonly topics?: readonly string[];
  /** It ends too once the disk has taken this long. That makes the result depend on the machine. */
  readonly milliseconds?: number;
}

interface Counted {
  readonly learner: StyleLearner;
  readonly stamp: string;
  readonly bytesRead: number;
  /** Nothing for a file that has no say. */
  readonly votes: Tally | undefined;
}

/** Reads the neighbours of files, and keeps the votes of each until it changes. */
export class NeighbourReader {
  private readonly counted = new Map<string, Counted>();
  /** Their faults are reported by whoever reads them for the document itself. */
  private readonly settingsFiles: SettingsFiles;
  private readonly snapshot: NearestFiles | undefined;

  /** `lookOnce` suits a batch run, which sees no later changes. `originalOf` gives the files that it has rewritten. */
  constructor(
    lookOnce: boolean,
    private readonly originalOf?: (path: string) => FileHead | undefined,
  ) {
    this.settingsFiles = new SettingsFiles(() => {}, lookOnce);
    if (lookOnce) this.snapshot = new NearestFiles(this.settingsFiles);
  }

  *read(home: Home, { limits = LIMITS, topics, milliseconds = Infinity }: ReadingOptions = {}): Steps<NeighbourVotes> {
    const nearest = this.snapshot ?? new NearestFiles(this.settingsFiles);
    const sum = new NeighbourVotes(home.kit.formatter.styleReader.learner);
    const used = { files: 0, bytes: 0, folders: 0, milliseconds: 0 };
    const isDone = (): boolean =>
      used.files >= limits.files ||
      used.bytes >= limits.bytes ||
      used.milliseconds >= milliseconds ||
      (topics?.every((topic) => sum.isSettled(topic)) ?? false);
    let resumedAt = performance.now();
    const pause = function* (): Steps {
      used.milliseconds += performance.now() - resumedAt;
      yield;
      resumedAt = performance.now();
    };

    for (const paths of nearest.around(home)) {
      let way: string | undefined;
      for (const path of paths) {
        way ??= relative(dirname(home.path), dirname(path));
        const counting = this.count(path, home, nearest);
        let step = counting.next();
        for (; !step.done; step = counting.next()) yield* pause();
        if (step.value.votes) sum.add(way ? way + sep + basename(path) : basename(path), step.value.votes);
        used.files++;
        used.bytes += step.value.bytesRead;
        yield* pause();
        if (isDone()) return sum;
      }
      sum.endFolder();
      yield* pause();
      if (++used.folders >= limits.folders || isDone()) break;
    }
    return sum;
  }

  /** The starts of the nearest files, for habits that are not settings. */
  texts(home: Home): string[] {
    const nearest = this.snapshot ?? new NearestFiles(this.settingsFiles);
    const texts: string[] = [];
    let [files, folders] = [0, 0];
    for (const paths of nearest.around(home)) {
      for (const path of paths) {
        const head = this.headWithSay(path, nearest);
        if (head) texts.push(wholeLinesOf(head));
        if (++files === LIMITS.files) return texts;
      }
      if (++folders === LIMITS.folders) break;
    }
    return texts;
  }

  private *count(path: string, { kit }: Home, nearest: NearestFiles): Steps<Counted> {
    const { language, styleReader } = kit.formatter;
    const { learner } = styleReader;
    const stamp = this.snapshot ? '' : stampOf(path);
    const known = this.counted.get(path);
    if (known?.stamp === stamp && known.learner === learner) return known;

    const head = this.headWithSay(path, nearest);
    const votes = head ? yield* countVotes(wholeLinesOf(head), language, learner) : undefined;
    const counted = { learner, stamp, bytesRead: head?.bytes.length ?? 0, votes };
    if (this.counted.size === REMEMBERED_FILES) this.counted.delete(this.counted.keys().next().value as string);
    this.counted.set(path, counted);
    return counted;
  }

  private headWithSay(path: string, { exclusions }: NearestFiles): FileHead | undefined {
    // In this order: a run notes the original before it rewrites a file, so one of the two is the old text.
    const onDisk = readHead(path);
    const head = this.originalOf?.(path) ?? onDisk;
    const hasSay = head && head.size <= HUGE_FILE && !head.bytes.includes(0) && !exclusions.ofHead(path, head.bytes);
    return hasSay ? head : undefined;
  }
}

function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${ctimeMs} ${size} ${ino}`;
  } catch {
    return 'gone';
  }
}

/** Nothing for a file that cannot be read. */
function readHead(path: string): FileHead | undefined {
  let descriptor: number | undefined;
  try {
    const { size } = statSync(path);
    descriptor = openSync(path, 'r');
    const bytes = Buffer.allocUnsafe(Math.min(size, HEAD_BYTES));
    return { bytes: bytes.subarray(0, readSync(descriptor, bytes)), size };
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Whitespace and punctuation are ASCII in every encoding that has no zero bytes, so UTF-8 will do for all. */
function wholeLinesOf({ bytes, size }: FileHead): string {
  const end = size > bytes.length ? bytes.lastIndexOf('\n') + 1 : bytes.length;
  return bytes.toString('utf8', 0, end).replace(/^\ufeff/, '');
}
