import type { BraceSupport } from '../../../braces/brace-support.js';
import { NONE } from '../../../braces/brace-tree.js';
import { Role } from '../../../braces/role.js';
import { LINE_END, visualWidth } from '../../../format/engine/whitespace.js';
import { MULTILINE_WIDTH, Shape } from '../../../syntax/token-store.js';
import { Kind } from '../kind.js';

/** A comment that a tool applies to the code on its line, which therefore has to stay there. */
const LINE_MARKER = /\$NON-NLS-|\bNO(?:SONAR|PMD|I18N)\b/;

/** A line whose code passes the margin, as the layers have left it so far. */
export interface LongLine {
  /** It may be a text block or comment that only ends on this line. */
  readonly first: number;
  /** The last token of code. */
  readonly last: number;
  /** The first token of code that passes the margin. */
  readonly overflow: number;
  columnOf(token: number): number;
  /** The column after a token. */
  endOf(token: number): number;
}

/** The line that starts with `first` or, if `isTail`, with the end of it. Nothing if it fits or must not be broken. */
export function longLineAt(
  support: BraceSupport,
  first: number,
  isTail: boolean,
  margin: number,
): LongLine | undefined {
  const { code, tokens } = support;
  const lead = isTail ? support.columnOf(first) + MULTILINE_WIDTH - widthOfLastLine(support, first) : 0;
  const columnOf = (token: number): number => support.columnOf(token) - lead;
  const endOf = (token: number): number => {
    const isCut = spansLines(support, token) && !(isTail && token === first);
    return columnOf(token) + (isCut ? support.imageOf(token).search(LINE_END) : tokens.width(token));
  };

  let end = first;
  while (
    end + 1 < support.last &&
    !support.startsLine(end + 1) &&
    !(spansLines(support, end) && (end > first || !isTail))
  ) {
    end++;
  }
  const last = code.isTrivia(end) ? code.previousCode(end) : end;
  if (last <= first || endOf(last) <= margin) return undefined;
  if (tokens.kind[end] === Kind.LineComment && LINE_MARKER.test(support.imageOf(end))) return undefined;
  if (tokens.role.subarray(first, last + 1).includes(Role.Error)) return undefined;

  let overflow = NONE;
  for (let token = first; overflow === NONE; token++) {
    if (!code.isTrivia(token) && endOf(token) > margin) overflow = token;
  }
  return { first, last, overflow, columnOf, endOf };
}

export function spansLines({ tokens }: BraceSupport, token: number): boolean {
  return (tokens.shape[token] & Shape.Multiline) !== 0;
}

export function lastLineOf(support: BraceSupport, token: number): string {
  const text = support.imageOf(token);
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
}

function widthOfLastLine(support: BraceSupport, token: number): number {
  return visualWidth(lastLineOf(support, token), support.settings.tabWidth);
}
