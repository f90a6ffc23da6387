// Expressions are read flat, operand after operator: no role depends on precedence, and length costs no stack.

import { innerItem } from '../../../braces/parse/line-ends.js';
import { parenthesized } from '../../../braces/parse/lists.js';
import { Role } from '../../../braces/role.js';
import { continuesLine, isBinaryOperator, isDot, isLiteral, isName, Kind } from '../kind.js';
import { Mode, type Parser } from './grammar.js';
import { isDeclaration, isLabel, isTrailingLambda, isTypeArguments, startsOperand } from './lookahead.js';
import { acceptName, annotations, nullable, typeArguments, typeUse } from './types.js';

/** How an operand ends so far. */
const enum Operand {
  Missing,
  /** A lambda after it is its argument. */
  Callable,
  Other,
}

export function expression(p: Parser, mode: Mode): void {
  do {
    prefixes(p);
    if (!suffixes(p, primary(p, mode), mode)) return;
    while ((p.is(Kind.As) || p.is(Kind.Is)) && goesOn(p, mode)) {
      p.take(Role.Binary);
      typeUse(p);
    }
  } while (operator(p, mode));
}

export function argument(p: Parser): void {
  if (isName(p.kind) && p.peek() === Kind.Assign) {
    p.take(Role.AnnotationElement);
    p.take(Role.Assign);
  }
  p.accept(Kind.Star, Role.Prefix);
  expression(p, Mode.List);
}

export function listedExpression(p: Parser): void {
  expression(p, Mode.List);
}

export function argumentList(p: Parser): void {
  parenthesized(p, Role.Arguments, argument);
}

/** `outer@`, if it is there. */
export function label(p: Parser): boolean {
  if (!isLabel(p)) return false;
  p.take(Role.DeclaredLabel);
  p.take(Role.Joint);
  return true;
}

/** Whether the operator at the cursor belongs to the expression before it. In `a ⏎ -b`, it starts a statement. */
function goesOn(p: Parser, mode: Mode): boolean {
  return mode === Mode.List || continuesLine(p.kind) || !p.startsLine();
}

function operator(p: Parser, mode: Mode): boolean {
  const { kind } = p;
  const isAssignment = kind === Kind.Assign || kind === Kind.CompoundAssign;
  const isOperator = isAssignment || isBinaryOperator(kind) || kind === Kind.In;
  if (isOperator ? !goesOn(p, mode) : !isInfixCall(p, mode)) return false;
  p.take(isAssignment ? Role.Assign : Role.Binary);
  return true;
}

/** `a to b`. At the start of a line in a list, `or (b)` is one too, but `f(b)` is an argument after a missing comma. */
function isInfixCall(p: Parser, mode: Mode): boolean {
  if (!isName(p.kind) || (mode === Mode.Delegate && p.is(Kind.Where))) return false;
  if (!p.startsLine()) return !isDeclaration(p);
  if (mode !== Mode.List) return false;
  const next = p.after(p.at);
  const kind = p.kindOf(next);
  return (
    startsOperand(kind) && kind !== Kind.LeftBrace && !p.startsLine(next) && !p.isAttached(next) && !isDeclaration(p)
  );
}

/** Signs, labels, annotations, and the `return` or `throw` of a value. */
function prefixes(p: Parser): void {
  for (;;) {
    const { kind } = p;
    if (kind === Kind.Sign || kind === Kind.Not || kind === Kind.NotNull || kind === Kind.Increment) {
      p.take(Role.Prefix);
    } else if (kind === Kind.Throw || (kind === Kind.Return && returnsValue(p))) {
      p.take(Role.Keyword);
      labelUse(p);
    } else if (kind === Kind.At && !isNextDeclaration(p)) {
      annotations(p);
    } else if (!label(p)) {
      return;
    }
  }
}

function returnsValue(p: Parser): boolean {
  let next = p.after(p.at);
  if (p.kindOf(next) === Kind.At && p.isAttached(next)) next = p.after(p.after(next));
  return startsOperand(p.kindOf(next)) && !p.startsLine(next);
}

/** The `@outer` after `return`, `break` or `this`. */
function labelUse(p: Parser): void {
  if (!p.is(Kind.At) || !p.isAttached()) return;
  p.take(Role.Joint);
  if (!p.startsLine()) acceptName(p, Role.UsedLabel);
}

/** An operand that has yet to be typed does not take the declaration on the next line. */
function isNextDeclaration(p: Parser): boolean {
  return p.startsLine() && isDeclaration(p);
}

function primary(p: Parser, mode: Mode): Operand {
  const { kind } = p;
  if (!startsOperand(kind) || isNextDeclaration(p)) return Operand.Missing;
  if (isName(kind)) return nameOrCall(p, Role.Name, mode);
  switch (kind) {
    case Kind.This:
    case Kind.Super:
    case Kind.Return:
    case Kind.Jump:
      p.take(Role.Value);
      if (kind === Kind.Super && p.is(Kind.Less)) typeArguments(p);
      labelUse(p);
      return kind === Kind.This ? Operand.Callable : Operand.Other;
    case Kind.LeftParen:
      parenthesized(p, Role.Group, listedExpression);
      return Operand.Callable;
    case Kind.DoubleColon:
      p.take(Role.Prefix);
      return acceptName(p, Role.ReferencedMethod) ? Operand.Other : Operand.Missing;
    case Kind.LeftBrace:
      p.grammar.block(p, Role.LambdaBody);
      break;
    case Kind.LeftBracket:
      brackets(p);
      break;
    default:
      if (isLiteral(kind)) p.take(Role.Value);
      else if (p.isAtItemStart()) p.grammar.construct(p, mode);
      else innerItem(p, 0, p.grammar.construct, mode);
  }
  return Operand.Other;
}

function nameOrCall(p: Parser, role: Role, mode: Mode): Operand {
  const next = p.after(p.at);
  const kind = p.kindOf(next);
  const isGeneric = kind === Kind.Less && !p.startsLine(next) && isTypeArguments(p, next);
  const isCalled = kind === Kind.LeftParen ? !p.startsLine(next) : mode !== Mode.Delegate && isTrailingLambda(p, next);
  p.take(isGeneric || isCalled ? Role.Call : role);
  if (isGeneric) typeArguments(p);
  return Operand.Callable;
}

/** Calls, indexes, members and postfix operators. Says whether the operand is complete. */
function suffixes(p: Parser, operand: Operand, mode: Mode): boolean {
  while (operand !== Operand.Missing) {
    const { kind } = p;
    if (isDot(kind)) {
      p.take(Role.Dot);
      operand = member(p, mode);
    } else if (operand === Operand.Callable && mode !== Mode.Delegate && isTrailingLambda(p, p.at)) {
      label(p);
      p.grammar.block(p, Role.LambdaBody);
    } else if (p.startsLine()) {
      return true;
    } else if (kind === Kind.LeftParen || kind === Kind.LeftBracket) {
      if (kind === Kind.LeftParen) argumentList(p);
      else brackets(p);
      operand = Operand.Callable;
    } else if (kind === Kind.Increment || kind === Kind.NotNull) {
      p.take(Role.Postfix);
    } else if (kind === Kind.Question && p.peek() === Kind.DoubleColon) {
      nullable(p);
    } else if (p.accept(Kind.DoubleColon, Role.DoubleColon)) {
      if (p.startsLine() && !isName(p.kind)) return false;
      operand =
        acceptName(p, Role.ReferencedMethod) || p.accept(Kind.Class, Role.Value) ? Operand.Other : Operand.Missing;
    } else {
      return true;
    }
  }
  return false;
}

/** After a dot. `a.(b)()` calls a value that has an extension function type. */
function member(p: Parser, mode: Mode): Operand {
  if (isName(p.kind) && !isNextDeclaration(p)) return nameOrCall(p, Role.Member, mode);
  return p.is(Kind.LeftParen) ? Operand.Callable : Operand.Missing;
}

/** An index, or an array in an annotation. */
export function brackets(p: Parser): void {
  p.open(Role.Index);
  do {
    const item = p.beginItem();
    argument(p);
    p.endItem(item);
  } while (p.accept(Kind.Comma, Role.Comma));
  p.close(Kind.RightBracket, Role.CloseIndex);
}
