import { NONE } from '../../braces/brace-tree.js';
import { kindOfType, readMemberHead, STATIC_FINAL } from '../../braces/java-family/heads.js';
import { Kind } from '../../braces/java-family/kind.js';
import type { LazyTree } from '../../braces/lazy-tree.js';
import type { Description, NameRules } from '../../braces/names/declared.js';
import { Role } from '../../braces/role.js';
import { Modifier, type TokenType } from '../../highlight/colour.js';

/** No type and name have more parts. */
const LONGEST_HEAD = 40;

export const GROOVY_NAMES: NameRules = {
  describe,
  implicit: new Map<string, TokenType>([['it', 'parameter']]),
  // It belongs to a closure's delegate or to the script's binding.
  unknown: 'property',
};

function describe(tree: LazyTree, name: number): Description | undefined {
  if (!tree.isName(name)) return undefined;
  const role = tree.role(name);
  if (role === Role.DeclaredTypeParameter) return { kind: 'typeParameter', modifiers: 0 };
  const item = tree.itemOf(name);
  const head = readMemberHead(tree, item);
  // The parameters of a closure are one item, but each has its own head.
  const isOwnHead = role !== Role.DeclaredParameter || !followsComma(tree, name);
  const modifiers = isOwnHead ? head.modifiers : 0;
  const unlessFinal = modifiers & ~Modifier.Readonly;
  if (role === Role.DeclaredType) return { kind: kindOfType(tree, name), modifiers: unlessFinal };
  if (role === Role.DeclaredConstructor) return { kind: 'class', modifiers: modifiers & Modifier.Deprecated };
  if (role === Role.DeclaredEnumConstant) return { kind: 'enumMember', modifiers: modifiers | STATIC_FINAL };
  const type = isOwnHead ? head.typeName : tree.stepBack(name);
  const isNamed = tree.role(type) === Role.TypeName && tree.kind(type) !== Kind.Var && head.dimensions === 0;
  const typeName = isNamed ? tree.name(type) : createdType(tree, name);
  if (role === Role.DeclaredMethod) return { kind: 'method', modifiers: unlessFinal, typeName };
  if (role === Role.DeclaredParameter) return { kind: 'parameter', modifiers, typeName };
  return { kind: role === Role.DeclaredLocal ? 'variable' : 'property', modifiers, typeName };
}

function followsComma(tree: LazyTree, name: number): boolean {
  for (let token = name, left = LONGEST_HEAD; token !== NONE && left > 0; token = tree.stepBack(token), left--) {
    if (tree.role(token) === Role.Comma) return true;
  }
  return false;
}

/** The `Barn` in `def barn = new Barn(…)`. */
function createdType(tree: LazyTree, name: number): number | undefined {
  const sign = tree.nextCode(name);
  if (tree.kind(sign) !== Kind.Assign || tree.kind(tree.nextCode(sign)) !== Kind.New) return undefined;
  const type = tree.nextCode(tree.nextCode(sign));
  const list = tree.nextCode(type);
  if (tree.role(type) !== Role.TypeName || tree.role(list) !== Role.Arguments) return undefined;
  return tree.role(tree.codeFrom(tree.end(list))) === Role.Dot ? undefined : tree.name(type);
}
