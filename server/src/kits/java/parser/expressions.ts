import { isBinaryOperator, isLiteral, isName, Kind } from '../kind.js';
import { Role } from '../../../braces/role.js';
import { NO_MATCH } from './lookahead.js';
import { TypeParser } from './types.js';

/** Expressions are read flat, operand after operator: no role depends on precedence, and length costs no stack. */
export abstract class ExpressionParser extends TypeParser {
  protected abstract block(role: Role): void;

  /** The brace of an anonymous class, which `expression` reads itself so that each level of nesting costs less stack. */
  private anonymousBodyAt = NO_MATCH;
  // A closure inside a method would cost an allocation on each of its calls.
  private readonly argument = (): void => this.expression();
  private readonly castType = (): void => this.typeList(Kind.Ampersand, Role.Binary);

  /** In a case label, an arrow ends the expression instead of making a lambda. */
  protected expression(inCaseLabel = false): void {
    let openTernaries = 0;
    for (;;) {
      if (this.prefixesOfOperand(inCaseLabel)) this.block(Role.LambdaBody);
      else if (!this.primary() || !this.selectors()) return;
      while (this.at === this.anonymousBodyAt) {
        this.block(Role.AnonymousBody);
        if (!this.selectors()) return;
      }
      while (this.accept(Kind.Instanceof, Role.Keyword)) this.pattern();
      const { kind } = this;
      if (kind === Kind.Greater) {
        this.greaterOrShift();
      } else if (isBinaryOperator(kind)) {
        this.take(Role.Binary);
      } else if (kind === Kind.Assign || kind === Kind.CompoundAssign) {
        this.take(Role.Assign);
        if (this.is(Kind.LeftBrace)) return this.initializer();
      } else if (kind === Kind.Question) {
        this.take(Role.TernaryQuestion);
        openTernaries++;
      } else if (kind === Kind.Colon && openTernaries-- > 0) {
        this.take(Role.TernaryColon);
      } else {
        return;
      }
    }
  }

  protected arguments(role = Role.Arguments, closerRole = Role.CloseParen): void {
    this.parenthesized(role, this.argument, closerRole);
  }

  /** A type, a type pattern or a record pattern. */
  protected pattern(): void {
    this.modifiers();
    this.type();
    if (this.is(Kind.LeftParen)) {
      this.parenthesized(Role.Arguments, () => (this.isPattern() ? this.pattern() : this.name(Role.DeclaredPattern)));
    } else if (!this.startsLine() || this.peek() !== Kind.LeftParen) {
      this.name(Role.DeclaredPattern);
    }
  }

  protected switchConstruct(): void {
    this.take(Role.HeaderKeyword);
    if (this.is(Kind.LeftParen)) this.arguments(Role.Header, Role.CloseHeader);
    this.surplusParens();
    if (this.is(Kind.LeftBrace)) this.block(Role.SwitchBody);
  }

  protected surplusParens(): void {
    while (this.is(Kind.RightParen)) this.take(Role.Error);
  }

  /** Reads the signs, casts and lambda heads before an operand. Says whether that operand is a lambda's block. */
  private prefixesOfOperand(inCaseLabel: boolean): boolean {
    for (;;) {
      const { kind } = this;
      if (kind === Kind.Sign || kind === Kind.Not || kind === Kind.Increment) {
        this.take(Role.Prefix);
      } else if (kind === Kind.At && !this.startsLine() && this.peek() !== Kind.Interface) {
        this.annotations();
      } else if (!inCaseLabel && this.lambdaHead()) {
        if (this.is(Kind.LeftBrace)) return true;
      } else if (kind === Kind.LeftParen && this.isCast()) {
        this.parenthesized(Role.Cast, this.castType, Role.CloseCast);
      } else {
        return false;
      }
    }
  }

  private lambdaHead(): boolean {
    if (isName(this.kind) && this.peek() === Kind.Arrow) this.take(Role.DeclaredParameter);
    else if (this.is(Kind.LeftParen) && this.isLambdaParameters()) {
      this.parameters(Role.LambdaParameters, Role.DeclaredParameter);
    } else return false;
    this.accept(Kind.Arrow, Role.Arrow);
    return true;
  }

  private primary(): boolean {
    const { kind } = this;
    if (isName(kind)) {
      const next = this.peek();
      const mayBeType = next === Kind.Less || next === Kind.LeftBracket || next === Kind.Dot;
      if (mayBeType && this.isTypeOperand()) this.type();
      else this.nameOrCall(Role.Name);
    } else if (isLiteral(kind)) this.take(Role.Value);
    else if (kind === Kind.This || kind === Kind.Super) this.nameOrCall(Role.Value);
    else if (kind === Kind.LeftParen) this.arguments(Role.Group);
    else if (kind === Kind.New) this.creation();
    else if (kind === Kind.Primitive && this.isPrimitiveOperand()) this.type();
    else if (kind === Kind.Switch) this.switchConstruct();
    else return false;
    return true;
  }

  /** As in `int.class`. A primitive that starts a declaration is left for the next statement. */
  private isPrimitiveOperand(): boolean {
    return !this.startsLine() || this.nameAfterType(this.at) === NO_MATCH;
  }

  private nameOrCall(role: Role): void {
    if (this.peek() !== Kind.LeftParen) return this.take(role);
    this.take(Role.Call);
    this.arguments();
  }

  /** Says whether the operand is complete. */
  private selectors(): boolean {
    for (;;) {
      const { kind } = this;
      if (kind === Kind.LeftBracket) this.index();
      else if (kind === Kind.Increment && !this.startsLine()) this.take(Role.Postfix);
      else if (kind !== Kind.Dot && kind !== Kind.DoubleColon) return true;
      else if (!this.selector(kind)) return false;
    }
  }

  private selector(separator: Kind): boolean {
    this.take(separator === Kind.Dot ? Role.Dot : Role.DoubleColon);
    if (this.is(Kind.Less)) this.typeArguments(Role.CallTypeArguments);
    if (separator === Kind.DoubleColon) return this.name(Role.ReferencedMethod) || this.accept(Kind.New, Role.Value);
    if (isName(this.kind)) this.nameOrCall(Role.Member);
    else if (this.is(Kind.This) || this.is(Kind.Super)) this.nameOrCall(Role.Value);
    else if (this.is(Kind.New)) this.creation();
    else return this.accept(Kind.Class, Role.Value);
    return true;
  }

  private creation(): void {
    this.take(Role.Keyword);
    if (this.is(Kind.Less)) this.typeArguments(Role.MethodTypeParameters);
    this.typeName();
    if (this.is(Kind.LeftParen)) {
      this.arguments();
      if (this.is(Kind.LeftBrace)) this.anonymousBodyAt = this.at;
    } else {
      const start = this.at;
      this.dimensions();
      if (this.at > start && this.is(Kind.LeftBrace)) this.initializer();
    }
  }

  private greaterOrShift(): void {
    let last = this.at;
    while (this.kindOf(last) === Kind.Greater && this.touchesGreater(last)) last++;
    this.take(this.kindOf(last) === Kind.GreaterEqual ? Role.Assign : Role.Binary);
    while (this.at <= last) this.take(Role.OperatorRest);
  }

  private touchesGreater(token: number): boolean {
    const next: Kind = this.pass.kindAt(token + 1);
    return (
      (next === Kind.Greater || next === Kind.GreaterEqual) && this.tokens.start[token + 1] === this.tokens.end(token)
    );
  }
}
