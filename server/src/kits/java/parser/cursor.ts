import type { StructurePass } from '../../../syntax/structure-pass.js';
import { Flag, type TokenStore } from '../../../syntax/token-store.js';
import { MAX_NESTING, tooDeepError } from '../../../util/limits.js';
import { isTrivia, Kind } from '../kind.js';
import { Role } from '../../../braces/role.js';

/** How far the parser looks for a closing parenthesis before it gives one up for missing. */
const RECOVERY_DISTANCE = 200;

/** The parser only compares indents with each other, so the widest usual tab serves for every file. */
const TAB_WIDTH = 8;

/** The parser's place in the tokens. Each token is taken once, in order, and gets its role and depth then. */
export class Cursor {
  protected readonly tokens: TokenStore;
  private readonly kinds: Uint8Array;
  /** The current token, which is never trivia. */
  protected at = 0;
  protected kind = Kind.EndOfText;
  protected depth = 0;
  private firstUnassigned = 0;
  /** The flags of an item that has begun but has no token yet. */
  private itemFlags = 0;
  private nesting = 0;

  constructor(protected readonly pass: StructurePass) {
    this.tokens = pass.tokens;
    this.kinds = pass.tokens.kind;
  }

  /** Not in the constructor, where the object lacks its subclasses' fields and would be a second shape to V8. */
  protected start(): void {
    this.at = this.after(-1);
    this.kind = this.kindOf(this.at);
  }

  /** The kind of a token that `after` has returned. */
  protected kindOf(token: number): Kind {
    return this.kinds[token];
  }

  /** The next token that is not trivia. */
  protected after(token: number): number {
    if (token >= 0 && this.kinds[token] === Kind.EndOfText) return token;
    do token++;
    while (isTrivia(this.pass.kindAt(token)));
    return token;
  }

  protected peek(): Kind {
    return this.kinds[this.after(this.at)];
  }

  /** Unlike a comparison, this does not make the type checker believe that `kind` stays as it is. */
  protected is(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** Whether a line ends between `token` and the code before it. */
  protected startsLine(token = this.at): boolean {
    const { tokens } = this;
    while (!tokens.startsLine(token) && isTrivia(tokens.kind[token - 1])) token--;
    return tokens.startsLine(token);
  }

  protected indentOf(token: number): number {
    return this.tokens.indent(token, TAB_WIDTH);
  }

  protected take(role: Role): void {
    const { at } = this;
    if (this.firstUnassigned < at) this.assignTrivia();
    this.pass.assign(at, role, this.depth, this.itemFlags);
    if (this.itemFlags !== 0) {
      this.itemFlags = 0;
      this.depth++;
    }
    this.firstUnassigned = at + 1;
    this.at = this.after(at);
    this.kind = this.kinds[this.at];
  }

  protected accept(kind: Kind, role: Role): boolean {
    if (this.kind !== kind) return false;
    this.take(role);
    return true;
  }

  /** Makes the next token the first of an item. Returns what `endItem` needs. */
  protected beginItem(flags = 0): number {
    this.itemFlags = Flag.Item | flags;
    return this.depth;
  }

  protected endItem(depth: number): void {
    this.itemFlags = 0;
    this.depth = depth;
  }

  /** Takes an opening bracket and returns its index. */
  protected open(role: Role): number {
    const opener = this.at;
    this.nest();
    this.take(role);
    this.depth++;
    return opener;
  }

  /** Leaves a bracket, taking its closer if that is there. */
  protected close(kind: Kind, role: Role): void {
    this.accept(kind, role);
    this.leave();
  }

  protected leave(): void {
    this.depth--;
    this.unnest();
  }

  protected nest(): void {
    if (++this.nesting > MAX_NESTING) throw tooDeepError();
  }

  protected unnest(): void {
    this.nesting--;
  }

  /** Skips the elements of a list that an earlier run has parsed. */
  protected resumeList(opener: number): void {
    const token = this.pass.skipElements(opener, this.depth, this.at);
    if (token === this.at) return;
    this.at = this.firstUnassigned = token;
    this.kind = this.pass.kindAt(token);
  }

  /** Only at the start of a line, since recovery reads the indent of the line that an element is on. */
  protected checkpoint(): void {
    if (!this.tokens.startsLine(this.at)) return;
    this.assignTrivia();
    this.pass.checkpoint(this.at, this.depth);
  }

  /**
   * After an element in parentheses or square brackets, at a token that is no separator: whether the list goes on.
   * It does if the token is on the same line or a closer is still to come, as when a comma is missing.
   */
  protected recoversInList(elementStart: number): boolean {
    if (endsAnyList(this.kind) || this.is(Kind.RightParen)) return false;
    if (this.startsLine() && this.closerAfter(this.at, RECOVERY_DISTANCE) < 0) return false;
    if (this.at === elementStart) this.take(Role.Error);
    return true;
  }

  /** The first unmatched `)` from `token` on, or -1 if a brace or semicolon comes first. */
  private closerAfter(token: number, distance: number): number {
    for (let open = 0; distance-- > 0 && !endsAnyList(this.kindOf(token)); token = this.after(token)) {
      if (this.kindOf(token) === Kind.LeftParen) open++;
      else if (this.kindOf(token) === Kind.RightParen && open-- === 0) return token;
    }
    return -1;
  }

  private assignTrivia(): void {
    while (this.firstUnassigned < this.at) this.pass.assign(this.firstUnassigned++, Role.Trivia, this.depth, 0);
  }
}

function endsAnyList(kind: Kind): boolean {
  return kind === Kind.Semicolon || kind === Kind.LeftBrace || kind === Kind.RightBrace || kind === Kind.EndOfText;
}
