import { Wrap } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import type { Code } from './code.js';
import { leadingStart } from './comments.js';
import { UNREADABLE } from './walker.js';

/** A list whose items are all shorter than this fills its lines. Any other gets one item a line. */
const SHORT_ITEM = 10;

/**
 * Where each item of the bracket at `opener` starts, and then where one more would: item `n` ends at the comma or
 * closer before `bounds[n + 1]`.
 */
export function itemBounds(code: Code, opener: number): number[] {
  const { next, kind } = code;
  const closer = next[opener] - 1;
  if (closer === opener) throw UNREADABLE;
  const bounds = [opener + 1];
  for (let at = opener + 1; at < closer; at = next[at]) if (kind[at] === Kind.Comma) bounds.push(at + 1);
  if (bounds[bounds.length - 1] < closer) bounds.push(closer + 1);
  return bounds;
}

/** Whether the code from `start` up to `end` is short as the author wrote it, with the comments that cling to it. */
export function isShort(code: Code, start: number, end: number): boolean {
  const { tokens } = code;
  if (code.sourceLength(start, end, SHORT_ITEM) >= SHORT_ITEM) return false;
  return tokens.end(leadingStart(code, end) - 1) - tokens.start[leadingStart(code, start)] < SHORT_ITEM;
}

/** How the items of `itemBounds` wrap, from item `first` on. */
export function wrapOfItems(code: Code, bounds: readonly number[], first = 0): Wrap {
  for (let item = first + 1; item < bounds.length; item++) {
    if (!isShort(code, bounds[item - 1], bounds[item] - 1)) return Wrap.Together;
  }
  return Wrap.Fill;
}
