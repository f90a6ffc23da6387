import { basename, join } from 'node:path';
import type { SettingsFiles } from '../settings-files.js';
import { generatedClaim, owningIde } from './generated-header.js';
import { GitAttribute } from './git-attributes.js';
import { IgnoreRules, patternsOf } from './ignore-rules.js';

export const IGNORE_FILE = '.plumblineignore';

/** Such as `package-lock.json`, `packages.lock.json` and `lockfile.json`. */
const LOCK_FILE = /(?:[-._]lock|(?:^|[-._])lockfile|^npm-shrinkwrap)\.jsonc?$|\.lock$/i;
const MINIFIED_FILE = /\.min\./i;
const MAVEN_WRAPPER = /[\\/]\.mvn[\\/]wrapper[\\/]/;

/** Why a file is not ours to format. */
export interface Exclusion {
  readonly kind:
    | 'generated'
    | 'vendored'
    | 'lock file'
    | 'minified'
    | 'ignored'
    | 'switched off'
    | 'unformatted'
    | 'excluded'
    | 'filtered';
  /** The evidence, for people. */
  readonly reason: string;
}

/** The rules of every `.plumblineignore`, as they are on the disk now. */
export function plumblineIgnore(files: SettingsFiles): IgnoreRules {
  return new IgnoreRules((folder) => patternsOf(files.get(join(folder, IGNORE_FILE)), folder));
}

/** Tells which files a project does not write by hand, or wants left alone. It looks at each folder once. */
export class Exclusions {
  private readonly ignoreRules: IgnoreRules;
  private readonly generated: GitAttribute;
  private readonly vendored: GitAttribute;

  constructor(files: SettingsFiles) {
    this.ignoreRules = plumblineIgnore(files);
    this.generated = new GitAttribute('linguist-generated', files);
    this.vendored = new GitAttribute('linguist-vendored', files);
  }

  /** By its absolute path and its head, which is its first `HEADER_BYTES` or more. */
  ofFile(path: string, head: Buffer | string): Exclusion | undefined {
    return this.ofPath(path) ?? this.ofHead(path, head);
  }

  /** What can be told without reading the file. */
  ofPath(path: string): Exclusion | undefined {
    const ignoreFile = this.ignoreRules.originFor(path);
    if (ignoreFile) return { kind: 'ignored', reason: `it matches a pattern in ${ignoreFile}` };
    const vendored = this.vendored.of(path);
    if (vendored?.isSet) return { kind: 'vendored', reason: `it is linguist-vendored in ${vendored.origin}` };
    if (!vendored && MAVEN_WRAPPER.test(path)) return { kind: 'vendored', reason: 'it is part of the Maven Wrapper' };
    const generated = this.generated.of(path);
    if (generated?.isSet) return { kind: 'generated', reason: `it is linguist-generated in ${generated.origin}` };
    // `-linguist-generated` is how a project says that a guess would be wrong.
    if (generated) return undefined;
    const name = basename(path);
    if (LOCK_FILE.test(name)) return { kind: 'lock file', reason: 'it has the name of a lock file' };
    if (MINIFIED_FILE.test(name)) return { kind: 'minified', reason: 'it has ".min." in its name' };
    return undefined;
  }

  /** What only the file's text tells. */
  ofHead(path: string, head: Buffer | string): Exclusion | undefined {
    const claim = generatedClaim(head);
    const ide = owningIde(head);
    if ((claim ?? ide) === undefined || this.generated.of(path)?.isSet === false) return undefined;
    return { kind: 'generated', reason: claim ? `its header says: ${claim}` : `${ide} saves it in its own layout` };
  }
}
