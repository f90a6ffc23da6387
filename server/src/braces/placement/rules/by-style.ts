import { NONE } from '../../brace-tree.js';
import type { Continuation } from '../continuation.js';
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
  // send(first,
  //      second);
  {
    name: 'aligned as the style asks',
    fits: isToBeAligned,
    place: ({ kind, alignWith }, placer) => placer.inColumnOf(alignWith).plus(0, kind.align),
  },
  // send(first,
  //         second);
  { name: 'indented as the style asks', fits: anyLine, place: indented },
];

function isToBeAligned({ kind: { align }, alignWith }: Continuation, { settings, support }: Placer): boolean {
  if (!align || !settings[align] || alignWith === NONE) return false;
  const isAllowed = settings.alignment === 'keep' || support.writer.certaintyOf(align) === 'configured';
  return isAllowed && support.columnOf(alignWith) <= FURTHEST_ALIGNMENT;
}

function indented({ kind, anchor }: Continuation, placer: Placer): Place {
  const width = placer.settings[kind.indent] ?? placer.step * (kind.levels ?? placer.wrapping.levels);
  return placer.under(anchor).plus(width, kind.indent);
}
