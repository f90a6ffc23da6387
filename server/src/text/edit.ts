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

/** Ends a subscription. */
export type Disposer = () => void;

/** Throws unless `value` is a whole number from 0 to `max`. */
export function checkIndex(what: string, value: number, max: number): void {
  if (!(Number.isInteger(value) && value >= 0 && value <= max)) {
    throw new RangeError(`${what} ${value} is out of range (${max < 0 ? 'there is none' : `0 to ${max}`}).`);
  }
}

/** Throws unless the span runs forward and lies in a text of `length` characters. */
export function checkSpan(start: number, end: number, length: number): void {
  checkIndex('Offset', start, length);
  checkIndex('Offset', end, length);
  if (start > end) throw new RangeError(`The range ${start} to ${end} is reversed.`);
}

/** Throws unless a caller without types has passed a string. */
export function checkText(text: string): void {
  if (typeof text !== 'string') throw new TypeError(`The text must be a string, not ${typeof text}.`);
}

/** Throws unless the edits are sorted, disjoint and lie in a text of `length` characters. */
export function checkEdits(edits: readonly Edit[], length: number): void {
  let previousEnd = 0;
  for (const { start, end, text } of edits) {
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
  for (const edit of edits) {
    parts.push(text.slice(copied, edit.start), edit.text);
    copied = edit.end;
  }
  parts.push(text.slice(copied));
  return parts.join('');
}
