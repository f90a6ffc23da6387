import { surplusParens } from '../../../braces/parse/lists.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import { isName, Kind } from '../kind.js';
import { Contents, type Parser } from './grammar.js';
import { isRecord, nameAfterType, NO_MATCH, pastAnnotations } from './lookahead.js';
import {
  acceptName,
  annotations,
  dimensions,
  elementValue,
  initializer,
  modifiers,
  parameters,
  typeList,
  typeParameters,
  typeUse,
} from './types.js';
import { argumentList, expression } from './expressions.js';

/** A type, method, constructor, initializer, module or variables, from the modifiers on. */
export function declaration(p: Parser, variableRole: Role): void {
  modifiers(p);
  if (p.is(Kind.At)) p.take(Role.At);
  if (p.is(Kind.Class) || p.is(Kind.Interface) || p.is(Kind.Enum) || isRecord(p)) {
    return typeDeclaration(p);
  }
  if (p.is(Kind.Package)) return directive(p);
  if (isModule(p)) return moduleDeclaration(p);
  if (p.is(Kind.LeftBrace)) return p.grammar.block(p, Role.MethodBody);
  if (p.is(Kind.Less)) typeParameters(p, Role.MethodTypeParameters);
  modifiers(p);

  const isConstructor = isName(p.kind) && (p.peek() === Kind.LeftParen || p.peek() === Kind.LeftBrace);
  if (isConstructor) return method(p, Role.DeclaredConstructor);
  if (p.is(Kind.This) || p.is(Kind.Super)) {
    expression(p);
  } else {
    typeUse(p);
    if (isName(p.kind) && p.peek() === Kind.LeftParen) return method(p, Role.DeclaredMethod);
    variables(p, variableRole);
  }
  endStatement(p);
}

export function variables(p: Parser, role: Role): void {
  while (acceptName(p, role)) {
    dimensions(p);
    if (p.accept(Kind.Assign, Role.Assign)) {
      if (p.is(Kind.LeftBrace)) initializer(p);
      else expression(p);
    }
    if (!p.accept(Kind.Comma, Role.Comma)) return;
  }
}

/** `package`, `import`, or a line of a module declaration. */
export function directive(p: Parser): void {
  p.take(Role.Keyword);
  do {
    while (p.is(Kind.Static) || isDirectiveWord(p)) p.take(Role.Keyword);
    path(p);
  } while (p.accept(Kind.Comma, Role.Comma) || p.accept(Kind.ModuleWord, Role.Keyword));
  endStatement(p);
}

export function enumConstants(p: Parser): void {
  for (;;) {
    if (p.accept(Kind.Comma, Role.Comma)) continue;
    if (!isEnumConstant(p)) return;
    const item = p.beginItem(ItemFlag.Statement);
    annotations(p);
    acceptName(p, Role.DeclaredEnumConstant);
    if (p.is(Kind.LeftParen)) argumentList(p);
    if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.AnonymousBody);
    p.endItem(item);
  }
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

function isModule(p: Parser): boolean {
  if (p.is(Kind.Open)) return p.peek() === Kind.Module;
  if (!p.is(Kind.Module) || !isName(p.peek())) return false;
  const next = p.kindOf(p.after(p.after(p.at)));
  return next === Kind.Dot || next === Kind.LeftBrace;
}

function typeDeclaration(p: Parser): void {
  const contents = p.is(Kind.Enum) ? Contents.EnumConstants : Contents.Ordinary;
  p.take(Role.Keyword);
  acceptName(p, Role.DeclaredType);
  if (p.is(Kind.Less)) typeParameters(p, Role.TypeArguments);
  if (p.is(Kind.LeftParen)) parameters(p, Role.Parameters, Role.DeclaredComponent);
  while (p.is(Kind.Extends) || p.is(Kind.Implements) || p.is(Kind.Permits)) {
    p.take(Role.ClauseKeyword);
    typeList(p, Kind.Comma, Role.Comma);
  }
  while (!p.startsLine() && !isAtBraceOrEnd(p)) p.take(Role.Error);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.TypeBody, contents);
}

function method(p: Parser, nameRole: Role): void {
  p.take(nameRole);
  if (p.is(Kind.LeftParen)) parameters(p, Role.Parameters, Role.DeclaredParameter);
  surplusParens(p);
  dimensions(p);
  if (p.accept(Kind.Throws, Role.ClauseKeyword)) typeList(p, Kind.Comma, Role.Comma);
  if (p.accept(Kind.Default, Role.Keyword)) elementValue(p);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.MethodBody);
  else endStatement(p);
}

function moduleDeclaration(p: Parser): void {
  p.accept(Kind.Open, Role.Modifier);
  p.take(Role.Keyword);
  path(p);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.TypeBody, Contents.ModuleDirectives);
}

function path(p: Parser): void {
  while (acceptName(p, Role.PathName) && p.accept(Kind.Dot, Role.Dot)) {
    if (p.accept(Kind.Star, Role.PathName)) return;
  }
}

/** `module` in an import, or `transitive`; either may also be the first name of the path. */
function isDirectiveWord(p: Parser): boolean {
  return (p.is(Kind.Module) || p.is(Kind.ModuleWord)) && (isName(p.peek()) || p.peek() === Kind.Static);
}

function isEnumConstant(p: Parser): boolean {
  const name = pastAnnotations(p, p.at);
  if (!isName(p.kindOf(name))) return name > p.at && p.kindOf(name) === Kind.RightBrace;
  const declared = nameAfterType(p, name);
  return declared === NO_MATCH || p.startsLine(declared);
}

function isAtBraceOrEnd(p: Parser): boolean {
  return p.is(Kind.LeftBrace) || p.is(Kind.RightBrace) || p.is(Kind.Semicolon) || p.is(Kind.EndOfText);
}
