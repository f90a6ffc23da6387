// Tells constructs apart that start alike, without taking a token.

import { isLiteral, isModifier, isName, Kind } from './kind.js';
import type { Parser } from './grammar.js';

/** What a `past…` method returns when the tokens are not what it looks for. */
export const NO_MATCH = -1;

/** Bounds that keep lookahead linear on any input. No real type or annotation comes near them. */
const MAX_TYPE_NESTING = 32;
const MAX_ANNOTATION_TOKENS = 500;

/** The token after the type that starts at `token`. */
export function pastType(p: Parser, token: number): number {
  for (;;) {
    token = pastAnnotations(p, token);
    const kind = p.kindOf(token);
    if (!isName(kind) && kind !== Kind.Primitive) return NO_MATCH;
    token = p.after(token);
    if (p.kindOf(token) === Kind.Less && (token = pastAngles(p, token)) === NO_MATCH) return NO_MATCH;
    if (p.kindOf(token) !== Kind.Dot) break;
    token = p.after(token);
  }
  for (;;) {
    const bracket = pastAnnotations(p, token);
    if (p.kindOf(bracket) !== Kind.LeftBracket || p.kindOf(p.after(bracket)) !== Kind.RightBracket) {
      return token;
    }
    token = p.after(p.after(bracket));
  }
}

/** The token after the type arguments or type parameters that open at `token`. */
function pastAngles(p: Parser, token: number): number {
  for (let open = 0; ; token = p.after(token)) {
    token = pastAnnotations(p, token);
    const kind = p.kindOf(token);
    if (kind === Kind.Less && ++open > MAX_TYPE_NESTING) return NO_MATCH;
    if (kind === Kind.Greater && --open === 0) return p.after(token);
    if (!mayBeInType(kind)) return NO_MATCH;
  }
}

export function pastAnnotations(p: Parser, token: number): number {
  const limit = token + MAX_ANNOTATION_TOKENS;
  while (p.kindOf(token) === Kind.At && isName(p.kindOf(p.after(token))) && token < limit) {
    do token = p.after(p.after(token));
    while (p.kindOf(token) === Kind.Dot && token < limit);
    if (p.kindOf(token) !== Kind.LeftParen) continue;
    for (let open = 0; token < limit && p.kindOf(token) !== Kind.EndOfText;) {
      const kind = p.kindOf(token);
      token = p.after(token);
      if (kind === Kind.LeftParen) open++;
      else if (kind === Kind.RightParen && --open === 0) break;
    }
  }
  return token;
}

/** The declared name, if a type and a name start at `token`. */
export function nameAfterType(p: Parser, token: number): number {
  const name = pastType(p, token);
  return name !== NO_MATCH && isName(p.kindOf(name)) ? name : NO_MATCH;
}

/** A word that is left alone on its line does not turn the call on the next line into a declaration. */
export function isLocalVariable(p: Parser): boolean {
  const name = nameAfterType(p, p.at);
  if (name === NO_MATCH) return false;
  if (!p.startsLine(name)) return true;
  const next = p.kindOf(p.after(name));
  return next === Kind.Assign || next === Kind.Semicolon || next === Kind.Comma || next === Kind.Colon;
}

/** Whether the tokens can only be a field, method or constructor, never a statement. */
export function isMember(p: Parser): boolean {
  let token = pastAnnotations(p, p.at);
  for (; isModifier(p.kindOf(token)); token = pastAnnotations(p, p.after(token))) {
    if (p.kindOf(token) === Kind.Access || p.kindOf(token) === Kind.Static) return true;
  }
  if (p.kindOf(token) === Kind.Less) return true;
  const name = p.kindOf(token) === Kind.Record || p.kindOf(token) === Kind.Yield ? NO_MATCH : nameAfterType(p, token);
  return name !== NO_MATCH && !p.startsLine(name) && p.kindOf(p.after(name)) === Kind.LeftParen;
}

/** Whether a line starts here with what can only be a declaration, and so cannot be an annotation's value. */
export function startsDeclarationLine(p: Parser): boolean {
  if (!p.startsLine()) return false;
  const token = pastAnnotations(p, p.at);
  const kind = p.kindOf(token);
  const startsType = kind === Kind.Class || kind === Kind.Interface || kind === Kind.Enum;
  if (startsType || isModifier(kind) || kind === Kind.Less) return true;
  const name = nameAfterType(p, token);
  return name !== NO_MATCH && !p.startsLine(name);
}

export function isRecord(p: Parser): boolean {
  if (!p.is(Kind.Record) || !isName(p.peek())) return false;
  const next = p.kindOf(p.after(p.after(p.at)));
  return next === Kind.LeftParen || next === Kind.Less;
}

/** At `(`. */
export function isLambdaParameters(p: Parser): boolean {
  for (let token = p.after(p.at); ; token = p.after(token)) {
    token = pastAnnotations(p, token);
    const kind = p.kindOf(token);
    if (kind === Kind.RightParen) return p.kindOf(p.after(token)) === Kind.Arrow;
    if (!mayBeInType(kind) && kind !== Kind.Final && kind !== Kind.Ellipsis) return false;
  }
}

/** At `(`. `(a) - b` is a subtraction, and `(int) -b` a cast. */
export function isCast(p: Parser): boolean {
  const first = p.after(p.at);
  let token = pastType(p, first);
  while (token !== NO_MATCH && p.kindOf(token) === Kind.Ampersand) token = pastType(p, p.after(token));
  if (token === NO_MATCH || p.kindOf(token) !== Kind.RightParen) return false;
  return p.kindOf(first) === Kind.Primitive || startsUnsignedOperand(p.kindOf(p.after(token)));
}

/** At a name: whether it starts `List<String>::new` or `String[].class`, which are types in an expression. */
export function isTypeOperand(p: Parser): boolean {
  const end = pastType(p, p.at);
  if (end === NO_MATCH) return false;
  const last = p.kindOf(end - 1);
  return (last === Kind.Greater && p.kindOf(end) === Kind.DoubleColon) || last === Kind.RightBracket;
}

/** In a case label or a record pattern: whether a pattern starts here, not a constant. */
export function isPattern(p: Parser): boolean {
  if (p.is(Kind.Final) || p.is(Kind.At)) return true;
  const end = pastType(p, p.at);
  return end !== NO_MATCH && (isName(p.kindOf(end)) || p.kindOf(end) === Kind.LeftParen);
}

export function mayBeInType(kind: Kind): boolean {
  switch (kind) {
    case Kind.Primitive:
    case Kind.Less:
    case Kind.Greater:
    case Kind.Comma:
    case Kind.Dot:
    case Kind.Question:
    case Kind.Extends:
    case Kind.Super:
    case Kind.Ampersand:
    case Kind.LeftBracket:
    case Kind.RightBracket:
      return true;
    default:
      return isName(kind);
  }
}

export function startsUnsignedOperand(kind: Kind): boolean {
  switch (kind) {
    case Kind.LeftParen:
    case Kind.Not:
    case Kind.This:
    case Kind.Super:
    case Kind.New:
    case Kind.Switch:
    case Kind.Primitive:
      return true;
    default:
      return isName(kind) || isLiteral(kind);
  }
}
