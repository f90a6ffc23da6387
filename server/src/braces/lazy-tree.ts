import type { Syntax } from '../syntax/syntax.js';
import { OPEN, ROOT } from '../syntax/token-tree.js';
import type { Span } from '../text/edit.js';
import { BraceTree, NONE } from './brace-tree.js';
import type { Lexicon } from './lexicon.js';
import { isCloser, isOpener, Role } from './role.js';

const LINK_AHEAD = 256;

/** A tree that can be read forward to any length, because it parses and links as far as it is read. It outlives edits. */
export class LazyTree extends BraceTree {
  constructor(
    readonly syntax: Syntax,
    readonly lexicon: Lexicon,
  ) {
    super(syntax, lexicon.classes, Infinity);
  }

  isName(token: number): boolean {
    return this.lexicon.isName(this.kind(token));
  }

  /** The hash of a name. */
  name(token: number): number {
    return this.tokens.value[token];
  }

  span(token: number): Span {
    return { start: this.tokens.start[token], end: this.tokens.end(token) };
  }

  /** The first token of code from `token` on, at most the end of the text. */
  codeFrom(token: number): number {
    for (token = Math.min(token, this.tokens.count - 1); ; token++) {
      if (token >= this.links.count) this.syntax.parseTo(token + LINK_AHEAD);
      if (!this.isTrivia(token)) return token;
    }
  }

  override nextCode(token: number): number {
    return this.codeFrom(token + 1);
  }

  /** The index after the last descendant of `token`. */
  end(token: number): number {
    const { links, tokens } = this;
    while (links.end[token] === OPEN) {
      if (links.count === tokens.count) return tokens.count;
      this.syntax.parseTo(links.count + LINK_AHEAD);
    }
    return links.end[token];
  }

  /** The depth of an opener's items and of its closer. */
  innerDepth(opener: number): number {
    return this.tokens.depth[opener] + (this.isItem(opener) ? 2 : 1);
  }

  /** The index after an opener's contents and closer. */
  bracketEnd(opener: number): number {
    const end = this.end(opener);
    if (!this.isItem(opener)) return end;
    const depth = this.innerDepth(opener);
    let child = opener + 1;
    while (child < end && this.tokens.depth[child] >= depth) child = this.end(child);
    return child;
  }

  override closerOf(opener: number): number {
    const last = this.bracketEnd(opener) - 1;
    return this.parent(last) === opener && isCloser(this.role(last)) ? last : NONE;
  }

  /** What follows `token` in `item`, passing over brackets. After the item's last token, that is `end(item)`. */
  stepIn(item: number, token: number): number {
    if (token !== item) return this.end(token);
    return isOpener(this.role(token)) ? this.bracketEnd(token) : token + 1;
  }

  /** The token of code before `token` in its item, passing over brackets, or `NONE`. */
  stepBack(token: number): number {
    return this.isItem(token) ? NONE : this.previousPart(token);
  }

  /** The first token with this role in `item` itself, not in its brackets, or `NONE`. */
  findIn(item: number, role: Role): number {
    for (let token = item, end = this.end(item); token < end; token = this.stepIn(item, token)) {
      if (this.role(token) === role) return token;
    }
    return NONE;
  }

  /** Whether the list is the file or the body of a type, where the order of declarations does not matter. */
  holdsMembers(list: number): boolean {
    return list === ROOT || this.role(list) === Role.TypeBody || this.role(list) === Role.AnonymousBody;
  }

  /** The items between an opener and its closer. */
  items(opener: number): number[] {
    const items: number[] = [];
    for (let child = opener + 1, end = this.bracketEnd(opener); child < end; child = this.end(child)) {
      if (this.isItem(child)) items.push(child);
    }
    return items;
  }
}
