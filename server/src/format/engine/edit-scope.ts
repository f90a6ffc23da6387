import type { Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';

/** The first of the sorted, disjoint `spans` that ends at or after `offset`. */
function firstEndingFrom(spans: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = spans.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (spans[middle].end < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** `ranges` as whole lines, sorted and merged. A range that ends at the start of a line leaves that line out. */
export function wholeLines(document: EditorDocument, ranges: readonly Span[]): Span[] {
  const merged: Span[] = [];
  let mergedToLine = -2;
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    if (start > end) throw new RangeError(`The range from ${start} to ${end} is reversed.`);
    const firstLine = document.lineAt(start);
    let lastLine = document.lineAt(end);
    if (lastLine > firstLine && end === document.lineStart(lastLine)) lastLine--;
    if (firstLine > mergedToLine + 1) merged.push({ start: document.lineStart(firstLine), end });
    mergedToLine = Math.max(mergedToLine, lastLine);
    merged[merged.length - 1].end = document.lineEnd(mergedToLine);
  }
  return merged;
}

/** Where a request may edit: inside its ranges, and outside the guarded blocks. Both lists are sorted and disjoint. */
export class EditScope {
  constructor(
    readonly ranges: readonly Span[],
    readonly guarded: readonly Span[],
  ) {}

  allows(start: number, end: number): boolean {
    const { ranges } = this;
    if (ranges.length === 1 && this.guarded.length === 0) return start >= ranges[0].start && end <= ranges[0].end;
    const range: Span | undefined = ranges[firstEndingFrom(ranges, end)];
    if (!range || range.start > start) return false;
    // An edit may not even touch the start of a guarded block, since it could add text to the block's first line.
    const block: Span | undefined = this.guarded[firstEndingFrom(this.guarded, start + 1)];
    return !block || block.start > end;
  }
}
