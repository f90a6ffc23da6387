// What the highlighter and the search for occurrences need from a language's way of resolving names.

import type { Colour, TokenType } from '../../highlight/colour.js';
import type { Steps } from '../../util/steps.js';
import type { LazyTree } from '../lazy-tree.js';
import type { Role } from '../role.js';

/** What a name stands for. Two names mean the same if they have the same object. */
export interface Meaning {
  readonly kind: TokenType;
  /** `Modifier` bits. */
  readonly modifiers: number;
  /** Whether it is declared elsewhere, so that its kind comes from an import, its position or its spelling. */
  readonly isForeign: boolean;
}

/** What a file declares outside its bodies of code. It holds no token, so it outlives edits. */
export class NameIndex {
  /** The offsets of the opener and the closer of each such body, in order. */
  readonly bodies: number[] = [];
  /** All that the index says of the file's types, which any name may depend on. */
  protected shape = '';
  /** All that it says of each other name. */
  private readonly facts = new Map<number, string>();

  /** The names that mean something else than in `old`, or nothing if any name may. */
  namesChangedSince(old: NameIndex): Set<number> | undefined {
    if (this.shape !== old.shape) return undefined;
    const names = new Set<number>();
    this.facts.forEach((fact, name) => fact !== old.facts.get(name) && names.add(name));
    old.facts.forEach((_, name) => this.facts.has(name) || names.add(name));
    return names;
  }

  protected note(name: number, fact: string): void {
    this.facts.set(name, `${this.facts.get(name) ?? ''};${fact}`);
  }
}

/** An edit ends its use. */
export interface NameResolver {
  /** Visits the names that come before the token `to` and after its last run. Returns how many tokens it read. */
  run(to: number, visit: (token: number, meaning: Meaning, colour: Colour | undefined) => void): number;
  /** What a `Name`, `Member` or `Call` means in a template of the string `token`. */
  inTemplate?(token: number, text: string, role: Role, isQualified: boolean): Meaning;
}

export interface Naming<Index extends NameIndex = NameIndex> {
  readIndex(tree: LazyTree): Steps<Index>;
  /** For the names from the token `from` on. */
  resolver(tree: LazyTree, index: Index, from: number): NameResolver;
}
