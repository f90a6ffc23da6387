import { checkSpan, checkText } from '../util/checks.js';

/** The offsets from `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Replaces a span with `text`. */
export interface Edit extends Span {
  text: string;
}

/** The text that ran from `start` to `oldEnd` has been replaced, and now runs to `newEnd`. */
export interface TextChange {
  start: number;
  oldEnd: number;
  newEnd: number;
}

/** How much longer an edit makes the text. Negative if it shortens it. */
export function growthOf({ start, end, text }: Edit): number {
  return text.length - (end - start);
}

/** Throws unless the edits are sorted, disjoint and lie in a text of `length` characters. */
export function checkEdits(edits: readonly Edit[], length: number): void {
  let previousEnd = 0;
  for (let i = 0; i < edits.length; i++) {
    const { start, end, text } = edits[i];
    checkSpan(start, end, length);
    checkText(text);
    if (start < previousEnd) {
      throw new RangeError(`Edits must be sorted and disjoint: one at ${start} follows one up to ${previousEnd}.`);
    }
    previousEnd = end;
  }
}

/** Applies sorted, disjoint edits, whose offsets all refer to `text` as given. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  checkEdits(edits, text.length);
  const parts: string[] = [];
  let copied = 0;
  for (let i = 0; i < edits.length; i++) {
    const edit = edits[i];
    parts.push(text.slice(copied, edit.start), edit.text);
    copied = edit.end;
  }
  parts.push(text.slice(copied));
  return parts.join('');
}

/** The smallest span that holds both `change` and what has become of `span`. */
export function spanWithChange(span: Span | undefined, { start, oldEnd, newEnd }: TextChange): Span {
  if (!span) return { start, end: newEnd };
  return { start: Math.min(span.start, start), end: span.end > oldEnd ? span.end + newEnd - oldEnd : newEnd };
}
