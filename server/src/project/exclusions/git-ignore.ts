import { join, resolve } from 'node:path';
import type { SettingsFiles } from '../settings-files.js';
import { infoFolder } from './git-layout.js';
import { IgnoreRules, patternsOf } from './ignore-rules.js';

/** Git's ignore files, read by us. `userFile` is given if `top` is a repository, and is empty to leave that file out. */
export function gitIgnoreRules(files: SettingsFiles, top: string, userFile?: string): IgnoreRules {
  const topFiles = userFile === undefined ? [] : [join(infoFolder(top, files), 'exclude')];
  if (userFile) topFiles.push(resolve(top, userFile));
  return new IgnoreRules((folder) => {
    const paths = [join(folder, '.gitignore'), ...(folder === top ? topFiles : [])];
    return paths.flatMap((path) => patternsOf(files.get(path), folder));
  }, top);
}
