/** Throws unless `value` is a whole number from 0 to `max`. */
export function checkIndex(what: string, value: number, max: number): void {
  if (!(Number.isInteger(value) && value >= 0 && value <= max)) {
    throw new RangeError(`${what} ${value} is out of range (${max < 0 ? 'there is none' : `0 to ${max}`}).`);
  }
}

/** Throws unless the span runs forward and lies in a text of `length` characters. */
export function checkSpan(start: number, end: number, length: number): void {
  if (Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= length) return;
  checkIndex('Offset', start, length);
  checkIndex('Offset', end, length);
  throw new RangeError(`The range ${start} to ${end} is reversed.`);
}

/** Throws unless a caller without types has passed a string. */
export function checkText(text: string): void {
  if (typeof text !== 'string') throw new TypeError(`The text must be a string, not ${typeof text}.`);
}
