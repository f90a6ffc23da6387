import { ROOT } from '../../syntax/token-tree.js';
import { NONE, type BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import { isCloser, isOpener, Role } from '../role.js';
import { startsClause } from '../statement-parts.js';
import { SEARCH_LIMIT, WRAP, type Continuation } from './continuation.js';

/** What may stand between a call and the next dot of its chain. */
const WITHIN_CHAIN = [Role.Dot, Role.Call, Role.Member, Role.Postfix];

/**
 * For a line inside the first call of a wrapped chain, the dot with which the chain goes on. Otherwise `NONE`.
 *
 *     assertThat(
 *             first)
 *         .isEqualTo(second);
 */
export function chainAfter(code: BraceTree, geometry: Geometry, { kind, anchor }: Continuation): number {
  return chainAround(code, geometry, anchor, kind === WRAP.argument ? anchor : code.bracketOf(anchor));
}

/** The same for a block that is an argument, and whose `head` is on the line of the call. */
export function chainAfterBlock(code: BraceTree, geometry: Geometry, head: number): number {
  return chainAround(code, geometry, head, code.bracketOf(head));
}

/** For the `}` of a trailing lambda, a `when` or the like: the dot that starts the line after its whole operand. */
export function dotAfterBlock(code: BraceTree, geometry: Geometry, closer: number): number {
  for (let token = code.nextCode(closer), left = SEARCH_LIMIT; token !== NONE && left > 0; left--) {
    const role = code.role(token);
    if (geometry.startsLine(token)) return role === Role.Dot ? token : NONE;
    const isPassed = WITHIN_CHAIN.includes(role) || role === Role.CloseParen || startsClause(code, token);
    const last = isOpener(role) ? code.closerOf(token) : isPassed ? token : NONE;
    token = last === NONE ? NONE : code.nextCode(last);
  }
  return NONE;
}

function chainAround(code: BraceTree, geometry: Geometry, anchor: number, innermost: number): number {
  const first = geometry.lineFirst(anchor);
  if (isCloser(code.role(first))) return NONE;
  for (let bracket = innermost; bracket !== ROOT && bracket >= first; bracket = code.bracketOf(bracket)) {
    if (code.role(bracket) !== Role.Arguments) continue;
    const isWrappedAlready = code.role(first) === Role.Dot && code.parent(first) === code.parent(bracket);
    const dot = isWrappedAlready ? NONE : wrappedDotAfter(code, geometry, bracket);
    if (dot !== NONE) return dot;
  }
  return NONE;
}

function wrappedDotAfter(code: BraceTree, geometry: Geometry, bracket: number): number {
  for (let part = bracket; part !== NONE;) {
    const role = code.role(part);
    if (geometry.startsLine(part) && part !== bracket) return role === Role.Dot ? part : NONE;
    const last = isOpener(role) ? code.closerOf(part) : WITHIN_CHAIN.includes(role) ? part : NONE;
    part = last === NONE ? NONE : code.nextCode(last);
  }
  return NONE;
}
