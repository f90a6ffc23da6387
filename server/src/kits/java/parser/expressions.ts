// Expressions are read flat, operand after operator: no role depends on precedence, and length costs no stack.

import { parenthesized, surplusParens } from '../../../braces/parse/lists.js';
import { Role } from '../../../braces/role.js';
import { isBinaryOperator, isLiteral, isName, Kind } from '../kind.js';
import type { Parser } from './grammar.js';
import { isCast, isLambdaParameters, isPattern, isTypeOperand, nameAfterType, NO_MATCH } from './lookahead.js';
import {
  acceptName,
  annotations,
  brackets,
  dimensions,
  initializer,
  modifiers,
  parameters,
  typeArguments,
  typeList,
  typeName,
  typeUse,
} from './types.js';

/** In a case label, an arrow ends the expression instead of making a lambda. */
export function expression(p: Parser, inCaseLabel = false): void {
  let openTernaries = 0;
  for (;;) {
    if (prefixesOfOperand(p, inCaseLabel)) p.grammar.block(p, Role.LambdaBody);
    else if (!primary(p) || !selectors(p)) return;
    while (p.at === p.grammar.anonymousBodyAt) {
      p.grammar.block(p, Role.AnonymousBody);
      if (!selectors(p)) return;
    }
    while (p.accept(Kind.Instanceof, Role.Keyword)) pattern(p);
    const { kind } = p;
    if (kind === Kind.Greater) {
      greaterOrShift(p);
    } else if (isBinaryOperator(kind)) {
      p.take(Role.Binary);
    } else if (kind === Kind.Assign || kind === Kind.CompoundAssign) {
      p.take(Role.Assign);
      if (p.is(Kind.LeftBrace)) return initializer(p);
    } else if (kind === Kind.Question) {
      p.take(Role.TernaryQuestion);
      openTernaries++;
    } else if (kind === Kind.Colon && openTernaries-- > 0) {
      p.take(Role.TernaryColon);
    } else {
      return;
    }
  }
}

export function argumentList(p: Parser, role = Role.Arguments, closerRole = Role.CloseParen): void {
  parenthesized(p, role, expression, closerRole);
}

/** A type, a type pattern or a record pattern. */
export function pattern(p: Parser): void {
  modifiers(p);
  typeUse(p);
  if (p.is(Kind.LeftParen)) {
    parenthesized(p, Role.Arguments, componentPattern);
  } else if (!p.startsLine() || p.peek() !== Kind.LeftParen) {
    acceptName(p, Role.DeclaredPattern);
  }
}

function componentPattern(p: Parser): void {
  if (isPattern(p)) pattern(p);
  else acceptName(p, Role.DeclaredPattern);
}

export function switchConstruct(p: Parser): void {
  p.take(Role.HeaderKeyword);
  if (p.is(Kind.LeftParen)) argumentList(p, Role.Header, Role.CloseHeader);
  surplusParens(p);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.SwitchBody);
}

/** Reads the signs, casts and lambda heads before an operand. Says whether that operand is a lambda's block. */
function prefixesOfOperand(p: Parser, inCaseLabel: boolean): boolean {
  for (;;) {
    const { kind } = p;
    if (kind === Kind.Sign || kind === Kind.Not || kind === Kind.Increment) {
      p.take(Role.Prefix);
    } else if (kind === Kind.At && !p.startsLine() && p.peek() !== Kind.Interface) {
      annotations(p);
    } else if (!inCaseLabel && lambdaHead(p)) {
      if (p.is(Kind.LeftBrace)) return true;
    } else if (kind === Kind.LeftParen && isCast(p)) {
      parenthesized(p, Role.Cast, castType, Role.CloseCast);
    } else {
      return false;
    }
  }
}

function castType(p: Parser): void {
  typeList(p, Kind.Ampersand, Role.Binary);
}

function lambdaHead(p: Parser): boolean {
  if (isName(p.kind) && p.peek() === Kind.Arrow) p.take(Role.DeclaredParameter);
  else if (p.is(Kind.LeftParen) && isLambdaParameters(p)) {
    parameters(p, Role.LambdaParameters, Role.DeclaredParameter);
  } else return false;
  p.accept(Kind.Arrow, Role.Arrow);
  return true;
}

function primary(p: Parser): boolean {
  const { kind } = p;
  if (isName(kind)) {
    const next = p.peek();
    const mayBeType = next === Kind.Less || next === Kind.LeftBracket || next === Kind.Dot;
    if (mayBeType && isTypeOperand(p)) typeUse(p);
    else nameOrCall(p, Role.Name);
  } else if (isLiteral(kind)) p.take(Role.Value);
  else if (kind === Kind.This || kind === Kind.Super) nameOrCall(p, Role.Value);
  else if (kind === Kind.LeftParen) argumentList(p, Role.Group);
  else if (kind === Kind.New) creation(p);
  else if (kind === Kind.Primitive && isPrimitiveOperand(p)) typeUse(p);
  else if (kind === Kind.Switch) switchConstruct(p);
  else return false;
  return true;
}

/** As in `int.class`. A primitive that starts a declaration is left for the next statement. */
function isPrimitiveOperand(p: Parser): boolean {
  return !p.startsLine() || nameAfterType(p, p.at) === NO_MATCH;
}

function nameOrCall(p: Parser, role: Role): void {
  if (p.peek() !== Kind.LeftParen) return p.take(role);
  p.take(Role.Call);
  argumentList(p);
}

/** Says whether the operand is complete. */
function selectors(p: Parser): boolean {
  for (;;) {
    const { kind } = p;
    if (kind === Kind.LeftBracket) brackets(p);
    else if (kind === Kind.Increment && !p.startsLine()) p.take(Role.Postfix);
    else if (kind !== Kind.Dot && kind !== Kind.DoubleColon) return true;
    else if (!selector(p, kind)) return false;
  }
}

function selector(p: Parser, separator: Kind): boolean {
  p.take(separator === Kind.Dot ? Role.Dot : Role.DoubleColon);
  if (p.is(Kind.Less)) typeArguments(p, Role.CallTypeArguments);
  if (separator === Kind.DoubleColon) return acceptName(p, Role.ReferencedMethod) || p.accept(Kind.New, Role.Value);
  if (isName(p.kind)) nameOrCall(p, Role.Member);
  else if (p.is(Kind.This) || p.is(Kind.Super)) nameOrCall(p, Role.Value);
  else if (p.is(Kind.New)) creation(p);
  else return p.accept(Kind.Class, Role.Value);
  return true;
}

function creation(p: Parser): void {
  p.take(Role.Keyword);
  if (p.is(Kind.Less)) typeArguments(p, Role.MethodTypeParameters);
  typeName(p);
  if (p.is(Kind.LeftParen)) {
    argumentList(p);
    if (p.is(Kind.LeftBrace)) p.grammar.anonymousBodyAt = p.at;
  } else {
    const start = p.at;
    dimensions(p);
    if (p.at > start && p.is(Kind.LeftBrace)) initializer(p);
  }
}

function greaterOrShift(p: Parser): void {
  let last = p.at;
  while (p.kindOf(last) === Kind.Greater && touchesGreater(p, last)) last++;
  p.take(p.kindOf(last) === Kind.GreaterEqual ? Role.Assign : Role.Binary);
  while (p.at <= last) p.take(Role.OperatorRest);
}

function touchesGreater(p: Parser, token: number): boolean {
  const next: Kind = p.pass.kindAt(token + 1);
  return (next === Kind.Greater || next === Kind.GreaterEqual) && p.tokens.start[token + 1] === p.tokens.end(token);
}
