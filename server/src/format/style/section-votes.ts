import type { Syntax } from '../../syntax/syntax.js';
import type { Span, TextChange } from '../../text/edit.js';
import { partitionPoint } from '../../util/partition-point.js';
import type { Steps } from '../../util/steps.js';
import type { Run } from './learner.js';
import { Tally } from './votes.js';

/** The characters in a section, when it is made. */
const SECTION_LENGTH = 2048;
/** A section starts with a line, unless the line has more tokens than this before that place. */
const LONGEST_LINE = 200;

/** How many tokens around a range or keystroke are read, and how many of them come after it. */
export const SAMPLE_SIZE = 6_000;
const SAMPLE_AFTER = 1_500;

interface Section {
  start: number;
  votes?: Tally;
}

/** The votes around some lines, in two parts: those that are counted, and the tokens so near that they are not. */
export interface Surroundings {
  readonly far: Tally;
  readonly near: Run;
}

/** Keeps the votes of each stretch of a document until its tokens change, so that a request reads only what is new. */
export class SectionVotes {
  private sections: Section[] = [{ start: 0 }];

  constructor(private readonly syntax: Syntax) {
    syntax.document.addChangeListener((change) => this.move(change));
    syntax.addLexListener((span) => this.forget(span));
  }

  /** `count` gives the votes of a run of parsed tokens. A step counts one section. */
  *around(span: Span, count: (run: Run) => Tally): Steps<Surroundings> {
    const { syntax } = this;
    syntax.lex();
    this.splitLongSections(span.start);
    const { sections } = this;
    let above = this.indexAt(span.start);
    let below = this.indexAt(span.end) + 1;
    // The last line of the span may reach into the next section, which then starts with that line.
    const afterSpan = syntax.tokens.indexAt(span.end) + 1;
    while (below < sections.length && this.firstOf(below) < afterSpan) below++;
    const near = { first: this.firstOf(above), end: this.firstOf(below) };

    const far = new Tally();
    /** Says whether the section had to be counted. */
    const add = (index: number): boolean => {
      const run = { first: this.firstOf(index), end: this.firstOf(index + 1) };
      const isNew = !sections[index].votes;
      if (isNew) syntax.parseTo(run.end + 1);
      far.addAll((sections[index].votes ??= count(run)));
      return isNew;
    };
    const end = near.end + Math.max(SAMPLE_AFTER, SAMPLE_SIZE - near.first);
    for (; below < sections.length && this.firstOf(below) < end; below++) if (add(below)) yield;
    const start = near.first - SAMPLE_SIZE + Math.min(end, syntax.tokens.count) - near.end;
    while (above > 0 && this.firstOf(above) > start) if (add(--above)) yield;
    syntax.parseTo(near.end + 1);
    return { far, near };
  }

  /** Drops the votes of the sections that overlap `span`. */
  forget({ start, end }: Span): void {
    const last = this.indexAt(end);
    for (let index = this.indexAt(start); index <= last; index++) this.sections[index].votes = undefined;
  }

  private indexAt(offset: number): number {
    const { sections } = this;
    return partitionPoint(sections.length, (index) => sections[index].start <= offset) - 1;
  }

  /** The first token of a section, or the end of the text after the last. */
  private firstOf(index: number): number {
    const { tokens } = this.syntax;
    if (index === 0 || index === this.sections.length) return index === 0 ? 0 : tokens.count - 1;
    const token = Math.min(tokens.indexAt(this.sections[index].start - 1) + 1, tokens.count - 1);
    tokens.reach(token);
    return token - tokens.lineFirst[token] <= LONGEST_LINE ? tokens.lineFirst[token] : token;
  }

  private move({ start, oldEnd, newEnd }: TextChange): void {
    const { sections } = this;
    const next = this.indexAt(start) + 1;
    sections.splice(next, this.indexAt(oldEnd) + 1 - next);
    sections[next - 1].votes = undefined;
    for (let index = next; index < sections.length; index++) sections[index].start += newEnd - oldEnd;
  }

  /** The cuts leave `offset` in the middle of a section, so that typing there stays in one. */
  private splitLongSections(offset: number): void {
    const { sections } = this;
    const endOf = (index: number): number => sections[index + 1]?.start ?? this.syntax.document.length;
    const isLong = (index: number): boolean => endOf(index) - sections[index].start >= 2 * SECTION_LENGTH;
    if (!sections.some((_, index) => isLong(index))) return;
    const phase = (offset + SECTION_LENGTH / 2) % SECTION_LENGTH;
    this.sections = sections.flatMap((section, index) => {
      if (!isLong(index)) return section;
      const parts = [{ start: section.start }];
      const firstCut = phase + (Math.floor((section.start - phase) / SECTION_LENGTH) + 1) * SECTION_LENGTH;
      for (let start = firstCut; start < endOf(index); start += SECTION_LENGTH) parts.push({ start });
      return parts;
    });
  }
}
