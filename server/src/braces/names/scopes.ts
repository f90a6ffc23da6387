import { ROOT } from '../../syntax/token-tree.js';
import { complete } from '../../util/steps.js';
import type { LazyTree } from '../lazy-tree.js';
import { isOpener, Role } from '../role.js';
import { forEachDeclared, Members, Sort, sortOf, type Declared, type NameRules } from './declared.js';
import { MemberIndex } from './member-index.js';

/** Bounds a lookup, whatever the hierarchy. */
const MAX_ANCESTORS = 32;

/** The brackets whose names hold for the rest of their item. */
const DECLARING = [Role.Parameters, Role.LambdaParameters, Role.Header, Role.TypeArguments, Role.MethodTypeParameters];
/** Unlike a variable, these can be used in their own declaration. */
const SELF_VISIBLE = [Role.DeclaredType, Role.DeclaredMethod, Role.DeclaredTypeParameter];

/** The names that a bracket or an item declares, read only as far as a lookup has needed. */
interface Table {
  /** The first child that has not been read. */
  next: number;
  /** The declaring tokens of each name, in order. */
  names: Map<number, number[]> | undefined;
  /** The first list of parameters. */
  parameters: number;
}

/** Finds what a name means by walking out from it. An edit ends its use. */
export class Scopes {
  /** How many children the tables have read. */
  read = 0;
  private readonly bracketTables = new Map<number, Table>();
  private readonly itemTables = new Map<number, Table>();
  private readonly locals = new Map<number, Declared | undefined>();
  private readonly membersByItem = new Map<number, Members>();

  constructor(
    private readonly tree: LazyTree,
    private readonly rules: NameRules,
    private readonly index: MemberIndex,
  ) {}

  /** What a simple name means at `token`. `sorts` are `Sort` bits. */
  find(name: number, sorts: number, token: number): Declared | undefined {
    const { tree } = this;
    let isInFunction = false;
    for (let child = token, parent; (parent = tree.parent(child)) !== ROOT; child = parent) {
      const isInBracket = tree.isInBracket(child);
      let found: Declared | undefined;
      if (isInBracket && tree.holdsMembers(parent)) {
        // In `class A(size: Int) { val size = size }`, only initializers see the parameter.
        const item = tree.parent(parent);
        if (!isInFunction) found = this.findIn(this.itemTable(item, parent), name, sorts & Sort.Value, parent);
        found ??= this.findMember(this.membersOf(parent), name, sorts);
      } else if (isInBracket) {
        found = this.findIn(this.bracketTable(parent, child), name, sorts, child);
      } else {
        const table = this.itemTable(parent, child);
        isInFunction ||= table.parameters < child && !tree.holdsMembers(child);
        found = this.findIn(table, name, tree.holdsMembers(child) ? sorts & Sort.Type : sorts, child);
      }
      if (found) return found;
    }
    return this.index.file.find(name, sorts);
  }

  /** Also among the supertypes that the file declares. */
  findMember(members: Members, name: number, sorts: number): Declared | undefined {
    if (members.supertypes.length === 0) return members.find(name, sorts);
    const all = new Set([members]);
    for (const one of all) {
      const found = one.find(name, sorts);
      if (found) return found;
      for (const supertype of one.supertypes) {
        const more = this.index.types.get(supertype)?.members;
        if (more && all.size < MAX_ANCESTORS) all.add(more);
      }
    }
    return undefined;
  }

  /** The members of the type that `declared` is, holds or returns, as seen from `token`. */
  membersAfter(declared: Declared, token: number): Members | undefined {
    const { members, typeName } = declared;
    if (members || typeName === undefined) return members;
    return (this.find(typeName, Sort.Type, token) ?? this.index.types.get(typeName))?.members;
  }

  /** The members of the innermost type around `token`. */
  membersAround(token: number): Members | undefined {
    do token = this.tree.blockOf(token);
    while (!this.tree.holdsMembers(token));
    return token === ROOT ? undefined : this.membersOf(token);
  }

  /** What the token with a `Declared` role declares. */
  declaredBy(token: number): Declared | undefined {
    const { tree } = this;
    const role = tree.role(token);
    let list = tree.bracketOf(token);
    if (tree.role(list) === Role.Group) list = tree.bracketOf(list);
    if (role === Role.DeclaredComponent || tree.holdsMembers(list)) {
      return this.membersOf(list).find(tree.name(token), sortOf(role));
    }
    if (!this.locals.has(token)) {
      const description = this.rules.describe(tree, token);
      const members = role === Role.DeclaredType ? this.readMembers(tree.itemOf(token)) : undefined;
      this.locals.set(token, description && { ...description, members, isForeign: false });
    }
    return this.locals.get(token);
  }

  /** For the body of a type, or the list of its components. */
  private membersOf(bracket: number): Members {
    if (bracket === ROOT) return this.index.file;
    const { tree } = this;
    const item = tree.itemOf(bracket);
    let members = this.membersByItem.get(item);
    if (members) return members;
    let name = item;
    while (name < bracket && tree.role(name) !== Role.DeclaredType) name = tree.stepIn(item, name);
    const list = tree.bracketOf(item);
    if (name < bracket) members = this.declaredBy(name)?.members;
    else if (tree.holdsMembers(list) && this.rules.sharesMembers?.(tree, item)) members = this.membersOf(list);
    this.membersByItem.set(item, (members ??= this.readMembers(item)));
    return members;
  }

  private readMembers(item: number): Members {
    const members = new Members();
    complete(new MemberIndex(this.tree, this.rules).readType(item, members));
    this.read += this.tree.end(item) - item;
    return members;
  }

  private findIn({ names }: Table, name: number, sorts: number, before: number): Declared | undefined {
    const found = names?.get(name)?.findLast((token) => token < before && sortOf(this.tree.role(token)) & sorts);
    return found === undefined ? undefined : this.declaredBy(found);
  }

  /** With the items that come before `child`. */
  private bracketTable(opener: number, child: number): Table {
    const { tree } = this;
    const table = tableOf(this.bracketTables, opener, opener + 1);
    for (; table.next < child; table.next = tree.end(table.next), this.read++) {
      if (tree.isItem(table.next)) forEachDeclared(tree, table.next, (name) => this.note(table, name));
    }
    return table;
  }

  /** With the parts that come before `child`. */
  private itemTable(item: number, child: number): Table {
    const { tree } = this;
    const table = tableOf(this.itemTables, item, item);
    for (; table.next < child; table.next = tree.stepIn(item, table.next)) {
      const role = tree.role(table.next);
      if (SELF_VISIBLE.includes(role)) this.note(table, table.next);
      if (!isOpener(role) || !DECLARING.includes(role)) continue;
      if (role === Role.Parameters) table.parameters = Math.min(table.parameters, table.next);
      for (const inner of tree.items(table.next)) forEachDeclared(tree, inner, (name) => this.note(table, name));
    }
    return table;
  }

  private note(table: Table, token: number): void {
    const name = this.tree.name(token);
    const tokens = (table.names ??= new Map<number, number[]>()).get(name);
    if (tokens) tokens.push(token);
    else table.names.set(name, [token]);
  }
}

function tableOf(tables: Map<number, Table>, owner: number, first: number): Table {
  let table = tables.get(owner);
  if (!table) tables.set(owner, (table = { next: first, names: undefined, parameters: Infinity }));
  return table;
}
