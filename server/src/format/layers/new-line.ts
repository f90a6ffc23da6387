import { MULTILINE_WIDTH } from '../../syntax/token-store.js';
import type { FormatWriter } from '../api/ext-formatter.js';
import type { TokenItem } from '../chain/token-item.js';
import type { FormatTokenPosition } from '../chain/token-position.js';
import type { FormatSupport } from '../chain/format-support.js';

/** `#!/usr/bin/java`, or a comment that a shell runs, such as `///usr/bin/env jbang "$0"`. */
const SCRIPT_LINE = /^#!|^\/\/+\w+\/|"\$0"/;

/** The line that Enter has made. */
export interface NewLine {
  /** Offsets in the document. */
  readonly start: number;
  readonly caret: number;
  readonly beforeCaret: string;
  readonly afterCaret: string;
  /** The token that the line above ends with, or in. */
  readonly left: number;
}

/** The line that Enter has made, or nothing after another key or a blank line. */
export function newLineAt({ document, syntax: { tokens }, keystroke }: FormatWriter): NewLine | undefined {
  if (keystroke?.text !== '\n') return undefined;
  const { caret } = keystroke;
  const number = document.lineAt(caret);
  if (number === 0 || caret > document.lineEnd(number)) return undefined;
  const start = document.lineStart(number);
  const left = tokens.indexAt(start - 1);
  if (left < 0 || tokens.end(left) < document.lineStart(number - 1)) return undefined;
  return {
    start,
    caret,
    beforeCaret: document.slice(start, caret),
    afterCaret: document.slice(caret, document.lineEnd(number)),
    left,
  };
}

/** The place in the chain of an offset of the document. */
export function positionAt({ writer }: FormatSupport, offset: number): FormatTokenPosition {
  return writer.chain.getPositionAt(offset);
}

/** The chain's item for a token of the document. */
export function itemOf(support: FormatSupport, token: number): TokenItem {
  const item = support.findNonWhitespace(positionAt(support, support.tokens.start[token]))?.token;
  if (!item) throw new Error('The token has been removed from the chain.');
  return item;
}

/** Starts the new line with an `indent` and a `prefix` such as `/// `, after which the caret belongs. */
export function startNewLine(
  support: FormatSupport,
  line: NewLine,
  indent: number | string,
  prefix: string,
  rest = '',
): void {
  const start = support.changeLineIndent(positionAt(support, line.start), indent);
  const end = support.findLineFirstNonWhitespace(start) ?? support.findLineEnd(start);
  if (end.offset > 0) support.insertString(end, prefix + rest);
  else support.insertToken(end.token, support.getValidWhitespaceTokenID(), null, prefix + rest);
  support.setIndentShift(prefix.length);
}

/** Starts the new line under the comment above, with its `slashes` and the blanks that follow them there. */
export function continueLineComment(support: FormatSupport, line: NewLine, slashes: string): boolean {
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
