import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { SettingsFiles } from '../settings-files.js';

const C_ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };

/** Whether a folder is the top of a git working tree. */
export function isRepositoryRoot(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

/** The top folder of the git working tree that an absolute folder lies in. */
export function repositoryRoot(folder: string): string | undefined {
  if (isRepositoryRoot(folder)) return folder;
  return dirname(folder) === folder ? undefined : repositoryRoot(dirname(folder));
}

/** The `info` folder of a working tree. In a linked one or a submodule, `.git` is a file that points elsewhere. */
export function infoFolder(root: string, files: SettingsFiles): string {
  const dotGit = join(root, '.git');
  const link = statSync(dotGit, { throwIfNoEntry: false })?.isFile() ? files.get(dotGit)?.text : undefined;
  // Two slashes start a Windows share, which the mere look at a path would contact.
  const local = (path = ''): string => (/^[\\/]{2}/.test(path) ? '' : path);
  const own = resolve(root, local(/^gitdir: (.+)/.exec(link ?? '')?.[1].trim()) || '.git');
  return resolve(own, local(files.get(join(own, 'commondir'))?.text.trim()), 'info');
}

/** A name as git writes it: plain, or quoted with C's escapes, as in `"gr\303\266\303\237e"`. */
export function unquote(name: string): string {
  if (!name.startsWith('"')) return name;
  const bytes = Buffer.from(name.slice(1, -1))
    .toString('latin1')
    .replace(/\\(?:([0-7]{3})|(.))/g, (_, octal: string | undefined, letter: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (C_ESCAPES[letter] ?? letter),
    );
  return Buffer.from(bytes, 'latin1').toString();
}
