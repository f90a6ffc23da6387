import { dirname } from 'node:path';
import { createContext, Script } from 'node:vm';
import { matcher, parseBuffer, type SectionBody, type Visited } from 'editorconfig';
import { describeError } from './describe-error.js';
import type { SettingsFile } from './settings-files.js';

const MAX_MATCHING_MS = 2000;
const MAX_LINE_WARNINGS = 5;
const MOST_PLAIN_SECTIONS = 100;
const LONGEST_PLAIN_GLOB = 300;

const callWork = new Script('work()');
const workContext = createContext();

/** A glob can expand or backtrack without end, and only a script's timeout interrupts that. */
function withinTimeLimit<T>(work: () => T): T {
  workContext.work = work;
  return callWork.runInContext(workContext, { timeout: MAX_MATCHING_MS }) as T;
}

/** Whether a glob is short, with at most two runs of stars, one list in braces, and no range or group. */
function isPlain(glob: string): boolean {
  const count = (pattern: RegExp): number => glob.match(pattern)?.length ?? 0;
  return glob.length <= LONGEST_PLAIN_GLOB && count(/\*\*?/g) <= 2 && count(/\{/g) <= 1 && count(/\.\.|\(/g) === 0;
}

/** Keys in lower case, with their values. */
export type Pairs = readonly (readonly [string, string])[];

/** The sections of one `.editorconfig`. */
export class EditorconfigFile {
  /** Whether the files further up do not count. */
  readonly isRoot: boolean = false;
  private sections: [string | null, SectionBody][] = [];
  private readonly matched: Visited[] = [];
  private readonly pairsByGlobs = new Map<string, Pairs>();
  private isPlain: boolean | undefined;
  private match: ((path: string) => unknown) | undefined;

  constructor(readonly file: SettingsFile) {
    try {
      const contents = Buffer.from(wellFormedLines(file).join('\n'));
      this.sections = parseBuffer(contents);
      this.isRoot = Object.entries(this.sections[0][1]).some((pair) => /^root=true$/i.test(pair.join('=')));
      this.match = this.guarded(() => matcher({ root: dirname(file.path), files: this.matched }, contents));
    } catch (error) {
      this.giveUp(error);
    }
  }

  /**
   * The pairs of the sections that match `path`, in order, as the same array whenever the same sections match. The
   * library's own merged result would not tell which file a value came from.
   */
  pairsFor(path: string): Pairs {
    this.matched.length = 0;
    try {
      this.guarded(() => this.match?.(path));
    } catch (error) {
      this.giveUp(error);
    }
    const globs = this.matched.map(({ glob }) => glob);
    const known = this.pairsByGlobs.get(globs.join('\n'));
    if (known) return known;
    const pairs = this.sections
      .filter(([glob]) => glob !== null && globs.includes(glob))
      .flatMap(([, body]) => Object.entries(body).map(([name, text]) => [name.toLowerCase(), text] as const));
    this.pairsByGlobs.set(globs.join('\n'), pairs);
    return pairs;
  }

  /** The time limit costs a thread for each call, which plain section names need not pay. */
  private guarded<T>(work: () => T): T {
    this.isPlain ??=
      this.sections.length <= MOST_PLAIN_SECTIONS && this.sections.every(([glob]) => isPlain(glob ?? ''));
    return this.isPlain ? work() : withinTimeLimit(work);
  }

  private giveUp(error: unknown): void {
    const timedOut = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    this.file.warn(`ignored: ${timedOut ? 'its section names take too long to match' : describeError(error)}`);
    this.sections = [];
    this.match = undefined;
  }
}

/** The library stops at the first line that it cannot read, without a word, so it gets only those that it can. */
function wellFormedLines(file: SettingsFile): string[] {
  const lines: string[] = [];
  let inBrokenSection = false;
  let faults = 0;
  file.text.split(/\r\n?|\n/).forEach((rawLine, index) => {
    // The standard has no comments after a value, but they are common.
    const line = rawLine.split(/\s[#;]/, 1)[0].trim();
    if (line === '' || /^[#;]/.test(line)) return;
    const isHeader = line.startsWith('[');
    const isWellFormed = isHeader ? /^\[.+\]$/.test(line) : /^[^=#;]+=/.test(line);
    if (isHeader) inBrokenSection = !isWellFormed;
    if (isWellFormed && !inBrokenSection) lines.push(line);
    if (isWellFormed || faults++ >= MAX_LINE_WARNINGS) return;
    const problem = isHeader ? 'a section that lacks its name or its "]"' : 'neither "[section]" nor "key = value"';
    file.warn(`line ${index + 1} is ${problem}, and is ignored.`);
  });
  return lines;
}
