import type { SettingName, Settings } from '../../settings/schema.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Tally } from './votes.js';

/** For measuring a file where nothing tells the width of a tab. */
export const USUAL_TAB_WIDTH = 4;

const TENTATIVE = 'tentative';

/** The tokens from `first` up to `end`. */
export interface Run {
  readonly first: number;
  readonly end: number;
}

/** What a learner needs to know of the request. */
export interface StyleContext {
  /** Whether the votes include the very lines that are being formatted. */
  readonly isWholeDocument: boolean;
  /** Whether they come from other files. Those are all that a new file has to go by, so fewer of them count. */
  readonly isOfNeighbours?: boolean;
  /** The tab width, if it is fixed by something that outranks the file. */
  readonly tabWidth: number | undefined;
  /** The tab width to assume otherwise: the editor's, if it sent one. */
  readonly usualTabWidth: number;
}

/** Some tokens to learn a style from. */
export interface StyleSample extends StyleContext {
  readonly syntax: Syntax;
  readonly runs: readonly Run[];
}

/** What a text shows. On a `tentative` setting the evidence is thin or divided, so a tidy line may keep its own way. */
export type LearnedStyle = Partial<Settings> & { readonly tentative?: readonly SettingName[] };

/** Takes a style apart. It does what `{ tentative, ...values }` would, which V8 runs many times slower. */
export function partsOf(style: LearnedStyle): { values: Partial<Settings>; tentative: readonly SettingName[] } {
  const values: Record<string, unknown> = {};
  for (const name in style) if (name !== TENTATIVE) values[name] = style[name as SettingName];
  return { values, tentative: style.tentative ?? [] };
}

/** Learns in two steps, so that the votes of the parts of a file, and of several files, can be kept and added up. */
export interface StyleLearner {
  /** Adds what the sampled tokens show to `tally`. */
  count(sample: StyleSample, tally: Tally): void;
  /** The settings that the votes clearly show. It leaves `tally` as it is. */
  decide(tally: Tally, context: StyleContext): LearnedStyle;
}

/** For a plug-in's formatter, which goes from tokens to settings in one step: each of its answers is one vote. */
export function learnerFrom(learn: (sample: StyleSample) => LearnedStyle): StyleLearner {
  return {
    count(sample, tally) {
      const { values, tentative } = partsOf(learn(sample));
      for (const [name, value] of Object.entries(values)) if (value !== undefined) tally.on(name).add(value);
      for (const name of tentative) tally.on(TENTATIVE).add(name);
    },
    decide(tally) {
      const tentative: SettingName[] = [];
      tally.find<SettingName>(TENTATIVE)?.forEach((name) => tentative.push(name));
      const values = [...tally.topics].map(([name, votes]): [string, unknown] => [name, votes.habit(1)]);
      return { ...Object.fromEntries(values), tentative };
    },
  };
}
