import { recoversInList, surplusParens } from '../../../braces/parse/lists.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import { isName, Kind } from '../kind.js';
import type { Parser } from './grammar.js';
import { isLocalVariable, isPattern, nameAfterType, NO_MATCH, pastType, startsUnsignedOperand } from './lookahead.js';
import { acceptName, isAtModifier, modifiers, parameters, typeUse } from './types.js';
import { argumentList, expression, pattern, switchConstruct } from './expressions.js';
import { declaration, directive, endStatement, variables } from './declarations.js';

/** Where a statement stands. Any of them takes both statements and members, so that snippets and broken code parse. */
export const enum Place {
  File,
  Type,
  Block,
}

/** Reads one statement or member, of at least one token. */
export function statement(p: Parser, place: Place, flags = 0): void {
  const start = p.at;
  const outerIndent = p.statementIndent;
  const item = p.beginItem(ItemFlag.Statement | flags);
  p.statementIndent = p.indentOf(start);
  if (!keywordStatement(p) && !label(p)) {
    if (isDeclaration(p, place)) {
      declaration(p, place === Place.Block ? Role.DeclaredLocal : Role.DeclaredField);
    } else {
      expression(p);
      if (p.at > start) endStatement(p);
    }
  }
  if (p.at === start) {
    const isStrayCloser = p.is(Kind.RightBrace);
    p.take(Role.Error);
    if (!isStrayCloser) endStatement(p);
  }
  p.statementIndent = outerIndent;
  p.endItem(item);
}

/** Reads a statement that its first token gives away, and says whether it was one. */
function keywordStatement(p: Parser): boolean {
  switch (p.kind) {
    case Kind.If:
    case Kind.Else:
      ifChain(p);
      return true;
    case Kind.While:
    case Kind.For:
      header(p);
      body(p);
      return true;
    case Kind.Do:
      doStatement(p);
      return true;
    case Kind.Try:
    case Kind.Catch:
    case Kind.Finally:
      tryStatement(p);
      return true;
    case Kind.Switch:
      switchConstruct(p);
      return true;
    case Kind.Synchronized:
      if (p.peek() !== Kind.LeftParen) return false;
      header(p);
      body(p);
      return true;
    case Kind.Default:
    case Kind.Case:
      if (p.is(Kind.Default) && p.peek() !== Kind.Colon && p.peek() !== Kind.Arrow) return false;
      caseLabel(p);
      return true;
    case Kind.Yield:
    case Kind.Return:
    case Kind.Throw:
    case Kind.Assert:
      if (p.is(Kind.Yield) && !isYield(p)) return false;
      p.take(Role.Keyword);
      expression(p);
      if (p.accept(Kind.Colon, Role.TernaryColon)) expression(p);
      endStatement(p);
      return true;
    case Kind.Break:
    case Kind.Continue:
      p.take(Role.Keyword);
      if (!p.startsLine() || p.peek() === Kind.Semicolon) acceptName(p, Role.UsedLabel);
      endStatement(p);
      return true;
    case Kind.Import:
    case Kind.Package:
      directive(p);
      return true;
    case Kind.LeftBrace:
      p.grammar.block(p, Role.Block);
      return true;
    default:
      return p.accept(Kind.Semicolon, Role.Semicolon);
  }
}

function label(p: Parser): boolean {
  if (!isLabel(p)) return false;
  p.take(Role.DeclaredLabel);
  p.take(Role.LabelColon);
  return true;
}

function isLabel(p: Parser): boolean {
  return isName(p.kind) && p.peek() === Kind.Colon;
}

function isDeclaration(p: Parser, place: Place): boolean {
  const { kind } = p;
  if (kind === Kind.At || kind === Kind.Less || isAtModifier(p)) return true;
  if (kind === Kind.Class || kind === Kind.Interface || kind === Kind.Enum) return true;
  if (kind === Kind.Primitive) return pastType(p, p.at) !== NO_MATCH && p.peek() !== Kind.DoubleColon;
  if (place === Place.Block) return isLocalVariable(p);
  return nameAfterType(p, p.at) !== NO_MATCH || isConstructor(p, place);
}

/** Without modifiers. Outside a type, `f(x)` is more likely a call in a snippet. */
function isConstructor(p: Parser, place: Place): boolean {
  if (!isName(p.kind)) return false;
  if (p.peek() !== Kind.LeftParen) return p.peek() === Kind.LeftBrace;
  const first = p.after(p.after(p.at));
  const kind = p.kindOf(first);
  if (kind === Kind.RightParen) {
    return p.kindOf(p.after(first)) !== Kind.Semicolon && p.kindOf(p.after(first)) !== Kind.Dot;
  }
  if (kind === Kind.Final || kind === Kind.At || kind === Kind.Primitive) return true;
  const end = pastType(p, first);
  if (end === NO_MATCH) return place === Place.Type && !startsUnsignedOperand(kind);
  const after = p.kindOf(end);
  return isName(after) || after === Kind.This || after === Kind.Ellipsis || after === Kind.At;
}

function isYield(p: Parser): boolean {
  const next = p.after(p.at);
  const kind = p.kindOf(next);
  if (kind === Kind.Increment) return p.kindOf(p.after(next)) !== Kind.Semicolon;
  return kind === Kind.Sign || startsUnsignedOperand(kind);
}

/** Also starts at an `else` that has lost its `if`. */
function ifChain(p: Parser): void {
  if (p.is(Kind.If)) {
    header(p);
    body(p);
  }
  while (p.accept(Kind.Else, Role.Keyword)) {
    if (!p.is(Kind.If)) return body(p);
    header(p);
    body(p);
  }
}

function doStatement(p: Parser): void {
  p.take(Role.Keyword);
  body(p);
  if (!p.accept(Kind.While, Role.HeaderKeyword)) return;
  if (p.is(Kind.LeftParen)) argumentList(p, Role.Header);
  endStatement(p);
}

function tryStatement(p: Parser): void {
  do {
    if (p.is(Kind.Try)) header(p);
    else p.take(p.is(Kind.Catch) ? Role.HeaderKeyword : Role.Keyword);
    if (p.is(Kind.LeftParen)) parameters(p, Role.Header, Role.DeclaredParameter);
    surplusParens(p);
    if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.Block);
  } while (p.is(Kind.Catch) || p.is(Kind.Finally));
}

/** A keyword and its parenthesis. */
function header(p: Parser): void {
  const declares = p.is(Kind.For) || p.is(Kind.Try);
  const isFor = p.is(Kind.For);
  let semicolons = 0;
  p.take(Role.HeaderKeyword);
  if (!p.is(Kind.LeftParen)) return;
  if (!declares) return argumentList(p, Role.Header, Role.CloseHeader);
  p.open(Role.Header);
  for (let goesOn = true; goesOn;) {
    const start = p.at;
    const item = p.beginItem();
    headerPart(p);
    p.endItem(item);
    goesOn =
      (p.is(Kind.Semicolon) && (!isFor || semicolons++ < 2) && p.accept(Kind.Semicolon, Role.HeaderSemicolon)) ||
      p.accept(Kind.Comma, Role.Comma) ||
      recoversInList(p, start);
  }
  p.close(Kind.RightParen, Role.CloseHeader);
}

function headerPart(p: Parser): void {
  if (p.is(Kind.Final) || p.is(Kind.At) || isLocalVariable(p)) {
    modifiers(p);
    typeUse(p);
    variables(p, Role.DeclaredLocal);
  } else {
    expression(p);
  }
  if (p.accept(Kind.Colon, Role.ForEachColon)) expression(p);
}

function body(p: Parser): void {
  surplusParens(p);
  if (p.is(Kind.LeftBrace)) return p.grammar.block(p, Role.Block);
  if (p.is(Kind.RightBrace) || p.is(Kind.Else) || p.is(Kind.Case) || p.is(Kind.EndOfText)) return;
  p.nest();
  // A label belongs to the statement after it.
  while (isLabel(p)) statement(p, Place.Block, ItemFlag.Body);
  if (!p.is(Kind.RightBrace) && !p.is(Kind.EndOfText)) statement(p, Place.Block, ItemFlag.Body);
  p.unnest();
}

function caseLabel(p: Parser): void {
  p.take(Role.CaseKeyword);
  do {
    if (isPattern(p)) pattern(p);
    else if (!p.accept(Kind.Default, Role.Value)) expression(p, true);
  } while (p.accept(Kind.Comma, Role.Comma));
  if (p.accept(Kind.When, Role.Keyword)) expression(p, true);
  if (p.accept(Kind.Colon, Role.LabelColon)) return;
  if (p.accept(Kind.Arrow, Role.Arrow)) {
    if (p.is(Kind.LeftBrace)) return p.grammar.block(p, Role.Block);
    p.accept(Kind.Throw, Role.Keyword);
    expression(p);
  }
  endStatement(p);
}
