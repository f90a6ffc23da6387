import { MULTILINE_WIDTH } from '../../syntax/token-store.js';
import type { BraceSupport } from '../brace-support.js';
import { TokenClass } from '../token-class.js';
import { startNewLine, type NewLine } from './new-line.js';

/** `#!/usr/bin/java`, or a comment that a shell runs, such as `///usr/bin/env jbang "$0"`. */
const SCRIPT_LINE = /^#!|^\/\/+\w+\/|"\$0"/;

/** Enter in the middle of a `//` comment keeps the rest a comment. At its end, it starts code. */
export function splitLineComment(support: BraceSupport, line: NewLine): boolean {
  const tokenClass = support.code.classOf(line.left);
  const isPlain = tokenClass === TokenClass.LineComment;
  const trailsCode = tokenClass === TokenClass.DocLine && !support.startsLine(line.left);
  if (!(isPlain || trailsCode) || !support.settings.continueLineComments || line.afterCaret.trim() === '') return false;
  return continueLineComment(support, line, isPlain ? '//' : '///');
}

/** Starts the new line under the comment above, with its `slashes` and the blanks that follow them there. */
export function continueLineComment(support: BraceSupport, line: NewLine, slashes: string): boolean {
  const { left: comment } = line;
  const text = support.writer.syntax.textOf(comment);
  const hasSlashes = line.beforeCaret.trim() !== '' || line.afterCaret.trimStart().startsWith(slashes);
  if (hasSlashes || (comment === 0 && SCRIPT_LINE.test(text))) return false;
  const blanks = /^\/+([ \t]+)\S/.exec(text)?.[1] ?? ' ';
  // After a text of several lines, a comment has no column to stand under.
  const column = support.columnOf(comment) < MULTILINE_WIDTH ? support.columnOf(comment) : support.indentOf(comment);
  startNewLine(support, line, support.getIndentString(column, support.indentOf(comment)), slashes + blanks);
  return true;
}
