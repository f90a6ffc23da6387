import type { SettingsLayer } from '../../settings/resolve.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';
import type { LearnedStyle, StyleSample } from './habits.js';

/** How many tokens around a range or keystroke are read. */
const SAMPLE_SIZE = 6_000;
const SAMPLE_AFTER = 1_500;
/** A keystroke reuses the last reading near it until this share of the sampled tokens has been lexed again. */
const STALE_SHARE = 0.02;

interface Reading {
  readonly layer: SettingsLayer;
  readonly tabWidth: number | undefined;
  readonly around: number;
  readonly staleAt: number;
  /** Whether the document had as many tokens to learn from as were wanted. */
  readonly isFull: boolean;
}

/** Decides which tokens a request learns from, and how often. */
export class StyleReader {
  private readonly lastReadings = new WeakMap<Syntax, Reading>();

  constructor(private readonly learn: (sample: StyleSample) => LearnedStyle) {}

  /** Formatting a whole document reads all of it anyway. */
  readAll(syntax: Syntax, tabWidth: number | undefined): SettingsLayer {
    syntax.parseTo();
    const runs = [{ first: 0, end: syntax.tokens.count - 1 }];
    return this.layerFrom({ syntax, runs, isWholeDocument: true, tabWidth });
  }

  readAround(syntax: Syntax, ranges: readonly Span[], tabWidth: number | undefined): SettingsLayer {
    const reading = this.read(syntax, ranges, tabWidth);
    if (reading.isFull) this.lastReadings.set(syntax, reading);
    return reading.layer;
  }

  readForKeystroke(syntax: Syntax, caretLine: Span, tabWidth: number | undefined): SettingsLayer {
    syntax.lex();
    const last = this.lastReadings.get(syntax);
    const isFresh = last !== undefined && last.tabWidth === tabWidth && syntax.work.lexed < last.staleAt;
    if (isFresh && Math.abs(syntax.tokens.indexAt(caretLine.start) - last.around) < SAMPLE_SIZE / 2) return last.layer;
    const reading = this.read(syntax, [caretLine], tabWidth);
    this.lastReadings.set(syntax, reading);
    return reading.layer;
  }

  private read(syntax: Syntax, ranges: readonly Span[], tabWidth: number | undefined): Reading {
    syntax.lex();
    const { tokens, work } = syntax;
    const from = tokens.indexAt(ranges[0].start - 1) + 1;
    const to = tokens.indexAt(ranges[ranges.length - 1].end) + 1;
    const end = Math.min(tokens.count - 1, to + Math.max(SAMPLE_AFTER, SAMPLE_SIZE - from));
    const start = from - SAMPLE_SIZE + end - to;
    const runs = [];
    let first = Math.max(0, start);
    for (const range of ranges) {
      runs.push({ first, end: tokens.indexAt(range.start - 1) + 1 });
      first = tokens.indexAt(range.end) + 1;
    }
    runs.push({ first, end });
    syntax.parseTo(end + 1);
    const layer = this.layerFrom({ syntax, runs, isWholeDocument: false, tabWidth });
    const staleAt = work.lexed + Math.min(tokens.count, SAMPLE_SIZE) * STALE_SHARE;
    return { layer, tabWidth, around: from, staleAt, isFull: start >= 0 };
  }

  private layerFrom(sample: StyleSample): SettingsLayer {
    const { tentative = [], ...values } = this.learn(sample);
    return { origin: 'learned from the file', values, learned: { tentative } };
  }
}
