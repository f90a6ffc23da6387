/** The length of a line in the `google` and `aosp` styles. */
export const COLUMN_LIMIT = 100;

const SPACES = Array.from({ length: COLUMN_LIMIT }, (_, count) => ' '.repeat(count));

export function spaces(count: number): string {
  return count < COLUMN_LIMIT ? SPACES[count] : ' '.repeat(count);
}
