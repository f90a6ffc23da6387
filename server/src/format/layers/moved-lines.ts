import { MULTILINE_WIDTH } from '../../syntax/token-store.js';
import type { FormatSupport } from '../chain/format-support.js';
import { leadingBlanks, splitLines, visualWidth } from '../engine/whitespace.js';

/** The last line of a comment, if it holds only the closer. */
const LONE_CLOSER = /^[ \t]*(?:-->|\*\/)$/;

/** Whether the indentation of the token's line has changed, if only from spaces to tabs. */
export function hasLineMoved(support: FormatSupport, token: number): boolean {
  const { tokens, writer } = support;
  const first = tokens.lineFirst[token];
  if (!isOnItsOldLine(support, token) || first < support.first || support.changedFrom(first, first + 1) !== first) {
    return false;
  }
  return support.gapTextBefore(first) !== writer.document.slice(tokens.gapStart(first), tokens.start[first]);
}

/** False if the token's line is new, or begins inside a token that spans lines. */
function isOnItsOldLine(support: FormatSupport, token: number): boolean {
  const { tokens } = support;
  return support.lineFirst(token) === tokens.lineFirst[token] && tokens.offsetInLine[token] < MULTILINE_WIDTH;
}

/** By how many columns the token's line has moved to the right. */
export function shiftOfLine(support: FormatSupport, token: number): number {
  return support.indentOf(token) - support.tokens.indent(token, support.getTabSize());
}

/** The width of `indent` after a move, and how much of it may be tabs: the `level`, and the tabs that it had. */
export function movedIndent(
  support: FormatSupport,
  indent: string,
  shift: number,
  level: number,
): [width: number, alignedFrom: number] {
  const tabSize = support.getTabSize();
  const authorsTabs = visualWidth(indent.slice(0, indent.lastIndexOf('\t') + 1), tabSize);
  return [Math.max(0, visualWidth(indent, tabSize) + shift), Math.max(level, authorsTabs && authorsTabs + shift)];
}

/** Moves the later lines of a comment as far as its first. They keep their shape, so the leftmost stops them all. */
export function moveRestOfComment(support: FormatSupport, comment: number): void {
  const { tokens } = support;
  const tabSize = support.getTabSize();
  const { keystroke, chain } = support.getFormatWriter();
  if (keystroke || !isOnItsOldLine(support, comment)) return;
  const oldColumn = tokens.column(comment, tabSize);
  const isLineMoved = hasLineMoved(support, comment);
  if (!isLineMoved && support.columnOf(comment) === oldColumn) return;

  const item = chain.getPositionAt(tokens.end(comment) - 1).getToken();
  if (!item || !support.canReplaceToken(item)) return;
  const parts = splitLines(item.getImage());
  const indentOf = (line: string): string => line.slice(0, leadingBlanks(line));
  const isText = (line: string, i: number): boolean => i > 0 && i % 2 === 0 && indentOf(line) !== line;
  const body = parts.filter((line, i) => isText(line, i) && !LONE_CLOSER.test(line));
  const least = body.reduce((width, line) => Math.min(width, visualWidth(indentOf(line), tabSize)), Infinity);
  // After code, lines that stand under the comment go with it, and others go with the code.
  const isUnder = body.length > 0 && least >= oldColumn;
  if (!isUnder && !isLineMoved) return;
  const shift = isUnder ? support.columnOf(comment) - oldColumn : shiftOfLine(support, comment);
  const level = support.getLineIndent(support.getPosition(item, 0));
  const moved = parts.map((line, i) => {
    if (!isText(line, i)) return line;
    const own = LONE_CLOSER.test(line) ? shift : Math.max(shift, -least);
    const indent = indentOf(line);
    return support.getIndentString(...movedIndent(support, indent, own, level)) + line.slice(indent.length);
  });
  // Unlike `replaceToken`, this keeps line ends that differ from the document's.
  support.setImage(comment, moved.join(''));
}
