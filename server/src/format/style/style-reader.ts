import type { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';
import { complete, type Steps } from '../../util/steps.js';
import type { LearnedStyle, Run, StyleContext, StyleLearner } from './learner.js';
import { SAMPLE_SIZE, SectionVotes } from './section-votes.js';
import { Tally } from './votes.js';

/** A key reuses the decision for the last one until a character has been edited for this share of the sampled tokens. */
const STALE_SHARE = 0.02;

/** Some votes, and what they decide. */
export interface Reading {
  readonly votes: Tally;
  readonly style: LearnedStyle;
}

/** What is kept of one document between requests. Votes are measured in columns, so they hold for one tab width. */
interface Memory {
  readonly sections: SectionVotes;
  context: StyleContext;
  /** How many characters have been inserted or removed. */
  edited: number;
  lastKey?: { readonly reading: Reading; readonly token: number; readonly staleAt: number };
}

/** Decides which tokens a request learns from, and reads only those that it has not read before. */
export class StyleReader {
  constructor(readonly learner: StyleLearner) {}

  /** Formatting a whole document reads all of it anyway. */
  readAll(syntax: Syntax, context: StyleContext): Reading {
    syntax.parseTo();
    return this.decide(this.count(syntax, [{ first: 0, end: syntax.tokens.count - 1 }], context), context);
  }

  /** Only the lines of `ranges`. */
  readInside(syntax: Syntax, ranges: readonly Span[], context: StyleContext): Reading {
    syntax.tokenAt(ranges[ranges.length - 1].end, 2);
    const runs = ranges.map((range) => tokensOf(syntax, range));
    return this.decide(this.count(syntax, runs, context), context);
  }

  /** The lines around `ranges`, without those. */
  readAround(syntax: Syntax, ranges: readonly Span[], context: StyleContext): Reading {
    const { sections } = this.memoryOf(syntax, context);
    const span = { start: ranges[0].start, end: ranges[ranges.length - 1].end };
    const { far, near } = complete(sections.around(span, (run) => this.count(syntax, [run], context)));
    const runs: Run[] = [];
    let { first } = near;
    for (const range of ranges) {
      const left = tokensOf(syntax, range);
      runs.push({ first, end: left.first });
      first = left.end;
    }
    runs.push({ first, end: near.end });
    return this.decide(far.addAll(this.count(syntax, runs, context)), context);
  }

  /** Counts, in steps, what a later request near `offset` would have to. */
  *readAhead(syntax: Syntax, offset: number, context: StyleContext): Steps {
    yield* syntax.reachInSteps(offset);
    const memory = this.memoryOf(syntax, context);
    const readFor = memory.context;
    const steps = memory.sections.around({ start: offset, end: offset }, (run) => this.count(syntax, [run], context));
    // A request in between may have brought another tab width.
    while (memory.context === readFor && !steps.next().done) yield;
  }

  readForKeystroke(syntax: Syntax, typedLines: Span, context: StyleContext): Reading {
    const memory = this.memoryOf(syntax, context);
    const { tokens } = syntax;
    syntax.lex();
    const token = tokens.indexAt(typedLines.start);
    const last = memory.lastKey;
    if (last && memory.edited < last.staleAt && Math.abs(token - last.token) < SAMPLE_SIZE / 2) return last.reading;
    const reading = this.readAround(syntax, [typedLines], context);
    // Until the indent is known, the very next line may show it.
    const lifetime = reading.style.indentSize === undefined ? 0 : Math.min(tokens.count, SAMPLE_SIZE) * STALE_SHARE;
    memory.lastKey = { reading, token, staleAt: memory.edited + lifetime };
    return reading;
  }

  private count(syntax: Syntax, runs: readonly Run[], context: StyleContext): Tally {
    const votes = new Tally();
    this.learner.count({ syntax, runs, ...context }, votes);
    return votes;
  }

  private decide(votes: Tally, context: StyleContext): Reading {
    return { votes, style: this.learner.decide(votes, context) };
  }

  private memoryOf(syntax: Syntax, context: StyleContext): Memory {
    const memory = syntax.attachment<Memory>(this, () => newMemory(syntax, context));
    if (memory.context.tabWidth !== context.tabWidth || memory.context.usualTabWidth !== context.usualTabWidth) {
      memory.sections.forget({ start: 0, end: syntax.document.length });
      memory.lastKey = undefined;
      memory.context = context;
    }
    return memory;
  }
}

function newMemory(syntax: Syntax, context: StyleContext): Memory {
  const memory = { sections: new SectionVotes(syntax), context, edited: 0 };
  syntax.document.addChangeListener(({ start, oldEnd, newEnd }) => (memory.edited += oldEnd + newEnd - 2 * start));
  return memory;
}

function tokensOf({ tokens }: Syntax, { start, end }: Span): Run {
  return { first: tokens.indexAt(start - 1) + 1, end: Math.min(tokens.indexAt(end) + 1, tokens.count - 1) };
}
