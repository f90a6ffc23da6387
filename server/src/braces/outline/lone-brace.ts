import { NONE } from '../brace-tree.js';
import { TokenClass } from '../token-class.js';
import type { LazyTree } from '../lazy-tree.js';
import { endsStep, type Steps } from '../../util/steps.js';

/** Indents are only compared with each other, so the widest usual tab serves for every file. */
const TAB_WIDTH = 8;

/** Braces as counting pairs them. The outermost pair has only the brace that counting leaves over. */
interface Pair {
  readonly opener: number;
  closer: number;
  readonly outer: Pair | undefined;
  /** How much better the layout fits if this is the pair that has lost a brace. */
  gain: number;
}

/**
 * In a file with one brace too many, the one to blame. Counting leaves `leftOver`; blaming a brace further in gives
 * each pair around it another partner, and the best choice is the one after which most pairs line up. `suspect` wins ties.
 */
export function* findLoneBrace(tree: LazyTree, leftOver: number, suspect: number): Steps<number> {
  const lacksCloser = tree.classOf(leftOver) === TokenClass.LeftBrace;
  let lone = leftOver;
  let bestGain = 0;
  for (const [i, pair] of (yield* pairsWithin(tree, leftOver, lacksCloser)).entries()) {
    if (endsStep(i)) yield;
    const { opener, closer, outer } = pair;
    if (!outer) continue;
    const shifted = lacksCloser
      ? alignmentScore(tree, outer.opener, closer)
      : alignmentScore(tree, opener, outer.closer);
    pair.gain = outer.gain + shifted - alignmentScore(tree, opener, closer);
    const brace = lacksCloser ? opener : closer;
    if (pair.gain > bestGain || (pair.gain === bestGain && brace === suspect)) {
      lone = brace;
      bestGain = pair.gain;
    }
  }
  return lone;
}

/** The pairs after a left-over opener, or before a left-over closer, outer ones first. */
function* pairsWithin(tree: LazyTree, leftOver: number, isOpener: boolean): Steps<Pair[]> {
  const root = { opener: isOpener ? leftOver : NONE, closer: isOpener ? NONE : leftOver, outer: undefined, gain: 0 };
  const pairs: Pair[] = [];
  let open: Pair = root;
  for (let token = root.opener + 1, end = isOpener ? tree.tokens.count : leftOver; token < end; token++) {
    if (endsStep(token)) yield;
    if (tree.classOf(token) === TokenClass.LeftBrace) {
      pairs.push((open = { opener: token, closer: NONE, outer: open, gain: 0 }));
    } else if (tree.classOf(token) === TokenClass.RightBrace) {
      open.closer = token;
      open = open.outer ?? root;
    }
  }
  return pairs;
}

/** How well two braces line up, from 0 to 2. */
function alignmentScore(tree: LazyTree, opener: number, closer: number): number {
  const { tokens } = tree;
  if (tokens.lineFirst[opener] === tokens.lineFirst[closer]) return 2;
  const indent = tokens.indent(closer, TAB_WIDTH);
  const openerIndent = tokens.indent(opener, TAB_WIDTH);
  if (!tokens.startsLine(closer)) return indent >= openerIndent ? 1 : 0;
  if (indent === openerIndent) return 2;
  // The brace of a header that has been wrapped closes under the header's start.
  return tree.isStatement(tree.itemOf(opener)) && indent === tokens.indent(tree.itemOf(opener), TAB_WIDTH) ? 2 : 0;
}
