import { isModifier, isName, Kind } from '../kind.js';
import { Role } from '../../../braces/role.js';
import { Lookahead } from './lookahead.js';

/** Types, modifiers, annotations and parameters: what both expressions and declarations are built from. */
export abstract class TypeParser extends Lookahead {
  protected abstract expression(): void;

  private readonly annotationArgument = (): void => {
    if (isName(this.kind) && this.peek() === Kind.Assign) {
      this.take(Role.AnnotationElement);
      this.take(Role.AnnotationAssign);
    }
    this.value();
  };

  protected type(): void {
    this.typeName();
    this.dimensions();
  }

  protected typeName(): void {
    do {
      this.annotations();
      if (!isName(this.kind) && !this.is(Kind.Primitive)) return;
      const next = this.after(this.at);
      this.take(this.continuesType(next) ? Role.TypeQualifier : Role.TypeName);
      if (this.is(Kind.Less)) this.typeArguments(Role.TypeArguments);
    } while (this.continuesType(this.at) && this.accept(Kind.Dot, Role.Dot));
  }

  protected dimensions(): void {
    while (
      this.is(Kind.LeftBracket) ||
      (this.is(Kind.At) && this.kindOf(this.pastAnnotations(this.at)) === Kind.LeftBracket)
    ) {
      this.annotations();
      if (this.is(Kind.LeftBracket)) this.index();
    }
  }

  protected index(): void {
    this.open(Role.Index);
    const item = this.beginItem();
    this.expression();
    this.endItem(item);
    this.close(Kind.RightBracket, Role.CloseIndex);
  }

  protected typeArguments(role: Role): void {
    this.open(role);
    do {
      const item = this.beginItem();
      this.annotations();
      if (!this.accept(Kind.Question, Role.Wildcard)) this.type();
      else if (this.accept(Kind.Extends, Role.Keyword) || this.accept(Kind.Super, Role.Keyword)) this.type();
      this.endItem(item);
    } while (this.accept(Kind.Comma, Role.TypeArgumentComma));
    this.close(Kind.Greater, role === Role.CallTypeArguments ? Role.CloseCallAngle : Role.CloseAngle);
  }

  protected typeParameters(role: Role): void {
    this.open(role);
    do {
      const item = this.beginItem();
      this.annotations();
      this.name(Role.DeclaredTypeParameter);
      if (this.accept(Kind.Extends, Role.Keyword)) this.typeList(Kind.Ampersand, Role.Binary);
      this.endItem(item);
    } while (this.accept(Kind.Comma, Role.TypeArgumentComma));
    this.close(Kind.Greater, Role.CloseAngle);
  }

  protected typeList(separator: Kind, separatorRole: Role): void {
    do this.type();
    while (this.accept(separator, separatorRole));
  }

  protected name(role: Role): boolean {
    if (!isName(this.kind)) return false;
    this.take(role);
    return true;
  }

  protected modifiers(): void {
    for (this.annotations(); this.isAtModifier(); this.annotations()) this.take(Role.Modifier);
  }

  protected isAtModifier(): boolean {
    if (!this.is(Kind.Sealed)) return isModifier(this.kind);
    const next = this.peek();
    return next === Kind.Class || next === Kind.Interface || next === Kind.At || isModifier(next);
  }

  protected annotations(): void {
    while (this.is(Kind.At) && this.peek() !== Kind.Interface) {
      this.take(Role.At);
      while (isName(this.kind) && this.peek() === Kind.Dot) {
        this.take(Role.TypeQualifier);
        this.take(Role.Dot);
      }
      if (this.name(Role.AnnotationName) && this.is(Kind.LeftParen)) {
        this.parenthesized(Role.AnnotationArguments, this.annotationArgument);
      }
    }
  }

  protected parameters(role: Role, nameRole: Role): void {
    this.parenthesized(role, () => {
      const isBareName = isName(this.kind) && (this.peek() === Kind.Comma || this.peek() === Kind.RightParen);
      if (!isBareName || role !== Role.LambdaParameters) {
        this.modifiers();
        this.typeList(Kind.Bar, Role.Binary);
        this.annotations();
        this.accept(Kind.Ellipsis, Role.Ellipsis);
      }
      // A receiver parameter is `this` or `Outer.this`.
      while (isName(this.kind) && this.peek() === Kind.Dot) {
        this.take(Role.TypeName);
        this.take(Role.Dot);
      }
      if (!this.accept(Kind.This, Role.Value) && this.name(nameRole)) this.dimensions();
    });
  }

  /** A list of elements in parentheses, separated by commas. */
  protected parenthesized(role: Role, element: () => void, closerRole = Role.CloseParen): void {
    this.open(role);
    for (let goesOn = true; goesOn;) {
      const start = this.at;
      const item = this.beginItem();
      element();
      this.endItem(item);
      goesOn = this.accept(Kind.Comma, Role.Comma) || this.recoversInList(start);
    }
    this.close(Kind.RightParen, closerRole);
  }

  /** What may stand after `=` in a declaration or annotation, or in an array initializer. */
  protected value(): void {
    if (this.is(Kind.LeftBrace)) this.initializer();
    else if (this.is(Kind.At)) this.annotations();
    else this.expression();
  }

  protected initializer(): void {
    this.resumeList(this.open(Role.Initializer));
    while (!this.is(Kind.RightBrace) && !this.is(Kind.Semicolon) && !this.is(Kind.EndOfText)) {
      if (this.accept(Kind.Comma, Role.Comma)) continue;
      if (this.startsLine() && (isModifier(this.kind) || this.is(Kind.RightParen))) break;
      this.checkpoint();
      const start = this.at;
      const item = this.beginItem();
      this.value();
      if (this.at === start) this.take(Role.Error);
      this.endItem(item);
    }
    this.close(Kind.RightBrace, Role.CloseInitializer);
  }

  private continuesType(token: number): boolean {
    if (this.kindOf(token) !== Kind.Dot) return false;
    const next = this.kindOf(this.after(token));
    return isName(next) || next === Kind.At;
  }
}
