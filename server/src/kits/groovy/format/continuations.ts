import { NONE } from '../../../braces/brace-tree.js';
import {
  SEARCH_LIMIT,
  WRAP,
  WRAPPING,
  type Continuation,
  type Wrapping,
} from '../../../braces/placement/continuation.js';
import { LineEndContinuations } from '../../../braces/placement/line-end-continuations.js';
import { Role } from '../../../braces/role.js';

export const GROOVY_WRAPPING: Wrapping = {
  ...WRAPPING,
  levels: 1,
  continuations: (tree, geometry) => new GroovyContinuations(tree, geometry),
};

class GroovyContinuations extends LineEndContinuations {
  /** The arguments of a command wrap like those in parentheses. They are items of its statement. */
  protected override inItem(item: number, lastPart: number, token: number): Continuation {
    const { tree, geometry } = this;
    if (tree.role(lastPart) !== Role.Comma) return super.inItem(item, lastPart, token);
    let first = NONE;
    for (let part = lastPart, left = SEARCH_LIMIT; part > item && left > 0; part = tree.previousPart(part), left--) {
      if (tree.role(part) === Role.Comma) continue;
      if (!tree.isItem(part)) break;
      if (geometry.startsLine(part)) return { kind: WRAP.argument, anchor: item, alignWith: NONE, sibling: part };
      first = part;
    }
    if (first === NONE) return super.inItem(item, lastPart, token);
    return { kind: WRAP.argument, anchor: first, alignWith: first, sibling: NONE };
  }
}
