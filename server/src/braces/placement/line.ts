import type { Settings } from '../../settings/schema.js';
import type { BraceSupport } from '../brace-support.js';
import type { BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import type { Continuation, Continuations, Wrapping } from './continuation.js';
import type { OutsideLines } from './outside-lines.js';
import type { Place, Rule } from './rule.js';

/** What a rule may ask about the text, and the way to the other tables. */
export interface Placer {
  /** Where the lines stand after the layers so far. Those above the one being placed are in their places. */
  readonly support: BraceSupport;
  readonly original: Geometry;
  readonly code: BraceTree;
  readonly settings: Readonly<Settings>;
  /** One level of indentation. */
  readonly step: number;
  readonly wrapping: Wrapping;
  readonly continuations: Continuations;
  readonly outside: OutsideLines;
  /** Whether the user or the project has set any continuation indent. */
  readonly hasConfiguredContinuation: boolean;

  /** The indent that the line of `token` has now. */
  under(token: number): Place;
  /** The column that `token` has now. */
  inColumnOf(token: number): Place;
  /** Whether the indent of the line that starts with `token` may be the author's choice, not an editor's guess. */
  isLaidOut(token: number): boolean;

  /** For a line whose first code is `token`. */
  placeCode(token: number): Place;
  /** For a line with no code yet, between the code `previous` and the token `next`. */
  placeEmpty(previous: number, next: number): Place;
  /** The column of the braces of a block, as seen from `token`. */
  placeBraces(opener: number, token: number): Place;
  /** For a statement or case label at `token` in the block that `opener` opens. */
  placeInBlock(opener: number, token: number, isCaseLabel?: boolean): Place;
  /** For a continuation line that the author laid out on purpose. Nothing for any other. */
  placeByAuthor(token: number, continuation: Continuation): Place | undefined;
  placeByStyle(continuation: Continuation): Place;
}

/** A line that starts with code. */
export interface CodeLine {
  readonly token: number;
  /** The token's parent in the tree. For a closer, that is its opener. */
  readonly parent: number;
  /** The last token of code before the line. */
  readonly previous: number;
}

/** A line that has no code yet. */
export interface EmptyLine {
  readonly previous: number;
  readonly next: number;
}

/** The code around a run of comment lines. */
export interface Surroundings extends EmptyLine {
  readonly nextPlace: Place;
  /** Where a comment between the two goes unless its author shows otherwise. */
  readonly usual: Place;
}

/** A line that starts with a comment. */
export interface CommentLine extends Surroundings {
  readonly token: number;
  /** As the author has it. */
  readonly indent: number;
  /** Whether it starts in the column of a comment that ends on the line above. */
  readonly followsComment: boolean;
}

/** A block, as seen from `token`: its opener, its closer or a token inside it. */
export interface Block {
  readonly opener: number;
  readonly token: number;
}

/** A continuation line with the indent that its author gave it. */
export interface LaidOutLine extends Continuation {
  readonly token: number;
  readonly statement: number;
  readonly indent: number;
}

export type Rules<Line> = readonly Rule<Line, Placer>[];

/** In each table, the first rule that gives a place decides. */
export interface PlacementTables {
  // By what the line starts with.
  readonly closer: Rules<CodeLine>;
  readonly statement: Rules<CodeLine>;
  /** Any later part of a statement. */
  readonly part: Rules<CodeLine>;
  readonly comment: Rules<CommentLine>;
  readonly empty: Rules<EmptyLine>;

  // The tables that those hand over to.
  readonly braces: Rules<Block>;
  readonly caseLabels: Rules<Block>;
  readonly byAuthor: Rules<LaidOutLine>;
  readonly byStyle: Rules<Continuation>;
}
