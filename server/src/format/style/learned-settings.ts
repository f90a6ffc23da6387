import { resolveSettings, type ResolvedSettings, type SettingsLayer } from '../../settings/resolve.js';
import { FOLLOWERS, SCHEMA, type SettingName, type Settings } from '../../settings/schema.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';
import type { Steps } from '../../util/steps.js';
import { wholeLines } from '../engine/edit-scope.js';
import type { Keystroke } from '../engine/format-run.js';
import { borrowHabits, borrowIndentation, openTopics } from './borrowed-style.js';
import { continuationsTimes, INDENT } from './indentation.js';
import { partsOf, USUAL_TAB_WIDTH, type LearnedStyle, type StyleContext } from './learner.js';
import { neighboursOf, type NeighbourVotes } from './neighbour-votes.js';
import type { Reading, StyleReader } from './style-reader.js';

/** What an unconfigured Vim or Emacs sends, whatever the file looks like. */
const UNTOUCHED_TAB_WIDTH = 8;

/** A request, and all its sources of settings that are not learned. */
export interface StyleQuestion {
  readonly syntax: Syntax;
  /** Without them, the whole document. */
  readonly ranges: readonly Span[] | undefined;
  readonly keystroke: Keystroke | undefined;
  /** Whether the answer is to describe the document, and not only to format it. */
  readonly wantsAll: boolean;
  readonly defaults: SettingsLayer;
  /** The editor's options. */
  readonly requested: SettingsLayer;
  readonly configured: readonly SettingsLayer[];
  /** What those three give. */
  readonly unlearned: ResolvedSettings;
}

/** The settings that a key got, and what they came from besides the file's reading. */
interface Answer {
  readonly unlearned: ResolvedSettings;
  readonly neighbours: NeighbourVotes | undefined;
  readonly settings: ResolvedSettings;
}

const lastAnswers = new WeakMap<Reading, Answer>();

/** The values that a document takes from its neighbours. They stand in one layer with its own, and differ in origin. */
class BorrowedLayer implements SettingsLayer {
  constructor(
    private readonly name: SettingName,
    private readonly neighbours: NeighbourVotes,
    readonly values: Partial<Settings>,
    readonly learned: SettingsLayer['learned'],
  ) {}

  get origin(): string {
    return `learned from ${this.neighbours.votersOn(this.name).join(', ')}`;
  }
}

/**
 * Whether the result of formatting with these settings may not show them. The neighbours can change. And unless
 * the file shows one tab for a level, the width of its tabs rests on lines that may move.
 */
export function mayNotLast({ sources }: ResolvedSettings): boolean {
  const source = sources.get('useTabs');
  const shown = source?.learned && source.values;
  if (shown?.useTabs && (shown.indentSize === undefined || shown.indentSize !== shown.tabWidth)) return true;
  return [...sources.values()].some((layer) => layer instanceof BorrowedLayer);
}

/** Ranks what a document and its neighbours show among the other sources of settings, for one request. */
export class LearnedSettings {
  private readonly context: StyleContext;
  /** Whether the editor's indent is no more than a guess: it sent none, or one that nobody chose. */
  private readonly editorGuesses: boolean;
  /** Asking for the whole document is how a user converts it to the editor's indent. */
  private readonly converts: boolean;

  constructor(
    private readonly reader: StyleReader,
    private readonly question: StyleQuestion,
  ) {
    const { ranges, requested, unlearned } = question;
    const { indentSize, tabWidth, useTabs } = requested.values;
    const sentNothing = (indentSize ?? tabWidth ?? useTabs) === undefined;
    this.editorGuesses = sentNothing || tabWidth === UNTOUCHED_TAB_WIDTH || unlearned.values.indentFrom === 'file';
    this.converts = !ranges && !this.editorGuesses;
    const source = unlearned.sources.get('tabWidth');
    const width = source && unlearned.values.tabWidth;
    this.context = {
      isWholeDocument: !ranges,
      tabWidth: source !== requested || this.converts ? width : undefined,
      usualTabWidth: width ?? USUAL_TAB_WIDTH,
    };
  }

  get unlearned(): ResolvedSettings {
    return this.question.unlearned;
  }

  resolve(): ResolvedSettings {
    const own = this.readFile();
    const { syntax, ranges, keystroke, wantsAll } = this.question;
    const neighbours = neighboursOf(syntax.document);
    if (keystroke) return this.forKey(own, neighbours?.known());
    if (!neighbours) return this.rank(own.style);
    if (ranges?.every(({ start, end }) => start === end)) return this.borrow(own, neighbours.known());
    if (ranges || wantsAll) return this.borrow(own, neighbours.read());

    // Tidy lines stay whatever the neighbours do, so most files of a batch need none.
    const open = openTopics(own);
    if (open.length === 0) return this.rank(own.style);
    if (open.includes(INDENT)) return this.borrow(own, neighbours.read());
    const broader = open.flatMap((topic) => SCHEMA[topic as SettingName]?.follows ?? []);
    return this.borrow(own, neighbours.read([...open, ...broader, INDENT]), open);
  }

  readAhead(offset: number): Steps {
    return this.reader.readAhead(this.question.syntax, offset, this.context);
  }

  /** One reading serves many keys, and so does what follows from it. */
  private forKey(own: Reading, neighbours: NeighbourVotes | undefined): ResolvedSettings {
    const { unlearned } = this.question;
    const last = lastAnswers.get(own);
    if (last?.unlearned === unlearned && last.neighbours === neighbours) return last.settings;
    const settings = this.borrow(own, neighbours);
    lastAnswers.set(own, { unlearned, neighbours, settings });
    return settings;
  }

  private readFile(): Reading {
    const { reader, context } = this;
    const { syntax, ranges, keystroke } = this.question;
    if (!ranges) return reader.readAll(syntax, context);
    const lines = keystroke ? [typedLines(syntax, keystroke)] : wholeLines(syntax.document, ranges);
    const around = keystroke
      ? reader.readForKeystroke(syntax, lines[0], context)
      : reader.readAround(syntax, lines, context);
    if (around.style.indentSize !== undefined) return around;
    return { votes: around.votes, style: { ...around.style, ...this.indentOfOwnLines(lines, around.style) } };
  }

  /** Where no other line is indented, those being formatted may show the file's indent. */
  private indentOfOwnLines(lines: Span[], around: LearnedStyle): Partial<Settings> {
    const { syntax, keystroke, requested } = this.question;
    // Pasted code comes in the indent of the place that it came from.
    if (!keystroke && !this.editorGuesses) return {};
    const { document } = syntax;
    const spans = keystroke
      ? [{ start: lines[0].start, end: document.lineEnd(document.lineAt(lines[0].start)) }]
      : lines;
    const { indentSize, useTabs, tabWidth } = this.reader.readInside(syntax, spans, this.context).style;
    if (indentSize === undefined || (around.useTabs ?? useTabs) !== useTabs) return {};
    // The editor's own indenter may have just put it there.
    const isEditors = indentSize === requested.values.indentSize && useTabs === requested.values.useTabs;
    return isEditors && keystroke && keystroke.text !== '\n' ? {} : { indentSize, useTabs, tabWidth };
  }

  /** With `open`, only those settings are taken. */
  private borrow(own: Reading, neighbours: NeighbourVotes | undefined, open?: readonly string[]): ResolvedSettings {
    if (!neighbours) return this.rank(own.style);
    const { ranges, wantsAll, requested, unlearned } = this.question;
    // Where the neighbours differ among themselves, the editor chooses between their indents.
    const editorChooses = !this.editorGuesses && neighbours.oftenIndent(requested.values);
    const indentation = editorChooses ? {} : borrowIndentation(own.style, neighbours.style, this.context);
    const indentSize = own.style.indentSize ?? indentation.indentSize ?? unlearned.values.indentSize;
    const { values: habits, tentative: doubtful } = partsOf(borrowHabits(own, neighbours.style, indentSize));
    const borrowed = { ...(open ? only(open, habits) : habits), ...indentation };
    const names = Object.keys(borrowed) as SettingName[];
    if (!ranges && !wantsAll) {
      // A result that rests on neighbours is formatted once more, so they count only if they make a difference.
      const alone = this.rank(own.style);
      if (names.every((name) => borrowed[name] === alone.values[name])) return alone;
    }

    // `format --changed` may meet the same lines again after the neighbours have changed. What it borrows is
    // therefore tentative, and leaves tidy lines alone.
    const isBatch = ranges && Object.keys(requested.values).length === 0;
    const tentative = [
      ...(own.style.tentative ?? []).filter((name) => !(name in borrowed)),
      ...(isBatch ? names : doubtful),
    ];
    const { values, sources } = this.rank({ ...own.style, ...borrowed, tentative });
    const origins = new Map(sources);
    for (const name of names) {
      const layer = sources.get(name);
      if (!layer?.learned) continue;
      const origin = new BorrowedLayer(name, neighbours, layer.values, layer.learned);
      const heirs = (FOLLOWERS.get(name) ?? []).filter(
        (heir) => sources.get(heir) === layer && layer.values[heir] === undefined,
      );
      for (const heir of [name, ...heirs]) origins.set(heir, origin);
    }
    return { values, sources: origins };
  }

  private rank(style: LearnedStyle): ResolvedSettings {
    const { values, tentative } = partsOf(style);
    const { defaults, requested, configured } = this.question;
    const learned = { origin: 'learned from the file', values, learned: { tentative } };
    const below = this.converts ? [defaults, learned, requested] : [defaults, requested, learned];
    const resolved = resolveSettings(below.concat(configured));
    const scale = resolved.values.indentSize / (values.indentSize ?? resolved.values.indentSize);
    if (scale === 1) return resolved;
    const rescaled = {
      origin: 'learned from the file, at the new indent size',
      values: continuationsTimes(scale, resolveSettings(below).values),
    };
    return resolveSettings([...below, rescaled, ...configured]);
  }
}

/** The line of the key, and for Enter the line that it left. */
function typedLines({ document }: Syntax, { caret, text }: Keystroke): Span {
  const line = document.lineAt(caret);
  return { start: document.lineStart(text === '\n' ? Math.max(0, line - 1) : line), end: document.lineEnd(line) };
}

/** The values of `topics`. For one that has none, that of the setting which it follows. */
function only(topics: readonly string[], habits: Record<string, unknown>): Partial<Settings> {
  const entries = topics.map((topic) => [topic, habits[topic] ?? habits[SCHEMA[topic as SettingName]?.follows ?? '']]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Partial<Settings>;
}
