import type { Placement } from '../../format/engine/placement-watch.js';
import type { SettingName } from '../../settings/schema.js';
import { NONE } from '../brace-tree.js';

/** Where a line goes, and why. */
export class Place implements Placement {
  /** The rule that chose it, then those that it handed over to. */
  rule = '';
  /** Whether the line goes on with a statement. With tabs, only such a line may end its indent with spaces. */
  continues = false;

  constructor(
    readonly indent: number,
    /** A token of the line that it hangs from, or `NONE` for the margin. */
    readonly anchor = NONE,
    /** The setting that gave the distance from that line. Without one, there is none or it is the author's. */
    readonly setting?: SettingName,
  ) {}

  /** The place that is `width` columns further in. */
  plus(width: number, setting = this.setting): Place {
    const place = new Place(this.indent + width, this.anchor, setting);
    place.rule = this.rule;
    return place;
  }

  asContinuation(): Place {
    this.continues = true;
    return this;
  }
}

/** One row of a table. A rule that fits a line may still pass it on to the next, by giving no place. */
export interface Rule<Line, Context> {
  readonly name: string;
  readonly fits: (line: Line, context: Context) => boolean;
  readonly place: (line: Line, context: Context) => Place | undefined;
}

/** What the last row of a table fits. */
export const anyLine = (): boolean => true;

/** The place that the first fitting rule gives. */
export function firstPlace<Line, Context>(
  rules: readonly Rule<Line, Context>[],
  line: Line,
  context: Context,
): Place | undefined {
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i];
    const place = rule.fits(line, context) ? rule.place(line, context) : undefined;
    if (!place) continue;
    place.rule = place.rule === '' ? rule.name : `${rule.name}: ${place.rule}`;
    return place;
  }
  return undefined;
}
