import { Modifier, type TokenType } from '../../../highlight/colour.js';
import { forEachDocTag } from '../../../braces/comments/doc-tags.js';
import { NONE } from '../java-tree.js';
import type { LazyTree } from '../../../braces/lazy-tree.js';
import { isName, isTrivia, Kind } from '../kind.js';
import { isDeclaredName, Role } from '../../../braces/role.js';
import { hashOfName } from '../../../braces/lex/words.js';
import { STATIC_FINAL, type Declaration, type JavaType } from './declaration.js';

/** What stands in front of a declared name. The names of `int a, b;` share one head. */
export interface Head {
  /** The `Modifier` bits that are written out. */
  modifiers: number;
  /** Whether it says `default` or `private`, by which an interface's method has a body. */
  impliesBody: boolean;
  /** The last name of the type, or `NONE`. */
  typeName: number;
  dimensions: number;
}

/** Finds the type that a simple name stands for. */
export type TypeLookup = (name: number) => Declaration | undefined;

const DEPRECATED = hashOfName('Deprecated');
const PRIVATE = hashOfName('private');
/** The most that Java allows. */
const MAX_DIMENSIONS = 255;

/** Reads from `first`, which lies in `item`, up to the first declared name. */
export function readHead(tree: LazyTree, item: number, first = item): Head {
  const head: Head = { modifiers: 0, impliesBody: false, typeName: NONE, dimensions: 0 };
  for (let token = first; !isDeclaredName(tree.role(token)); token = tree.stepIn(item, token)) {
    const role = tree.role(token);
    const kind = tree.kind(token);
    if (role === Role.TypeName) head.typeName = token;
    else if (role === Role.Index || role === Role.Ellipsis) head.dimensions++;
    else if (role === Role.AnnotationName && tree.name(token) === DEPRECATED) head.modifiers |= Modifier.Deprecated;
    else if (role !== Role.Modifier) continue;
    else if (kind === Kind.Static) head.modifiers |= Modifier.Static;
    else if (kind === Kind.Final) head.modifiers |= Modifier.Readonly;
    else if (kind === Kind.Abstract) head.modifiers |= Modifier.Abstract;
    else if (kind === Kind.Default || tree.name(token) === PRIVATE) head.impliesBody = true;
  }
  return head;
}

/** As `readHead`, for an item whose documentation can deprecate it. */
export function readMemberHead(tree: LazyTree, item: number): Head {
  const head = readHead(tree, item);
  for (let token = item - 1; token >= 0 && isTrivia(tree.kind(token)); token--) {
    const kind = tree.kind(token);
    if (kind !== Kind.DocComment && kind !== Kind.MarkdownComment) continue;
    const text = tree.syntax.textOf(token);
    if (text.includes('@deprecated')) {
      forEachDocTag(text, (tag) => (head.modifiers |= tag === '@deprecated' ? Modifier.Deprecated : 0));
    }
    if (kind === Kind.DocComment) break;
  }
  return head;
}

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

/** Of a `DeclaredType`. A record is a `struct`. */
export function kindOfType(tree: LazyTree, name: number): 'class' | 'interface' | 'enum' | 'struct' {
  const keyword = tree.kind(tree.previousCode(name));
  if (keyword === Kind.Class) return 'class';
  if (keyword === Kind.Interface) return 'interface';
  return keyword === Kind.Enum ? 'enum' : 'struct';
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

/** The token before `token` in its item, passing over type arguments. */
export function nameBefore(tree: LazyTree, token: number): number {
  const before = tree.stepBack(token);
  return tree.role(before) === Role.TypeArguments ? tree.stepBack(before) : before;
}
