import { endLine, innerItem } from '../../../braces/parse/line-ends.js';
import { parenthesized, surplusParens } from '../../../braces/parse/lists.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import { isName, Kind } from '../kind.js';
import { declaration, directive, functionDeclaration, parameter, typeDeclaration, variable } from './declarations.js';
import { argumentList, brackets, expression, label, listedExpression } from './expressions.js';
import { Contents, Mode, type Parser } from './grammar.js';
import { isDeclaration, startsOperand } from './lookahead.js';
import { annotations, typeUse } from './types.js';

/** Reads one statement, member or branch of a `when`, of at least one token. */
export function statement(p: Parser, contents: Contents): void {
  const start = p.at;
  const outerIndent = p.statementIndent;
  const item = p.beginItem(ItemFlag.Statement);
  p.statementIndent = p.indentOf(start);
  if (!p.accept(Kind.Semicolon, Role.Semicolon) && !label(p)) {
    if (contents === Contents.Branches) branch(p);
    else if (!declaration(p, contents !== Contents.Code, Mode.Statement)) {
      if (p.is(Kind.Package) || (p.is(Kind.Import) && isName(p.peek()))) directive(p);
      else if (p.is(Kind.Else)) ifChain(p, Mode.Statement);
      else expression(p, Mode.Statement);
    }
    const isStrayCloser = p.at === start && p.is(Kind.RightBrace);
    if (p.at === start) p.take(Role.Error);
    // Members need nothing between them: `fun a() {} fun b() {}`.
    if (!isStrayCloser && (p.startsLine() || !isDeclaration(p))) endLine(p, skipBrackets);
  }
  p.statementIndent = outerIndent;
  p.endItem(item);
}

function skipBrackets(p: Parser): boolean {
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.Block);
  else if (p.is(Kind.LeftParen)) argumentList(p);
  else if (p.is(Kind.LeftBracket)) brackets(p);
  else return false;
  return true;
}

/** An operand that starts with a keyword. */
export function construct(p: Parser, mode: Mode): void {
  switch (p.kind) {
    case Kind.If:
      return ifChain(p, mode);
    case Kind.When:
      header(p, subject, mode);
      if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.Block, Contents.Branches);
      return;
    case Kind.Try:
      return tryChain(p, mode);
    case Kind.For:
    case Kind.While:
      header(p, p.is(Kind.For) ? loopVariable : listedExpression, mode);
      return body(p, mode);
    case Kind.Do:
      p.take(Role.Keyword);
      if (!p.is(Kind.While)) body(p, mode);
      if (p.accept(Kind.While, Role.HeaderKeyword) && p.is(Kind.LeftParen)) {
        parenthesized(p, Role.Header, listedExpression);
      }
      return;
    case Kind.Object:
      return typeDeclaration(p, Contents.Members);
    case Kind.Fun:
      return functionDeclaration(p, mode);
  }
}

/** A keyword and its parenthesis. */
function header(p: Parser, element: (p: Parser) => void, mode: Mode): void {
  p.take(Role.HeaderKeyword);
  if (p.is(Kind.LeftParen)) parenthesized(p, Role.Header, element, Role.CloseHeader);
  if (mode !== Mode.List) surplusParens(p);
}

/** `when (a)` or `when (val a = b)`. */
function subject(p: Parser): void {
  if (!declaration(p, false, Mode.List)) listedExpression(p);
}

function loopVariable(p: Parser): void {
  variable(p, Role.DeclaredLocal);
  if (p.accept(Kind.In, Role.ForEachColon)) listedExpression(p);
}

/** Also starts at an `else` that has lost its `if`. */
function ifChain(p: Parser, mode: Mode): void {
  do {
    if (p.accept(Kind.Else, Role.Keyword) && !p.is(Kind.If)) return body(p, mode);
    header(p, listedExpression, mode);
    body(p, mode);
    if (p.is(Kind.Semicolon) && isElseClause(p, p.after(p.at))) p.take(Role.Semicolon);
  } while (isElseClause(p, p.at));
}

/** With an arrow after it, `else` is the next branch of a `when`. */
function isElseClause(p: Parser, token: number): boolean {
  return p.kindOf(token) === Kind.Else && p.kindOf(p.after(token)) !== Kind.Arrow;
}

function tryChain(p: Parser, mode: Mode): void {
  do {
    if (p.is(Kind.Catch)) header(p, parameter, mode);
    else p.take(p.is(Kind.Try) ? Role.HeaderKeyword : Role.Keyword);
    if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.Block);
  } while (p.is(Kind.Catch) || p.is(Kind.Finally));
}

function body(p: Parser, mode: Mode): void {
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.Block);
  else if (startsOperand(p.kind)) innerItem(p, ItemFlag.Statement | ItemFlag.Body, expression, mode);
}

/** `is A, in b if (c) -> d` */
function branch(p: Parser): void {
  do condition(p);
  while (p.accept(Kind.Comma, Role.Comma));
  if (p.is(Kind.If) && !p.isAtItemStart()) {
    p.take(Role.Keyword);
    expression(p, Mode.List);
  }
  if (!p.accept(Kind.Arrow, Role.Arrow)) return;
  annotations(p);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.Block);
  else if ((p.is(Kind.Fun) && !isDeclaration(p)) || !declaration(p, false, Mode.Statement)) {
    expression(p, Mode.Statement);
  }
}

function condition(p: Parser): void {
  if (p.accept(Kind.Else, Role.CaseKeyword)) return;
  if (p.accept(Kind.Is, Role.Keyword)) return typeUse(p);
  p.accept(Kind.In, Role.Keyword);
  expression(p, Mode.Statement);
}

/** `a, (b, c) ->` at the start of a lambda. They are one item, but no statement. */
export function lambdaParameters(p: Parser): void {
  const item = p.beginItem();
  do variable(p, Role.DeclaredParameter);
  while (p.accept(Kind.Comma, Role.Comma));
  p.accept(Kind.Arrow, Role.Arrow);
  p.endItem(item);
}
