import { END_OF_TEXT } from '../syntax/language.js';
import type { Syntax } from '../syntax/syntax.js';
import { Flag, type TokenStore } from '../syntax/token-store.js';
import { ROOT, type TokenTree } from '../syntax/token-tree.js';
import { isBlockOpener, isCloser, isOpener, ItemFlag, Role } from './role.js';
import { isTriviaClass, TokenClass, type TokenClasses } from './token-class.js';

/** What a search returns when there is no such token. */
export const NONE = -1;

/** Questions about the parsed tokens of a brace language, up to and including `readableTo`. */
export class BraceTree {
  readonly tokens: TokenStore;
  readonly links: TokenTree;

  constructor(
    syntax: Syntax,
    readonly classes: TokenClasses,
    readonly readableTo = syntax.tree.count - 1,
  ) {
    this.tokens = syntax.tokens;
    this.links = syntax.tree;
  }

  role(token: number): Role {
    return token < 0 ? Role.Trivia : this.tokens.role[token];
  }

  /** The language's own kind. */
  kind(token: number): number {
    return token < 0 ? END_OF_TEXT : this.tokens.kind[token];
  }

  classOf(token: number): TokenClass {
    return this.classes[this.kind(token)];
  }

  isTrivia(token: number): boolean {
    return isTriviaClass(this.classOf(token));
  }

  parent(token: number): number {
    return this.links.parent[token];
  }

  isItem(token: number): boolean {
    return (this.tokens.flags[token] & Flag.Item) !== 0;
  }

  isStatement(token: number): boolean {
    return (this.tokens.flags[token] & ItemFlag.Statement) !== 0;
  }

  isBody(token: number): boolean {
    return (this.tokens.flags[token] & ItemFlag.Body) !== 0;
  }

  previousCode(token: number): number {
    do token--;
    while (token >= 0 && isTriviaClass(this.classes[this.tokens.kind[token]]));
    return token;
  }

  nextCode(token: number): number {
    do token++;
    while (token <= this.readableTo && isTriviaClass(this.classes[this.tokens.kind[token]]));
    return token <= this.readableTo ? token : NONE;
  }

  /** Whether the token's parent is a bracket around it, not merely the start of its item. */
  isInBracket(token: number): boolean {
    const parent = this.parent(token);
    if (parent === ROOT || !isOpener(this.role(parent))) return false;
    return !this.isItem(parent) || this.tokens.depth[token] === this.tokens.depth[parent] + 2;
  }

  /** The nearest opening bracket around `token`, or `ROOT`. */
  bracketOf(token: number): number {
    while (token !== ROOT && !this.isInBracket(token)) token = this.parent(token);
    return token === ROOT ? ROOT : this.parent(token);
  }

  /** The nearest block around `token`, or `ROOT`. */
  blockOf(token: number): number {
    do token = this.bracketOf(token);
    while (token !== ROOT && !isBlockOpener(this.role(token)));
    return token;
  }

  /** The first token of the innermost statement that holds `token`. Outside any, the token itself. */
  statementOf(token: number): number {
    if (token < 0) throw new RangeError('No statement holds a token that does not exist.');
    while (!this.isStatement(token) && this.parent(token) !== ROOT) token = this.parent(token);
    return token;
  }

  /** The first token of the item that holds `token` directly, or the token itself. */
  itemOf(token: number): number {
    return this.isItem(token) || this.isInBracket(token) || this.parent(token) === ROOT ? token : this.parent(token);
  }

  /** A closer's opener, which stands for the pair among its siblings. Any other token itself. */
  headOf(token: number): number {
    return isCloser(this.role(token)) ? this.parent(token) : token;
  }

  closerOf(opener: number): number {
    const { links, tokens } = this;
    let last = links.end[opener] - 1;
    if (this.isItem(opener)) {
      // The rest of the item follows the closer.
      for (last = opener; last < this.readableTo && tokens.depth[last + 1] > tokens.depth[opener] + 1;) {
        last = links.end[last + 1] - 1;
      }
    }
    return last <= this.readableTo && isCloser(this.role(last)) && this.parent(last) === opener ? last : NONE;
  }

  /** The sibling before `token` that is not a comment. Within an item, that ends with the item's first token. */
  previousPart(token: number): number {
    const parent = this.parent(token);
    const previous = this.previousCode(token);
    if (previous <= parent) return parent;
    const sibling = this.links.childToward(parent, previous);
    return this.tokens.depth[sibling] > this.tokens.depth[token] ? parent : sibling;
  }

  endsAnnotation(token: number): boolean {
    return (
      this.role(token) === Role.AnnotationName ||
      (isCloser(this.role(token)) && this.role(this.parent(token)) === Role.AnnotationArguments)
    );
  }

  /** The `{` that a `}` typed at `token` closes by plain counting, whatever its indentation suggests. */
  innermostOpenBrace(token: number): number {
    const previous = this.previousCode(token);
    if (previous < 0 || (this.classOf(previous) === TokenClass.LeftBrace && isOpener(this.role(previous)))) {
      return previous;
    }
    let bracket = this.bracketOf(this.headOf(previous));
    while (bracket !== ROOT && this.classOf(bracket) !== TokenClass.LeftBrace) bracket = this.bracketOf(bracket);
    return bracket;
  }
}
