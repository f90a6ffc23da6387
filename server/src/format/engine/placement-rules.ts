import type { Placement } from './placement-watch.js';

/** Where a line goes. */
export interface Position extends Omit<Placement, 'rule'> {
  readonly indent: number;
  /** In a file with tabs, the columns from here on are spaces. By default none are. */
  readonly alignedFrom?: number;
}

export interface NamedPosition extends Position, Placement {}

/** One row of a table. It gives no position to a line that it does not fit. */
export interface LineRule<Line> {
  readonly name: string;
  readonly place: (line: Line) => Position | false | undefined;
}

/** The position that the first fitting rule gives, with that rule's name. The last rule must fit every line. */
export function placeBy<Line>(rules: readonly LineRule<Line>[], line: Line): NamedPosition {
  for (const { name, place } of rules) {
    const position = place(line);
    if (!position) continue;
    const { indent, alignedFrom, anchor, setting } = position;
    return { rule: name, indent, alignedFrom, anchor, setting };
  }
  throw new Error('No rule places this line.');
}
