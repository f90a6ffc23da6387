import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { dirname } from 'node:path';
import { describeError } from '../../project/describe-error.js';
import { findGit } from './find-git.js';

/** A repository's configuration can name programs. These settings outrank it. */
const RUN_NOTHING = ['core.fsmonitor=', `core.hooksPath=${devNull}`];

/** Git sets the first of these for a hook, where they describe one repository, and we may ask about another. */
const UNWANTED_VARIABLES =
  /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|CONFIG|DIFF_OPTS|(?:LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS)$/i;

const PARTIAL_CLONE = 'this partial clone lacks the old files. Run git diff with the same commit first, to fetch them.';

/** Git is missing, or has refused. */
export class GitError extends Error {}

interface Call {
  /** An exit code that is an answer, not a failure. */
  readonly harmlessStatus?: number;
  /** Each as `key=value`. */
  readonly settings?: readonly string[];
  readonly input?: string;
  /** Hears what git says on standard error although it succeeds. */
  readonly warn?: (message: string) => void;
}

/** Asks git about one working tree. No call writes to it, uses the network, or runs a hook or a file monitor. */
export class Git {
  private readonly program: string | undefined;

  constructor(readonly root: string) {
    this.program = findGit(root);
  }

  get isInstalled(): boolean {
    return this.program !== undefined;
  }

  /** The standard output of a git command. One that reads working files needs `withoutFilters` as its settings. */
  run(args: readonly string[], { harmlessStatus = 0, settings = [], input, warn }: Call = {}): string {
    if (!this.program) throw new GitError(`git is needed, and PATH has none outside ${this.root}.`);
    const options = [...RUN_NOTHING, ...settings].flatMap((setting) => ['-c', setting]);
    const { error, status, stdout, stderr } = spawnSync(this.program, [...options, ...args], {
      cwd: this.root,
      env: this.environment(),
      input,
      encoding: 'utf8',
      maxBuffer: Infinity,
      windowsHide: true,
    });
    if (error) throw new GitError(`git cannot be run: ${describeError(error)}`);
    const messages = stderr.split(/\r?\n/).filter(Boolean);
    if (status !== 0 && status !== harmlessStatus) {
      const problem = /promisor|lazy fetch/.test(stderr) ? PARTIAL_CLONE : (messages[0] ?? `exit code ${status}`);
      throw new GitError(`git ${args[0]} failed in ${this.root}: ${problem}`);
    }
    for (const message of messages) warn?.(`git: ${message.replace(/^warning: /, '')}`);
    return stdout;
  }

  /** The same for a command whose records end in NUL. */
  records(args: readonly string[], call?: Call): string[] {
    return this.run(args, call).split('\0').slice(0, -1);
  }

  /** The names of the filters, such as `lfs`, that git would pass working files through. */
  filters(): string[] {
    const query = ['config', '-z', '--name-only', '--get-regexp', '^filter\\..*\\.(clean|process)$'];
    const keys = this.records(query, { harmlessStatus: 1 });
    return [...new Set(keys.map((key) => key.slice('filter.'.length, key.lastIndexOf('.'))))];
  }

  private environment(): NodeJS.ProcessEnv {
    return {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !UNWANTED_VARIABLES.test(name))),
      // If this .git is broken, git must not answer for a repository further up.
      GIT_CEILING_DIRECTORIES: dirname(this.root),
      GIT_OPTIONAL_LOCKS: '0',
      // A partial clone would fetch what it lacks, through programs that its configuration names.
      GIT_NO_LAZY_FETCH: '1',
      GIT_ALLOW_PROTOCOL: '',
    };
  }
}

/** Settings that switch the named filters off. */
export function withoutFilters(names: readonly string[]): string[] {
  return names.flatMap((name) => {
    // Git would split the setting at this sign, or be given other bytes than the name has.
    if (/[=\ufffd]/.test(name)) throw new GitError(`The git filter ${JSON.stringify(name)} cannot be switched off.`);
    return ['clean=', 'process=', 'required=false'].map((setting) => `filter.${name}.${setting}`);
  });
}
