import { END_OF_TEXT } from '../../syntax/language.js';
import { Shape } from '../../syntax/token-store.js';
import type { FormatLayer } from '../api/ext-formatter.js';
import { FormatSupport } from '../chain/format-support.js';
import type { TokenItem } from '../chain/token-item.js';
import type { FormatTokenPosition } from '../chain/token-position.js';

type ContentTest = (support: FormatSupport, token: number) => boolean;

/** The most blank lines before each token, or nothing if there is no limit anywhere. */
type BlankLineLimit = (support: FormatSupport) => ((token: number) => number) | undefined;

const limitOfAll: BlankLineLimit = (support) => {
  const most = support.getSettingValue('maxBlankLines');
  return most === null ? undefined : () => most;
};

/**
 * Trailing whitespace, runs of blank lines and the end of the file.
 * `isContent` tells the gaps that are part of the document's data, which stay as they are.
 */
export function whitespaceLayer(isContent?: (support: FormatSupport, token: number) => boolean): FormatLayer {
  return whitespaceLayerWith(limitOfAll, isContent);
}

/** For a language whose limit on blank lines depends on where they are. */
export function whitespaceLayerWith(limitOf: BlankLineLimit, isContent?: ContentTest): FormatLayer {
  return {
    name: 'whitespace',
    format(writer) {
      const support = new FormatSupport(writer);
      if (support.isIndentOnly()) return;
      limitBlankLines(support, limitOf(support), isContent);
      if (support.getSettingValue('trimTrailingWhitespace')) trimLines(support, isContent);
      const { tokens, last } = support;
      if (tokens.kind[last] === END_OF_TEXT && !writer.keystroke && !isContent?.(support, last)) {
        formatEndOfFile(support);
      }
    },
  };
}

// The next two visit every line, so they go by index.

function limitBlankLines(
  support: FormatSupport,
  mostBefore: ReturnType<BlankLineLimit>,
  isContent?: ContentTest,
): void {
  if (!mostBefore) return;
  const { first, last } = support;
  for (let token = support.lineStartFrom(first); token <= last; token = support.lineStartFrom(token + 1)) {
    if (token > 0 && support.breaksBefore(token) < 2) continue;
    const mostBreaks = mostBefore(token) + (token === 0 ? 0 : 1);
    if (support.breaksBefore(token) > mostBreaks && !isContent?.(support, token)) {
      support.setBreaksBefore(token, mostBreaks);
    }
  }
}

function trimLines(support: FormatSupport, isContent?: ContentTest): void {
  const { tokens, last } = support;
  const caret = support.getFormatWriter().keystroke?.caret ?? -1;
  for (let token = support.first; (token = tokens.nextWithShape(Shape.TrailingBlanks, token, last)) <= last; token++) {
    if (isContent?.(support, token)) continue;
    if (caret < tokens.gapStart(token) || caret > tokens.start[token]) support.trimLineEndsBefore(token);
    else trimAboveCaret(support, token, caret);
  }
}

/** The line that the user is on keeps its blanks: they are its indent, or a space before the next word. */
function trimAboveCaret(support: FormatSupport, token: number, caret: number): void {
  const start = support.getFormatStartPosition();
  let lineEnd = support.findPreviousEOL(support.getFormatWriter().chain.getPositionAt(caret));
  while (lineEnd?.getToken()?.index === token && !support.isAfter(start, lineEnd)) {
    trimLine(support, lineEnd);
    lineEnd = support.findPreviousEOL(lineEnd);
  }
}

function trimLine(support: FormatSupport, lineEnd: FormatTokenPosition): void {
  const gap = lineEnd.getToken();
  const blanks = support.findLineEndWhitespace(lineEnd);
  if (!gap || !blanks) return;
  // Blanks before the gap belong to a token, such as a string that is not closed.
  const from = blanks.getToken() === gap ? blanks.getOffset() : 0;
  const to = lineEnd.getOffset();
  const wouldMakeCrLf = gap.getImage()[from - 1] === '\r' && gap.getImage()[to] === '\n';
  if (!wouldMakeCrLf) support.remove(gap, from, to - from);
}

function formatEndOfFile(support: FormatSupport): void {
  const needsNewline = support.getSettingValue('insertFinalNewline') && support.last > 0;
  // Most files end as they should, and then no token chain has to be made.
  const breaks = support.breaksBefore(support.last);
  if (support.widthBefore(support.last) === 0 && (breaks === 1 || (breaks === 0 && !needsNewline))) return;
  const last = support.getLastToken();
  if (!last) return;
  if (last.index < support.last) {
    if (needsNewline) support.insertString(null, 0, '\n');
    return;
  }
  // A plug-in may have written text after the last token.
  if (!support.canModifyWhitespace(last)) return;
  const secondLine = support.getNextPosition(support.findLineEnd(support.getPosition(last, 0)));
  if (!secondLine && needsNewline) {
    support.replaceToken(last, last.getTokenID(), last.getTokenContextPath(), '\n');
  } else {
    trimEndOfFile(support, last, secondLine);
  }
}

/** `blanks` is the whitespace that ends the file, and `secondLine` the place after its first line end. */
function trimEndOfFile(support: FormatSupport, blanks: TokenItem, secondLine: FormatTokenPosition | null): void {
  const trimsNewlines = support.getSettingValue('trimFinalNewlines');
  const trimsBlanks = support.getSettingValue('trimTrailingWhitespace');
  if (trimsNewlines && secondLine?.getToken() && support.canRemoveToken(blanks)) {
    support.remove(secondLine, blanks.getImage().length - secondLine.getOffset());
  }
  const end = support.getPosition(null, 0);
  if (secondLine || support.isChainStartPosition(support.getPosition(blanks, 0))) {
    if (trimsBlanks || trimsNewlines) support.changeLineIndent(end, 0);
  } else if (trimsBlanks) {
    support.removeToken(blanks);
  }
}
