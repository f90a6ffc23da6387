import { SETTING_NAMES, type SettingName, type Settings } from '../../settings/schema.js';
import type { Syntax } from '../../syntax/syntax.js';
import { Flag } from '../../syntax/token-store.js';
import { ROOT } from '../../syntax/token-tree.js';

const MIN_SAMPLES = 5;
const CLEAR_MAJORITY = 0.6;
const WIDEST_INDENT = 8;
const ENOUGH_INDENTS = 400;

/** For measuring a file that shows no tab width of its own. */
export const USUAL_TAB_WIDTH = 4;

/** The tokens to learn a style from: those from `first` up to `end`, without the ones that are being formatted. */
export interface StyleSample {
  readonly syntax: Syntax;
  readonly runs: readonly { readonly first: number; readonly end: number }[];
  readonly isWholeDocument: boolean;
  /** The tab width, if anything has configured one. */
  readonly tabWidth: number | undefined;
}

/** What a document shows. On a `tentative` setting it is divided, so a tidy line may keep its own way. */
export type LearnedStyle = Partial<Settings> & { readonly tentative?: readonly SettingName[] };

/** Counts how often each way of doing one thing occurs. */
export class Votes<T> {
  private readonly values: T[] = [];
  private readonly counts: number[] = [];
  total = 0;

  add(value: T, times = 1): void {
    const index = this.values.indexOf(value);
    if (index < 0) {
      this.values.push(value);
      this.counts.push(times);
    } else {
      this.counts[index] += times;
    }
    this.total += times;
  }

  countOf(value: T): number {
    const index = this.values.indexOf(value);
    return index < 0 ? 0 : this.counts[index];
  }

  /** The value that enough samples clearly prefer, if there is one. */
  habit(minSamples = MIN_SAMPLES, majority = CLEAR_MAJORITY): T | undefined {
    if (this.total < minSamples) return undefined;
    for (let i = 0; i < this.counts.length; i++) if (this.counts[i] >= this.total * majority) return this.values[i];
    return undefined;
  }
}

/**
 * The indent step and the use of tabs, from the list elements that start a line. `anchorOf` gives the token from whose
 * line an element hangs by one step, or `ROOT` if the element tells nothing. A step of one space is a slip, unless
 * `oneSpaceSamples` elements show it.
 */
export function learnIndentation(
  sample: StyleSample,
  anchorOf = (item: number): number => sample.syntax.tree.parent[item],
  minSamples = MIN_SAMPLES,
  oneSpaceSamples = Infinity,
): Partial<Settings> {
  const { tokens } = sample.syntax;
  const { flags, breaks, blanks, tabs } = tokens;
  const items: number[] = [];
  const anchors: number[] = [];
  let tabbed = 0;
  let tabsThenSpaces = 0;
  for (const { first, end } of sample.runs) {
    for (let token = first; token < end && items.length < ENOUGH_INDENTS; token++) {
      if (breaks[token] === 0 || blanks[token] === 0 || !(flags[token] & Flag.Item)) continue;
      const anchor = anchorOf(token);
      if (anchor === ROOT) continue;
      items.push(token);
      anchors.push(anchor);
      if (tabs[token] > 0) tabbed++;
      if (tabs[token] > 0 && blanks[token] > tabs[token] + 1) tabsThenSpaces++;
    }
  }

  // Tabs that are filled up with spaces are the old Unix style, where a tab is eight columns and a level is less.
  const mixed = tabsThenSpaces * 5 > tabbed;
  const tabWidth = sample.tabWidth ?? (mixed ? 8 : USUAL_TAB_WIDTH);
  const steps = new Votes<number>();
  const usesTabs = new Votes<boolean>();
  items.forEach((item, i) => {
    const indent = tokens.indent(item, tabWidth);
    const step = indent - tokens.indent(anchors[i], tabWidth);
    if (step > 0) steps.add(step);
    if (!mixed || indent >= tabWidth) usesTabs.add(tabs[item] > 0);
  });
  const indentSize = steps.habit(minSamples);
  const useTabs = usesTabs.habit(minSamples);
  if (indentSize === undefined || indentSize > Math.max(WIDEST_INDENT, tabWidth)) return {};
  if (indentSize === 1 && steps.countOf(1) < oneSpaceSamples) return {};
  return useTabs ? { indentSize, useTabs, tabWidth } : { indentSize, useTabs };
}

/** The continuation indents of `settings`, for a document whose levels are becoming `scale` times as wide. */
export function continuationsTimes(scale: number, settings: Readonly<Settings>): Partial<Settings> {
  const indents = SETTING_NAMES.filter((name): name is Extract<SettingName, `${string}Indent`> =>
    name.endsWith('Indent'),
  );
  return Object.fromEntries(indents.map((name) => [name, settings[name] && Math.round(settings[name] * scale)]));
}
