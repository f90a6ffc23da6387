import type { Signal } from '../../../format/reflow/flow.js';
import { Gap, type Printed } from '../../../format/reflow/printer.js';
import type { Code } from './code.js';
import { breaksBefore, isJavadoc } from './comments.js';

/** What a construct wants above its next token and that token's comments. A comment always keeps its blank line. */
export const enum Blank {
  Unsaid,
  AsWritten,
  Always,
  Never,
}

/** Which tokens get a blank line above them. No blank line moves a column, so the printer need not know. */
export class BlankLines {
  /** By token. */
  private readonly wishes: Uint8Array;
  private wish = Blank.Unsaid;
  private readonly waiting: Signal[] = [];
  private readonly dependent: { token: number; signal: Signal }[] = [];

  constructor(private readonly code: Code) {
    this.wishes = new Uint8Array(code.tokens.count);
  }

  /** The first wish for a place holds. */
  want(wish: Blank): void {
    if (this.wish === Blank.Unsaid) this.wish = wish;
  }

  /** Wants one if a break is taken, and else as it is written, unless the place has another wish. */
  wantIf(signal: Signal): void {
    this.waiting.push(signal);
  }

  /** Drops what is wanted of the next token. */
  forget(): void {
    this.wish = Blank.Unsaid;
    this.waiting.length = 0;
  }

  /** Applies the wishes so far to `token`, whose comments start at `first`. */
  grant(first: number, token: number): void {
    const { wishes, waiting, code } = this;
    let { wish } = this;
    if (wish === Blank.Unsaid && first === token && waiting.length === 0) return;
    if (wish === Blank.Unsaid) {
      for (const signal of waiting) this.dependent.push({ token: first, signal });
      wish = Blank.AsWritten;
    }
    this.forget();
    wishes[first] = wish === Blank.Never && first < token ? Blank.AsWritten : wish;
    if (first === token) return;
    for (let comment = first + 1; comment < token; comment++) wishes[comment] = Blank.AsWritten;
    if (breaksBefore(code, token) > 1 && !isJavadoc(code, token - 1)) wishes[token] = Blank.Always;
  }

  /**
   * By token: 1 if it has a blank line above it. A blank line inside a group that is now on one line counts as written
   * after that group. It uses the wishes up.
   */
  resolve({ gaps, signals }: Printed): Uint8Array {
    const { wishes } = this;
    const { breaks } = this.code.tokens;
    let isWritten = false;
    for (let token = 0; token < wishes.length; token++) {
      if (breaks[token] > 1) isWritten = true;
      if (gaps[token] === Gap.InFlatGroup) continue;
      wishes[token] = wishes[token] === Blank.Always || (wishes[token] === Blank.AsWritten && isWritten) ? 1 : 0;
      isWritten = false;
    }
    for (const { token, signal } of this.dependent) wishes[token] |= signals[signal];
    return wishes;
  }
}
