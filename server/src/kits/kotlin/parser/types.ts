// Types, annotations and modifiers: what both expressions and declarations are built from.

import { parenthesized } from '../../../braces/parse/lists.js';
import { Role } from '../../../braces/role.js';
import { isDot, isName, Kind, mayBeModifier } from '../kind.js';
import type { Parser } from './grammar.js';
import { isDeclaration } from './lookahead.js';

export function acceptName(p: Parser, role: Role): boolean {
  if (!isName(p.kind)) return false;
  p.take(role);
  return true;
}

/** A type, with its receiver and result if it is a function type. */
export function typeUse(p: Parser): void {
  // A type that has yet to be typed does not take the next declaration's first word.
  if (p.startsLine() && isDeclaration(p)) return;
  for (;;) {
    typeModifiers(p);
    if (p.is(Kind.LeftParen)) {
      parenthesized(p, Role.LambdaParameters, namedType);
      if (p.accept(Kind.Arrow, Role.Arrow)) continue;
    } else if (!typeName(p)) {
      return;
    }
    nullable(p);
    if (isDot(p.kind) && p.peek() === Kind.LeftParen) p.take(Role.Dot);
    else if (!p.accept(Kind.Ampersand, Role.Binary)) return;
  }
}

/** `: Type`, if it is there. */
export function typeAnnotation(p: Parser): void {
  if (p.accept(Kind.Colon, Role.TypeColon)) typeUse(p);
}

export function nullable(p: Parser): void {
  while (p.is(Kind.Question) && !p.startsLine()) p.take(Role.Postfix);
}

/** A parameter of a function type, whose name is optional. */
export function namedType(p: Parser): void {
  annotations(p, true);
  if (isName(p.kind) && p.peek() === Kind.Colon) {
    p.take(Role.AnnotationElement);
    p.take(Role.TypeColon);
  }
  typeUse(p);
}

function typeModifiers(p: Parser): void {
  for (annotations(p, true); p.is(Kind.Suspend) || p.is(Kind.Context); annotations(p, true)) {
    const next = p.peek();
    if (next !== Kind.LeftParen && (p.is(Kind.Context) || !(isName(next) || next === Kind.At))) return;
    const isContext = p.is(Kind.Context);
    p.take(Role.Modifier);
    if (isContext) parenthesized(p, Role.Parameters, namedType);
  }
}

/** `a.b.C<D>.E`. Says whether there was one. */
function typeName(p: Parser): boolean {
  if (!isName(p.kind)) return false;
  do {
    p.take(continuesName(p, p.after(p.at)) ? Role.TypeQualifier : Role.TypeName);
    if (p.is(Kind.Less)) typeArguments(p);
  } while (continuesName(p, p.at) && p.accept(Kind.Dot, Role.Dot));
  return true;
}

function continuesName(p: Parser, token: number): boolean {
  return p.kindOf(token) === Kind.Dot && isName(p.kindOf(p.after(token)));
}

export function typeArguments(p: Parser): void {
  angles(p, Role.TypeArguments, projection);
}

export function typeParameters(p: Parser, role: Role): void {
  if (p.is(Kind.Less)) angles(p, role, typeParameter);
}

function angles(p: Parser, role: Role, element: (p: Parser) => void): void {
  p.open(role);
  do {
    const item = p.beginItem();
    for (annotations(p, true); isVariance(p); annotations(p, true)) p.take(Role.Modifier);
    element(p);
    p.endItem(item);
  } while (p.accept(Kind.Comma, Role.TypeArgumentComma));
  p.close(Kind.Greater, Role.CloseAngle);
}

/** `in`, `out` or `reified`. */
function isVariance(p: Parser): boolean {
  if (!mayBeModifier(p.kind) || p.is(Kind.Suspend)) return p.is(Kind.In);
  const next = p.peek();
  return isName(next) || next === Kind.At || next === Kind.LeftParen || next === Kind.In;
}

function projection(p: Parser): void {
  if (!p.accept(Kind.Star, Role.Wildcard)) typeUse(p);
}

function typeParameter(p: Parser): void {
  acceptName(p, Role.DeclaredTypeParameter);
  if (p.accept(Kind.Colon, Role.ClauseKeyword)) typeUse(p);
}

/** Before a type, the parentheses in `@Composable () -> Unit` are no arguments: a space makes the difference. */
export function annotations(p: Parser, isBeforeType = false): void {
  while (p.accept(Kind.At, Role.At)) {
    if (isName(p.kind) && p.peek() === Kind.Colon) {
      p.take(Role.Keyword);
      p.take(Role.Joint);
    }
    if (p.is(Kind.LeftBracket)) annotationGroup(p);
    else if (!p.startsLine()) annotation(p, isBeforeType);
  }
}

/** `@[A B(1)]` */
function annotationGroup(p: Parser): void {
  p.open(Role.AnnotationArguments);
  while (isName(p.kind)) {
    const item = p.beginItem();
    annotation(p, false);
    p.endItem(item);
  }
  p.close(Kind.RightBracket, Role.CloseIndex);
}

function annotation(p: Parser, isBeforeType: boolean): void {
  while (isName(p.kind) && continuesName(p, p.after(p.at))) {
    p.take(Role.TypeQualifier);
    p.take(Role.Dot);
  }
  if (!acceptName(p, Role.AnnotationName)) return;
  if (p.is(Kind.Less) && p.isAttached()) typeArguments(p);
  if (p.is(Kind.LeftParen) && (isBeforeType ? p.isAttached() : !p.startsLine())) {
    parenthesized(p, Role.AnnotationArguments, p.grammar.argument);
  }
}
