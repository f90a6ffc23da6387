import type { LearnedStyle, StyleSample } from '../format/style/learner.js';
import type { Tally } from '../format/style/votes.js';
import type { Language } from '../syntax/language.js';
import type { BraceSupport } from './brace-support.js';
import type { BraceTree } from './brace-tree.js';
import type { Geometry } from './geometry.js';
import type { Wrapping } from './placement/continuation.js';
import type { PlacementTables } from './placement/line.js';
import type { SpaceSetting } from './spacing/spacing-rule.js';
import type { SpacingTable } from './spacing/spacing-table.js';
import type { TokenClasses } from './token-class.js';

/** All that the engine knows of one brace language, whose parser gives its tokens the roles of `role.ts`. */
export interface Dialect {
  readonly language: Language;
  readonly classes: TokenClasses;
  readonly spacing: SpacingTable;
  /** `PLACEMENT`, or `placementWith` the language's own rules. */
  readonly placement: PlacementTables;
  /** Without it, `WRAPPING`. */
  readonly wrapping?: Wrapping;
  /** The spaces that are common both ways in this language, so that a key leaves them unless the file has a habit. */
  readonly chosenByTyping?: readonly SpaceSetting[];
  /** Whether the gap before `token` stays as typed, whatever the spacing rules say. */
  readonly keepsGap?: (support: BraceSupport, token: number) => boolean;
  /**
   * The token from whose line `statement` hangs by one level, or `ROOT` if it tells nothing about the indent. It may read
   * the tokens before `end`. Without it, the statements of plain blocks count.
   */
  readonly indentAnchor?: (code: BraceTree, statement: number, end: number) => number;
  readonly habits?: OwnHabits;
}

/** What a language learns from a file, besides the habits of all. */
export interface OwnHabits {
  count(sample: StyleSample, tally: Tally, code: BraceTree, geometry: Geometry): void;
  /** `indentation` is what the same votes show of the indent. */
  decide(tally: Tally, indentation: LearnedStyle): LearnedStyle;
}
