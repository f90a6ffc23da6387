import type { Syntax } from '../syntax/syntax.js';
import type { Span } from '../text/edit.js';
import type { LearnedStyle, StyleSample } from './habits.js';

/** How many tokens around a range or keystroke are read. */
const SAMPLE_SIZE = 6_000;
const SAMPLE_AFTER = 1_500;
/** A keystroke reuses the last reading until this share of the sampled tokens has been lexed again. */
const STALE_SHARE = 0.02;

interface Reading {
  style: LearnedStyle;
  tabWidth: number | undefined;
  around: number;
  staleAt: number;
}

/** Decides which tokens a request learns from, and how often. */
export class StyleReader {
  private readonly lastTyped = new WeakMap<Syntax, Reading>();

  constructor(private readonly learn: (sample: StyleSample) => LearnedStyle) {}

  /** Formatting a whole document reads all of it anyway. */
  readAll(syntax: Syntax, tabWidth: number | undefined): LearnedStyle {
    syntax.parseTo();
    return this.learn({ syntax, runs: [{ first: 0, end: syntax.tokens.count - 1 }], isWholeDocument: true, tabWidth });
  }

  readAround(syntax: Syntax, ranges: readonly Span[], tabWidth: number | undefined): LearnedStyle {
    syntax.lex();
    const { tokens } = syntax;
    const skipped = ranges.map(({ start, end }) => [tokens.indexAt(start - 1) + 1, tokens.indexAt(end) + 1]);
    const from = skipped[0][0];
    const to = skipped[skipped.length - 1][1];
    const end = Math.min(tokens.count - 1, to + Math.max(SAMPLE_AFTER, SAMPLE_SIZE - from));
    const borders = [Math.max(0, from - SAMPLE_SIZE + end - to), ...skipped.flat(), end];
    const runs = Array.from({ length: borders.length / 2 }, (_, i) => ({
      first: borders[2 * i],
      end: borders[2 * i + 1],
    }));
    syntax.parseTo(end + 1);
    return this.learn({ syntax, runs, isWholeDocument: false, tabWidth });
  }

  readForKeystroke(syntax: Syntax, caretLine: Span, tabWidth: number | undefined): LearnedStyle {
    syntax.lex();
    const { tokens, work } = syntax;
    const around = tokens.indexAt(caretLine.start);
    const last = this.lastTyped.get(syntax);
    if (
      last &&
      last.tabWidth === tabWidth &&
      work.lexed < last.staleAt &&
      Math.abs(around - last.around) < SAMPLE_SIZE / 2
    ) {
      return last.style;
    }
    const style = this.readAround(syntax, [caretLine], tabWidth);
    const staleAt = work.lexed + Math.min(tokens.count, SAMPLE_SIZE) * STALE_SHARE;
    this.lastTyped.set(syntax, { style, tabWidth, around, staleAt });
    return style;
  }
}
