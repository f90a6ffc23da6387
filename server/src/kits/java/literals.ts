import type { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';
import { FastStringBuffer } from '../../text/fast-string-buffer.js';
import { isQuoted, isTrivia, Kind } from './kind.js';
import { Role } from '../../braces/role.js';

/** A well-formed string literal, character literal or text block. */
export interface Literal extends Span {
  readonly token: number;
  readonly kind: Kind;
  readonly source: string;
  readonly value: string;
}

/** The value of a literal's source, unless that is malformed. */
export function valueOf(source: string): string | undefined {
  try {
    return FastStringBuffer.sourceToText(source).toString();
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The literal that a token is, if it is a well-formed one. */
export function literalOf(syntax: Syntax, token: number): Literal | undefined {
  const { tokens } = syntax;
  if (token < 0 || !isQuoted(kindOf(syntax, token))) return undefined;
  const source = syntax.textOf(token);
  const value = valueOf(source);
  if (value === undefined) return undefined;
  return { token, kind: tokens.kind[token], start: tokens.start[token], end: tokens.end(token), source, value };
}

/** The literal that holds or touches `offset`. */
export function literalAt(syntax: Syntax, offset: number): Literal | undefined {
  const token = syntax.tokenAt(offset);
  const literal = literalOf(syntax, token) ?? literalOf(syntax, token - 1);
  return literal && offset <= literal.end ? literal : undefined;
}

/** The literals that a selection overlaps, or the one at a caret. */
export function literalsIn(syntax: Syntax, { start, end }: Span): Literal[] {
  if (start === end) return [literalAt(syntax, start) ?? []].flat();
  const last = syntax.tokenAt(end - 1);
  const literals: Literal[] = [];
  for (let token = syntax.tokens.indexAt(start); token <= last; token++) {
    const literal = literalOf(syntax, token);
    if (literal && literal.end > start) literals.push(literal);
  }
  return literals;
}

/** The kind of a token, which is parsed if it has not been. */
export function kindOf(syntax: Syntax, token: number): Kind {
  syntax.parseTo(token + 1);
  return syntax.tokens.kind[token];
}

/** The nearest token on one side that is not a comment; -1 before the first. */
export function neighbourOf(syntax: Syntax, token: number, step: 1 | -1): number {
  do token += step;
  while (token >= 0 && isTrivia(kindOf(syntax, token)));
  return token;
}

export function isPlus(syntax: Syntax, token: number): boolean {
  return token >= 0 && kindOf(syntax, token) === Kind.Sign && syntax.textOf(token) === '+';
}

/** Whether something next to an operand binds it more tightly than `+` would: a call, a cast, a tighter operator. */
export function isBoundTightly(syntax: Syntax, token: number): boolean {
  const before = neighbourOf(syntax, token, -1);
  const after = kindOf(syntax, neighbourOf(syntax, token, 1));
  const { kind, role } = syntax.tokens;
  if (TIGHT_AFTER.includes(after)) return true;
  if (before < 0) return false;
  if (isPlus(syntax, before)) return role[before] === Role.Prefix;
  return TIGHT_BEFORE.includes(kind[before]) || role[before] === Role.CloseCast;
}

// An escaped operator is `Unknown`, and could be any of them.
const TIGHT = [Kind.Dot, Kind.Star, Kind.OtherOperator, Kind.Increment, Kind.Unknown];
const TIGHT_BEFORE = [...TIGHT, Kind.Sign, Kind.Not];
const TIGHT_AFTER = [...TIGHT, Kind.DoubleColon, Kind.LeftBracket];

/** The value of the literal at `offset`, if it is written with escapes. */
export function hoverOnLiteral(syntax: Syntax, offset: number): (Span & { text: string }) | undefined {
  const literal = literalAt(syntax, offset);
  if (!literal?.source.includes('\\') || offset === literal.end) return undefined;
  return { start: literal.start, end: literal.end, text: literal.value };
}
