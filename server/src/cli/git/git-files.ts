import { homedir } from 'node:os';
import { join } from 'node:path';
import { gitName } from '../files/paths.js';
import type { Git } from './git.js';

/**
 * The names, from the top of the working tree, of the files in a folder that git tracks or would offer to add.
 * Some may be gone from the disk. A submodule is one name, and its files are not listed.
 */
export function listedFiles(git: Git, folder: string, warn: (message: string) => void): string[] {
  const scope = folder === git.root ? [] : [`:(literal)${gitName(git.root, folder)}`];
  return git.records(['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ...scope], { warn });
}

/** The rule that ignores a path, such as `build/ in .gitignore`. A tracked file has none, unless `evenIfTracked`. */
export function ignoringRule(git: Git, path: string, { evenIfTracked = false } = {}): string | undefined {
  const query = ['check-ignore', '-z', '--verbose', '--stdin', ...(evenIfTracked ? ['--no-index'] : [])];
  const [file, , pattern] = git.records(query, { input: `./${gitName(git.root, path)}\0`, harmlessStatus: 1 });
  return pattern && !pattern.startsWith('!') ? `${pattern} in ${file}` : undefined;
}

/** The user's own ignore file. Without git to ask, it is looked for only in its usual place. */
export function globalExcludes(git?: Git): string {
  const named = git?.run(['config', '--path', '--get', 'core.excludesFile'], { harmlessStatus: 1 }).trim();
  return named || join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'ignore');
}
