import { dirname, join, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { SettingsFiles } from '../../project/settings-files.js';
import { repositoryRoot } from './repository.js';

/** The patterns of one file, and the folder, with a separator at its end, that they are relative to. */
interface Patterns {
  readonly base: string;
  readonly matcher: Ignore;
}

/** What git would ignore below one folder. The folder itself counts even if it is ignored, since the user named it. */
export class IgnoreRules {
  private readonly files: SettingsFiles;
  private readonly top: string;
  private readonly byFolder = new Map<string, readonly Patterns[]>();

  /** Outside a repository, the rules count from the current folder down. */
  constructor(folder: string, warn: (message: string) => void) {
    const here = resolve();
    this.files = new SettingsFiles(warn, true);
    this.top = repositoryRoot(folder) ?? (folder.startsWith(here + sep) ? here : folder);
  }

  /** `path` is absolute, and its folder is not ignored. */
  ignores(path: string, isFolder: boolean): boolean {
    for (const { base, matcher } of this.patternsIn(dirname(path))) {
      const { ignored, unignored } = matcher.test(nameFrom(base, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Nearest first. */
  private patternsIn(folder: string): readonly Patterns[] {
    let patterns = this.byFolder.get(folder);
    if (!patterns) {
      const inherited =
        folder === this.top
          ? this.read(folder, join('.git', 'info', 'exclude'))
          : this.patternsIn(dirname(folder)).map((outer) => admitting(outer, folder));
      this.byFolder.set(folder, (patterns = [...this.read(folder, '.gitignore'), ...inherited]));
    }
    return patterns;
  }

  private read(folder: string, name: string): Patterns[] {
    const text = this.files.get(join(folder, name))?.text;
    if (!text) return [];
    const matcher = ignore({ ignoreCase: process.platform !== 'linux', allowRelativePaths: true }).add(text);
    return [{ base: join(folder, sep), matcher }];
  }
}

/** The library ignores all that lies in an ignored folder, but we are in this one because something let it through. */
function admitting({ base, matcher }: Patterns, folder: string): Patterns {
  const name = `${nameFrom(base, folder)}/`;
  if (!matcher.ignores(name)) return { base, matcher };
  const exception = `!/${name.replace(/[\\*?[\]]/g, '\\$&')}`;
  return { base, matcher: ignore({ allowRelativePaths: true }).add(matcher).add(exception) };
}

function nameFrom(base: string, path: string): string {
  return path.slice(base.length).replaceAll(sep, '/');
}
