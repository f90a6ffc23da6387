// Tells constructs apart that start alike, without taking a token.

import { isDeclarationKeyword, isDot, isLiteral, isName, Kind, mayBeModifier } from '../kind.js';
import type { Parser } from './grammar.js';

/** What a `past…` function returns when the tokens are not what it looks for. */
const NO_MATCH = -1;

/** No search goes further, so that parsing stays linear on any input. */
const MAX_LOOKAHEAD = 300;

/** The token after the parentheses or square brackets that open at `token`. */
function pastBrackets(p: Parser, token: number, limit = token + MAX_LOOKAHEAD): number {
  for (let open = 0; token < limit && p.kindOf(token) !== Kind.EndOfText; token = p.after(token)) {
    const kind = p.kindOf(token);
    if (kind === Kind.LeftParen || kind === Kind.LeftBracket) open++;
    else if ((kind === Kind.RightParen || kind === Kind.RightBracket) && --open === 0) return p.after(token);
  }
  return NO_MATCH;
}

/** The kind of the token after the parentheses that open at `token`. */
export function kindAfterParens(p: Parser, token: number): Kind {
  const next = pastBrackets(p, token);
  return next === NO_MATCH ? Kind.EndOfText : p.kindOf(next);
}

/** The token after the annotation whose `@` is `token`. */
function pastAnnotation(p: Parser, token: number, limit: number): number {
  do {
    token = p.after(token);
    if (p.kindOf(token) === Kind.LeftBracket) return pastBrackets(p, token, limit);
    if (!isName(p.kindOf(token)) || token >= limit) return NO_MATCH;
    token = p.after(token);
  } while (p.kindOf(token) === Kind.Dot || p.kindOf(token) === Kind.Colon);
  return p.kindOf(token) === Kind.LeftParen && !p.startsLine(token) ? pastBrackets(p, token, limit) : token;
}

/** The token after the annotations and the words that may be modifiers, from `token` on. */
export function pastModifiers(p: Parser, token = p.at): number {
  for (const limit = token + MAX_LOOKAHEAD; token < limit;) {
    const kind = p.kindOf(token);
    let next = NO_MATCH;
    if (mayBeModifier(kind)) next = p.after(token);
    else if (kind === Kind.At) next = pastAnnotation(p, token, limit);
    else if (kind === Kind.Context && p.kindOf(p.after(token)) === Kind.LeftParen) {
      next = pastBrackets(p, p.after(token), limit);
    }
    if (next === NO_MATCH) break;
    token = next;
  }
  return token;
}

/** Whether a declaration starts here, not an operand such as `fun(a: A) {}`, `object : A {}` or a name like `data`. */
export function isDeclaration(p: Parser): boolean {
  if (mayBeModifier(p.kind) && p.startsLine(p.after(p.at))) return false;
  const keyword = pastModifiers(p);
  const kind = p.kindOf(keyword);
  if (kind !== Kind.Fun && kind !== Kind.Object) return isDeclarationKeyword(kind);
  let next = p.after(keyword);
  // In `fun A.() {}` the name is a receiver.
  if (kind === Kind.Fun && isName(p.kindOf(next)) && isDot(p.kindOf(p.after(next)))) next = p.after(p.after(next));
  return isName(p.kindOf(next)) || p.kindOf(next) === Kind.Less || p.is(Kind.Companion);
}

/** At `<` after a name: whether it opens type arguments, as in `listOf<A>()` but not in `f(a < b, c > d)`. */
export function isTypeArguments(p: Parser, token: number): boolean {
  for (let angles = 0, parens = 0, left = MAX_LOOKAHEAD; left-- > 0; token = p.after(token)) {
    const kind = p.kindOf(token);
    if (kind === Kind.Less) angles++;
    else if (kind === Kind.LeftParen) parens++;
    else if (kind === Kind.RightParen) {
      if (--parens < 0) return false;
    } else if (kind === Kind.Greater) {
      if (--angles === 0) return parens === 0 && mayFollowTypeArguments(p, p.after(token));
    } else if (!mayBeInType(kind)) return false;
  }
  return false;
}

function mayFollowTypeArguments(p: Parser, token: number): boolean {
  const kind = p.kindOf(token);
  if (p.startsLine(token) || isLabel(p, token)) return true;
  return !isName(kind) && !isLiteral(kind) && kind !== Kind.Sign && kind !== Kind.Not && kind !== Kind.This;
}

function mayBeInType(kind: Kind): boolean {
  switch (kind) {
    case Kind.Comma:
    case Kind.Question:
    case Kind.Star:
    case Kind.In:
    case Kind.Arrow:
    case Kind.Colon:
    case Kind.At:
    case Kind.Ampersand:
      return true;
    default:
      return isName(kind) || isDot(kind);
  }
}

/** `outer@`, with no space in it. */
export function isLabel(p: Parser, token = p.at): boolean {
  return isName(p.kindOf(token)) && p.kindOf(p.after(token)) === Kind.At && p.isAttached(p.after(token));
}

/** After a callee: `{` or `label@{`. The compiler accepts the brace on the next line too. */
export function isTrailingLambda(p: Parser, token: number): boolean {
  if (p.kindOf(token) === Kind.LeftBrace) return true;
  return !p.startsLine(token) && isLabel(p, token) && p.kindOf(p.after(p.after(token))) === Kind.LeftBrace;
}

/** After `{`. No statement has a comma, colon or arrow after its first name. */
export function isLambdaParameters(p: Parser): boolean {
  if (p.is(Kind.Arrow)) return true;
  const next = p.is(Kind.LeftParen) ? kindAfterParens(p, p.at) : isName(p.kind) ? p.peek() : Kind.EndOfText;
  return next === Kind.Arrow || next === Kind.Comma || next === Kind.Colon;
}

/** After a property: whether a getter, setter or backing field starts at `token`, not a call such as `get("/")`. */
export function isAccessor(p: Parser, token: number): boolean {
  const keyword = pastModifiers(p, token);
  const kind = p.kindOf(keyword);
  if (kind !== Kind.Get && kind !== Kind.Set && kind !== Kind.Field) return false;
  const next = p.after(keyword);
  const nextKind = p.kindOf(next);
  if (kind === Kind.Field) return nextKind === Kind.Assign || nextKind === Kind.Colon;
  if (p.startsLine(next) || nextKind === Kind.Semicolon || nextKind === Kind.RightBrace) return true;
  if (nextKind !== Kind.LeftParen) return nextKind === Kind.EndOfText;
  const first = p.kindOf(p.after(next));
  return kind === Kind.Get ? first === Kind.RightParen : isName(first) || first === Kind.At;
}

/** Whether an operand can start with it. */
export function startsOperand(kind: Kind): boolean {
  switch (kind) {
    case Kind.Else:
    case Kind.Package:
      return false;
    case Kind.LeftParen:
    case Kind.LeftBrace:
    case Kind.LeftBracket:
    case Kind.At:
    case Kind.DoubleColon:
    case Kind.Sign:
    case Kind.Increment:
    case Kind.Not:
    case Kind.NotNull:
    case Kind.Fun:
    case Kind.Object:
      return true;
    default:
      return isName(kind) || isLiteral(kind) || (kind >= Kind.If && kind <= Kind.Super);
  }
}
