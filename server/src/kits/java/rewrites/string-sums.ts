import { Role } from '../../../braces/role.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Span } from '../../../text/edit.js';
import { literalValue } from '../../../text/java-escapes.js';
import { Kind } from '../kind.js';
import { isBoundTightly, isPlus, neighbourOf } from '../literals.js';

/** One or more string literals with nothing but `+` between them. */
export interface StringSum extends Span {
  readonly first: number;
  readonly last: number;
}

/** The sums of a parsed file, in order. A literal that something binds more tightly than `+` is in none. */
export function findStringSums(syntax: Syntax): StringSum[] {
  const { tokens } = syntax;
  const isTerm = (token: number): boolean => tokens.kind[token] === Kind.String && !isBoundTightly(syntax, token);
  const sums: StringSum[] = [];
  for (let token = 0; token < tokens.count; token++) {
    if (!isTerm(token)) continue;
    const first = token;
    while (isPlus(syntax, token + 1) && isTerm(token + 2)) token += 2;
    sums.push({ first, last: token, start: tokens.start[first], end: tokens.end(token) });
  }
  return sums;
}

/** What stands between the quotes of each literal. */
export function contentsOf(syntax: Syntax, { first, last }: StringSum): string[] {
  const contents: string[] = [];
  for (let token = first; token <= last; token += 2) contents.push(syntax.textOf(token).slice(1, -1));
  return contents;
}

/** Whether it is added to something before it. */
export function followsPlus(syntax: Syntax, { first }: StringSum): boolean {
  const before = neighbourOf(syntax, first, -1);
  return isPlus(syntax, before) && syntax.tokens.role[before] === Role.Binary;
}

/** Whether two lists of literals are valid and add up to the same string: `"\1" + "2"` is not `"\12"`. */
export function haveSameValue(literals: readonly string[], others: readonly string[]): boolean {
  try {
    return literals.map(literalValue).join('') === others.map(literalValue).join('');
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}
