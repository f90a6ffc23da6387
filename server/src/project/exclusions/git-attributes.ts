import { dirname, join, sep } from 'node:path';
import type { Ignore } from 'ignore';
import type { SettingsFile, SettingsFiles } from '../settings-files.js';
import { infoFolder, isRepositoryRoot, unquote } from './git-layout.js';
import { matcherOf, nameFrom, type Patterns } from './ignore-rules.js';

const MACRO_PREFIX = '[attr]';

/** A line of `.gitattributes`, such as `*.pb.java linguist-generated -diff`. */
interface Line {
  readonly pattern: string;
  readonly attributes: readonly string[];
}

/** What is known in one folder: the macros in force, and for each file the paths that have the attribute. */
interface Scope {
  readonly macros: readonly Line[];
  /** From `info/attributes`, which outranks the tree. */
  readonly local: readonly Patterns[];
  /** Nearest first. */
  readonly tree: readonly Patterns[];
}

const EMPTY_SCOPE: Scope = { macros: [], local: [], tree: [] };

/** One yes-or-no attribute of `.gitattributes`. The files are read as text, so the server need not start git. */
export class GitAttribute {
  private readonly scopes = new Map<string, Scope>();

  constructor(
    readonly name: string,
    private readonly files: SettingsFiles,
  ) {}

  /** What is said of the file at an absolute path, and where. */
  of(path: string): { isSet: boolean; origin: string } | undefined {
    const { local, tree } = this.scopeOf(dirname(path));
    for (const { base, origin, matcher } of [...local, ...tree]) {
      const { ignored, unignored } = matcher.test(nameFrom(base, path));
      if (ignored || unignored) return { isSet: ignored, origin };
    }
    return undefined;
  }

  private scopeOf(folder: string): Scope {
    let scope = this.scopes.get(folder);
    if (!scope) this.scopes.set(folder, (scope = this.readScope(folder)));
    return scope;
  }

  private readScope(folder: string): Scope {
    const isRoot = isRepositoryRoot(folder);
    const outer = isRoot || dirname(folder) === folder ? EMPTY_SCOPE : this.scopeOf(dirname(folder));
    const own = this.files.get(join(folder, '.gitattributes'));
    const info = isRoot ? this.files.get(join(infoFolder(folder, this.files), 'attributes')) : undefined;
    if (!own && !info) return outer;

    // Git takes macros only from the top of the tree.
    const macros = isRoot ? [own, info].flatMap(linesOf).filter(isMacro) : outer.macros;
    const patternsOf = (file: SettingsFile | undefined): Patterns[] => {
      const matcher = this.matcherFor(linesOf(file), macros);
      return file && matcher ? [{ base: join(folder, sep), origin: file.path, matcher }] : [];
    };
    return { macros, local: [...patternsOf(info), ...outer.local], tree: [...patternsOf(own), ...outer.tree] };
  }

  /** The lines as an ignore file, which "ignores" the paths that have the attribute. */
  private matcherFor(lines: readonly Line[], macros: readonly Line[]): Ignore | undefined {
    const patterns = lines.flatMap((line) => {
      const value = isMacro(line) ? undefined : this.valueIn(line.attributes, macros);
      return value === undefined ? [] : [(value ? '' : '!') + line.pattern];
    });
    // Unlike an ignore rule, an attribute of a folder does not pass to its files. The last pattern sees to that.
    return patterns.length > 0 ? matcherOf([...patterns, '!*/']) : undefined;
  }

  /** The last mention counts. Each macro is opened once, since two may name each other. */
  private valueIn(attributes: readonly string[], macros: readonly Line[], opened = new Set()): boolean | undefined {
    for (const attribute of attributes.toReversed()) {
      const [, minus, name, text] = /^([-!]?)([^=]*)=?(.*)/.exec(attribute) as RegExpExecArray;
      if (name === this.name) return minus === '' && text !== 'false';
      const macro = macros.findLast(({ pattern }) => pattern === MACRO_PREFIX + attribute);
      const value = macro && !opened.has(macro) ? this.valueIn(macro.attributes, macros, opened.add(macro)) : undefined;
      if (value !== undefined) return value;
    }
    return undefined;
  }
}

function isMacro({ pattern }: Line): boolean {
  return pattern.startsWith(MACRO_PREFIX);
}

/** Git passes over comments and negative patterns. */
function linesOf(file: SettingsFile | undefined): Line[] {
  return (file?.text.split('\n') ?? []).flatMap((line) => {
    const match = /^("(?:[^"\\]|\\.)*"|[^\s#!]\S*)\s+(.*)/.exec(line.trim());
    return match ? [{ pattern: unquote(match[1]), attributes: match[2].split(/\s+/) }] : [];
  });
}
