import type { GapSupport } from '../chain/gap-support.js';

/** Editors comment a line out with slashes at the margin, in front of its indentation. */
const SLASHES_BEFORE_INDENT = /^\/\/(?: {2}| ?\t)/;

/** How many bare `//` lines are passed over to find out what a run of comments holds. */
const MOST_BARE_LINES = 10;

/** Whether the comment was an indented line. A blank line becomes a bare `//`, for which the next line speaks. */
export function hidesIndent(support: GapSupport, comment: number): boolean {
  const { breaks, blanks } = support.tokens;
  const last = Math.min(comment + MOST_BARE_LINES, support.writer.readableTo);
  while (
    comment < last &&
    support.imageOf(comment) === '//' &&
    breaks[comment + 1] === 1 &&
    blanks[comment + 1] === 0
  ) {
    comment++;
  }
  return SLASHES_BEFORE_INDENT.test(support.imageOf(comment));
}
