import type { Problem } from '../../syntax/outline.js';
import { NONE } from '../brace-tree.js';
import { TokenClass } from '../token-class.js';
import type { LazyTree } from '../lazy-tree.js';
import { isCloser, isOpener } from '../role.js';
import { endsStep, type Steps } from '../../util/steps.js';
import { findLoneBrace } from './lone-brace.js';

/** For each sort of bracket. More would tell the reader nothing new. */
const MAX_REPORTS = 100;

/** The kinds of an opener and its closer. */
interface Pair {
  readonly opener: number;
  readonly closer: number;
  readonly signs: string;
}

function pairsOf({ classes, lexicon }: LazyTree): Pair[] {
  return [
    { opener: classes.indexOf(TokenClass.LeftParen), closer: classes.indexOf(TokenClass.RightParen), signs: '()' },
    { opener: lexicon.leftBracket, closer: classes.indexOf(TokenClass.RightBracket), signs: '[]' },
    { opener: classes.indexOf(TokenClass.LeftBrace), closer: classes.indexOf(TokenClass.RightBrace), signs: '{}' },
  ];
}

/** Counting says whether a bracket lacks its partner, so no other mistake is taken for one. The parser says which. */
export function* findUnmatchedBrackets(tree: LazyTree): Steps<Problem[]> {
  const problems: Problem[] = [];
  for (const pair of pairsOf(tree)) {
    const [open, close] = pair.signs;
    const counted = yield* countUnmatched(tree, pair);
    const total = counted.openers.length + counted.closers.length;
    if (total === 0) continue;
    const parsed = yield* parsedUnmatched(tree, pair);
    for (const side of ['openers', 'closers'] as const) {
      const count = counted[side].length;
      let culprits = (parsed[side].length >= count ? parsed : counted)[side].slice(0, Math.min(count, MAX_REPORTS));
      if (open === '{' && count === 1 && total === 1) {
        culprits = [yield* findLoneBrace(tree, counted[side][0], culprits[0])];
      }
      const message =
        side === 'openers' ? `This "${open}" has no closing "${close}".` : `This "${close}" has no opening "${open}".`;
      for (const token of culprits) problems.push({ ...tree.span(token), message, severity: 'error' });
    }
  }
  return problems.sort((a, b) => a.start - b.start);
}

interface Unmatched {
  readonly openers: number[];
  readonly closers: number[];
}

function* countUnmatched(tree: LazyTree, { opener, closer }: Pair): Steps<Unmatched> {
  const { kind, count } = tree.tokens;
  const openers: number[] = [];
  const closers: number[] = [];
  for (let token = 0; token < count; token++) {
    if (endsStep(token)) yield;
    if (kind[token] === opener) openers.push(token);
    else if (kind[token] === closer && openers.pop() === undefined) closers.push(token);
  }
  return { openers, closers };
}

function* parsedUnmatched(tree: LazyTree, { opener, closer }: Pair): Steps<Unmatched> {
  const { kind, count } = tree.tokens;
  const openers: number[] = [];
  const closers: number[] = [];
  for (let token = 0; token < count; token++) {
    if (endsStep(token)) yield;
    if (kind[token] === closer && !isCloser(tree.role(token))) closers.push(token);
    if (kind[token] === opener && (!isOpener(tree.role(token)) || tree.closerOf(token) === NONE)) openers.push(token);
  }
  return { openers, closers };
}
