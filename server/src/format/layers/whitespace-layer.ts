import { END_OF_TEXT } from '../../syntax/language.js';
import { Shape } from '../../syntax/token-store.js';
import { isLineEnd } from '../../text/characters.js';
import type { FormatLayer } from '../format-layer.js';
import { FormatSupport } from '../format-support.js';
import { splitLines, trimmedLine } from '../whitespace.js';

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
      const { shape, breaks, kind } = support.tokens;
      const { trimTrailingWhitespace, maxBlankLines } = support.settings;
      const mostBreaks = maxBlankLines === null ? Infinity : maxBlankLines + 1;
      for (let token = support.first; token <= support.last; token++) {
        const trims = trimTrailingWhitespace && (shape[token] & Shape.TrailingBlanks) !== 0;
        const allowedBreaks = token === 0 ? mostBreaks - 1 : mostBreaks;
        if ((!trims && breaks[token] <= allowedBreaks) || isContent?.(support, token)) continue;
        if (support.breaksBefore(token) > allowedBreaks) support.setBreaksBefore(token, allowedBreaks);
        if (trims) trimLineEnds(support, token);
      }
      const reachesEnd = kind[support.last] === END_OF_TEXT && !writer.keystroke;
      if (reachesEnd && !isContent?.(support, support.last)) formatEndOfFile(support, support.last);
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
  const { document } = support.writer;
  const { trimTrailingWhitespace, insertFinalNewline, trimFinalNewlines } = support.settings;
  if (trimFinalNewlines && support.breaksBefore(end) > 1) support.setBreaksBefore(end, 1);
  // An unterminated comment or literal may hold the last line end itself.
  const lastCode = document.charCodeAt(document.length - 1);
  const lacksNewline = end > 0 && support.breaksBefore(end) === 0 && !isLineEnd(lastCode);
  if (insertFinalNewline && lacksNewline) support.setBreaksBefore(end, 1);
  if (!trimTrailingWhitespace && !trimFinalNewlines) return;
  if (support.startsLine(end)) support.setIndent(end, 0);
  else if (trimTrailingWhitespace) support.setSpacesBefore(end, 0);
}
