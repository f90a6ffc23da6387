import { itemOf, positionAt, type NewLine } from '../../format/layers/new-line.js';
import { isAllBlank, leadingBlanks } from '../../format/engine/whitespace.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { EditorDocument } from '../../text/editor-document.js';
import type { BraceSupport } from '../brace-support.js';
import { TokenClass, UNTERMINATED, type TokenClasses } from '../token-class.js';
import { isLeftOpen } from './enter-help.js';

/** A line of a comment on which Enter has put a star, and on which a slash has been typed. */
const CLOSING_LINE = /^[ \t]*\*([ \t]+)\/$/;
/** A star after the caret that is no text, as that of `a * b` is: it ends the comment, or stands alone. */
const OWN_STAR = /^[ \t]*\*+(?:\/|[ \t]*$)/;

/** Gives the new line the margin of the one above, with its star and the blanks after that. */
export function continueBlockComment(support: BraceSupport, line: NewLine): boolean {
  const { left: comment } = line;
  const { tokens, settings, writer } = support;
  if (support.code.classOf(comment) !== TokenClass.BlockComment || !isLeftOpen(support, line)) return false;
  const { document } = writer;
  const above = positionAt(support, document.lineStart(document.lineAt(line.start) - 1));
  const isSecondLine = document.lineAt(tokens.start[comment]) === document.lineAt(line.start) - 1;
  const firstAbove = support.findLineFirstNonWhitespace(above);
  const hasStars = isSecondLine || firstAbove?.token?.image[firstAbove.offset] === '*';
  const margin = isSecondLine
    ? support.getIndentString(support.columnOf(comment) + 1, support.indentOf(comment))
    : support.getLineIndentText(above);

  const typed = line.beforeCaret + line.afterCaret;
  const continues = hasStars && settings.continueBlockComments;
  const addsStar = continues && !line.beforeCaret.trimStart().startsWith('*') && !OWN_STAR.test(line.afterCaret);
  const star = isSecondLine ? '* ' : starOfLine(document, document.lineAt(line.start) - 1);
  const item = itemOf(support, comment);
  const offset = line.start - tokens.start[comment];
  // The editor may have put in the star, but not the indent after it.
  if (continues && line.beforeCaret.trimStart() === '* ' && star.startsWith('* ')) {
    support.insertString(item, offset + line.beforeCaret.length - 1, star.slice(2));
  }
  support.remove(item, offset, Math.min(leadingBlanks(typed), item.image.length - offset));
  support.insertString(item, offset, addsStar ? margin + star : margin);
  if (addsStar) support.setIndentShift(star.length);

  const trailing = firstAbove && support.findLineEndWhitespace(above);
  if (trailing && settings.trimTrailingWhitespace && !support.isIndentOnly()) {
    support.remove(trailing, support.findLineEnd(above).offset - trailing.offset);
  }
  return true;
}

/** The star that a line starts with, and the blanks after it, or else one space. */
function starOfLine(document: EditorDocument, number: number): string {
  return /^[ \t]*(\*[ \t]+)/.exec(document.slice(document.lineStart(number), document.lineEnd(number)))?.[1] ?? '* ';
}

/** The block comment that has no end of its own and whose line is just a star, blanks and the slash typed, or -1. */
export function commentClosedAt(syntax: Syntax, classes: TokenClasses, caret: number): number {
  const { document, tokens } = syntax;
  if (blanksBeforeSlash(document, caret) === 0) return -1;
  const comment = syntax.tokenAt(caret - 1);
  if (classes[tokens.kind[comment]] !== TokenClass.BlockComment) return -1;
  const isOpen = tokens.value[comment] === UNTERMINATED || /\s\/\*/.test(document.slice(caret, tokens.end(comment)));
  return isOpen ? comment : -1;
}

function blanksBeforeSlash(document: EditorDocument, caret: number): number {
  const number = document.lineAt(caret);
  if (!isAllBlank(document.slice(caret, document.lineEnd(number)))) return 0;
  return CLOSING_LINE.exec(document.slice(document.lineStart(number), caret))?.[1].length ?? 0;
}

/** Takes back the blanks that Enter put after the star, which would keep the slash from ending the comment. */
export function closeBlockComment(support: BraceSupport, caret: number): void {
  const comment = commentClosedAt(support.writer.syntax, support.code.classes, caret);
  if (comment < 0) return;
  const blanks = blanksBeforeSlash(support.writer.document, caret);
  support.remove(itemOf(support, comment), caret - 1 - blanks - support.tokens.start[comment], blanks);
}
