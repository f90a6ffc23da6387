// Tells constructs apart that start alike, without taking a token.

import { Place, type Parser } from '../../../braces/java-family/grammar.js';
import { isLiteral, isModifier, isName, Kind } from '../../../braces/java-family/kind.js';
import {
  isRecord,
  mayBeInType,
  nameAfterType,
  NO_MATCH,
  pastAnnotations,
  pastType,
} from '../../../braces/java-family/lookahead.js';
import { isAtModifier } from '../../../braces/java-family/types.js';

/** No list of parameters has more tokens. The bound keeps lookahead linear on any input. */
const LONGEST_PARAMETERS = 200;

/** A name or keyword. After a dot, or as the key of a map, any word is a name. */
export function isWord(kind: Kind): boolean {
  return kind >= Kind.Identifier && kind <= Kind.Constant;
}

/** Whether `token` starts an argument of a command such as `sh 'make'`. Brackets and signs go on with the operand. */
export function startsCommandArgument(p: Parser, token: number): boolean {
  const kind = p.kindOf(token);
  if (p.startsLine(token)) return false;
  if (isName(kind) || isLiteral(kind) || kind === Kind.Not || kind === Kind.Primitive) return true;
  if (kind === Kind.New || kind === Kind.This || kind === Kind.Super || kind === Kind.Switch) return true;
  return isWord(kind) && kind !== Kind.Default && p.kindOf(p.after(token)) === Kind.Colon;
}

/** The name that is declared after the type at the cursor, on the same line, or `NO_MATCH`. */
export function declaredName(p: Parser): number {
  const name = pastType(p, p.at);
  if (name === NO_MATCH || p.startsLine(name)) return NO_MATCH;
  const isQuoted = p.kindOf(name) === Kind.String && p.kindOf(p.after(name)) === Kind.LeftParen;
  return isName(p.kindOf(name)) || isQuoted ? name : NO_MATCH;
}

export function isTypeDeclaration(p: Parser): boolean {
  if (p.is(Kind.Trait)) return isName(p.peek()) && !p.startsLine(p.after(p.at));
  return p.is(Kind.Class) || p.is(Kind.Interface) || p.is(Kind.Enum) || isRecord(p);
}

/** `Barn barn` declares a variable, and `feed goat` calls a method: the compiler goes by the capital. */
export function isDeclaration(p: Parser, place: Place): boolean {
  const { kind } = p;
  if (kind === Kind.At || isTypeDeclaration(p)) return true;
  if (isModifier(kind)) return p.peek() !== Kind.Dot && p.peek() !== Kind.Colon;
  if (place === Place.Type && (kind === Kind.Less || (isName(kind) && p.peek() === Kind.LeftParen))) return true;
  if (isAtModifier(p)) return true;
  const name = declaredName(p);
  if (name === NO_MATCH) return false;
  if (place === Place.Type || kind === Kind.Primitive || kind === Kind.Var) return true;
  const next = p.kindOf(p.after(name));
  const last = p.kindOf(name - 1);
  const isType = last === Kind.Capitalized || last === Kind.Greater || last === Kind.RightBracket;
  if (next === Kind.LeftParen) return isType && place === Place.File;
  if (next === Kind.Dot) return false;
  return next === Kind.Assign || (isType && (next !== Kind.Colon || place === Place.Header));
}

/** An operand that has yet to be typed does not take the declaration on the next line. */
export function isNextDeclaration(p: Parser): boolean {
  if (!p.startsLine() || !(p.is(Kind.Capitalized) || p.is(Kind.Primitive))) return false;
  const name = nameAfterType(p, p.at);
  return name !== NO_MATCH && !p.startsLine(name);
}

/** After a `{`: whether parameters and an arrow come next, as in `{ name, int size = 1 -> … }`. */
export function isClosureParameters(p: Parser): boolean {
  let previous = Kind.Comma;
  let isInValue = false;
  for (let token = p.at, open = 0; token < p.at + LONGEST_PARAMETERS; token = p.after(token)) {
    token = pastAnnotations(p, token);
    const kind = p.kindOf(token);
    if (open === 0 && kind === Kind.Arrow) return true;
    if (kind === Kind.EndOfText || kind === Kind.Semicolon) return false;
    if (previous !== Kind.Comma && p.startsLine(token)) return false;
    if (kind === Kind.Assign) isInValue = true;
    else if (!isInValue && !mayBeInType(kind) && !isModifier(kind) && kind !== Kind.Ellipsis) return false;
    if (kind === Kind.LeftParen || kind === Kind.LeftBracket || kind === Kind.LeftBrace) open++;
    else if (kind === Kind.RightParen || kind === Kind.RightBracket || kind === Kind.RightBrace) open--;
    if (open < 0) return false;
    previous = kind;
  }
  return false;
}
