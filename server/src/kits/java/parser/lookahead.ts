import { isLiteral, isModifier, isName, Kind } from '../kind.js';
import { Cursor } from './cursor.js';

/** What a `past…` method returns when the tokens are not what it looks for. */
export const NO_MATCH = -1;

/** Bounds that keep lookahead linear on any input. No real type or annotation comes near them. */
const MAX_TYPE_NESTING = 32;
const MAX_ANNOTATION_TOKENS = 500;

/** Tells constructs apart that start alike, without taking a token. */
export class Lookahead extends Cursor {
  /** The token after the type that starts at `token`. */
  protected pastType(token: number): number {
    for (;;) {
      token = this.pastAnnotations(token);
      const kind = this.kindOf(token);
      if (!isName(kind) && kind !== Kind.Primitive) return NO_MATCH;
      token = this.after(token);
      if (this.kindOf(token) === Kind.Less && (token = this.pastAngles(token)) === NO_MATCH) return NO_MATCH;
      if (this.kindOf(token) !== Kind.Dot) break;
      token = this.after(token);
    }
    for (;;) {
      const bracket = this.pastAnnotations(token);
      if (this.kindOf(bracket) !== Kind.LeftBracket || this.kindOf(this.after(bracket)) !== Kind.RightBracket) {
        return token;
      }
      token = this.after(this.after(bracket));
    }
  }

  /** The token after the type arguments or type parameters that open at `token`. */
  protected pastAngles(token: number): number {
    for (let open = 0; ; token = this.after(token)) {
      token = this.pastAnnotations(token);
      const kind = this.kindOf(token);
      if (kind === Kind.Less && ++open > MAX_TYPE_NESTING) return NO_MATCH;
      if (kind === Kind.Greater && --open === 0) return this.after(token);
      if (!mayBeInType(kind)) return NO_MATCH;
    }
  }

  protected pastAnnotations(token: number): number {
    const limit = token + MAX_ANNOTATION_TOKENS;
    while (this.kindOf(token) === Kind.At && isName(this.kindOf(this.after(token))) && token < limit) {
      do token = this.after(this.after(token));
      while (this.kindOf(token) === Kind.Dot && token < limit);
      if (this.kindOf(token) !== Kind.LeftParen) continue;
      for (let open = 0; token < limit && this.kindOf(token) !== Kind.EndOfText;) {
        const kind = this.kindOf(token);
        token = this.after(token);
        if (kind === Kind.LeftParen) open++;
        else if (kind === Kind.RightParen && --open === 0) break;
      }
    }
    return token;
  }

  /** The declared name, if a type and a name start at `token`. */
  protected nameAfterType(token: number): number {
    const name = this.pastType(token);
    return name !== NO_MATCH && isName(this.kindOf(name)) ? name : NO_MATCH;
  }

  /** A word that is left alone on its line does not turn the call on the next line into a declaration. */
  protected isLocalVariable(): boolean {
    const name = this.nameAfterType(this.at);
    if (name === NO_MATCH) return false;
    if (!this.startsLine(name)) return true;
    const next = this.kindOf(this.after(name));
    return next === Kind.Assign || next === Kind.Semicolon || next === Kind.Comma || next === Kind.Colon;
  }

  /** Whether the tokens can only be a field, method or constructor, never a statement. */
  protected isMember(): boolean {
    let token = this.pastAnnotations(this.at);
    for (; isModifier(this.kindOf(token)); token = this.pastAnnotations(this.after(token))) {
      if (this.kindOf(token) === Kind.Access || this.kindOf(token) === Kind.Static) return true;
    }
    if (this.kindOf(token) === Kind.Less) return true;
    const name =
      this.kindOf(token) === Kind.Record || this.kindOf(token) === Kind.Yield ? NO_MATCH : this.nameAfterType(token);
    return name !== NO_MATCH && !this.startsLine(name) && this.kindOf(this.after(name)) === Kind.LeftParen;
  }

  protected isRecord(): boolean {
    if (!this.is(Kind.Record) || !isName(this.peek())) return false;
    const next = this.kindOf(this.after(this.after(this.at)));
    return next === Kind.LeftParen || next === Kind.Less;
  }

  /** At `(`. */
  protected isLambdaParameters(): boolean {
    for (let token = this.after(this.at); ; token = this.after(token)) {
      token = this.pastAnnotations(token);
      const kind = this.kindOf(token);
      if (kind === Kind.RightParen) return this.kindOf(this.after(token)) === Kind.Arrow;
      if (!mayBeInType(kind) && kind !== Kind.Final && kind !== Kind.Ellipsis) return false;
    }
  }

  /** At `(`. `(a) - b` is a subtraction, and `(int) -b` a cast. */
  protected isCast(): boolean {
    const first = this.after(this.at);
    let token = this.pastType(first);
    while (token !== NO_MATCH && this.kindOf(token) === Kind.Ampersand) token = this.pastType(this.after(token));
    if (token === NO_MATCH || this.kindOf(token) !== Kind.RightParen) return false;
    return this.kindOf(first) === Kind.Primitive || startsUnsignedOperand(this.kindOf(this.after(token)));
  }

  /** At a name: whether it starts `List<String>::new` or `String[].class`, which are types in an expression. */
  protected isTypeOperand(): boolean {
    const end = this.pastType(this.at);
    if (end === NO_MATCH) return false;
    const last = this.kindOf(end - 1);
    return (last === Kind.Greater && this.kindOf(end) === Kind.DoubleColon) || last === Kind.RightBracket;
  }

  /** In a case label or a record pattern: whether a pattern starts here, not a constant. */
  protected isPattern(): boolean {
    if (this.is(Kind.Final) || this.is(Kind.At)) return true;
    const end = this.pastType(this.at);
    return end !== NO_MATCH && (isName(this.kindOf(end)) || this.kindOf(end) === Kind.LeftParen);
  }
}

function mayBeInType(kind: Kind): boolean {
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
