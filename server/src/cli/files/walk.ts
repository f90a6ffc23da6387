import { existsSync, lstatSync, readdirSync, realpathSync, type Dirent } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { kitForFileName } from '../../kits/registry.js';
import { describeError } from '../../project/describe-error.js';
import { gitIgnoreRules } from '../../project/exclusions/git-ignore.js';
import { repositoryRoot } from '../../project/exclusions/git-layout.js';
import type { IgnoreRules } from '../../project/exclusions/ignore-rules.js';
import type { SettingsFiles } from '../../project/settings-files.js';
import { globalExcludes, ignoringRule, listedFiles } from '../git/git-files.js';
import { Git, GitError } from '../git/git.js';
import { gitName, isWithin } from './paths.js';

export const SKIPPED_FOLDERS = new Set(['.git', '.hg', '.svn', '.jj', 'node_modules']);

export interface Complaints {
  warn(message: string): void;
  fail(path: string, problem: string): void;
}

/**
 * Finds the files of a known language in folders. It follows no symbolic link, which leads out of the project or to
 * a file that has its own turn, and does not pass from one repository into another.
 */
export class Walk {
  private readonly found: string[] = [];

  private constructor(
    private readonly files: SettingsFiles,
    private readonly complaints: Complaints,
  ) {}

  /** All paths are absolute and without symbolic links. The folder counts even if git ignores it. */
  static filesIn(folder: string, files: SettingsFiles, complaints: Complaints): string[] {
    const walk = new Walk(files, complaints);
    const [root, here] = [repositoryRoot(folder), realpathSync.native('.')];
    if (root) walk.inRepository(new Git(root), folder);
    else walk.onDisk(folder, gitIgnoreRules(files, isWithin(here, folder) ? here : folder), false);
    return [...new Set(walk.found)].sort();
  }

  private inRepository(git: Git, folder: string): void {
    let userFile = globalExcludes();
    try {
      if (git.isInstalled) {
        this.addListed(git, folder);
        // Git lists nothing new in an ignored folder, but the user has named this one.
        if (folder === git.root || !ignoringRule(git, folder, { evenIfTracked: true })) return;
        userFile = globalExcludes(git);
      }
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      this.complaints.warn(`${error.message} (the ignore files are read without git)`);
    }
    this.onDisk(folder, gitIgnoreRules(this.files, git.root, userFile), true);
  }

  private addListed(git: Git, folder: string): void {
    const prefixLength = gitName(git.root, folder).length;
    const realFolders = new Map<string, boolean>();
    for (const name of listedFiles(git, folder, (message) => this.complaints.warn(message))) {
      if (!kitForFileName(name)) continue;
      const below = name.slice(prefixLength);
      if (below.split('/').some((part) => SKIPPED_FOLDERS.has(part))) continue;
      const path = join(folder, below);
      try {
        if (isWithin(folder, path) && lstatSync(path).isFile() && isReal(dirname(path), folder, realFolders)) {
          this.found.push(path);
        }
      } catch (error) {
        // A tracked file may have been deleted, or left out of a sparse checkout.
        const isGone = ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
        if (!isGone || name.includes('\ufffd')) this.fail(path, error);
      }
    }
  }

  private onDisk(folder: string, rules: IgnoreRules, isInRepository: boolean, isTop = true): void {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return this.fail(folder, error);
    }
    if (!isTop && entries.some(({ name }) => name === '.git')) {
      if (!isInRepository) this.inRepository(new Git(folder), folder);
      return;
    }
    const prefix = join(folder, sep);
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (entry.isFile()) {
        if (!kitForFileName(entry.name) || rules.originForEntry(path, false)) continue;
        if (entry.name.includes('\ufffd') && !existsSync(path)) this.fail(path, undefined);
        else this.found.push(path);
      } else if (entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name) && !rules.originForEntry(path, true)) {
        this.onDisk(path, rules, isInRepository, false);
      }
    }
  }

  private fail(path: string, error: unknown): void {
    this.complaints.fail(path, path.includes('\ufffd') ? 'its name is not valid UTF-8' : describeError(error));
  }
}

/** Whether no symbolic link lies between `top` and a folder. One may have taken the place of a tracked folder. */
function isReal(folder: string, top: string, known: Map<string, boolean>): boolean {
  if (folder.length <= top.length) return true;
  let answer = known.get(folder);
  if (answer === undefined) {
    known.set(folder, (answer = lstatSync(folder).isDirectory() && isReal(dirname(folder), top, known)));
  }
  return answer;
}
