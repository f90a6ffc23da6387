import { NONE, type BraceTree } from '../../../braces/brace-tree.js';
import { isBlockOpener, Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';

/** No head of a class has more parts before its constructor. */
const LONGEST_HEAD = 40;

const MODIFIER_PARTS = [
  Role.At,
  Role.AnnotationName,
  Role.AnnotationArguments,
  Role.TypeQualifier,
  Role.Dot,
  Role.Modifier,
];

/** The first of the annotations, modifiers and keyword of the primary constructor that `token` is among, or `NONE`. */
export function constructorAround(code: BraceTree, token: number): number {
  const role = code.role(token);
  if (code.isItem(token) || (role !== Role.DeclaredConstructor && !MODIFIER_PARTS.includes(role))) return NONE;
  for (let first = token, left = LONGEST_HEAD; left-- > 0 && !code.isItem(first);) {
    const before = code.previousPart(first);
    if (code.role(before) === Role.DeclaredType) return first;
    if (code.role(before) === Role.TypeArguments) return code.role(before - 1) === Role.DeclaredType ? first : NONE;
    if (!MODIFIER_PARTS.includes(code.role(before))) break;
    first = before;
  }
  return NONE;
}

/** The `constructor` keyword in the head of the class that `part` belongs to, if it comes before `part`. */
export function constructorBefore(code: BraceTree, part: number): number {
  for (let left = LONGEST_HEAD; left-- > 0 && !code.isItem(part);) {
    part = code.previousPart(part);
    if (code.role(part) === Role.DeclaredConstructor) return constructorAround(code, part) === NONE ? NONE : part;
  }
  return NONE;
}

/** Whether the item is a branch of a `when`. */
export function isBranch(code: BraceTree, item: number): boolean {
  const body = code.parent(item);
  if (!code.isStatement(item) || !isBlockOpener(code.role(body)) || code.isItem(body)) return false;
  const before = code.previousPart(body);
  return code.kind(code.role(before) === Role.Header ? code.previousPart(before) : before) === Kind.When;
}

/** Whether the item is the `a, b ->` of a lambda. */
export function isLambdaHead(code: BraceTree, item: number): boolean {
  return (
    code.isItem(item) &&
    !code.isStatement(item) &&
    code.isInBracket(item) &&
    isBlockOpener(code.role(code.parent(item)))
  );
}
