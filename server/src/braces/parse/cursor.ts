import { END_OF_TEXT } from '../../syntax/language.js';
import type { StructurePass } from '../../syntax/structure-pass.js';
import { Flag, type TokenStore } from '../../syntax/token-store.js';
import { MAX_NESTING, tooDeepError } from '../../util/limits.js';
import { Role } from '../role.js';

/** The parser only compares indents with each other, so the widest usual tab serves for every file. */
const TAB_WIDTH = 8;

/** The kinds of a language's tokens that the shared parsing code has to recognise. */
export interface Punctuation<Kind extends number = number> {
  /** The kinds from 1 up to this one are comments and the like, which the cursor skips. */
  readonly lastTrivia: Kind;
  readonly leftParen: Kind;
  readonly rightParen: Kind;
  readonly leftBrace: Kind;
  readonly rightBrace: Kind;
  readonly comma: Kind;
  readonly semicolon: Kind;
  /** Whether `{ … }` can be an operand, so that a brace does not show that a `)` is missing. */
  readonly hasBraceOperands: boolean;
}

/** Where a block's `}` is expected: under its statement, or under the line of its `{`. */
export interface OpenBlock {
  readonly statementIndent: number;
  readonly openerIndent: number;
}

/**
 * A parser's place in the tokens. Each token is taken once, in order, and gets its role and depth then.
 *
 * A parser is a set of modules whose functions take the cursor. A grammar is recursive and imports may not be, so a
 * module reaches the rules above it through `grammar`: an annotation holds an expression, which holds a block.
 */
export class Cursor<Kind extends number = number, Grammar = unknown> {
  readonly tokens: TokenStore;
  /** The current token, which is never trivia. */
  at = 0;
  kind: Kind;
  /** The indent of the line on which the current statement starts. */
  statementIndent = 0;
  /** The blocks around the current token, outermost first. */
  readonly openBlocks: OpenBlock[] = [];
  private readonly kinds: Uint8Array;
  private readonly lastTrivia: number;
  /** The token after the current one, if it has been peeked at. */
  private next = 0;
  private depth = 0;
  private firstUnassigned = 0;
  /** The flags of an item that has begun but has no token yet. */
  private itemFlags = 0;
  private nesting = 0;

  constructor(
    readonly pass: StructurePass,
    readonly punctuation: Punctuation<Kind>,
    readonly grammar: Grammar,
  ) {
    this.tokens = pass.tokens;
    this.kinds = pass.tokens.kind;
    this.lastTrivia = punctuation.lastTrivia;
    this.at = this.after(-1);
    this.kind = this.kindOf(this.at);
  }

  /** The kind of a token that `after` has returned. */
  kindOf(token: number): Kind {
    return this.kinds[token] as Kind;
  }

  /** The next token that is not trivia. */
  after(token: number): number {
    if (token >= 0 && this.kinds[token] === END_OF_TEXT) return token;
    for (;;) {
      const kind = this.pass.kindAt(++token);
      if (kind > this.lastTrivia || kind === END_OF_TEXT) return token;
    }
  }

  peek(): Kind {
    if (this.next <= this.at) this.next = this.after(this.at);
    return this.kinds[this.next] as Kind;
  }

  /** Unlike a comparison, this does not make the type checker believe that `kind` stays as it is. */
  is(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** Whether a line ends between `token` and the code before it. */
  startsLine(token = this.at): boolean {
    const { tokens } = this;
    while (!tokens.startsLine(token) && this.isTrivia(tokens.kind[token - 1])) token--;
    return tokens.startsLine(token);
  }

  /** Whether a line end alone may have ended the statement before the current token. */
  mayStartStatement(): boolean {
    return false;
  }

  /** Whether no whitespace or comment stands between `token` and the code before it. */
  isAttached(token = this.at): boolean {
    const { tokens } = this;
    return !tokens.startsLine(token) && tokens.blanks[token] === 0 && !this.isTrivia(tokens.kind[token - 1]);
  }

  indentOf(token: number): number {
    return this.tokens.indent(token, TAB_WIDTH);
  }

  take(role: Role): void {
    const { at } = this;
    if (this.firstUnassigned < at) this.assignTrivia();
    this.pass.assign(at, role, this.depth, this.itemFlags);
    if (this.itemFlags !== 0) {
      this.itemFlags = 0;
      this.depth++;
    }
    this.firstUnassigned = at + 1;
    this.at = this.next > at ? this.next : this.after(at);
    this.kind = this.kinds[this.at] as Kind;
  }

  /** Takes the current token if it is of that kind, and says whether it was. */
  accept(kind: Kind, role: Role): boolean {
    if (this.kind !== kind) return false;
    this.take(role);
    return true;
  }

  /** Makes the next token the first of an item. Returns what `endItem` needs. */
  beginItem(flags = 0): number {
    this.itemFlags = Flag.Item | flags;
    return this.depth;
  }

  /** Whether the current token is about to become the first of an item. */
  isAtItemStart(): boolean {
    return this.itemFlags !== 0;
  }

  endItem(depth: number): void {
    this.itemFlags = 0;
    this.depth = depth;
  }

  /** Takes an opening bracket and returns its index. */
  open(role: Role): number {
    const opener = this.at;
    this.nest();
    this.take(role);
    this.depth++;
    return opener;
  }

  /** Leaves a bracket, taking its closer if that is there. */
  close(kind: Kind, role: Role): void {
    this.accept(kind, role);
    this.leave();
  }

  /** Leaves a bracket whose closer is missing. */
  leave(): void {
    this.depth--;
    this.unnest();
  }

  /** Counts a level of recursion that has no bracket, such as the body in `if (a) b()`, toward the nesting limit. */
  nest(): void {
    if (++this.nesting > MAX_NESTING) throw tooDeepError();
  }

  unnest(): void {
    this.nesting--;
  }

  /** Skips the elements of a list that an earlier run has parsed. */
  resumeList(opener: number): void {
    const token = this.pass.skipElements(opener, this.depth, this.at);
    if (token === this.at) return;
    this.at = this.firstUnassigned = token;
    this.kind = this.pass.kindAt(token) as Kind;
  }

  /** Lets a later run resume here. Only at the start of a line, since recovery reads the indent of an element's line. */
  checkpoint(): void {
    if (!this.tokens.startsLine(this.at)) return;
    this.assignTrivia();
    this.pass.checkpoint(this.at, this.depth);
  }

  private isTrivia(kind: number): boolean {
    return kind <= this.lastTrivia && kind !== END_OF_TEXT;
  }

  private assignTrivia(): void {
    while (this.firstUnassigned < this.at) this.pass.assign(this.firstUnassigned++, Role.Trivia, this.depth, 0);
  }
}
