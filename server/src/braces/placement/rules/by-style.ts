import type { SettingName } from '../../../settings/schema.js';
import { NONE } from '../../brace-tree.js';
import { chainAfter } from '../chain-head.js';
import type { Continuation, WrapKind } from '../continuation.js';
import { firstArgumentAround } from '../first-argument.js';
import type { Placer, Rules } from '../line.js';
import { anyLine, type Place } from '../rule.js';

/** A line is not aligned with a token to the right of this column: it would start off the screen. */
const FURTHEST_ALIGNMENT = 120;

/** For a continuation line that shows no layout of its own. The settings, configured or learned, place it. */
export const STYLE_RULES: Rules<Continuation> = [
  //         .first()
  //         .second()
  {
    name: 'under the line before it of the same kind',
    fits: ({ sibling }) => sibling !== NONE,
    place: ({ sibling }, placer) => placer.under(sibling),
  },
  // send(
  //    ‸
  //    second);
  {
    name: 'over the line after it of the same kind',
    fits: ({ kind }, { settings, support }) =>
      settings.learnStyle && settings.alignment === 'keep' && support.writer.certaintyOf(kind.indent) !== 'configured',
    place: overFollower,
  },
  // send(first,
  //      second);
  {
    name: 'aligned as the style asks',
    fits: isToBeAligned,
    place: ({ kind, alignWith }, placer) => placer.inColumnOf(alignWith).plus(0, kind.align),
  },
  // send(Letter.builder()
  //              .build());
  {
    name: 'indented from the first argument of its call',
    fits: (_, placer) => placer.settings.indentFromFirstArgument && mayAlign('indentFromFirstArgument', placer),
    place: fromFirstArgument,
  },
  // expect(
  //                 first)
  //         .toBe(second);
  {
    name: 'inside the first call of a wrapped chain',
    fits: (_, { settings }) => settings.deepenBeforeChain,
    place: deepened,
  },
  // send(first,
  //         second);
  { name: 'indented as the style asks', fits: anyLine, place: indented },
];

function isToBeAligned({ kind: { align }, alignWith }: Continuation, placer: Placer): boolean {
  if (!align || !placer.settings[align] || alignWith === NONE) return false;
  return mayAlign(align, placer) && placer.support.columnOf(alignWith) <= FURTHEST_ALIGNMENT;
}

function mayAlign(setting: SettingName, { settings, support }: Placer): boolean {
  return settings.alignment === 'keep' || support.writer.certaintyOf(setting) === 'configured';
}

function fromFirstArgument(line: Continuation, placer: Placer): Place | undefined {
  const first = firstArgumentAround(placer.code, placer.support, line);
  if (first === NONE || placer.support.columnOf(first) > FURTHEST_ALIGNMENT) return undefined;
  return placer.inColumnOf(first).plus(widthOf(line.kind, placer), 'indentFromFirstArgument');
}

function overFollower(line: Continuation, placer: Placer): Place | undefined {
  const { outside, support, step } = placer;
  const follower = outside.followerOf(line);
  if (follower === NONE) return undefined;
  const indent = support.indentOf(follower);
  const offset = indent - support.indentOf(line.anchor);
  const isAligned = line.alignWith !== NONE && indent === support.columnOf(line.alignWith);
  return isAligned || (offset > 0 && offset % step === 0) ? placer.under(follower) : undefined;
}

function deepened(line: Continuation, placer: Placer): Place | undefined {
  const dot = chainAfter(placer.code, placer.support, line);
  return dot === NONE ? undefined : underChain(placer, dot).plus(widthOf(line.kind, placer), 'deepenBeforeChain');
}

/** Where the line of `dot` will be. That chain may itself stand in the first call of another. */
export function underChain(placer: Placer, dot: number): Place {
  const chain = placer.continuations.of(dot);
  return deepened(chain, placer) ?? indented(chain, placer);
}

/** Whether the key ends a statement, whose first call was typed before anyone could know that a chain would follow. */
export function endsTypedChain({ support, settings }: Placer): boolean {
  return support.writer.keystroke?.text === ';' && settings.deepenBeforeChain;
}

/** For a line that stands where it would if no chain followed. */
export function pushedIn(token: number, placer: Placer): Place | undefined {
  const line = placer.continuations.of(token);
  const offset = placer.original.indentOf(token) - placer.original.indentOf(line.anchor);
  return line.sibling === NONE && offset === widthOf(line.kind, placer) ? deepened(line, placer) : undefined;
}

function indented({ kind, anchor }: Continuation, placer: Placer): Place {
  return placer.under(anchor).plus(widthOf(kind, placer), kind.indent);
}

function widthOf(kind: WrapKind, { settings, step, wrapping }: Placer): number {
  return settings[kind.indent] ?? step * (kind.levels ?? wrapping.levels);
}
