import { NONE } from '../../../braces/brace-tree.js';
import type { LazyTree } from '../../../braces/lazy-tree.js';
import { Kind } from '../kind.js';
import { isBlockOpener, Role } from '../../../braces/role.js';
import { endsStep, type Steps } from '../../../util/steps.js';
import { JavaType, type Declaration } from './declaration.js';
import { isMemberName, readMemberHead, type Head } from '../../../braces/java-family/heads.js';
import { declaredType, declareMember, readParameters, resolveType, type TypeLookup } from './heads.js';

export const MEMBERS_PER_STEP = 16;

/** A declared name that has been read. */
export interface Member {
  readonly token: number;
  readonly owner: JavaType | undefined;
  readonly head: Head;
  readonly declaration: Declaration;
}

/** Reads the members of types, and of their member types, without looking into any body of code. */
export class TypeReader {
  /** In the order of the text. */
  readonly members: Member[] = [];
  /** The braces that were passed over. */
  readonly bodies: number[] = [];
  /** The last name of each type after `extends` or `implements`. */
  private readonly clauses: { type: JavaType; name: number; isExtends: boolean }[] = [];
  private readonly types: JavaType[] = [];

  /** `around` finds the types that are in scope outside those being read. */
  constructor(
    private readonly tree: LazyTree,
    private readonly around: TypeLookup = () => undefined,
  ) {}

  /** Makes a type without a name. */
  createType(outer?: JavaType, declaration?: Declaration): JavaType {
    const type = new JavaType(this.types.length, outer, declaration);
    this.types.push(type);
    return type;
  }

  /** Reads a member of `owner`, or else a local type. */
  *readMember(item: number, owner: JavaType | undefined): Steps {
    const { tree } = this;
    let head: Head | undefined;
    for (let token = item, end = tree.end(item); token < end; token = tree.stepIn(item, token)) {
      const role = tree.role(token);
      if (isBlockOpener(role) || role === Role.Initializer) this.bodies.push(token);
      if (!isMemberName(role)) continue;
      head ??= readMemberHead(tree, item);
      const declaration = this.add(token, head, owner);
      if (role === Role.DeclaredType) return yield* this.readType(item, token, declaration, owner);
      if (endsStep(this.members.length, MEMBERS_PER_STEP)) yield;
    }
  }

  /** Resolves the supertypes and the members' types, once every type is known. */
  *finish(): Steps {
    const { tree } = this;
    for (const { type, name, isExtends } of this.clauses) {
      const supertype = resolveType(tree, name, this.lookupIn(type.outer));
      if (supertype) type.ancestors.push(supertype);
      else type.inheritsForeign = true;
      if (isExtends) type.superclass = supertype;
    }
    for (const type of this.types) type.closeAncestors();
    for (let i = 0; i < this.members.length; i++) {
      const member = this.members[i];
      if (member.owner) this.enter(member, member.owner);
      if (endsStep(i, MEMBERS_PER_STEP)) yield;
    }
  }

  private add(token: number, head: Head, owner: JavaType | undefined): Declaration {
    const declaration = declareMember(this.tree, token, head, owner);
    this.members.push({ token, owner, head, declaration });
    return declaration;
  }

  private *readType(item: number, name: number, declaration: Declaration, owner: JavaType | undefined): Steps {
    const { tree } = this;
    // Two types of one name share their members, so that the name alone leads to them.
    const twin = owner?.types.get(tree.name(name));
    const type = (declaration.type = twin?.type ?? this.createType(owner, declaration));
    if (!twin) owner?.types.set(tree.name(name), declaration);
    let clause = Kind.Permits;
    for (let token = name, end = tree.end(item); token < end; token = tree.end(token)) {
      const role = tree.role(token);
      if (role === Role.ClauseKeyword) clause = tree.kind(token);
      else if (role === Role.TypeName && clause !== Kind.Permits) {
        this.clauses.push({ type, name: token, isExtends: clause === Kind.Extends });
      } else if (role === Role.Parameters) this.readComponents(token, type);
      else if (role === Role.TypeBody) for (const member of tree.items(token)) yield* this.readMember(member, type);
    }
  }

  private readComponents(parameters: number, record: JavaType): void {
    for (const item of this.tree.items(parameters)) {
      const name = this.tree.findIn(item, Role.DeclaredComponent);
      if (name !== NONE) this.add(name, readMemberHead(this.tree, item), record);
    }
  }

  private enter({ token, head, declaration }: Member, owner: JavaType): void {
    const { tree } = this;
    const role = tree.role(token);
    if (role === Role.DeclaredType || role === Role.DeclaredConstructor) return;
    const name = tree.name(token);
    declaration.type =
      role === Role.DeclaredEnumConstant ? owner : declaredType(tree, token, head, this.lookupIn(owner));
    if (role === Role.DeclaredMethod) return owner.addMethod(name, ...readParameters(tree, token), { ...declaration });
    if (!owner.fields.has(name)) owner.fields.set(name, declaration);
    if (role === Role.DeclaredComponent) {
      owner.addMethod(name, 0, false, { ...declaration, kind: 'method', modifiers: head.modifiers });
    }
  }

  private lookupIn(innermost: JavaType | undefined): TypeLookup {
    return (name) => {
      for (let type = innermost; type; type = type.outer) {
        const found = type.findType(name);
        if (found) return found;
      }
      return this.around(name);
    };
  }
}
