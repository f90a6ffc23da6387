import { Modifier, type TokenType } from '../../../highlight/colour.js';
import { kindOfType, nameBefore, STATIC_FINAL, type Head } from '../../../braces/java-family/heads.js';
import { NONE } from '../../../braces/brace-tree.js';
import type { LazyTree } from '../../../braces/lazy-tree.js';
import { isName } from '../kind.js';
import { Role } from '../../../braces/role.js';
import type { Declaration, JavaType } from './declaration.js';

/** Finds the type that a simple name stands for. */
export type TypeLookup = (name: number) => Declaration | undefined;

/** The most that Java allows. */
const MAX_DIMENSIONS = 255;

/** What the declared name of a type or member is, with the modifiers that its place in `owner` implies. */
export function declareMember(tree: LazyTree, name: number, head: Head, owner: JavaType | undefined): Declaration {
  const inInterface = owner?.isInterface ?? false;
  const unlessFinal = head.modifiers & ~Modifier.Readonly;
  switch (tree.role(name)) {
    case Role.DeclaredType: {
      const kind = kindOfType(tree, name);
      const isStatic = inInterface || (kind !== 'class' && owner?.declaration !== undefined);
      return declare(kind, unlessFinal | (isStatic ? Modifier.Static : 0));
    }
    case Role.DeclaredMethod: {
      const isAbstract = inInterface && !head.impliesBody && !(head.modifiers & Modifier.Static);
      return declare('method', unlessFinal | (isAbstract ? Modifier.Abstract : 0));
    }
    case Role.DeclaredConstructor:
      return declare(owner?.declaration?.kind ?? 'class', head.modifiers & Modifier.Deprecated);
    case Role.DeclaredEnumConstant:
      return declare('enumMember', head.modifiers | STATIC_FINAL);
    case Role.DeclaredComponent:
      return declare('property', head.modifiers | Modifier.Readonly);
    default:
      return declare('property', head.modifiers | (inInterface ? STATIC_FINAL : 0));
  }
}

export function declare(kind: TokenType, modifiers: number, type?: JavaType): Declaration {
  return { kind, modifiers, type, isForeign: false };
}

/** How many parameters a declared method has, and whether the last is variadic. */
export function readParameters(tree: LazyTree, name: number): [arity: number, isVariadic: boolean] {
  const items = tree.items(tree.nextCode(name));
  return [items.length, items.length > 0 && tree.findIn(items[items.length - 1], Role.Ellipsis) !== NONE];
}

/** The type that a head gives to a declared name, with the brackets after that name. */
export function declaredType(tree: LazyTree, name: number, head: Head, lookup: TypeLookup): JavaType | undefined {
  let type = resolveType(tree, head.typeName, lookup);
  if (!type) return undefined;
  let { dimensions } = head;
  for (let token = tree.nextCode(name); tree.role(token) === Role.Index; token = tree.codeFrom(tree.end(token))) {
    dimensions++;
  }
  for (let i = Math.min(dimensions, MAX_DIMENSIONS); i > 0; i--) type = type.array;
  return type;
}

/** The type whose simple or qualified name ends at `last`, if the file declares it. */
export function resolveType(tree: LazyTree, last: number, lookup: TypeLookup): JavaType | undefined {
  if (last === NONE || !isName(tree.kind(last))) return undefined;
  const path = [last];
  for (let dot = tree.stepBack(last); tree.role(dot) === Role.Dot;) {
    const qualifier = nameBefore(tree, dot);
    if (tree.role(qualifier) !== Role.TypeQualifier) break;
    path.push(qualifier);
    dot = tree.stepBack(qualifier);
  }
  let type = lookup(tree.name(path[path.length - 1]))?.type;
  for (let i = path.length - 2; i >= 0; i--) type = type?.findType(tree.name(path[i]))?.type;
  return type;
}
