import { Modifier } from '../../highlight/colour.js';
import { NONE } from '../brace-tree.js';
import { forEachDocTag } from '../comments/doc-tags.js';
import type { LazyTree } from '../lazy-tree.js';
import { hashOfName } from '../lex/words.js';
import { isDeclaredName, Role } from '../role.js';
import { isTrivia, Kind } from './kind.js';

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

export const STATIC_FINAL = Modifier.Static | Modifier.Readonly;

const DEPRECATED = hashOfName('Deprecated');
const PRIVATE = hashOfName('private');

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

/** Of a `DeclaredType`. A record is a `struct`, and a trait an `interface`. */
export function kindOfType(tree: LazyTree, name: number): 'class' | 'interface' | 'enum' | 'struct' {
  const keyword = tree.kind(tree.previousCode(name));
  if (keyword === Kind.Class) return 'class';
  if (keyword === Kind.Interface || keyword === Kind.Trait) return 'interface';
  return keyword === Kind.Enum ? 'enum' : 'struct';
}

export function isMemberName(role: Role): boolean {
  return isDeclaredName(role) && role <= Role.DeclaredComponent && role !== Role.DeclaredTypeParameter;
}

/** The token before `token` in its item, passing over type arguments. */
export function nameBefore(tree: LazyTree, token: number): number {
  const before = tree.stepBack(token);
  return tree.role(before) === Role.TypeArguments ? tree.stepBack(before) : before;
}
