import { Place, type Parser } from '../../../braces/java-family/grammar.js';
import { isName, Kind } from '../../../braces/java-family/kind.js';
import { NO_MATCH, pastType } from '../../../braces/java-family/lookahead.js';
import { enumConstant, isEnumConstant, method, typeDeclaration } from '../../../braces/java-family/members.js';
import {
  acceptName,
  dimensions,
  modifiers,
  typeList,
  typeParameters,
  typeUse,
} from '../../../braces/java-family/types.js';
import { parenthesized } from '../../../braces/parse/lists.js';
import { Role } from '../../../braces/role.js';
import { argument, command, expression, Mode } from './expressions.js';
import { declaredName, isDeclaration, isTypeDeclaration, isWord } from './lookahead.js';

/** A type, method, constructor, initializer or variables, from the modifiers on. Says whether it has ended itself. */
export function declaration(p: Parser, place: Place): boolean {
  modifiers(p);
  if (p.is(Kind.At)) p.take(Role.At);
  if (p.is(Kind.Less)) typeParameters(p, Role.MethodTypeParameters);
  if (isTypeDeclaration(p)) typeDeclaration(p);
  else if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.MethodBody);
  else {
    const isUntyped = p.isAtItemStart();
    const hasType = declaredName(p) !== NO_MATCH || p.is(Kind.Primitive) || isTypeAboveMethod(p, place);
    if (hasType) typeUse(p);
    if ((!isName(p.kind) && !p.is(Kind.String)) || p.peek() !== Kind.LeftParen) return variables(p, place);
    const isConstructor = place === Place.Type && !hasType && (isUntyped || p.is(Kind.Capitalized));
    method(p, isConstructor ? Role.DeclaredConstructor : Role.DeclaredMethod);
  }
  return true;
}

function isTypeAboveMethod(p: Parser, place: Place): boolean {
  const name = place === Place.Type && p.is(Kind.Capitalized) ? pastType(p, p.at) : NO_MATCH;
  return name !== NO_MATCH && isName(p.kindOf(name)) && p.kindOf(p.after(name)) === Kind.LeftParen;
}

/** `a = 1, b`, or the `(a, b) = pair` after a `def`. */
function variables(p: Parser, place: Place): false {
  const role = place === Place.Type ? Role.DeclaredField : Role.DeclaredLocal;
  do {
    if (p.is(Kind.LeftParen) && !p.startsLine()) parameters(p, Role.Group, role);
    else if (!acceptName(p, role)) break;
    dimensions(p);
    if (!p.accept(Kind.Assign, Role.Assign)) continue;
    if (place === Place.Header) expression(p, Mode.List);
    else command(p, false);
  } while (p.accept(Kind.Comma, Role.Comma));
  return false;
}

export function parameters(p: Parser, role: Role, nameRole: Role): void {
  parenthesized(p, role, () => parameter(p, nameRole, Mode.List));
}

/** Its type and its default value are optional. */
function parameter(p: Parser, role: Role, mode: Mode): void {
  modifiers(p);
  const next = p.peek();
  if (next !== Kind.Comma && next !== Kind.RightParen && next !== Kind.Arrow && next !== Kind.Assign) {
    typeList(p, Kind.Bar, Role.Binary);
    p.accept(Kind.Ellipsis, Role.Ellipsis);
  }
  if (isWord(p.kind) && (isName(p.kind) || !p.startsLine())) p.take(role);
  dimensions(p);
  if (p.accept(Kind.Assign, Role.AnnotationAssign)) expression(p, mode);
}

/** `a, b ->` at the start of a closure. They are one item, but no statement. */
export function closureParameters(p: Parser): void {
  const item = p.beginItem();
  do parameter(p, Role.DeclaredParameter, Mode.BeforeArrow);
  while (p.accept(Kind.Comma, Role.Comma));
  p.accept(Kind.Arrow, Role.Arrow);
  p.endItem(item);
}

export function headerPart(p: Parser): void {
  if (isName(p.kind) && (p.peek() === Kind.In || p.peek() === Kind.Colon)) p.take(Role.DeclaredLocal);
  else if (isDeclaration(p, Place.Header)) declaration(p, Place.Header);
  else expression(p, Mode.List);
  if (p.accept(Kind.In, Role.ForEachColon) || p.accept(Kind.Colon, Role.ForEachColon)) argument(p);
}

/** They end where no comma follows, so that `Size(int n) {` after the last one is a constructor. */
export function enumConstants(p: Parser): void {
  do if (isEnumConstant(p)) enumConstant(p);
  while (p.accept(Kind.Comma, Role.Comma));
}
