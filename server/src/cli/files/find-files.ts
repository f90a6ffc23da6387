import { realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describeError } from '../../project/describe-error.js';
import { plumblineIgnore } from '../../project/exclusions/exclusions.js';
import { SettingsFiles } from '../../project/settings-files.js';
import type { Job } from '../batch/format-file.js';
import { excludeRules } from './exclude-flags.js';
import { realPathOf } from './paths.js';
import { Walk, type Complaints } from './walk.js';

const EXCLUDED = { kind: 'excluded', reason: 'it matches --exclude' } as const;

export interface ExcludeOptions {
  readonly exclude?: readonly string[];
  /** Whether the rules for skipping files also hold for those that the user names. */
  readonly forceExclude?: boolean;
}

/** The named files, and those of a known language in the named folders, each once. */
export function findFiles(paths: readonly string[], options: ExcludeOptions, complaints: Complaints): Job[] {
  const files = new SettingsFiles((message) => complaints.warn(message), true);
  const found = new Map<string, Job>();
  for (const path of paths) {
    try {
      const realPath = realpathSync.native(path);
      const isFolder = statSync(path).isDirectory();
      const named = isFolder
        ? filesIn(path, realPath, options, files, complaints)
        : [namedFile(path, realPath, options)];
      for (const file of named) {
        const earlier = found.get(file.realPath);
        if (!earlier) found.set(file.realPath, file);
        else if (!isFolder) found.set(file.realPath, { ...file, path: earlier.path });
      }
    } catch (error) {
      complaints.fail(path, describeError(error));
    }
  }
  return [...found.values()];
}

/** The file that standard input stands for. It need not exist. */
export function standInFile(path: string, options: ExcludeOptions): Job {
  return namedFile(path, realPathOf(path), options);
}

function namedFile(path: string, realPath: string, { exclude, forceExclude }: ExcludeOptions): Job {
  if (!forceExclude) return { path, realPath };
  const isExcluded = exclude && excludeRules(exclude, dirname(realPath)).originFor(realPath);
  return { path, realPath, maySkip: true, ...(isExcluded && { exclusion: EXCLUDED }) };
}

function filesIn(
  path: string,
  folder: string,
  { exclude }: ExcludeOptions,
  files: SettingsFiles,
  complaints: Complaints,
): Job[] {
  const rules = exclude && excludeRules(exclude, folder);
  const shown = (realPath: string): string => join(path, realPath.slice(folder.length));
  const realPaths = Walk.filesIn(folder, files, {
    warn: (message) => complaints.warn(message),
    fail: (realPath, problem) => {
      const isWanted = !rules?.originFor(realPath, true) && !plumblineIgnore(files).originFor(realPath, true);
      if (isWanted) complaints.fail(shown(realPath), problem);
    },
  });
  return realPaths.map((realPath) => ({
    path: shown(realPath),
    realPath,
    maySkip: true,
    ...(rules?.originFor(realPath) && { exclusion: EXCLUDED }),
  }));
}
