import { ROOT } from '../syntax/token-tree.js';
import { NONE, type BraceTree } from './brace-tree.js';
import { TokenClass } from './token-class.js';
import { isBlockOpener, isCloser, Role } from './role.js';

const BARE_CLAUSES = [TokenClass.Else, TokenClass.Do, TokenClass.Finally];
const BEFORE_BRACELESS_BODY = [TokenClass.If, TokenClass.Loop, TokenClass.Else, TokenClass.Do];

/** Whether it opens the body of a type, method or statement, and so is no part of an expression or switch. */
export function isPlainBlock(role: Role): boolean {
  return role === Role.TypeBody || role === Role.MethodBody || role === Role.Block;
}

/** `else`, `catch`, `finally`, the `while` of a `do`, or the `if` after an `else`. */
export function startsClause(code: BraceTree, token: number): boolean {
  if (code.isItem(token)) return false;
  return code.role(token) === Role.HeaderKeyword
    ? code.classOf(token) !== TokenClass.Switch
    : isBareClause(code, token);
}

/** For the first token of a line: whether a continuation indent places it. */
export function startsContinuation(code: BraceTree, token: number): boolean {
  const role = code.role(token);
  if (code.isStatement(token) || code.isTrivia(token) || isCloser(role)) return false;
  if (isBlockOpener(role)) return role === Role.LambdaBody && code.role(code.previousCode(token)) === Role.Assign;
  return code.parent(token) !== ROOT && !startsClause(code, token) && !code.endsAnnotation(code.previousCode(token));
}

/** The parameters of a lambda, the arguments of an anonymous class or the header of a switch. */
export function headOfBlock(code: BraceTree, opener: number): number {
  const before = code.previousPart(opener);
  return code.role(before) === Role.Arrow ? code.previousPart(before) : before;
}

/** A keyword that a body follows at once. */
export function isBareClause(code: BraceTree, token: number): boolean {
  return code.role(token) === Role.Keyword && BARE_CLAUSES.includes(code.classOf(token));
}

export function takesBracelessBody(keyword: TokenClass): boolean {
  return BEFORE_BRACELESS_BODY.includes(keyword);
}

/** Whether the next line stands with the statements, as far as can be told before it is typed. */
export function endsStatement(code: BraceTree, token: number): boolean {
  switch (code.role(token)) {
    case Role.Semicolon:
    case Role.LabelColon:
    case Role.DeclaredEnumConstant:
      return true;
    case Role.Error:
      return code.classOf(token) === TokenClass.RightBrace;
    case Role.HeaderKeyword:
      return code.classOf(token) === TokenClass.Try;
    case Role.Comma:
      return code.isInBracket(token) && isBlockOpener(code.role(code.parent(token)));
    case Role.CloseParen:
      return belongsToEnumConstant(code, code.parent(token));
    case Role.CloseBlock:
      return !isExpressionBlock(code, code.parent(token)) || belongsToEnumConstant(code, code.parent(token));
    default:
      return false;
  }
}

/** The body of a lambda, an anonymous class or a switch expression. */
export function isExpressionBlock(code: BraceTree, opener: number): boolean {
  const role = code.role(opener);
  if (role !== Role.SwitchBody) return role === Role.LambdaBody || role === Role.AnonymousBody;
  const item = code.parent(opener);
  return code.classOf(item) !== TokenClass.Switch || !code.isStatement(item);
}

/** The first code in a block, after the parameters of a lambda such as `{ a, b -> … }`. */
export function firstInBlock(code: BraceTree, opener: number): number {
  const first = code.nextCode(opener);
  if (first === NONE || !code.isItem(first) || code.isStatement(first)) return first;
  return code.links.end[first] > code.readableTo ? NONE : code.nextCode(code.links.end[first] - 1);
}

/** The `switch` of a switch body. */
export function keywordOfSwitch(code: BraceTree, body: number): number {
  const before = code.previousPart(body);
  return code.role(before) === Role.Header ? code.previousCode(before) : before;
}

/** For the bracket of a constant's arguments or body. */
function belongsToEnumConstant(code: BraceTree, opener: number): boolean {
  if (code.isItem(opener)) return false;
  const before = code.previousPart(opener);
  return (
    code.role(code.role(before) === Role.Arguments ? code.previousPart(before) : before) === Role.DeclaredEnumConstant
  );
}

/** Some authors put modifiers, type parameters or the result type on a line of their own, with no indent after it. */
export function splitsDeclarationHead(code: BraceTree, token: number, previous: number): boolean {
  if (code.role(previous) === Role.Modifier || code.role(token) === Role.DeclaredMethod) return true;
  return code.role(previous) === Role.CloseAngle && code.role(code.parent(previous)) === Role.MethodTypeParameters;
}

/** Whether the token's line stands at the margin although it is inside a block, as pasted code often does. */
export function hasLostIndent(code: BraceTree, token: number): boolean {
  const first = code.tokens.lineFirst[token];
  return code.tokens.blanks[first] === 0 && code.blockOf(code.headOf(first)) !== ROOT;
}
