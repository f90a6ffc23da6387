import { endStatement } from '../../../braces/java-family/control.js';
import { Contents, type Parser } from '../../../braces/java-family/grammar.js';
import { isRecord } from '../../../braces/java-family/lookahead.js';
import { enumConstant, isEnumConstant, method, path, typeDeclaration } from '../../../braces/java-family/members.js';
import {
  acceptName,
  dimensions,
  initializer,
  modifiers,
  typeParameters,
  typeUse,
} from '../../../braces/java-family/types.js';
import { Role } from '../../../braces/role.js';
import { isName, Kind } from '../kind.js';
import { expression } from './expressions.js';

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
    enumConstant(p);
  }
}

function isModule(p: Parser): boolean {
  if (p.is(Kind.Open)) return p.peek() === Kind.Module;
  if (!p.is(Kind.Module) || !isName(p.peek())) return false;
  const next = p.kindOf(p.after(p.after(p.at)));
  return next === Kind.Dot || next === Kind.LeftBrace;
}

function moduleDeclaration(p: Parser): void {
  p.accept(Kind.Open, Role.Modifier);
  p.take(Role.Keyword);
  path(p);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.TypeBody, Contents.ModuleDirectives);
}

/** `module` in an import, or `transitive`; either may also be the first name of the path. */
function isDirectiveWord(p: Parser): boolean {
  return (p.is(Kind.Module) || p.is(Kind.ModuleWord)) && (isName(p.peek()) || p.peek() === Kind.Static);
}
