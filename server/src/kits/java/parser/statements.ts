import { isName, Kind } from '../kind.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import { DeclarationParser } from './declarations.js';
import { NO_MATCH, startsUnsignedOperand } from './lookahead.js';

/** Where a statement stands. Any of them takes both statements and members, so that snippets and broken code parse. */
export const enum Place {
  File,
  Type,
  Block,
}

export abstract class StatementParser extends DeclarationParser {
  /** The indent of the line on which the current statement starts. */
  protected statementIndent = 0;

  /** Reads one statement or member, of at least one token. */
  protected statement(place: Place, flags = 0): void {
    const start = this.at;
    const outerIndent = this.statementIndent;
    const item = this.beginItem(ItemFlag.Statement | flags);
    this.statementIndent = this.indentOf(start);
    if (!this.keywordStatement() && !this.label()) {
      if (this.isDeclaration(place)) {
        this.declaration(place === Place.Block ? Role.DeclaredLocal : Role.DeclaredField);
      } else {
        this.expression();
        if (this.at > start) this.endStatement();
      }
    }
    if (this.at === start) {
      const isStrayCloser = this.is(Kind.RightBrace);
      this.take(Role.Error);
      if (!isStrayCloser) this.endStatement();
    }
    this.statementIndent = outerIndent;
    this.endItem(item);
  }

  /** Reads a statement that its first token gives away, and says whether it was one. */
  private keywordStatement(): boolean {
    switch (this.kind) {
      case Kind.If:
      case Kind.Else:
        this.ifChain();
        return true;
      case Kind.While:
      case Kind.For:
        this.header();
        this.body();
        return true;
      case Kind.Do:
        this.doStatement();
        return true;
      case Kind.Try:
      case Kind.Catch:
      case Kind.Finally:
        this.tryStatement();
        return true;
      case Kind.Switch:
        this.switchConstruct();
        return true;
      case Kind.Synchronized:
        if (this.peek() !== Kind.LeftParen) return false;
        this.header();
        this.body();
        return true;
      case Kind.Default:
      case Kind.Case:
        if (this.is(Kind.Default) && this.peek() !== Kind.Colon && this.peek() !== Kind.Arrow) return false;
        this.caseLabel();
        return true;
      case Kind.Yield:
      case Kind.Return:
      case Kind.Throw:
      case Kind.Assert:
        if (this.is(Kind.Yield) && !this.isYield()) return false;
        this.take(Role.Keyword);
        this.expression();
        if (this.accept(Kind.Colon, Role.TernaryColon)) this.expression();
        this.endStatement();
        return true;
      case Kind.Break:
      case Kind.Continue:
        this.take(Role.Keyword);
        if (!this.startsLine() || this.peek() === Kind.Semicolon) this.name(Role.UsedLabel);
        this.endStatement();
        return true;
      case Kind.Import:
      case Kind.Package:
        this.directive();
        return true;
      case Kind.LeftBrace:
        this.block(Role.Block);
        return true;
      default:
        return this.accept(Kind.Semicolon, Role.Semicolon);
    }
  }

  private label(): boolean {
    if (!this.isLabel()) return false;
    this.take(Role.DeclaredLabel);
    this.take(Role.LabelColon);
    return true;
  }

  private isLabel(): boolean {
    return isName(this.kind) && this.peek() === Kind.Colon;
  }

  private isDeclaration(place: Place): boolean {
    const { kind } = this;
    if (kind === Kind.At || kind === Kind.Less || this.isAtModifier()) return true;
    if (kind === Kind.Class || kind === Kind.Interface || kind === Kind.Enum) return true;
    if (kind === Kind.Primitive) return this.pastType(this.at) !== NO_MATCH && this.peek() !== Kind.DoubleColon;
    if (place === Place.Block) return this.isLocalVariable();
    return this.nameAfterType(this.at) !== NO_MATCH || this.isConstructor(place);
  }

  /** Without modifiers. Outside a type, `f(x)` is more likely a call in a snippet. */
  private isConstructor(place: Place): boolean {
    if (!isName(this.kind)) return false;
    if (this.peek() !== Kind.LeftParen) return this.peek() === Kind.LeftBrace;
    const first = this.after(this.after(this.at));
    const kind = this.kindOf(first);
    if (kind === Kind.RightParen) {
      return this.kindOf(this.after(first)) !== Kind.Semicolon && this.kindOf(this.after(first)) !== Kind.Dot;
    }
    if (kind === Kind.Final || kind === Kind.At || kind === Kind.Primitive) return true;
    const end = this.pastType(first);
    if (end === NO_MATCH) return place === Place.Type && !startsUnsignedOperand(kind);
    return isName(this.kindOf(end)) || this.kindOf(end) === Kind.Ellipsis || this.kindOf(end) === Kind.At;
  }

  private isYield(): boolean {
    const next = this.after(this.at);
    const kind = this.kindOf(next);
    if (kind === Kind.Increment) return this.kindOf(this.after(next)) !== Kind.Semicolon;
    return kind === Kind.Sign || startsUnsignedOperand(kind);
  }

  /** Also starts at an `else` that has lost its `if`. */
  private ifChain(): void {
    if (this.is(Kind.If)) {
      this.header();
      this.body();
    }
    while (this.accept(Kind.Else, Role.Keyword)) {
      if (!this.is(Kind.If)) return this.body();
      this.header();
      this.body();
    }
  }

  private doStatement(): void {
    this.take(Role.Keyword);
    this.body();
    if (!this.accept(Kind.While, Role.HeaderKeyword)) return;
    if (this.is(Kind.LeftParen)) this.arguments(Role.Header);
    this.endStatement();
  }

  private tryStatement(): void {
    do {
      if (this.is(Kind.Try)) this.header();
      else this.take(this.is(Kind.Catch) ? Role.HeaderKeyword : Role.Keyword);
      if (this.is(Kind.LeftParen)) this.parameters(Role.Header, Role.DeclaredParameter);
      this.surplusParens();
      if (this.is(Kind.LeftBrace)) this.block(Role.Block);
    } while (this.is(Kind.Catch) || this.is(Kind.Finally));
  }

  /** A keyword and its parenthesis. */
  private header(): void {
    const declares = this.is(Kind.For) || this.is(Kind.Try);
    const isFor = this.is(Kind.For);
    let semicolons = 0;
    this.take(Role.HeaderKeyword);
    if (!this.is(Kind.LeftParen)) return;
    if (!declares) return this.arguments(Role.Header, Role.CloseHeader);
    this.open(Role.Header);
    for (let goesOn = true; goesOn;) {
      const start = this.at;
      const item = this.beginItem();
      this.headerPart();
      this.endItem(item);
      goesOn =
        (this.is(Kind.Semicolon) &&
          (!isFor || semicolons++ < 2) &&
          this.accept(Kind.Semicolon, Role.HeaderSemicolon)) ||
        this.accept(Kind.Comma, Role.Comma) ||
        this.recoversInList(start);
    }
    this.close(Kind.RightParen, Role.CloseHeader);
  }

  private headerPart(): void {
    if (this.is(Kind.Final) || this.is(Kind.At) || this.isLocalVariable()) {
      this.modifiers();
      this.type();
      this.variables(Role.DeclaredLocal);
    } else {
      this.expression();
    }
    if (this.accept(Kind.Colon, Role.ForEachColon)) this.expression();
  }

  private body(): void {
    this.surplusParens();
    if (this.is(Kind.LeftBrace)) return this.block(Role.Block);
    if (this.is(Kind.RightBrace) || this.is(Kind.Else) || this.is(Kind.Case) || this.is(Kind.EndOfText)) return;
    this.nest();
    // A label belongs to the statement after it.
    while (this.isLabel()) this.statement(Place.Block, ItemFlag.Body);
    if (!this.is(Kind.RightBrace) && !this.is(Kind.EndOfText)) this.statement(Place.Block, ItemFlag.Body);
    this.unnest();
  }

  private caseLabel(): void {
    this.take(Role.CaseKeyword);
    do {
      if (this.isPattern()) this.pattern();
      else if (!this.accept(Kind.Default, Role.Value)) this.expression(true);
    } while (this.accept(Kind.Comma, Role.Comma));
    if (this.accept(Kind.When, Role.Keyword)) this.expression(true);
    if (this.accept(Kind.Colon, Role.LabelColon)) return;
    if (this.accept(Kind.Arrow, Role.Arrow)) {
      if (this.is(Kind.LeftBrace)) return this.block(Role.Block);
      this.accept(Kind.Throw, Role.Keyword);
      this.expression();
    }
    this.endStatement();
  }
}
