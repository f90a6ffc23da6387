import { NONE, type BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import { Role } from '../role.js';
import { WRAP, type Continuation } from './continuation.js';

/**
 * For a chain or an operator that wraps inside an argument on the line of the call, the first argument. Otherwise
 * `NONE`. Where IntelliJ aligns arguments, it indents such a line from there:
 *
 *     send(Letter.builder()
 *                  .build());
 */
export function firstArgumentAround(code: BraceTree, geometry: Geometry, line: Continuation): number {
  const { kind, anchor, sibling } = line;
  if (sibling !== NONE || (kind !== WRAP.chain && kind !== WRAP.operator) || !code.isItem(anchor)) return NONE;
  const bracket = code.parent(anchor);
  const isOnLineOfCall = code.role(bracket) === Role.Arguments && geometry.lineFirst(anchor) <= bracket;
  return isOnLineOfCall ? code.nextCode(bracket) : NONE;
}
