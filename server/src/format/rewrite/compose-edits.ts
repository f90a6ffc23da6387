import { growthOf, type Edit, type Span } from '../../text/edit.js';
import { addEdit, addSmallEdits } from './small-edits.js';

/** The edits of `original` that do what `first` does, which makes `middle` of it, and then what `second` does. */
export function composeEdits(
  original: string,
  first: readonly Edit[],
  middle: string,
  second: readonly Edit[],
): Edit[] {
  const edits: Edit[] = [];
  let [i, j] = [0, 0];
  /** How far the edits of `first` before `i` have moved the text. */
  let shift = 0;
  while (j < second.length) {
    for (; i < first.length && first[i].start + shift + first[i].text.length < second[j].start; i++) {
      addEdit(edits, first[i]);
      shift += growthOf(first[i]);
    }
    // Edits of both lists that overlap or touch are worked out together, over this stretch of `middle`.
    const start = Math.min(second[j].start, i < first.length ? first[i].start + shift : Infinity);
    const originalStart = start - shift;
    let [end, copied, text] = [start, start, ''];
    for (;;) {
      if (i < first.length && first[i].start + shift <= end) {
        end = Math.max(end, first[i].start + shift + first[i].text.length);
        shift += growthOf(first[i++]);
      } else if (j < second.length && second[j].start <= end) {
        text += middle.slice(copied, second[j].start) + second[j].text;
        copied = second[j++].end;
        end = Math.max(end, copied);
      } else break;
    }
    addSmallEdits(edits, originalStart, original.slice(originalStart, end - shift), text + middle.slice(copied, end));
  }
  for (; i < first.length; i++) addEdit(edits, first[i]);
  return edits;
}

/** Where sorted, disjoint spans lie after `edits`. Text that is inserted at an edge joins a span only if it `grows`. */
export function spansAfter(edits: readonly Edit[], spans: readonly Span[], grows: boolean): Span[] {
  let [passed, shift] = [0, 0];
  const moved = (offset: number, followsInsertion: boolean): number => {
    for (; passed < edits.length; passed++) {
      const { start } = edits[passed];
      if (start > offset || (start === offset && !followsInsertion)) break;
      shift += growthOf(edits[passed]);
    }
    const last: Edit | undefined = edits[passed - 1];
    return Math.max(offset, last?.end ?? 0) + shift;
  };
  return spans.map(({ start, end }) => ({ start: moved(start, !grows), end: moved(end, grows) }));
}
