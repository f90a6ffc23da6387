// Expressions are read flat, operand after operator: no role depends on precedence, and length costs no stack.

import { switchConstruct } from '../../../braces/java-family/control.js';
import type { Parser } from '../../../braces/java-family/grammar.js';
import { isCast, isPattern, isTypeOperand, nameAfterType, NO_MATCH } from '../../../braces/java-family/lookahead.js';
import { cast, creation, greaterOrShift, lambdaHead } from '../../../braces/java-family/operands.js';
import {
  acceptName,
  annotations,
  argumentList,
  brackets,
  dimensions,
  initializer,
  modifiers,
  typeArguments,
  typeList,
  typeUse,
} from '../../../braces/java-family/types.js';
import { parenthesized } from '../../../braces/parse/lists.js';
import { Role } from '../../../braces/role.js';
import { isBinaryOperator, isLiteral, isName, Kind } from '../kind.js';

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
      cast(p);
    } else {
      return false;
    }
  }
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

export function parameters(p: Parser, role: Role, nameRole: Role): void {
  parenthesized(p, role, () => {
    const isBareName = isName(p.kind) && (p.peek() === Kind.Comma || p.peek() === Kind.RightParen);
    if (!isBareName || role !== Role.LambdaParameters) {
      modifiers(p);
      typeList(p, Kind.Bar, Role.Binary);
      annotations(p);
      p.accept(Kind.Ellipsis, Role.Ellipsis);
    }
    // A receiver parameter is `this` or `Outer.this`.
    while (isName(p.kind) && p.peek() === Kind.Dot) {
      p.take(Role.TypeName);
      p.take(Role.Dot);
    }
    if (!p.accept(Kind.This, Role.Value) && acceptName(p, nameRole)) dimensions(p);
  });
}
