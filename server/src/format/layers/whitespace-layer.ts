import { END_OF_TEXT } from '../../syntax/language.js';
import { Shape } from '../../syntax/token-store.js';
import type { FormatLayer } from '../api/ext-formatter.js';
import { FormatSupport } from '../chain/format-support.js';
import { splitLines, trimmedLine } from '../engine/whitespace.js';

/**
 * Trailing whitespace, runs of blank lines and the end of the file.
 * `isContent` tells the gaps that are part of the document's data, which stay as they are.
 */
export function whitespaceLayer(isContent?: (support: FormatSupport, token: number) => boolean): FormatLayer {
  return {
    name: 'whitespace',
    format(writer) {
      if (writer.isIndentOnly()) return;
      const support = new FormatSupport(writer);
      const { tokens, last } = support;
      const { trimTrailingWhitespace, maxBlankLines } = support.settings;
      if (maxBlankLines !== null) {
        for (
          let token = support.lineStartFrom(support.first);
          token <= last;
          token = support.lineStartFrom(token + 1)
        ) {
          const mostBreaks = token === 0 ? maxBlankLines : maxBlankLines + 1;
          if (support.breaksBefore(token) > mostBreaks && !isContent?.(support, token)) {
            support.setBreaksBefore(token, mostBreaks);
          }
        }
      }
      for (let token = support.first; trimTrailingWhitespace; token++) {
        token = tokens.nextWithShape(Shape.TrailingBlanks, token, last);
        if (token > last) break;
        if (!isContent?.(support, token)) trimLineEnds(support, token);
      }
      const reachesEnd = tokens.kind[last] === END_OF_TEXT && !writer.keystroke;
      if (reachesEnd && !isContent?.(support, last)) formatEndOfFile(support, last);
    },
  };
}

/** The line that the user is on keeps its blanks: they are its indent, or a space that is about to be typed after. */
function trimLineEnds(support: FormatSupport, token: number): void {
  const { keystroke, document } = support.writer;
  const gapStart = support.tokens.gapStart(token);
  if (!keystroke || keystroke.caret < gapStart || keystroke.caret > support.tokens.start[token]) {
    support.trimLineEndsBefore(token);
    return;
  }
  const parts = splitLines(support.gapTextBefore(token));
  const linesAbove = document.lineAt(keystroke.caret) - document.lineAt(gapStart);
  for (let part = 0; part < Math.min(2 * linesAbove, parts.length); part += 2) {
    parts[part] = trimmedLine(parts, part);
  }
  support.setGapTextBefore(token, parts.join(''));
}

function formatEndOfFile(support: FormatSupport, end: number): void {
  const { trimTrailingWhitespace, insertFinalNewline, trimFinalNewlines } = support.settings;
  if (trimFinalNewlines && support.breaksBefore(end) > 1) support.setBreaksBefore(end, 1);
  if (insertFinalNewline && end > 0 && support.breaksBefore(end) === 0) support.setBreaksBefore(end, 1);
  if (!trimTrailingWhitespace && !trimFinalNewlines) return;
  if (support.startsLine(end)) support.setIndent(end, 0);
  else if (trimTrailingWhitespace) support.setSpacesBefore(end, 0);
}
