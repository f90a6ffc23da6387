import type { TokenType } from '../../highlight/colour.js';
import type { LazyTree } from '../lazy-tree.js';
import { isDeclaredName, Role } from '../role.js';
import type { Meaning } from './naming.js';

/** What the head of a declaration says of its name. */
export interface Description {
  readonly kind: TokenType;
  /** `Modifier` bits. */
  modifiers: number;
  /** The hash of the last name of the type that it holds or returns, if that is plain to see. */
  typeName?: number;
  /** Whether it may follow a dot although it is no member of what stands before. */
  isExtension?: boolean;
}

/** All that a kit has to tell `namingByRoles`. */
export interface NameRules {
  /** For a token with a `Declared` role. Nothing if it is no name after all, like Kotlin's `constructor`. */
  describe(tree: LazyTree, name: number): Description | undefined;
  /** Whether the members of the type that `item` declares count as those of the type around it. */
  sharesMembers?(tree: LazyTree, item: number): boolean;
  /** The names that need no declaration, such as `it`. */
  readonly implicit: ReadonlyMap<string, TokenType>;
  /** What a small name is that the file does not declare. */
  readonly unknown: TokenType;
}

/** A name that the file declares. Overloads share one, which has only what they have in common. */
export interface Declared extends Meaning, Description {
  modifiers: number;
  /** Of a type. */
  members?: Members;
}

/** One name can be all three at once. These are bits, since a call may be of a function or of a constructor. */
export const enum Sort {
  Function = 1,
  Value = 2,
  Type = 4,
}

export function sortOf(role: Role): Sort {
  if (role === Role.DeclaredMethod) return Sort.Function;
  return role === Role.DeclaredType || role === Role.DeclaredTypeParameter ? Sort.Type : Sort.Value;
}

/** What a type or the file declares. Names are hashes. It holds no position, so it outlives edits. */
export class Members {
  readonly supertypes: number[] = [];
  private readonly bySort: (Map<number, Declared> | undefined)[] = [];

  find(name: number, sorts: number): Declared | undefined {
    for (let sort = Sort.Function; sort <= sorts; sort <<= 1) {
      const found = sort & sorts ? this.bySort[sort]?.get(name) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  add(name: number, sort: Sort, description: Description): Declared {
    const twin = this.find(name, sort);
    if (twin) {
      twin.modifiers &= description.modifiers;
      twin.isExtension ||= description.isExtension;
      if (twin.typeName !== description.typeName) twin.typeName = undefined;
      return twin;
    }
    const declared = { ...description, isForeign: false };
    (this.bySort[sort] ??= new Map()).set(name, declared);
    return declared;
  }
}

/** Visits the names that `item` declares itself, or in a group such as `val (a, b)`. */
export function forEachDeclared(tree: LazyTree, item: number, visit: (name: number) => void, isInGroup = false): void {
  for (let token = item, end = tree.end(item); token < end; token = tree.stepIn(item, token)) {
    const role = tree.role(token);
    if (isDeclaredName(role)) {
      if (role !== Role.DeclaredLabel && role !== Role.DeclaredConstructor) visit(token);
    } else if (role === Role.Group && !isInGroup) {
      for (const inner of tree.items(token)) forEachDeclared(tree, inner, visit, true);
    }
  }
}
