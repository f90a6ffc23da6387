import type { Signal } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import type { Code } from './code.js';
import { breaksBefore } from './comments.js';

/** What a construct wants above its next token, or above the comments in front of that. */
export const enum Blank {
  /** Only a comment keeps the one that the author wrote. */
  Unsaid,
  AsWritten,
  Always,
  Never,
}

/** Which tokens get a blank line above them. No blank line moves a column, so the printer need not know. */
export class BlankLines {
  private readonly above: Uint8Array;
  private wish = Blank.Unsaid;
  private readonly waiting: Signal[] = [];
  private readonly dependent: { token: number; signal: Signal }[] = [];

  constructor(private readonly code: Code) {
    this.above = new Uint8Array(code.tokens.count);
  }

  /** The first wish for a place holds. */
  want(wish: Blank): void {
    if (this.wish === Blank.Unsaid) this.wish = wish;
  }

  /** Wants one if a break is taken, unless the place has another wish than `AsWritten`. */
  wantIf(signal: Signal): void {
    this.waiting.push(signal);
  }

  forget(): void {
    this.wish = Blank.Unsaid;
    this.waiting.length = 0;
  }

  /** Applies the wishes so far to `token`, whose comments start at `first`. */
  grant(first: number, token: number): void {
    const { wish, waiting, above, code } = this;
    if (wish === Blank.Unsaid && first === token && waiting.length === 0) return;
    const isOpen = wish === Blank.Unsaid || wish === Blank.AsWritten;
    above[first] = wish === Blank.Always || (isOpen && code.tokens.breaks[first] > 1) ? 1 : 0;
    if (waiting.length > 0) {
      if (wish === Blank.Unsaid) for (const signal of waiting) this.dependent.push({ token: first, signal });
      waiting.length = 0;
    }
    this.wish = Blank.Unsaid;
    for (let later = first + 1; later <= token; later++) {
      const followsJavadoc = later === token && code.tokens.kind[later - 1] === Kind.DocComment;
      above[later] = breaksBefore(code, later) > 1 && !followsJavadoc ? 1 : 0;
    }
  }

  /** By token: 1 if it has a blank line above it. */
  resolve(signals: Uint8Array): Uint8Array {
    for (const { token, signal } of this.dependent) this.above[token] |= signals[signal];
    return this.above;
  }
}
