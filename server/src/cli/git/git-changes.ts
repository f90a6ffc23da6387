import { spawnSync } from 'node:child_process';
import { dirname, join, resolve } from 'node:path';
import { getKits } from '../../kits/registry.js';
import { describeError } from '../../project/describe-error.js';
import type { FoundFile } from '../files/find-files.js';
import type { Job, LineRange } from '../batch/format-file.js';
import { repositoryRoot } from './repository.js';

/** Each flag overrides something that the user's git configuration could change. */
const DIFF_FLAGS = [
  ...['--raw', '-z', '--patch', '--text', '--unified=0', '--inter-hunk-context=0', '--find-renames'],
  ...['--diff-filter=AMR', '--no-color', '--no-ext-diff', '--no-textconv', '--ignore-submodules'],
];

/** The changed lines by the file's real path. A new file has no list: all of it counts. */
type Changes = Map<string, LineRange[] | undefined>;

/** A job for each of `files` that has lines which `ref` does not. Their names are never passed to git. */
export function changedJobs(files: readonly FoundFile[], ref: string): Job[] {
  const byRoot = new Map<string, Changes>();
  return files.flatMap(({ path, realPath }) => {
    const root = repositoryRoot(dirname(realPath));
    if (!root) throw new Error(`--changed needs a git repository, and ${path} is not in one.`);
    const changes = byRoot.get(root) ?? changesSince(root, ref);
    byRoot.set(root, changes);
    const gitLines = changes.get(realPath);
    return changes.has(realPath) && gitLines?.length !== 0 ? [{ path, gitLines }] : [];
  });
}

/** Whether `ref` names a commit of the current folder's repository. */
export function isCommitHere(ref: string): boolean {
  const root = repositoryRoot(resolve());
  return root !== undefined && commitNamed(root, ref) !== undefined;
}

function changesSince(root: string, ref: string): Changes {
  const commit = commitNamed(root, ref);
  if (!commit && ref !== 'HEAD') throw new Error(`--changed: ${JSON.stringify(ref)} is not a commit in ${root}.`);
  const sources = getKits().flatMap(({ extensions }) => extensions.map((ending) => `:(icase)*${ending}`));
  // Before the first commit, every file is new.
  const listing = ['ls-files', '-z', '--others', '--exclude-standard', ...(commit ? [] : ['--cached'])];
  const newFiles = git(root, [...listing, '--', ...sources]).split('\0');
  const changes: Changes = new Map(newFiles.map((name) => [join(root, name), undefined]));
  if (!commit) return changes;
  for (const [name, lines] of parseDiff(git(root, ['diff', ...DIFF_FLAGS, commit, '--', ...sources]))) {
    changes.set(join(root, name), lines);
  }
  return changes;
}

/** The names come from the raw records, where nothing is quoted. The patches follow in the same order. */
function parseDiff(output: string): [string, LineRange[]][] {
  const files: [string, LineRange[]][] = [];
  const record = /:[^\0]* (?:R\d*\0[^\0]*|[AM]\d*)\0([^\0]*)\0/y;
  let patchStart = 0;
  for (let match; (match = record.exec(output)); patchStart = record.lastIndex) files.push([match[1], []]);

  let file = -1;
  for (const line of output.slice(patchStart + 1).split('\n')) {
    if (line.startsWith('diff --git ')) file++;
    const [, first, count = '1'] = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
    if (first && count !== '0') files[file][1].push({ first: +first, last: +first + +count - 1 });
  }
  return files;
}

function commitNamed(root: string, ref: string): string | undefined {
  // No ref starts with a dash, and git would take it for an option.
  if (/^[-^]/.test(ref)) return undefined;
  return git(root, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`], 1).trim() || undefined;
}

function git(root: string, args: readonly string[], harmlessStatus = 0): string {
  const env = { ...process.env, GIT_DIFF_OPTS: undefined, GIT_LITERAL_PATHSPECS: undefined, GIT_OPTIONAL_LOCKS: '0' };
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd: root, env, maxBuffer: Infinity });
  if (error) throw new Error(`--changed needs git, which cannot be run: ${describeError(error)}`);
  if (status === 0 || status === harmlessStatus) return stdout.toString();
  throw new Error(`git ${args[0]} failed in ${root}: ${stderr.toString().trim().split('\n')[0]}`);
}
