import type { TextChange } from './edit.js';

/** The one stretch in which two sequences differ: what is left between their common start and their common end. */
export function difference<T>(old: ArrayLike<T>, current: ArrayLike<T>): TextChange {
  const shorter = Math.min(old.length, current.length);
  let start = 0;
  while (start < shorter && old[start] === current[start]) start++;
  let common = 0;
  while (common < shorter - start && old[old.length - 1 - common] === current[current.length - 1 - common]) common++;
  return { start, oldEnd: old.length - common, newEnd: current.length - common };
}
