import type { JavaTree } from '../java-tree.js';
import { Kind } from '../kind.js';
import { isBlockOpener, Role } from '../../../braces/role.js';

/** Whether it opens the body of a type, method or statement, and so is no part of an expression or switch. */
export function isPlainBlock(role: Role): boolean {
  return role === Role.TypeBody || role === Role.MethodBody || role === Role.Block;
}

/** `else`, `catch`, `finally`, the `while` of a `do`, or the `if` after an `else`. */
export function startsClause(java: JavaTree, token: number): boolean {
  if (java.isItem(token)) return false;
  return java.role(token) === Role.HeaderKeyword ? java.kind(token) !== Kind.Switch : isBareClause(java, token);
}

/** A keyword that a body follows at once. */
export function isBareClause(java: JavaTree, token: number): boolean {
  const kind = java.kind(token);
  return java.role(token) === Role.Keyword && (kind === Kind.Else || kind === Kind.Do || kind === Kind.Finally);
}

export function takesBracelessBody(kind: Kind): boolean {
  return kind === Kind.If || kind === Kind.For || kind === Kind.While || kind === Kind.Else || kind === Kind.Do;
}

/** Whether the next line stands with the statements, as far as can be told before it is typed. */
export function endsStatement(java: JavaTree, token: number): boolean {
  switch (java.role(token)) {
    case Role.Semicolon:
    case Role.LabelColon:
    case Role.DeclaredEnumConstant:
      return true;
    case Role.Error:
      return java.kind(token) === Kind.RightBrace;
    case Role.HeaderKeyword:
      return java.kind(token) === Kind.Try;
    case Role.Comma:
      return java.isInBracket(token) && isBlockOpener(java.role(java.parent(token)));
    case Role.CloseParen:
      return belongsToEnumConstant(java, java.parent(token));
    case Role.CloseBlock:
      return !isExpressionBlock(java, java.parent(token)) || belongsToEnumConstant(java, java.parent(token));
    default:
      return false;
  }
}

/** The body of a lambda, an anonymous class or a switch expression. */
export function isExpressionBlock(java: JavaTree, opener: number): boolean {
  const role = java.role(opener);
  if (role !== Role.SwitchBody) return role === Role.LambdaBody || role === Role.AnonymousBody;
  const item = java.parent(opener);
  return java.kind(item) !== Kind.Switch || !java.isStatement(item);
}

/** The `switch` of a switch body. */
export function keywordOfSwitch(java: JavaTree, body: number): number {
  const before = java.previousPart(body);
  return java.role(before) === Role.Header ? java.previousCode(before) : before;
}

/** For the bracket of a constant's arguments or body. */
function belongsToEnumConstant(java: JavaTree, opener: number): boolean {
  if (java.isItem(opener)) return false;
  const before = java.previousPart(opener);
  return (
    java.role(java.role(before) === Role.Arguments ? java.previousPart(before) : before) === Role.DeclaredEnumConstant
  );
}

/** Some authors put modifiers, type parameters or the result type on a line of their own, with no indent after it. */
export function splitsDeclarationHead(java: JavaTree, token: number, previous: number): boolean {
  if (java.role(previous) === Role.Modifier || java.role(token) === Role.DeclaredMethod) return true;
  return java.role(previous) === Role.CloseAngle && java.role(java.parent(previous)) === Role.MethodTypeParameters;
}
