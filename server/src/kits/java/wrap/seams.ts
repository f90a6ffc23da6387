import type { BraceSupport } from '../../../braces/brace-support.js';
import { NONE, type BraceTree } from '../../../braces/brace-tree.js';
import { startsOwnLine } from '../../../braces/breaks/run-together.js';
import { isCloser, isOpener, Role } from '../../../braces/role.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { Kind } from '../kind.js';
import { Binding, bindingOfOperator } from '../reflow/binding.js';
import type { LongLine } from './long-line.js';

/** What a line break would separate. Inside one bracket, the earlier ones are tried first. */
export const enum Seam {
  /** `{ a(); b(); }` */
  Statements,
  /** `@A void f()` */
  Annotation,
  /** `if (a) b();` */
  Body,
  /** Before the first item of a list. */
  Opening,
  /** `throws`, `extends`, and the parts of a `for`. */
  Clause,
  /** After the arrow of a `case`. */
  Outcome,
  Comma,
  /** After `=`, the arrow of a lambda or the colon of a `for`. */
  Value,
  /** An operator's `Binding` is added to it. */
  Operator,
  /** `a().b()` */
  Chain = Operator + Binding.Operand,
  /** `a.b()` */
  Receiver,
}

/** The places of one sort, in one bracket, where a line may break. */
export interface Seams {
  readonly seam: Seam;
  readonly bracket: number;
  /** How many brackets are open there, counted from the start of the line. */
  readonly depth: number;
  /** The tokens that would start the new lines. */
  readonly starts: number[];
}

const LISTS = [Role.Arguments, Role.AnnotationArguments, Role.Parameters, Role.Initializer];
const BEFORE_VALUE = [Role.Assign, Role.AnnotationAssign, Role.Arrow, Role.ForEachColon];

/** The seams of a line, outermost first. Of two brackets side by side, the one nearer the margin comes first. */
export function seamsOf(support: BraceSupport, line: LongLine, operatorsTrail: () => boolean): Seams[] {
  const { code } = support;
  const found = new Map<string, Seams>();
  const add = (seam: Seam, start: number, depth: number): void => {
    if (start <= line.first || start > line.last) return;
    // A short block is opened up together with the rest of its line.
    const bracket = seam === Seam.Statements ? line.overflow - 1 : code.bracketOf(start);
    if (seam !== Seam.Statements && (bracket > line.overflow || !isWellFormed(code, bracket))) return;
    const key = `${seam} ${bracket}`;
    if (!found.get(key)?.starts.push(start)) found.set(key, { seam, bracket, depth, starts: [start] });
  };

  for (let token = line.first, depth = 0; token <= line.last; token++) {
    if (code.isTrivia(token)) continue;
    const role = code.role(token);
    if (startsOwnLine(code, token)) {
      if (code.previousCode(token) >= line.first) add(Seam.Statements, token, depth - 1);
    } else {
      const before = seamBefore(code, token);
      if (before !== undefined) add(before, token, depth);
    }
    if (isOpener(role)) depth++;
    else if (isCloser(role)) depth--;

    const binding = bindingOf(support, token);
    if (binding === Binding.Operand) {
      const after = seamAfter(code, token);
      if (after !== undefined) add(after, pastOperator(code, token), depth);
    } else if (code.role(line.last) === Role.Binary || operatorsTrail()) {
      add(Seam.Operator + binding, pastOperator(code, token), depth);
    } else if (token < line.last) {
      add(Seam.Operator + binding, token, depth);
    }
  }
  return [...found.values()].sort((a, b) => a.depth - b.depth || b.bracket - a.bracket || a.seam - b.seam);
}

function seamBefore(code: BraceTree, token: number): Seam | undefined {
  const role = code.role(token);
  if (role === Role.ClauseKeyword) return Seam.Clause;
  if (code.isBody(token)) return role === Role.Semicolon ? undefined : Seam.Body;
  if (role === Role.Dot && code.role(code.nextCode(token)) !== Role.Member) {
    if (code.role(token - 1) === Role.CloseParen) return Seam.Chain;
    return code.role(token + 1) === Role.Call ? Seam.Receiver : undefined;
  }
  const followsAnnotation = code.endsAnnotation(token - 1) && role !== Role.AnnotationArguments;
  if (!followsAnnotation || code.isInBracket(token)) return undefined;
  const declaration = code.parent(token);
  return code.isStatement(declaration) && hasOnlyAnnotations(code, declaration, token) ? Seam.Annotation : undefined;
}

/** Whether only annotations precede `end`. In `private @Nullable String name`, a modifier does too. */
function hasOnlyAnnotations(code: BraceTree, declaration: number, end: number): boolean {
  for (let part = code.previousPart(end); code.role(part) !== Role.Modifier; part = code.previousPart(part)) {
    if (code.role(part) === Role.TypeName) return false;
    if (part <= declaration) return true;
  }
  return false;
}

function seamAfter(code: BraceTree, token: number): Seam | undefined {
  const role = code.role(token);
  const next = code.nextCode(pastOperator(code, token) - 1);
  if (next === NONE || isCloser(code.role(next)) || code.kind(next) === Kind.Semicolon) return undefined;
  if (LISTS.includes(role)) return Seam.Opening;
  if (role === Role.Comma) return Seam.Comma;
  if (role === Role.HeaderSemicolon) return Seam.Clause;
  if (!BEFORE_VALUE.includes(role) || code.kind(next) === Kind.LeftBrace) return undefined;
  return role === Role.Arrow && code.role(code.parent(token)) === Role.CaseKeyword ? Seam.Outcome : Seam.Value;
}

function bindingOf(support: BraceSupport, token: number): Binding {
  const role = support.code.role(token);
  if (role === Role.TernaryQuestion || role === Role.TernaryColon) return Binding.Conditional;
  return role === Role.Binary ? bindingOfOperator(support.tokens, token, support.imageOf(token)[0]) : Binding.Operand;
}

/** `>>=` is several tokens. */
function pastOperator(code: BraceTree, token: number): number {
  do token++;
  while (token <= code.readableTo && code.role(token) === Role.OperatorRest);
  return token;
}

/** In a bracket that is not closed, a new line could change where the parser gives the bracket up. */
function isWellFormed(code: BraceTree, bracket: number): boolean {
  return (
    bracket === ROOT ||
    code.kind(bracket) === Kind.LeftBrace ||
    code.links.end[bracket] > code.readableTo ||
    code.closerOf(bracket) !== NONE
  );
}
