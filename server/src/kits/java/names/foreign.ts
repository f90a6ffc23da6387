import { Modifier, type TokenType } from '../../../highlight/colour.js';
import type { LazyTree } from '../../../braces/lazy-tree.js';
import { isName, Kind } from '../kind.js';
import { Spelling, spellingOf } from '../../../braces/names/spelling.js';
import { Role } from '../../../braces/role.js';
import { STATIC_FINAL } from '../../../braces/java-family/heads.js';
import type { Declaration } from './declaration.js';
import type { FileIndex } from './file-index.js';

function foreign(kind: TokenType, modifiers = 0): Declaration {
  return { kind, modifiers, type: undefined, isForeign: true };
}

export const PACKAGE = foreign('namespace');
export const TYPE = foreign('type');
export const METHOD = foreign('method');
export const STATIC_METHOD = foreign('method', Modifier.Static);
const FIELD = foreign('property');
export const ARRAY_LENGTH = foreign('property', Modifier.Readonly);
export const VARIABLE = foreign('variable');
const STATIC_FIELD = foreign('property', Modifier.Static);
const CONSTANT = foreign('property', STATIC_FINAL);
const ENUM_CONSTANT = foreign('enumMember', STATIC_FINAL);

/** How many names a package may have in an expression. */
const MAX_PACKAGE_NAMES = 12;

/** Tells what a name from another file is: by the imports, then by its position, and last by its spelling. */
export class ForeignNames {
  private readonly spellings = new Map<number, Spelling>();

  constructor(
    private readonly tree: LazyTree,
    private readonly index: FileIndex,
  ) {}

  /** A name that starts an operand. `mayInherit` says whether an unknown field can be in scope. */
  simpleName(token: number, mayInherit: boolean): Declaration {
    const { index } = this;
    const name = this.tree.name(token);
    const spelling = this.spelling(token);
    const qualifies = this.qualifies(token);
    if (this.mustBeType(token) || (qualifies && index.importedTypes.has(name))) return TYPE;
    if (index.staticImports.has(name)) return this.staticMember(token);
    if (spelling === Spelling.Lower) {
      if (qualifies && this.startsPackage(token, mayInherit)) return PACKAGE;
      return mayInherit ? FIELD : VARIABLE;
    }
    if (qualifies && (!mayInherit || this.readsAsType(token))) return TYPE;
    return index.importedTypes.has(name) ? TYPE : CONSTANT;
  }

  /** A simple name that is a whole case label. If no constant of that name can be in scope, it is an enum's. */
  caseLabel(token: number, mayInherit: boolean): Declaration {
    return mayInherit || this.index.staticImports.has(this.tree.name(token)) ? CONSTANT : ENUM_CONSTANT;
  }

  /** A name after a type. */
  staticMember(token: number): Declaration {
    const spelling = this.spelling(token);
    if (this.mustBeType(token) || (this.qualifies(token) && this.readsAsType(token))) return TYPE;
    return spelling === Spelling.Lower ? STATIC_FIELD : CONSTANT;
  }

  /** A name after a value. */
  instanceMember(token: number): Declaration {
    return this.spelling(token) === Spelling.Upper ? CONSTANT : FIELD;
  }

  /** A name that can only be one of the two. */
  packageOrType(token: number): Declaration {
    return this.spelling(token) === Spelling.Lower && !this.mustBeType(token) ? PACKAGE : TYPE;
  }

  /** The last name of a static import. */
  importedMember(token: number): Declaration {
    const spelling = this.spelling(token);
    if (spelling === Spelling.Lower) return STATIC_METHOD;
    return spelling === Spelling.Upper ? CONSTANT : TYPE;
  }

  private qualifies(token: number): boolean {
    const role = this.tree.role(this.tree.nextCode(token));
    return role === Role.Dot || role === Role.DoubleColon;
  }

  /** Of a qualifier: `Name`, or a `NAME` from which a constant or type is selected, as in `CSS.Attribute`. */
  private readsAsType(token: number): boolean {
    const { tree } = this;
    const spelling = this.spelling(token);
    if (spelling !== Spelling.Upper) return spelling === Spelling.Capitalized;
    const selected = tree.nextCode(tree.nextCode(token));
    return tree.role(selected) === Role.Member && this.spelling(selected) !== Spelling.Lower;
  }

  /** Before `.class`, `.this`, `.super` or `::new`. */
  private mustBeType(token: number): boolean {
    const { tree } = this;
    if (!this.qualifies(token)) return false;
    const selected = tree.nextCode(tree.nextCode(token));
    return tree.role(selected) === Role.Value && tree.kind(selected) !== Kind.Constant;
  }

  /** Whether small names lead from `token` to a type's name, and that type is used. */
  private startsPackage(token: number, mayInherit: boolean): boolean {
    const { tree } = this;
    const isKnownRoot = this.index.packageRoots.has(tree.name(token));
    for (let names = 1; names <= MAX_PACKAGE_NAMES; names++) {
      if (tree.role(tree.nextCode(token)) !== Role.Dot) return false;
      token = tree.nextCode(tree.nextCode(token));
      if (tree.role(token) !== Role.Member || !isName(tree.kind(token))) return false;
      const spelling = this.spelling(token);
      if (spelling === Spelling.Lower) continue;
      if (!this.qualifies(token)) return false;
      return isKnownRoot || !mayInherit || this.mustBeType(token) || (names > 1 && spelling === Spelling.Capitalized);
    }
    return false;
  }

  private spelling(token: number): Spelling {
    const name = this.tree.name(token);
    let spelling = this.spellings.get(name);
    if (spelling === undefined) this.spellings.set(name, (spelling = spellingOf(this.tree.syntax.textOf(token))));
    return spelling;
  }
}
