import { leadingBlanks } from '../../format/engine/whitespace.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { BraceSupport } from '../brace-support.js';
import { TokenClass, UNTERMINATED, type TokenClasses } from '../token-class.js';
import { itemOf, positionAt, type NewLine } from './new-line.js';

const STAR = '* ';

/** Gives the new line the margin of the one above, with its star. */
export function continueBlockComment(support: BraceSupport, line: NewLine): boolean {
  const { left: comment } = line;
  const { tokens, settings, writer } = support;
  if (support.code.classOf(comment) !== TokenClass.BlockComment || !line.isLeftOpen) return false;
  const { document } = writer;
  const above = positionAt(support, document.lineStart(document.lineAt(line.start) - 1));
  const isSecondLine = document.lineAt(tokens.start[comment]) === document.lineAt(line.start) - 1;
  const firstAbove = support.findLineFirstNonWhitespace(above);
  const hasStars = isSecondLine || firstAbove?.token?.image[firstAbove.offset] === '*';
  const margin = isSecondLine
    ? support.getIndentString(support.columnOf(comment) + 1, support.indentOf(comment))
    : support.getLineIndentText(above);

  const typed = line.beforeCaret + line.afterCaret;
  const addsStar = hasStars && settings.continueBlockComments && !typed.startsWith('*', leadingBlanks(typed));
  const item = itemOf(support, comment);
  const offset = line.start - tokens.start[comment];
  support.remove(item, offset, Math.min(leadingBlanks(typed), item.image.length - offset));
  support.insertString(item, offset, addsStar ? margin + STAR : margin);
  if (addsStar) support.setIndentShift(STAR.length);

  const trailing = firstAbove && support.findLineEndWhitespace(above);
  if (trailing && settings.trimTrailingWhitespace && !support.isIndentOnly()) {
    support.remove(trailing, support.findLineEnd(above).offset - trailing.offset);
  }
  return true;
}

/** The block comment that has no end of its own and whose line is just a star, a space and the slash typed, or -1. */
export function commentClosedAt(syntax: Syntax, classes: TokenClasses, caret: number): number {
  const { document, tokens } = syntax;
  if (caret < 3 || document.slice(caret - 3, caret) !== '* /') return -1;
  const number = document.lineAt(caret);
  if (document.slice(document.lineStart(number), document.lineEnd(number)).trim() !== '* /') return -1;
  const comment = syntax.tokenAt(caret - 1);
  if (classes[tokens.kind[comment]] !== TokenClass.BlockComment) return -1;
  const isOpen = tokens.value[comment] === UNTERMINATED || /\s\/\*/.test(document.slice(caret, tokens.end(comment)));
  return isOpen ? comment : -1;
}

/** Takes back the space that Enter put after the star, which would keep the slash from ending the comment. */
export function closeBlockComment(support: BraceSupport, caret: number): void {
  const comment = commentClosedAt(support.writer.syntax, support.code.classes, caret);
  if (comment >= 0) support.remove(itemOf(support, comment), caret - 2 - support.tokens.start[comment], 1);
}
