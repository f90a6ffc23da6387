import { NONE, type BraceTree } from '../../../braces/brace-tree.js';
import type { Geometry } from '../../../braces/geometry.js';
import { hashOfName } from '../../../braces/lex/words.js';
import { isBlockOpener, Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';

/** No head of a class has more parts before its constructor. */
const LONGEST_HEAD = 40;

const OVERRIDE = hashOfName('override');
const WITHOUT_VALUE = ['abstract', 'lateinit', 'expect', 'external'].map(hashOfName);
const TYPE_PARTS = [Role.TypeName, Role.TypeQualifier, Role.Dot, Role.TypeArguments, Role.Postfix];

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
function constructorBefore(code: BraceTree, part: number): number {
  for (let left = LONGEST_HEAD; left-- > 0 && !code.isItem(part);) {
    part = code.previousPart(part);
    if (code.role(part) === Role.DeclaredConstructor) return constructorAround(code, part) === NONE ? NONE : part;
  }
  return NONE;
}

/** That keyword, if nothing but its annotations and modifiers stands before it on its line. */
export function constructorOnOwnLine(code: BraceTree, geometry: Geometry, part: number): number {
  const keyword = constructorBefore(code, part);
  return keyword !== NONE && geometry.lineFirst(keyword) >= constructorAround(code, keyword) ? keyword : NONE;
}

/** Whether the item is a branch of a `when`. */
export function isBranch(code: BraceTree, item: number): boolean {
  const body = code.parent(item);
  if (!code.isStatement(item) || !isBlockOpener(code.role(body)) || code.isItem(body)) return false;
  const before = code.previousPart(body);
  return code.kind(code.role(before) === Role.Header ? code.previousPart(before) : before) === Kind.When;
}

/** For the second parenthesis in `) : Base(`. */
export function callsSupertypeAfterParen(code: BraceTree, geometry: Geometry, bracket: number): boolean {
  const first = geometry.lineFirst(bracket);
  if (code.role(bracket) !== Role.Arguments || code.role(first) !== Role.CloseParen) return false;
  const isInHead = code.role(first + 1) === Role.ClauseKeyword && code.parent(first + 1) === code.parent(bracket);
  return isInHead && code.role(bracket - 1) !== Role.Call;
}

/** For the `)` of `context(a: A)`. */
export function endsContext(code: BraceTree, token: number): boolean {
  return (
    code.role(token) === Role.CloseParen &&
    code.kind(code.parent(token) - 1) === Kind.Context &&
    code.role(code.parent(token)) === Role.Parameters
  );
}

/** The `@` that starts the line of the annotation which `token` ends, if that is in the middle of an item, or `NONE`. */
export function annotationOfOperand(code: BraceTree, geometry: Geometry, token: number): number {
  if (!code.endsAnnotation(token)) return NONE;
  const last = code.headOf(token);
  const first = geometry.lineFirst(last);
  return code.role(first) === Role.At && !code.isItem(first) && code.parent(first) === code.parent(last) ? first : NONE;
}

/** Whether `last` ends the type of a property that overrides or extends, and that nothing else can give a value. */
export function needsGetter(code: BraceTree, last: number): boolean {
  let part = last;
  let left = LONGEST_HEAD;
  while (left-- > 0 && !code.isItem(part) && TYPE_PARTS.includes(code.role(part))) part = code.previousPart(part);
  if (code.role(part) !== Role.TypeColon || code.role(part - 1) !== Role.DeclaredField) return false;
  let needs = code.role(part - 2) === Role.Dot;
  while (left-- > 0 && !code.isItem(part)) {
    part = code.previousPart(part);
    if (code.role(part) !== Role.Modifier) continue;
    if (WITHOUT_VALUE.includes(code.tokens.value[part])) return false;
    needs ||= code.tokens.value[part] === OVERRIDE;
  }
  return needs;
}
