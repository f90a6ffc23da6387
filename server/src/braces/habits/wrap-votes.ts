// The topics of the votes on continuation lines. Most have the name of a setting; the others are decided from those.

import type { Tally } from '../../format/style/votes.js';
import { SCHEMA } from '../../settings/schema.js';
import { WRAP, type WrapKind } from '../placement/continuation.js';

const WIDEST_CONTINUATION = 16;
/** A line that is aligned no further in than this may be so by chance, as in `run(a,` or `if (a`. */
const WIDEST_COINCIDENCE = 8;
/** One or two levels of two or four columns. The indent is not yet known while votes are counted. */
const USUAL_CONTINUATIONS = [4, 8];

/** Some projects do not indent these at all. Any other line that is flush with its statement is a slip. */
const MAY_BE_FLUSH: readonly WrapKind[] = [WRAP.chain, WRAP.clause];

/** Whether a blank line sets the members of a type off from its braces. */
export const SET_OFF_TYPES = 'set-off types';

/** What one continuation line shows: its offset from its anchor's line, and whether it is aligned. */
export interface WrapSample {
  readonly kind: WrapKind;
  readonly offset: number;
  readonly aligned: boolean | undefined;
}

export function mayBeFlush(kind: WrapKind): boolean {
  return MAY_BE_FLUSH.includes(kind) || kind.levels === 0;
}

/** Whether the line hangs from another continuation line, so that it shows even with no indent of its own. */
export function isNested(kind: WrapKind): boolean {
  return kind === WRAP.nestedOperator || kind.levels === 0;
}

/** Whether a line that is `offset` from its anchor's line, and `fromFirst` from the first argument, goes by the latter. */
export function hangsFromFirstArgument(offset: number, fromFirst: number): boolean {
  return offset > WIDEST_COINCIDENCE && USUAL_CONTINUATIONS.includes(fromFirst);
}

export function countWrap(tally: Tally, { kind, offset, aligned }: WrapSample): void {
  if (aligned && offset <= WIDEST_COINCIDENCE) return tally.on(coincidenceTopic(kind)).add(offset);
  if (kind.align && aligned !== undefined) tally.on(kind.align).add(aligned);
  if (!aligned) countOffset(tally, kind, offset);
}

export function countOffset(tally: Tally, kind: WrapKind, offset: number, times = 1): void {
  if (offset < (isNested(kind) || mayBeFlush(kind) ? 0 : 1) || offset > WIDEST_CONTINUATION) return;
  tally.on(kind.indent).add(offset, times);
  // Many styles make an exception of chains, so those speak for the rest only where nothing else does.
  if (SCHEMA[kind.indent].follows && offset > 0 && kind !== WRAP.chain) {
    tally.on('continuationIndent').add(offset, times);
  }
}

/** Makes each kind's topic once, since a new string would have to be hashed for every look-up. */
function topicByKind(name: (kind: WrapKind) => string): (kind: WrapKind) => string {
  const topics = new Map<WrapKind, string>();
  return (kind) => {
    let topic = topics.get(kind);
    if (topic === undefined) topics.set(kind, (topic = name(kind)));
    return topic;
  };
}

/** The offsets of lines that are aligned, but may just as well be indented. */
export const coincidenceTopic = topicByKind(({ align, indent }) => `${align} or ${indent}`);

/** The `packDepths` of lines in the first call of a wrapped chain that stand further in than the chain. */
export const beforeChainTopic = topicByKind(({ indent, align }) => `${indent} or ${align} before a chain`);

const DEPTH_RANGE = 2 ** 16;

export function packDepths(chain: number, offset: number): number {
  return chain * DEPTH_RANGE + (offset % DEPTH_RANGE);
}

export function unpackDepths(packed: number): [chain: number, offset: number] {
  return [Math.floor(packed / DEPTH_RANGE), packed % DEPTH_RANGE];
}
