// Types, modifiers and annotations: what both expressions and declarations are built from.

import { parenthesized } from '../parse/lists.js';
import { Role } from '../role.js';
import { isModifier, isName, Kind } from './kind.js';
import type { Parser } from './grammar.js';
import { pastAnnotations, startsDeclarationLine } from './lookahead.js';

export function typeUse(p: Parser): void {
  typeName(p);
  dimensions(p);
}

export function typeName(p: Parser): void {
  do {
    annotations(p);
    if (!isName(p.kind) && !p.is(Kind.Primitive)) return;
    const next = p.after(p.at);
    p.take(continuesType(p, next) ? Role.TypeQualifier : Role.TypeName);
    if (p.is(Kind.Less)) typeArguments(p, Role.TypeArguments);
  } while (continuesType(p, p.at) && p.accept(Kind.Dot, Role.Dot));
}

export function dimensions(p: Parser): void {
  while (p.is(Kind.LeftBracket) || (p.is(Kind.At) && p.kindOf(pastAnnotations(p, p.at)) === Kind.LeftBracket)) {
    if (p.mayStartStatement()) return;
    annotations(p);
    if (p.is(Kind.LeftBracket)) brackets(p);
  }
}

export function brackets(p: Parser): void {
  p.open(Role.Index);
  const item = p.beginItem();
  p.grammar.expression(p);
  p.endItem(item);
  p.close(Kind.RightBracket, Role.CloseIndex);
}

export function argumentList(p: Parser, role = Role.Arguments, closerRole = Role.CloseParen): void {
  parenthesized(p, role, p.grammar.expression, closerRole);
}

export function typeArguments(p: Parser, role: Role): void {
  p.open(role);
  do {
    const item = p.beginItem();
    annotations(p);
    if (!p.accept(Kind.Question, Role.Wildcard)) typeUse(p);
    else if (p.accept(Kind.Extends, Role.Keyword) || p.accept(Kind.Super, Role.Keyword)) typeUse(p);
    p.endItem(item);
  } while (p.accept(Kind.Comma, Role.TypeArgumentComma));
  p.close(Kind.Greater, role === Role.CallTypeArguments ? Role.CloseCallAngle : Role.CloseAngle);
}

export function typeParameters(p: Parser, role: Role): void {
  p.open(role);
  do {
    const item = p.beginItem();
    annotations(p);
    acceptName(p, Role.DeclaredTypeParameter);
    if (p.accept(Kind.Extends, Role.Keyword)) typeList(p, Kind.Ampersand, Role.Binary);
    p.endItem(item);
  } while (p.accept(Kind.Comma, Role.TypeArgumentComma));
  p.close(Kind.Greater, Role.CloseAngle);
}

export function typeList(p: Parser, separator: Kind, separatorRole: Role): void {
  do typeUse(p);
  while (p.accept(separator, separatorRole));
}

export function acceptName(p: Parser, role: Role): boolean {
  if (!isName(p.kind)) return false;
  p.take(role);
  return true;
}

export function modifiers(p: Parser): void {
  for (annotations(p); isAtModifier(p); annotations(p)) p.take(Role.Modifier);
}

export function isAtModifier(p: Parser): boolean {
  if (!p.is(Kind.Sealed)) return isModifier(p.kind);
  const next = p.peek();
  return next === Kind.Class || next === Kind.Interface || next === Kind.Trait || next === Kind.At || isModifier(next);
}

export function annotations(p: Parser): void {
  while (p.is(Kind.At) && p.peek() !== Kind.Interface) {
    p.take(Role.At);
    while (isName(p.kind) && p.peek() === Kind.Dot) {
      p.take(Role.TypeQualifier);
      p.take(Role.Dot);
    }
    if (acceptName(p, Role.AnnotationName) && p.is(Kind.LeftParen) && !p.mayStartStatement()) {
      parenthesized(p, Role.AnnotationArguments, annotationArgument);
    }
  }
}

function annotationArgument(p: Parser): void {
  if (isName(p.kind) && p.peek() === Kind.Assign) {
    p.take(Role.AnnotationElement);
    p.take(Role.AnnotationAssign);
  }
  // After an unclosed `@Foo(`, the next line is what the annotation is for.
  const isConstructor = p.startsLine() && isName(p.kind) && p.peek() === Kind.LeftParen;
  if (!isConstructor && !startsDeclarationLine(p)) elementValue(p);
}

/** What may stand after `=` in a declaration or annotation, or in an array initializer. */
export function elementValue(p: Parser): void {
  if (p.is(Kind.LeftBrace) && !p.punctuation.hasBraceOperands) initializer(p);
  else if (p.is(Kind.At)) annotations(p);
  else p.grammar.expression(p);
}

export function initializer(p: Parser): void {
  p.resumeList(p.open(Role.Initializer));
  while (!p.is(Kind.RightBrace) && !p.is(Kind.Semicolon) && !p.is(Kind.EndOfText)) {
    if (p.accept(Kind.Comma, Role.Comma)) continue;
    if (p.startsLine() && endsOpenInitializer(p)) break;
    p.checkpoint();
    const start = p.at;
    const item = p.beginItem();
    elementValue(p);
    if (p.at === start) p.take(Role.Error);
    p.endItem(item);
  }
  p.close(Kind.RightBrace, Role.CloseInitializer);
}

/** Whether the line shows that the `}` is missing. Looking past the dot of `A.B` would cost a long list its checkpoints. */
function endsOpenInitializer(p: Parser): boolean {
  return p.is(Kind.RightParen) || (p.peek() !== Kind.Dot && startsDeclarationLine(p));
}

function continuesType(p: Parser, token: number): boolean {
  if (p.kindOf(token) !== Kind.Dot) return false;
  const next = p.kindOf(p.after(token));
  return isName(next) || next === Kind.At;
}
