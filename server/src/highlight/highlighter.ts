import type { Span } from '../text/edit.js';
import type { PositionsBag } from './positions-bag.js';

/** Colours one document. Its attributes are `Colour`s. */
export interface Highlighter {
  /** The spans to paint again now that the structure has changed in `changed`, if they are more than that span. */
  affectedBy?(changed: Span): Span[];
  /** Adds the highlights that overlap `span` to a merging bag, from which that span has just been cleared. */
  paint(span: Span, bag: PositionsBag): void;
}
