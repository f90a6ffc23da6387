import type { Settings } from '../../settings/schema.js';
import type { Span } from '../../text/edit.js';

/** What to format, and with which settings besides the configured ones. */
export interface FormatRequest {
  /** Widened to whole lines. Without them, the whole document. */
  readonly ranges?: readonly Span[];
  /** What the editor sent with the request. The user's and the project's settings outrank it. */
  readonly options?: Partial<Settings>;
  /** Outranks every other source. */
  readonly settings?: Partial<Settings>;
  readonly indentOnly?: boolean;
  /** Also sorts the imports and removes unused ones, even outside the ranges. */
  readonly organizeImports?: boolean;
}
