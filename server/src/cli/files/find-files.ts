import { realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { walkSync } from '@nodelib/fs.walk';
import { kitForFileName } from '../../kits/registry.js';
import { describeError } from '../../project/describe-error.js';
import { IgnoreRules } from '../git/ignore-rules.js';

const SKIPPED_FOLDERS = new Set(['.git', '.hg', '.svn', '.jj', 'node_modules']);

export interface FoundFile {
  /** Starts as the user wrote it. */
  readonly path: string;
  /** Absolute, and without symbolic links. */
  readonly realPath: string;
}

export interface Complaints {
  warn(message: string): void;
  fail(path: string, problem: string): void;
}

/** The named files, and those of a known language in the named folders, each once. */
export function findFiles(paths: readonly string[], complaints: Complaints): FoundFile[] {
  const found = new Map<string, FoundFile>();
  for (const path of paths) {
    try {
      const named = { path, realPath: realpathSync.native(path) };
      for (const file of statSync(path).isDirectory() ? filesIn(named, complaints) : [named]) {
        if (!found.has(file.realPath)) found.set(file.realPath, file);
      }
    } catch (error) {
      complaints.fail(path, describeError(error));
    }
  }
  return [...found.values()];
}

/** Symbolic links are not followed: they lead out of the project, or to a file that has its own turn. */
function filesIn(folder: FoundFile, complaints: Complaints): FoundFile[] {
  const rules = new IgnoreRules(folder.realPath, (message) => complaints.warn(message));
  const shown = (realPath: string): string => join(folder.path, realPath.slice(folder.realPath.length));
  const entries = walkSync(folder.realPath, {
    deepFilter: ({ name, path }) => !SKIPPED_FOLDERS.has(name) && !rules.ignores(path, true),
    entryFilter: ({ name, path, dirent }) => dirent.isFile() && !!kitForFileName(name) && !rules.ignores(path, false),
    errorFilter: (error) => {
      complaints.fail(shown(error.path ?? folder.realPath), describeError(error));
      return true;
    },
  });
  return entries
    .map(({ path }) => path)
    .sort()
    .map((realPath) => ({ path: shown(realPath), realPath }));
}
