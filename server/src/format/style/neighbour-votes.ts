import type { SettingName, Settings } from '../../settings/schema.js';
import type { Language } from '../../syntax/language.js';
import { Syntax } from '../../syntax/syntax.js';
import { EditorDocument } from '../../text/editor-document.js';
import { TOKENS_PER_STEP, type Steps } from '../../util/steps.js';
import { decideIndentation, INDENT } from './indentation.js';
import { USUAL_TAB_WIDTH, type LearnedStyle, type StyleContext, type StyleLearner } from './learner.js';
import { Tally } from './votes.js';

/** The most that one file weighs on a topic, so that a long file in an odd style does not outvote the rest. */
const VOTES_PER_FILE = 10;
/** With this many votes, further files have no say on the topic. */
const ENOUGH_VOTES = 40;
/** An indent that this share of the files has is one of the project's, and no stray. */
const COMMON_INDENT_SHARE = 0.25;

/** The same for every request, so that a file's votes can be kept. */
const CONTEXT: StyleContext = {
  isWholeDocument: false,
  isOfNeighbours: true,
  tabWidth: undefined,
  usualTabWidth: USUAL_TAB_WIDTH,
};

/** The files near a document, in the same language. Whoever can read files supplies them. */
export interface Neighbours {
  /** Whether the run that formats the document formats other files too, so that the next may find them changed. */
  readonly mayChange?: boolean;
  /** What has been read so far. Asking costs nothing. */
  known(): NeighbourVotes | undefined;
  /** Reads now: until `topics` are settled, or else as far as the limits allow. */
  read(topics?: readonly string[]): NeighbourVotes | undefined;
  /** Reads the starts of the nearest files now. */
  texts(): string[];
}

const neighboursByDocument = new WeakMap<EditorDocument, Neighbours>();

export function setNeighbours(document: EditorDocument, neighbours: Neighbours): void {
  neighboursByDocument.set(document, neighbours);
}

export function neighboursOf(document: EditorDocument): Neighbours | undefined {
  return neighboursByDocument.get(document);
}

/** The votes of a neighbour's text, which may be cut short. */
export function* countVotes(text: string, language: Language, learner: StyleLearner): Steps<Tally> {
  const document = new EditorDocument(text);
  const syntax = Syntax.of(document, language);
  syntax.lex();
  const end = syntax.tokens.count - 1;
  for (let parsed = 0; parsed <= end; parsed += 2 * TOKENS_PER_STEP) {
    yield;
    syntax.parseTo(parsed + 2 * TOKENS_PER_STEP);
  }
  yield;
  const votes = new Tally();
  learner.count({ ...CONTEXT, syntax, runs: [{ first: 0, end }] }, votes);
  Syntax.discard(document);
  return votes;
}

/** Adds up the votes of files, nearest first. Each topic takes only as many files as it needs. */
export class NeighbourVotes {
  private readonly votes = new Tally();
  private readonly voters = new Map<string, string[]>();
  private readonly settled = new Set<string>();
  private readonly files: Tally[] = [];
  private decided: LearnedStyle | undefined;

  constructor(private readonly learner: StyleLearner) {}

  /** With tabs, its widths count a tab as `USUAL_TAB_WIDTH` columns. */
  get style(): LearnedStyle {
    return (this.decided ??= this.learner.decide(this.votes, CONTEXT));
  }

  /** `name` is for people. */
  add(name: string, file: Tally): void {
    this.files.push(file);
    file.topics.forEach((votes, topic) => {
      if (votes.total === 0 || this.settled.has(topic)) return;
      const sum = this.votes.on(topic);
      sum.addAll(votes, Math.min(1, VOTES_PER_FILE / votes.total));
      if (!this.voters.get(topic)?.push(name)) this.voters.set(topic, [name]);
      if (Math.round(sum.total) >= ENOUGH_VOTES) this.settled.add(topic);
      this.decided = undefined;
    });
  }

  /** Call it before the files of a folder further off. They have no say on what the nearer ones clearly show. */
  endFolder(): void {
    const { style } = this;
    for (const name of this.voters.keys() as Iterable<SettingName>) {
      if (style[name] !== undefined && !style.tentative?.includes(name)) this.settled.add(name);
    }
  }

  /** Whether many of the files are indented so, even if most are not. */
  oftenIndent({ indentSize, useTabs }: Partial<Settings>): boolean {
    const indents = this.files
      .map((file) => decideIndentation(file.find(INDENT), CONTEXT))
      .filter((file) => file.indentSize !== undefined);
    const alike = indents.filter((file) => file.useTabs === useTabs && (useTabs || file.indentSize === indentSize));
    return alike.length > 1 && alike.length >= indents.length * COMMON_INDENT_SHARE;
  }

  isSettled(topic: string): boolean {
    return this.settled.has(topic);
  }

  /** The files that a setting was learned from. */
  votersOn(name: string): readonly string[] {
    const topic = name === 'useTabs' || name === 'tabWidth' ? INDENT : name;
    return this.voters.get(topic) ?? [...new Set([...this.voters.values()].flat())];
  }
}
