import type { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';

/**
 * Where statements end with their line, Enter has to guess that a new one starts. If the line then starts with `.` or
 * the like, the guess was wrong: this gives the span to place again, once the operator that ends at `caret` is whole.
 */
export function leadingOperatorAt(
  syntax: Syntax,
  caret: number,
  continuesLine: (kind: number) => boolean,
): Span | null {
  const { tokens } = syntax;
  const typed = syntax.tokenAt(caret - 1);
  if (typed < 0 || tokens.end(typed) !== caret || !tokens.startsLine(typed)) return null;
  return continuesLine(tokens.kind[typed]) ? { start: tokens.start[typed], end: caret } : null;
}
