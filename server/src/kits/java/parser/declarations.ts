import { isName, Kind } from '../kind.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import { ExpressionParser } from './expressions.js';
import { NO_MATCH } from './lookahead.js';

/** What a pair of braces holds besides statements and members. */
export const enum Contents {
  Ordinary,
  EnumConstants,
  ModuleDirectives,
}

export abstract class DeclarationParser extends ExpressionParser {
  protected abstract override block(role: Role, contents?: Contents): void;

  /** A type, method, constructor, initializer, module or variables, from the modifiers on. */
  protected declaration(variableRole: Role): void {
    this.modifiers();
    if (this.is(Kind.At)) this.take(Role.At);
    if (this.is(Kind.Class) || this.is(Kind.Interface) || this.is(Kind.Enum) || this.isRecord()) {
      return this.typeDeclaration();
    }
    if (this.is(Kind.Package)) return this.directive();
    if (this.isModule()) return this.moduleDeclaration();
    if (this.is(Kind.LeftBrace)) return this.block(Role.MethodBody);
    if (this.is(Kind.Less)) this.typeParameters(Role.MethodTypeParameters);
    this.modifiers();

    const isConstructor = isName(this.kind) && (this.peek() === Kind.LeftParen || this.peek() === Kind.LeftBrace);
    if (isConstructor) return this.method(Role.DeclaredConstructor);
    if (this.is(Kind.This) || this.is(Kind.Super)) {
      this.expression();
    } else {
      this.type();
      if (isName(this.kind) && this.peek() === Kind.LeftParen) return this.method(Role.DeclaredMethod);
      this.variables(variableRole);
    }
    this.endStatement();
  }

  protected variables(role: Role): void {
    while (this.name(role)) {
      this.dimensions();
      if (this.accept(Kind.Assign, Role.Assign)) {
        if (this.is(Kind.LeftBrace)) this.initializer();
        else this.expression();
      }
      if (!this.accept(Kind.Comma, Role.Comma)) return;
    }
  }

  /** `package`, `import`, or a line of a module declaration. */
  protected directive(): void {
    this.take(Role.Keyword);
    do {
      while (this.is(Kind.Static) || this.isDirectiveWord()) this.take(Role.Keyword);
      this.path();
    } while (this.accept(Kind.Comma, Role.Comma) || this.accept(Kind.ModuleWord, Role.Keyword));
    this.endStatement();
  }

  protected enumConstants(): void {
    for (;;) {
      if (this.accept(Kind.Comma, Role.Comma)) continue;
      if (!this.isEnumConstant()) return;
      const item = this.beginItem(ItemFlag.Statement);
      this.annotations();
      this.name(Role.DeclaredEnumConstant);
      if (this.is(Kind.LeftParen)) this.arguments();
      if (this.is(Kind.LeftBrace)) this.block(Role.AnonymousBody);
      this.endItem(item);
    }
  }

  /** Takes the semicolon. Without one, the rest of the line is taken as it is, and the next line starts afresh. */
  protected endStatement(): void {
    while (!this.accept(Kind.Semicolon, Role.Semicolon)) {
      if (this.is(Kind.RightBrace) || this.is(Kind.EndOfText) || this.startsLine()) return;
      if (this.is(Kind.LeftBrace)) return this.block(Role.Block);
      if (this.is(Kind.LeftParen)) this.arguments();
      else this.take(Role.Error);
    }
  }

  protected isModule(): boolean {
    if (this.is(Kind.Open)) return this.peek() === Kind.Module;
    if (!this.is(Kind.Module) || !isName(this.peek())) return false;
    const next = this.kindOf(this.after(this.after(this.at)));
    return next === Kind.Dot || next === Kind.LeftBrace;
  }

  private typeDeclaration(): void {
    const contents = this.is(Kind.Enum) ? Contents.EnumConstants : Contents.Ordinary;
    this.take(Role.Keyword);
    this.name(Role.DeclaredType);
    if (this.is(Kind.Less)) this.typeParameters(Role.TypeArguments);
    if (this.is(Kind.LeftParen)) this.parameters(Role.Parameters, Role.DeclaredComponent);
    while (this.is(Kind.Extends) || this.is(Kind.Implements) || this.is(Kind.Permits)) {
      this.take(Role.ClauseKeyword);
      this.typeList(Kind.Comma, Role.Comma);
    }
    while (!this.startsLine() && !this.isAtBraceOrEnd()) this.take(Role.Error);
    if (this.is(Kind.LeftBrace)) this.block(Role.TypeBody, contents);
  }

  private method(nameRole: Role): void {
    this.take(nameRole);
    if (this.is(Kind.LeftParen)) this.parameters(Role.Parameters, Role.DeclaredParameter);
    this.surplusParens();
    this.dimensions();
    if (this.accept(Kind.Throws, Role.ClauseKeyword)) this.typeList(Kind.Comma, Role.Comma);
    if (this.accept(Kind.Default, Role.Keyword)) this.value();
    if (this.is(Kind.LeftBrace)) this.block(Role.MethodBody);
    else this.endStatement();
  }

  private moduleDeclaration(): void {
    this.accept(Kind.Open, Role.Modifier);
    this.take(Role.Keyword);
    this.path();
    if (this.is(Kind.LeftBrace)) this.block(Role.TypeBody, Contents.ModuleDirectives);
  }

  private path(): void {
    while (this.name(Role.PathName) && this.accept(Kind.Dot, Role.Dot)) {
      if (this.accept(Kind.Star, Role.PathName)) return;
    }
  }

  /** `module` in an import, or `transitive`; either may also be the first name of the path. */
  private isDirectiveWord(): boolean {
    return (this.is(Kind.Module) || this.is(Kind.ModuleWord)) && (isName(this.peek()) || this.peek() === Kind.Static);
  }

  private isEnumConstant(): boolean {
    const name = this.pastAnnotations(this.at);
    if (!isName(this.kindOf(name))) return name > this.at && this.kindOf(name) === Kind.RightBrace;
    const declared = this.nameAfterType(name);
    return declared === NO_MATCH || this.startsLine(declared);
  }

  private isAtBraceOrEnd(): boolean {
    return this.is(Kind.LeftBrace) || this.is(Kind.RightBrace) || this.is(Kind.Semicolon) || this.is(Kind.EndOfText);
  }
}
