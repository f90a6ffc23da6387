import { Bits, Cell, Step, TOO_WIDE, Wrap, type Flow } from './flow.js';

/** The `lastBreak` of a group that has had no break of its own. */
const NONE = -1;
/** The group of the steps that are in no other, such as the comments at the top of a file. */
const OUTSIDE = -1;

/**
 * Fills in the widths of a flow's groups and breaks, in one pass. Until a width is known, its cell holds the position
 * where the stretch starts on one endless line. A group without any break is never asked for its width.
 */
export function measure(flow: Flow): void {
  const { cells, length } = flow;
  // A stack of the open groups. Above `depth`, up to `reached`, are closed ones that wait for the next break.
  const groups = [OUTSIDE];
  const lastBreaks = [NONE];
  let depth = 1;
  let reached = 1;
  // The groups opened since the last break. They start at the next.
  const fresh: number[] = [];
  let freshCount = 0;
  let position = 0;
  // A stretch that starts before this position spans lines.
  let lineStart = 0;

  for (let at = 0; at <= length; at += Cell.Count) {
    const head = at < length ? cells[at] : Step.Break;
    const step = head & Bits.StepMask;
    if (step <= Step.Space) {
      const width = cells[at + Cell.Width];
      if (width < TOO_WIDE) position += width;
      else lineStart = ++position;
    } else if (step === Step.Open) {
      fresh[freshCount++] = at;
    } else if (step === Step.Close) {
      if (freshCount > 0) freshCount--;
      else depth--;
    } else {
      for (; reached > depth; reached--) {
        const group = groups[reached - 1];
        endPart(cells, group, lastBreaks[reached - 1], position, lineStart);
        cells[group + Cell.Width] = widthFrom(cells[group + Cell.Width], position, lineStart);
      }
      for (let i = 0; i < freshCount; i++, depth++) {
        groups[depth] = fresh[i];
        lastBreaks[depth] = NONE;
        cells[fresh[i] + Cell.Width] = position;
      }
      freshCount = 0;
      reached = depth;
      if (at === length) break;
      endPart(cells, groups[depth - 1], lastBreaks[depth - 1], position, lineStart);
      if (((head >> Bits.WrapShift) & Bits.WrapMask) === Wrap.Hard) lineStart = ++position;
      else if (head & Bits.Spaced) position++;
      lastBreaks[depth - 1] = at;
      cells[at + Cell.Width] = position;
    }
  }
}

/** Ends the stretch after a group's last break, or the one before its first. */
function endPart(cells: Int32Array, group: number, lastBreak: number, position: number, lineStart: number): void {
  if (lastBreak !== NONE) cells[lastBreak + Cell.Width] = widthFrom(cells[lastBreak + Cell.Width], position, lineStart);
  else if (group !== OUTSIDE) cells[group + Cell.Lead] = widthFrom(cells[group + Cell.Width], position, lineStart);
}

function widthFrom(start: number, position: number, lineStart: number): number {
  return start < lineStart ? TOO_WIDE : position - start;
}
