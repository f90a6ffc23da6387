import { SETTING_NAMES, type SettingName, type Settings } from '../../settings/schema.js';
import { Flag, type TokenStore } from '../../syntax/token-store.js';
import { ROOT } from '../../syntax/token-tree.js';
import type { StyleContext, StyleLearner, StyleSample } from './learner.js';
import { Votes } from './votes.js';

/** The topic of the votes on the indent, which decide `useTabs` and `tabWidth` too. */
export const INDENT = 'indentSize';

const WIDEST_INDENT = 8;
/** More lines than this would only confirm what these show. */
const ENOUGH_INDENTS = 400;
/** In the old Unix style a tab is eight columns, a level is less, and spaces make up the rest. */
const UNIX_TAB_WIDTH = 8;
/** That style needs this share of the tabbed lines, and this many of them: a stray line or two are slips. */
const UNIX_SHARE = 0.2;
const UNIX_SAMPLES = 3;
/** With tabs, a level that is not one tab takes this many lines. */
const ODD_TABS_SAMPLES = 5;

/** How a line's indent is written. */
const enum Fill {
  FewSpaces,
  /** So many spaces that the Unix style would have used a tab. */
  ManySpaces,
  Tabs,
  TabsThenSpaces,
  Count,
}

/** The most tabs or spaces by which a line is told from its anchor. */
const FURTHEST = 64;
const SPAN = 2 * FURTHEST + 1;

/** What a formatter learns if its kit brings no learner: the indent of list elements from their parent's line. */
export const INDENTATION_LEARNER: StyleLearner = {
  count: (sample, tally) => countIndents(sample, tally.on(INDENT), (item) => sample.syntax.tree.parent[item]),
  decide: (tally, context) => decideIndentation(tally.find(INDENT), context),
};

/**
 * One vote for each indented list element that starts a line. `anchorOf` gives the token from whose line an element
 * hangs by one step, or `ROOT` if the element tells nothing.
 */
export function countIndents(sample: StyleSample, votes: Votes<number>, anchorOf: (item: number) => number): void {
  const { tokens } = sample.syntax;
  const { flags, breaks, blanks } = tokens;
  const enough = votes.total + ENOUGH_INDENTS;
  for (const { first, end } of sample.runs) {
    for (let token = first; token < end && votes.total < enough; token++) {
      if (!(flags[token] & Flag.Item)) continue;
      if (breaks[token] > 0 && blanks[token] > 0) {
        const anchor = anchorOf(token);
        if (anchor !== ROOT) votes.add(stepOf(tokens, token, anchor));
      } else if (votes.abstentions === 0 && votes.total === 0 && anchorOf(token) !== ROOT) {
        votes.abstentions++;
      }
    }
  }
}

/** The step from the line of `anchor` to that of `token`, in tabs and spaces, so that it holds at any tab width. */
export function stepOf({ blanks, tabs, lineFirst }: TokenStore, token: number, anchor: number): number {
  const from = lineFirst[anchor];
  const spaces = blanks[token] - tabs[token];
  const tabbed = spaces > 1 ? Fill.TabsThenSpaces : Fill.Tabs;
  const fill = tabs[token] > 0 ? tabbed : spaces >= UNIX_TAB_WIDTH ? Fill.ManySpaces : Fill.FewSpaces;
  const digit = (difference: number): number => Math.max(-FURTHEST, Math.min(difference, FURTHEST)) + FURTHEST;
  return (digit(tabs[token] - tabs[from]) * SPAN + digit(spaces - blanks[from] + tabs[from])) * Fill.Count + fill;
}

function columnsOf(step: number, tabWidth: number): number {
  const digits = Math.floor(step / Fill.Count);
  return (Math.floor(digits / SPAN) - FURTHEST) * tabWidth + (digits % SPAN) - FURTHEST;
}

/**
 * The indent and the use of tabs that most lines show. One line is enough, but a step of one space is a slip unless
 * `oneSpaceSamples` lines show it.
 */
export function decideIndentation(
  votes: Votes<number> | undefined,
  context: StyleContext,
  oneSpaceSamples = Infinity,
): Partial<Settings> {
  if (!votes) return {};
  const isUnix = isUnixStyle(votes);
  const tabWidth = context.tabWidth ?? (isUnix ? UNIX_TAB_WIDTH : context.usualTabWidth);
  const widths = widthsOf(votes, tabWidth);
  const indentSize = widths.habit(1);
  const useTabs = mostUseTabs(votes, isUnix);
  const isSlip =
    indentSize === undefined ||
    indentSize > Math.max(WIDEST_INDENT, tabWidth) ||
    (indentSize === 1 && tabWidth > 1 && widths.countOf(1) < oneSpaceSamples) ||
    (useTabs && indentSize !== tabWidth && widths.total < ODD_TABS_SAMPLES);
  // Lines that agree on no step may still agree on tabs or spaces.
  if (isSlip) return useTabs === undefined ? {} : { useTabs };
  return useTabs ? { indentSize, useTabs, tabWidth } : { indentSize, useTabs };
}

function widthsOf(steps: Votes<number>, tabWidth: number): Votes<number> {
  const widths = new Votes<number>();
  steps.forEach((step, count) => columnsOf(step, tabWidth) > 0 && widths.add(columnsOf(step, tabWidth), count));
  return widths;
}

/** Only the lines that stand where that style puts them speak for it: formatting moves the others. */
function isUnixStyle(steps: Votes<number>): boolean {
  if (linesWhere(steps, (fill) => fill === Fill.TabsThenSpaces) === 0) return false;
  const level = widthsOf(steps, UNIX_TAB_WIDTH).habit(1) ?? UNIX_TAB_WIDTH;
  const inPlace = (step: number): boolean => level < UNIX_TAB_WIDTH && columnsOf(step, UNIX_TAB_WIDTH) === level;
  const filledUp = linesWhere(steps, (fill, step) => fill === Fill.TabsThenSpaces && inPlace(step));
  const tabbed = linesWhere(steps, (fill, step) => hasTabs(fill) && inPlace(step));
  return tabbed >= UNIX_SAMPLES && filledUp > linesWhere(steps, hasTabs) * UNIX_SHARE;
}

function mostUseTabs(steps: Votes<number>, isUnix: boolean): boolean | undefined {
  const usesTabs = new Votes<boolean>();
  steps.forEach((step, count) => {
    const fill: Fill = step % Fill.Count;
    if (!isUnix || fill !== Fill.FewSpaces) usesTabs.add(hasTabs(fill), count);
  });
  return usesTabs.habit(1);
}

function linesWhere(steps: Votes<number>, holds: (fill: Fill, step: number) => boolean): number {
  let lines = 0;
  steps.forEach((step, count) => holds(step % Fill.Count, step) && (lines += count));
  return lines;
}

function hasTabs(fill: Fill): boolean {
  return fill === Fill.Tabs || fill === Fill.TabsThenSpaces;
}

type ContinuationIndent = Extract<SettingName, `${string}Indent`>;

/** Whether the setting is a number of columns that grows with the indent. */
export function isContinuationIndent(name: string): name is ContinuationIndent {
  return name.endsWith('Indent');
}

/** The continuation indents of `settings`, for a document whose levels are becoming `scale` times as wide. */
export function continuationsTimes(scale: number, settings: Readonly<Partial<Settings>>): Partial<Settings> {
  const names = SETTING_NAMES.filter(isContinuationIndent);
  return Object.fromEntries(names.map((name) => [name, settings[name] && Math.round(settings[name] * scale)]));
}
