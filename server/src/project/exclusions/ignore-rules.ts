import { dirname, join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { SettingsFile } from '../settings-files.js';

/** The usual file systems of Windows and macOS do not tell `Build` from `build`. */
const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** Patterns in the syntax of `.gitignore`. */
export interface Patterns {
  /** The folder that they are relative to, with a separator at its end. */
  readonly base: string;
  /** Where they were written, for people. */
  readonly origin: string;
  readonly matcher: Ignore;
}

const matchers = new WeakMap<SettingsFile, Ignore>();

export function matcherOf(lines: string | readonly string[]): Ignore {
  return ignore({ ignoreCase: IGNORES_CASE, allowRelativePaths: true }).add(lines);
}

/** The patterns of a file, if there is one, relative to `folder`. */
export function patternsOf(file: SettingsFile | undefined, folder: string): Patterns[] {
  if (!file?.text) return [];
  let matcher = matchers.get(file);
  if (!matcher) matchers.set(file, (matcher = matcherOf(file.text)));
  return [{ base: join(folder, sep), origin: file.path, matcher }];
}

/** A tree of ignore files, read as git reads them: the nearest file that speaks of a path decides. */
export class IgnoreRules {
  private readonly byFolder = new Map<string, readonly Patterns[]>();
  private readonly folderOrigins = new Map<string, string | undefined>();

  /** `ownPatterns` are those written in a folder, strongest first. Nothing above `top` counts. */
  constructor(
    private readonly ownPatterns: (folder: string) => readonly Patterns[],
    private readonly top?: string,
  ) {}

  /** The origin of the patterns that ignore an absolute path, or one of the folders that it lies in. */
  originFor(path: string, isFolder = false): string | undefined {
    if (this.isTop(path)) return undefined;
    const folder = dirname(path);
    if (!this.folderOrigins.has(folder)) this.folderOrigins.set(folder, this.originFor(folder, true));
    return this.folderOrigins.get(folder) ?? this.originForEntry(path, isFolder);
  }

  /** As `originFor`, but it does not matter whether the folders above are ignored. */
  originForEntry(path: string, isFolder: boolean): string | undefined {
    for (const { base, origin, matcher } of this.patternsIn(dirname(path))) {
      const { ignored, unignored } = matcher.test(nameFrom(base, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored ? origin : undefined;
    }
    return undefined;
  }

  private isTop(folder: string): boolean {
    return folder === this.top || dirname(folder) === folder;
  }

  /** Nearest first. */
  private patternsIn(folder: string): readonly Patterns[] {
    let patterns = this.byFolder.get(folder);
    if (!patterns) {
      const inherited = this.isTop(folder) ? [] : this.patternsIn(dirname(folder));
      patterns = [...this.ownPatterns(folder), ...inherited.map((outer) => admitting(outer, folder))];
      this.byFolder.set(folder, patterns);
    }
    return patterns;
  }
}

/**
 * Outer patterns for use inside `folder`. If they ignore `build/` and the user names that folder, or a nearer file has
 * `!build/`, the library would still ignore every file in it. So the folder itself is taken out of them.
 */
function admitting(patterns: Patterns, folder: string): Patterns {
  const name = `${nameFrom(patterns.base, folder)}/`;
  if (!patterns.matcher.ignores(name)) return patterns;
  const exception = `!/${name.replace(/[\\*?[\]]/g, '\\$&')}`;
  return { ...patterns, matcher: matcherOf([]).add(patterns.matcher).add(exception) };
}

/** The path below `base`, with forward slashes. */
export function nameFrom(base: string, path: string): string {
  return path.slice(base.length).replaceAll(sep, '/');
}
