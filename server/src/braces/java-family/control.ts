// Branches, loops, `try` and labels.

import { recoversInList, surplusParens } from '../parse/lists.js';
import { ItemFlag, Role } from '../role.js';
import { Place, type Parser } from './grammar.js';
import { isName, Kind } from './kind.js';
import { argumentList } from './types.js';

/** Reads a statement that has a header or body, or an empty one, and says whether it was one. */
export function controlStatement(p: Parser): boolean {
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
    default:
      return p.accept(Kind.Semicolon, Role.Semicolon);
  }
}

export function label(p: Parser): boolean {
  if (!isLabel(p)) return false;
  p.take(Role.DeclaredLabel);
  p.take(Role.LabelColon);
  return true;
}

function isLabel(p: Parser): boolean {
  return isName(p.kind) && p.peek() === Kind.Colon;
}

export function switchConstruct(p: Parser): void {
  p.take(Role.HeaderKeyword);
  if (p.is(Kind.LeftParen)) argumentList(p, Role.Header, Role.CloseHeader);
  surplusParens(p);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.SwitchBody);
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
    if (p.is(Kind.LeftParen)) p.grammar.parameters(p, Role.Header, Role.DeclaredParameter);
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
    p.grammar.headerPart(p);
    p.endItem(item);
    goesOn =
      (p.is(Kind.Semicolon) && (!isFor || semicolons++ < 2) && p.accept(Kind.Semicolon, Role.HeaderSemicolon)) ||
      p.accept(Kind.Comma, Role.Comma) ||
      recoversInList(p, start);
  }
  p.close(Kind.RightParen, Role.CloseHeader);
}

function body(p: Parser): void {
  surplusParens(p);
  if (p.is(Kind.LeftBrace)) return p.grammar.block(p, Role.Block);
  if (p.is(Kind.RightBrace) || p.is(Kind.Else) || p.is(Kind.Case) || p.is(Kind.EndOfText)) return;
  p.nest();
  // A label belongs to the statement after it.
  while (isLabel(p)) p.grammar.statement(p, Place.Block, ItemFlag.Body);
  if (!p.is(Kind.RightBrace) && !p.is(Kind.EndOfText)) p.grammar.statement(p, Place.Block, ItemFlag.Body);
  p.unnest();
}

/** Takes the semicolon. Without one, the rest of the line is taken as it is, and the next line starts afresh. */
export function endStatement(p: Parser): void {
  while (!p.accept(Kind.Semicolon, Role.Semicolon)) {
    if (p.is(Kind.RightBrace) || p.is(Kind.EndOfText) || p.startsLine()) return;
    if (p.is(Kind.LeftBrace)) return p.grammar.block(p, Role.Block);
    if (p.is(Kind.LeftParen)) argumentList(p);
    else p.take(Role.Error);
  }
}
