// The parts of an expression that are read alike in both languages.

import { parenthesized } from '../parse/lists.js';
import { Role } from '../role.js';
import type { Parser } from './grammar.js';
import { isName, Kind } from './kind.js';
import { isLambdaParameters } from './lookahead.js';
import { argumentList, dimensions, initializer, typeArguments, typeList, typeName } from './types.js';

export function lambdaHead(p: Parser): boolean {
  if (isName(p.kind) && p.peek() === Kind.Arrow) p.take(Role.DeclaredParameter);
  else if (p.is(Kind.LeftParen) && isLambdaParameters(p)) {
    p.grammar.parameters(p, Role.LambdaParameters, Role.DeclaredParameter);
  } else return false;
  p.accept(Kind.Arrow, Role.Arrow);
  return true;
}

export function cast(p: Parser): void {
  parenthesized(p, Role.Cast, castType, Role.CloseCast);
}

function castType(p: Parser): void {
  typeList(p, Kind.Ampersand, Role.Binary);
}

export function creation(p: Parser): void {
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

export function greaterOrShift(p: Parser): void {
  let last = p.at;
  while (p.kindOf(last) === Kind.Greater && touchesGreater(p, last)) last++;
  p.take(p.kindOf(last) === Kind.GreaterEqual ? Role.Assign : Role.Binary);
  while (p.at <= last) p.take(Role.OperatorRest);
}

function touchesGreater(p: Parser, token: number): boolean {
  const next: Kind = p.pass.kindAt(token + 1);
  return (next === Kind.Greater || next === Kind.GreaterEqual) && p.tokens.start[token + 1] === p.tokens.end(token);
}
