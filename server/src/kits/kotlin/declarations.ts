import { NONE } from '../../braces/brace-tree.js';
import type { LazyTree } from '../../braces/lazy-tree.js';
import { hashOfName } from '../../braces/lex/words.js';
import type { Description, NameRules } from '../../braces/names/declared.js';
import { Spelling, spellingOf } from '../../braces/names/spelling.js';
import { Role } from '../../braces/role.js';
import { Modifier, type TokenType } from '../../highlight/colour.js';
import { Kind } from './kind.js';

const MODIFIER_BITS = new Map([
  [hashOfName('const'), Modifier.Static],
  [hashOfName('abstract'), Modifier.Abstract],
]);
const DEPRECATED = hashOfName('Deprecated');

/** No head has more parts before its name, which bounds the work for `{ a, b, c, … ->`. */
const LONGEST_HEAD = 100;

export const KOTLIN_NAMES: NameRules = {
  describe,
  sharesMembers: isCompanion,
  implicit: new Map<string, TokenType>([
    ['it', 'parameter'],
    ['field', 'property'],
  ]),
  // Locals and parameters are all in the file.
  unknown: 'property',
};

export function isCompanion(tree: LazyTree, item: number): boolean {
  for (let token = item; tree.role(token) !== Role.Keyword; token = tree.stepIn(item, token)) {
    if (tree.kind(token) === Kind.Companion) return tree.role(token) === Role.Modifier;
    if (token - item > LONGEST_HEAD || (token > item && tree.parent(token) !== item)) break;
    if (tree.holdsMembers(token) || tree.role(token) === Role.EndOfText) break;
  }
  return false;
}

/** The `Modifier` bits and the keyword that stand before `name`. `enum` counts as the keyword of its class. */
export function readHead(tree: LazyTree, name: number): { modifiers: number; keyword: Kind } {
  let modifiers = 0;
  let keyword = Kind.EndOfText;
  const isDestructured = tree.role(tree.bracketOf(name)) === Role.Group;
  let token = isDestructured ? tree.bracketOf(name) : name;
  for (let left = LONGEST_HEAD; left > 0 && (token = tree.stepBack(token)) !== NONE; left--) {
    const role = tree.role(token);
    const kind: Kind = tree.kind(token);
    if (role === Role.Comma || role === Role.Arrow) break;
    if (role === Role.Modifier) modifiers |= MODIFIER_BITS.get(tree.name(token)) ?? 0;
    else if (role === Role.AnnotationName && tree.name(token) === DEPRECATED) modifiers |= Modifier.Deprecated;
    if (role === Role.Modifier ? kind === Kind.Enum : role === Role.Keyword && !keyword) keyword = kind;
  }
  return { modifiers, keyword };
}

export function kindOfType(keyword: Kind): 'interface' | 'enum' | 'class' {
  return keyword === Kind.Interface ? 'interface' : keyword === Kind.Enum ? 'enum' : 'class';
}

function describe(tree: LazyTree, name: number): Description | undefined {
  const role = tree.role(name);
  if (role === Role.DeclaredConstructor) return undefined;
  if (role === Role.DeclaredTypeParameter) return { kind: 'typeParameter', modifiers: 0 };
  const { modifiers, keyword } = readHead(tree, name);
  if (role === Role.DeclaredType) return { kind: keyword === Kind.Typealias ? 'type' : kindOfType(keyword), modifiers };
  if (role === Role.DeclaredEnumConstant) {
    return { kind: 'enumMember', modifiers: modifiers | Modifier.Static | Modifier.Readonly };
  }
  const typeName = typeNameAfter(tree, name);
  const isExtension = tree.role(tree.stepBack(name)) === Role.Dot;
  if (role === Role.DeclaredMethod) return { kind: 'method', modifiers, typeName, isExtension };
  if (role === Role.DeclaredParameter) return { kind: 'parameter', modifiers, typeName };
  const kind = role === Role.DeclaredLocal ? 'variable' : 'property';
  return { kind, modifiers: modifiers | (keyword === Kind.Var ? 0 : Modifier.Readonly), typeName, isExtension };
}

/** The `Barn` in `a: Barn`, `a = Barn(…)` or `f(): Barn`. */
function typeNameAfter(tree: LazyTree, name: number): number | undefined {
  let sign = tree.nextCode(name);
  if (tree.role(sign) === Role.Parameters) sign = tree.codeFrom(tree.end(sign));
  let token = tree.nextCode(sign);
  if (tree.role(sign) === Role.TypeColon) {
    while (tree.role(token) === Role.TypeQualifier) token = tree.nextCode(tree.nextCode(token));
    const isReceiver = tree.role(tree.nextCode(token)) === Role.Dot;
    return tree.role(token) === Role.TypeName && !isReceiver ? tree.name(token) : undefined;
  }
  if (tree.kind(sign) !== Kind.Assign || tree.role(token) !== Role.Call) return undefined;
  const list = tree.nextCode(token);
  if (tree.role(list) !== Role.Arguments || spellingOf(tree.syntax.textOf(token)) === Spelling.Lower) return undefined;
  return tree.role(tree.codeFrom(tree.end(list))) === Role.Dot ? undefined : tree.name(token);
}
