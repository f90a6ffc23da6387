import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { knownKits } from '../../kits/registry.js';
import { repositoryRoot } from '../../project/exclusions/git-layout.js';
import type { Job } from '../batch/format-file.js';
import { pathKey } from '../files/paths.js';
import { Git, withoutFilters } from './git.js';
import { parsePatch, type FilePatch } from './parse-patch.js';

/** Unlike `git diff`, this reads none of the user's `diff.*` preferences and never writes the index. */
const DIFF = [
  ...['diff-index', '--patch', '--text', '--unified=0', '--inter-hunk-context=0', '--find-renames'],
  ...['--diff-filter=AMRT', '--no-color', '--no-ext-diff', '--no-textconv', '--ignore-submodules'],
];

/** If a filtered file differs in this share of its lines, the commit holds a pointer or a cipher instead of its text. */
const UNRECOGNISABLE_SHARE = 0.9;

const FILTERED = { kind: 'filtered', reason: 'only its git filter could tell which lines have changed' } as const;

/** What `--changed` adds to a job, by the file's real path. For a new file that is nothing: all of it counts. */
type Changes = Map<string, Pick<Job, 'gitLines' | 'gitCuts' | 'exclusion'>>;

/** Those of `files` whose lines differ from those in `ref`. Their names are never passed to git as arguments. */
export function changedFiles(files: readonly Job[], ref: string): Job[] {
  const roots = new Map<string, string | undefined>();
  const byRoot = new Map<string, Changes>();
  return files.flatMap((file) => {
    const folder = dirname(file.realPath);
    const root = roots.get(folder) ?? repositoryRoot(folder);
    if (!root) throw new Error(`--changed needs a git repository, and ${file.path} is not in one.`);
    roots.set(folder, root);
    const changes = byRoot.get(root) ?? changesSince(new Git(root), ref);
    byRoot.set(root, changes);
    const change = changes.get(pathKey(file.realPath));
    return change ? [{ ...change, ...file }] : [];
  });
}

/** Whether `ref` names a commit of the current folder's repository. */
export function isCommitHere(ref: string): boolean {
  const root = repositoryRoot(realpathSync.native('.'));
  return root !== undefined && commitNamed(new Git(root), ref) !== undefined;
}

function changesSince(git: Git, ref: string): Changes {
  const commit = commitNamed(git, ref);
  if (!commit && ref !== 'HEAD') throw new Error(`--changed: ${JSON.stringify(ref)} is not a commit in ${git.root}.`);
  const sources = knownKits().flatMap(({ extensions, fileNames = [] }) => [
    ...extensions.map((ending) => `:(icase)*${ending}`),
    ...fileNames.map((name) => `:(icase)*${name}*`),
  ]);
  // Before the first commit, every file is new.
  const listing = ['ls-files', '-z', '--others', '--exclude-standard', ...(commit ? [] : ['--cached'])];
  const changes: Changes = new Map();
  for (const name of git.records([...listing, '--', ...sources])) changes.set(pathKey(join(git.root, name)), {});
  if (!commit) return changes;

  const filters = git.filters();
  const patches = parsePatch(git.run([...DIFF, commit, '--', ...sources], { settings: withoutFilters(filters) }));
  const hidden = hiddenByFilter(git, filters, patches);
  for (const { name, lines, cuts } of patches) {
    const change = hidden.has(name) ? { exclusion: FILTERED } : { gitLines: lines, gitCuts: cuts };
    changes.set(pathKey(join(git.root, name)), change);
  }
  return changes;
}

/** The files whose changes cannot be told without running their filter, as with Git LFS or git-crypt. */
function hiddenByFilter(git: Git, filters: readonly string[], patches: readonly FilePatch[]): Set<string> {
  const edited = patches.filter(({ isNew }) => !isNew);
  if (filters.length === 0 || edited.length === 0) return new Set();
  // Three records a file: its name, "filter" and the value.
  const input = edited.map(({ name }) => `${name}\0`).join('');
  const attributes = git.records(['check-attr', '-z', '--stdin', 'filter'], { input });
  const isHidden = ({ name, lines }: FilePatch, index: number): boolean => {
    if (!filters.includes(attributes[3 * index + 2])) return false;
    const lineCount = readFileSync(join(git.root, name), 'latin1').trimEnd().split('\n').length;
    return lines.reduce((sum, { first, last }) => sum + last - first + 1, 0) >= UNRECOGNISABLE_SHARE * lineCount;
  };
  return new Set(edited.filter(isHidden).map(({ name }) => name));
}

function commitNamed(git: Git, ref: string): string | undefined {
  // No ref starts with a dash, and git would take it for an option.
  if (/^[-^]/.test(ref)) return undefined;
  return git.run(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`], { harmlessStatus: 1 }).trim() || undefined;
}
