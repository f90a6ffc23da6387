// Types, methods and enum constants, from after their modifiers.

import { surplusParens } from '../parse/lists.js';
import { ItemFlag, Role } from '../role.js';
import { endStatement } from './control.js';
import { Contents, type Parser } from './grammar.js';
import { isName, Kind } from './kind.js';
import { nameAfterType, NO_MATCH, pastAnnotations } from './lookahead.js';
import { acceptName, annotations, argumentList, dimensions, elementValue, typeList, typeParameters } from './types.js';

export function typeDeclaration(p: Parser): void {
  const contents = p.is(Kind.Enum) ? Contents.EnumConstants : Contents.Ordinary;
  p.take(Role.Keyword);
  acceptName(p, Role.DeclaredType);
  if (p.is(Kind.Less)) typeParameters(p, Role.TypeArguments);
  if (p.is(Kind.LeftParen)) p.grammar.parameters(p, Role.Parameters, Role.DeclaredComponent);
  while (p.is(Kind.Extends) || p.is(Kind.Implements) || p.is(Kind.Permits)) {
    p.take(Role.ClauseKeyword);
    typeList(p, Kind.Comma, Role.Comma);
  }
  while (!p.startsLine() && !isAtBraceOrEnd(p)) p.take(Role.Error);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.TypeBody, contents);
}

export function method(p: Parser, nameRole: Role): void {
  p.take(nameRole);
  if (p.is(Kind.LeftParen)) p.grammar.parameters(p, Role.Parameters, Role.DeclaredParameter);
  surplusParens(p);
  dimensions(p);
  if (p.accept(Kind.Throws, Role.ClauseKeyword)) typeList(p, Kind.Comma, Role.Comma);
  if (!p.mayStartStatement() && p.accept(Kind.Default, Role.Keyword)) elementValue(p);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.MethodBody);
  else endStatement(p);
}

export function path(p: Parser): void {
  while (acceptName(p, Role.PathName) && p.accept(Kind.Dot, Role.Dot)) {
    if (p.accept(Kind.Star, Role.PathName)) return;
  }
}

function isAtBraceOrEnd(p: Parser): boolean {
  return p.is(Kind.LeftBrace) || p.is(Kind.RightBrace) || p.is(Kind.Semicolon) || p.is(Kind.EndOfText);
}

export function enumConstant(p: Parser): void {
  const item = p.beginItem(ItemFlag.Statement);
  annotations(p);
  acceptName(p, Role.DeclaredEnumConstant);
  if (p.is(Kind.LeftParen)) argumentList(p);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.AnonymousBody);
  p.endItem(item);
}

export function isEnumConstant(p: Parser): boolean {
  const name = pastAnnotations(p, p.at);
  if (!isName(p.kindOf(name))) return name > p.at && p.kindOf(name) === Kind.RightBrace;
  const declared = nameAfterType(p, name);
  return declared === NO_MATCH || p.startsLine(declared);
}
