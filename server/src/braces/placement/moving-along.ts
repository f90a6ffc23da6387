import type { Placer } from './line.js';
import { Place } from './rule.js';

/** How many earlier tokens of a statement are searched for one that a line is aligned with. */
const ALIGNMENT_DISTANCE = 120;

/** A line that its author gave `indent`, moved as far as the line of `token` has moved. */
export function movedWith({ support }: Placer, indent: number, token: number): Place {
  return new Place(indent + support.shiftOf(token), token);
}

export function isWholeLevelsFrom({ original, step }: Placer, indent: number, token: number): boolean {
  return (indent - original.indentOf(token)) % step === 0;
}

/** For an indent that is whole levels from the line of `anchor`, or else of `statement`: as many from there now. */
export function wholeLevelsFrom(placer: Placer, indent: number, anchor: number, statement: number): Place | undefined {
  const { support, original } = placer;
  const hangsFromAnchor =
    isWholeLevelsFrom(placer, indent, anchor) &&
    (indent >= original.indentOf(anchor) || support.shiftOf(anchor) === support.shiftOf(statement));
  if (hangsFromAnchor) return movedWith(placer, indent, anchor);
  return isWholeLevelsFrom(placer, indent, statement) ? movedWith(placer, indent, statement) : undefined;
}

/** The present column of a token of the statement, up to the token `above`, that stood at `column`. */
export function alignedAbove(placer: Placer, above: number, column: number, statement: number): Place | undefined {
  const { support, original } = placer;
  for (let other = above; other > statement && above - other < ALIGNMENT_DISTANCE; other--) {
    if (original.columnOf(other) === column && support.columnOf(other) > support.indentOf(statement)) {
      return placer.inColumnOf(other);
    }
  }
  return undefined;
}
