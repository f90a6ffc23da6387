import { BraceSupport } from '../../../braces/brace-support.js';
import type { Dialect } from '../../../braces/dialect.js';
import { indentLine } from '../../../braces/placement/indentation-layer.js';
import { LinePlacer } from '../../../braces/placement/line-placer.js';
import type { FormatLayer } from '../../../format/api/ext-formatter.js';
import { Kind } from '../kind.js';
import { LineWrapper } from './line-wrapper.js';
import { longLineAt, spansLines } from './long-line.js';

/** Breaks the lines that are longer than `lineWidth`, from the outside in. It joins none. */
export function wrapLayer({ classes, placement }: Dialect): FormatLayer {
  return {
    name: 'line-width',
    format(writer) {
      const { lineWidth } = writer.settings;
      if (lineWidth === null || writer.keystroke || writer.isIndentOnly()) return;
      const support = new BraceSupport(writer, classes);
      wrapLines(support, new LinePlacer(support, placement), lineWidth);
    },
  };
}

function wrapLines(support: BraceSupport, placer: LinePlacer, margin: number): void {
  const { code, tokens } = support;
  const wrapper = new LineWrapper(support, placer, margin);
  // The lines before this token may hang from a new one.
  let unsettledTo = 0;

  const wrap = (first: number, isTail: boolean): void => {
    for (let line; (line = longLineAt(support, first, isTail, margin));) {
      const breaks = wrapper.breaksOf(line).filter((start) => support.setBreaksBefore(start, 1));
      if (breaks.length === 0) return;
      unsettledTo = Math.max(unsettledTo, line.last + 1, endOfStatementsOn(support, line.first, line.last));
    }
  };

  for (let token = support.first; token < support.last; token++) {
    if (support.startsLine(token) && support.isWritable(token)) {
      if (token < unsettledTo && tokens.kind[token] !== Kind.Invisible) {
        const isOldComment = code.isTrivia(token) && tokens.startsLine(token);
        const place = isOldComment
          ? placer.placeComment(token)
          : tokens.startsLine(token)
            ? placer.placeCode(token)
            : wrapper.placeOf(token);
        indentLine(support, token, place);
      }
      wrap(token, false);
    }
    if (spansLines(support, token)) wrap(token, true);
  }
}

/** The token after the statements that start on a line or go on in it. */
function endOfStatementsOn({ code }: BraceSupport, first: number, last: number): number {
  let end = 0;
  for (let token = first; token <= last; token++) {
    if (token === first || code.isStatement(token)) end = Math.max(end, code.links.end[code.statementOf(token)]);
  }
  return end;
}
