import type { Syntax } from '../../../syntax/syntax.js';
import type { Occurrence } from '../../kit.js';
import { isName, Kind } from '../kind.js';
import { LazyTree } from '../lazy-tree.js';
import type { Declaration } from '../names/declaration.js';
import { FileIndex } from '../names/file-index.js';
import { Resolver } from '../names/resolver.js';
import { isDeclaredName, Role } from '../../../braces/role.js';
import { endsStep, TOKENS_PER_STEP, type Steps } from '../../../util/steps.js';

const VARIABLE_KINDS = new Set(['variable', 'parameter', 'property', 'enumMember']);

/** What an operand such as `a.b(c)[d].e` is made of. */
const OPERAND_PARTS = new Set([
  Role.Name,
  Role.Member,
  Role.Call,
  Role.Value,
  Role.Dot,
  Role.Index,
  Role.Arguments,
  Role.Group,
]);

/** The names that mean the same as the one at `offset`, or just before it. */
export function* findOccurrences(syntax: Syntax, offset: number): Steps<Occurrence[]> {
  const { tokens } = syntax;
  const tree = new LazyTree(syntax);
  let target = syntax.tokenAt(offset);
  if (target >= 0 && !isName(tree.kind(target))) target--;
  if (target < 0 || !isName(tree.kind(target)) || tokens.end(target) < offset) return [];

  const index = yield* FileIndex.read(tree);
  const name = tree.name(target);
  const namesakes = new Map<number, Declaration>();
  const visit = (token: number, declaration: Declaration): void => {
    if (tree.name(token) === name) namesakes.set(token, declaration);
  };
  // One resolver for all, so that a local variable is one declaration at each of its uses.
  let resolver: Resolver | undefined;
  let resolved = 0;
  for (let token = 0; token < tokens.count; token++) {
    if (endsStep(token)) yield;
    if (tree.name(token) !== name || !isName(tree.kind(token))) continue;
    if (!resolver) resolver = new Resolver(tree, index, (resolved = token));
    while ((resolved += TOKENS_PER_STEP) < token) yield void resolver.run(resolved, visit);
    resolver.run((resolved = token + 1), visit);
  }

  const meant = namesakes.get(target);
  if (!meant) return [];
  return [...namesakes]
    .filter(([, other]) => other === meant || (other.isForeign && meant.isForeign && other.kind === meant.kind))
    .map(([token]) => ({ ...tree.span(token), access: accessAt(tree, token, meant) }));
}

function accessAt(tree: LazyTree, token: number, { kind }: Declaration): Occurrence['access'] {
  const role = tree.role(token);
  const isLabel = role === Role.DeclaredLabel || role === Role.UsedLabel;
  if (!VARIABLE_KINDS.has(kind) || isLabel || role === Role.PathName) return 'text';
  let next = tree.nextCode(token);
  if (isDeclaredName(role)) {
    if (role !== Role.DeclaredLocal && role !== Role.DeclaredField) return 'write';
    while (tree.role(next) === Role.Index) next = tree.codeFrom(tree.end(next));
    return tree.role(next) === Role.Assign || tree.role(next) === Role.ForEachColon ? 'write' : 'text';
  }
  if (tree.role(next) === Role.Assign || tree.role(next) === Role.Postfix) return 'write';
  if (tree.role(next) === Role.Dot || tree.role(next) === Role.Index) return 'read';
  let before = token;
  while (OPERAND_PARTS.has(tree.role(before))) before = tree.stepBack(before);
  return tree.role(before) === Role.Prefix && tree.kind(before) === Kind.Increment ? 'write' : 'read';
}
