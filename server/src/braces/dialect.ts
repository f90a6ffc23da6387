import type { Language } from '../syntax/language.js';
import type { Wrapping } from './placement/continuation.js';
import type { PlacementTables } from './placement/line.js';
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
}
