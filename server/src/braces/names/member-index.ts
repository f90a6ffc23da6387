import { endsStep, type Steps } from '../../util/steps.js';
import { NONE } from '../brace-tree.js';
import type { LazyTree } from '../lazy-tree.js';
import { isBlockOpener, Role } from '../role.js';
import { forEachDeclared, Members, sortOf, type Declared, type NameRules } from './declared.js';
import { NameIndex } from './naming.js';

const MEMBERS_PER_STEP = 64;

/** The members of a file, or of one local or anonymous type, and those of the named types among them. */
export class MemberIndex extends NameIndex {
  readonly file = new Members();
  /** The first type of each simple name, however deep it is nested. */
  readonly types = new Map<number, Declared>();
  private itemsRead = 0;

  constructor(
    private readonly tree: LazyTree,
    private readonly rules: NameRules,
  ) {
    super();
  }

  *readFile(): Steps<this> {
    const { tree } = this;
    yield* tree.syntax.parseInSteps();
    yield* this.readItems(0, tree.tokens.count, this.file, 0);
    return this;
  }

  /** Adds the components, supertypes and members of the type that `item` declares. `id` tells owners apart. */
  *readType(item: number, members: Members, id = 0): Steps {
    const { tree } = this;
    for (let token = item, end = tree.end(item), isInClause = false; token < end; token = tree.stepIn(item, token)) {
      const role = tree.role(token);
      isInClause ||= role === Role.ClauseKeyword;
      if (role === Role.TypeName && isInClause) {
        members.supertypes.push(tree.name(token));
        this.shape += `:${tree.name(token)}`;
      } else if (role === Role.Parameters) {
        for (const parameter of tree.items(token)) {
          const name = tree.findIn(parameter, Role.DeclaredComponent);
          if (name !== NONE) this.add(name, members, id);
        }
      } else if (tree.holdsMembers(token)) {
        yield* this.readItems(token + 1, tree.end(token), members, id);
      }
    }
  }

  private *readItems(first: number, end: number, owner: Members, id: number): Steps {
    const { tree } = this;
    for (let item = first; item < end; item = tree.end(item)) {
      if (!tree.isItem(item)) continue;
      if (endsStep(this.itemsRead++, MEMBERS_PER_STEP)) yield;
      const isShared = this.rules.sharesMembers?.(tree, item) ?? false;
      let members = isShared ? owner : undefined;
      forEachDeclared(tree, item, (name) => {
        const declared = this.add(name, owner, id);
        if (declared && tree.role(name) === Role.DeclaredType) members = declared.members ??= members ?? new Members();
      });
      if (members) yield* this.readType(item, members, isShared ? id : this.shape.length);
      else this.noteBodies(item);
    }
  }

  private add(token: number, owner: Members, id: number): Declared | undefined {
    const { tree } = this;
    const description = this.rules.describe(tree, token);
    if (!description) return undefined;
    const { kind, modifiers, typeName, isExtension } = description;
    const name = tree.name(token);
    const declared = owner.add(name, sortOf(tree.role(token)), description);
    const fact = `${id} ${kind} ${modifiers} ${typeName} ${isExtension}`;
    if (tree.role(token) !== Role.DeclaredType) this.note(name, fact);
    else {
      this.shape += `;${name} ${fact}`;
      if (!this.types.has(name)) this.types.set(name, declared);
    }
    return declared;
  }

  private noteBodies(item: number): void {
    const { tree } = this;
    for (let token = item, end = tree.end(item); token < end; token++) {
      if (!isBlockOpener(tree.role(token))) continue;
      const closer = tree.closerOf(token);
      if (closer !== NONE) this.bodies.push(tree.tokens.start[token], tree.tokens.start[closer]);
      token = tree.bracketEnd(token) - 1;
    }
  }
}
