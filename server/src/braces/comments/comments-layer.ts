import type { FormatLayer, FormatWriter } from '../../format/api/ext-formatter.js';
import { BraceSupport } from '../brace-support.js';
import type { Dialect } from '../dialect.js';
import { TokenClass, UNTERMINATED } from '../token-class.js';
import { leadingBlanks, splitLines, trimmedLine } from '../../format/engine/whitespace.js';
import { MULTILINE_WIDTH, Shape } from '../../syntax/token-store.js';

/** `isTidy` keeps a pattern for each indent up to this. */
const DEEPEST_QUICK_TEST = 40;

/** An empty line of a comment, as Eclipse writes it. */
const EMPTY_WITH_BLANK = /^[ \t]*\* $/;
const STAR_AT_MARGIN = /[\r\n]\*/;
const LICENCE_WORDS = /copyright|licen[cs]e|all rights reserved/i;
const DOC_COMMENT = /^\/\*\*(?!\*)/;

/** Moves the later lines of a block comment with its first, and lines up their stars. `moveTexts` does so for strings. */
export function commentsLayer(dialect: Dialect, moveTexts?: (writer: FormatWriter) => void): FormatLayer {
  return {
    name: 'comments',
    format(writer) {
      formatComments(writer, dialect);
      moveTexts?.(writer);
    },
  };
}

function formatComments(writer: FormatWriter, dialect: Dialect): void {
  const support = new BraceSupport(writer, dialect.classes);
  const { tokens, last } = support;
  const { value } = tokens;
  for (let token = support.first; (token = tokens.nextWithShape(Shape.Multiline, token, last)) <= last; token++) {
    const isBlockComment = support.code.classOf(token) === TokenClass.BlockComment;
    // An unterminated comment has swallowed code, which is left as it is.
    if (isBlockComment && value[token] !== UNTERMINATED) formatComment(support, token);
  }
}

function formatComment(support: BraceSupport, comment: number): void {
  const { writer, settings, tokens, original } = support;
  const caret = writer.keystroke?.caret ?? -1;
  const column = support.columnOf(comment);
  const oldColumn = original.columnOf(comment);
  if (caret > tokens.start[comment] && caret < tokens.end(comment)) return;
  // After another comment of several lines, it has no column to move from.
  if (Math.max(column, oldColumn) >= MULTILINE_WIDTH) return;

  const text = support.imageOf(comment);
  const trims = settings.trimTrailingWhitespace && !writer.isIndentOnly();
  const starIndent = support.getIndentString(column + 1, support.indentOf(comment));
  if (column === oldColumn && (isTidy(text, starIndent) || isLicenceHeader(support, comment, text))) return;
  if (column === oldColumn && settings.keepTidyLines && !hasLostIndent(support, text)) return;

  const parts = splitLines(text);
  const keepsEmptyLines = support.leaves('empty-comment-lines');
  const hasOwnMargin = parts.every((part, i) => i === 0 || i % 2 === 1 || part.startsWith(`${starIndent} *`));
  const keepsItsMargin = hasOwnMargin && column === oldColumn && settings.alignment === 'keep';
  const hasStars = support.startsLine(comment) && hasStarMargin(parts) && !keepsItsMargin;
  for (let i = 0; i < parts.length; i += 2) {
    const line = trims && !(keepsEmptyLines && EMPTY_WITH_BLANK.test(parts[i])) ? trimmedLine(parts, i) : parts[i];
    const blanks = leadingBlanks(line);
    if (i === 0 || blanks === line.length) {
      parts[i] = line;
    } else if (hasStars) {
      parts[i] = starIndent + line.slice(blanks);
    } else {
      parts[i] = support.shiftedLine(line, column - oldColumn, support.indentOf(comment));
    }
  }
  support.setImage(comment, parts.join(''));
}

/** Builds check a licence header letter by letter, so it stays as it is even if its stars are out of line. */
function isLicenceHeader({ code, original }: BraceSupport, comment: number, text: string): boolean {
  if (original.columnOf(comment) > 0) return false;
  return LICENCE_WORDS.test(text) || (code.previousCode(comment) < 0 && !DOC_COMMENT.test(text));
}

/** Whether a star stands at the margin in text that needs other changes too, as after a paste. */
function hasLostIndent(support: BraceSupport, text: string): boolean {
  return STAR_AT_MARGIN.test(text) && support.changedFrom(support.first) <= support.last;
}

const untidyLineEnds = new Map<string, RegExp>();

/** The quick test that most comments pass: no line ends in a blank, and every later one starts with its star. */
function isTidy(text: string, starIndent: string): boolean {
  if (starIndent.length > DEEPEST_QUICK_TEST) return false;
  let untidy = untidyLineEnds.get(starIndent);
  if (!untidy) {
    untidyLineEnds.set(starIndent, (untidy = new RegExp(`[\\r\\n](?:(?<=[ \\t].)|(?!\\n|${starIndent}\\*))`, 's')));
  }
  return !untidy.test(text);
}

/** Whether every later line starts with a single star. A banner, or a comment that only ends with one, has its own layout. */
function hasStarMargin(parts: string[]): boolean {
  for (let i = 2; i < parts.length; i += 2) {
    const blanks = leadingBlanks(parts[i]);
    if (
      blanks < parts[i].length &&
      (parts[i][blanks] !== '*' || (parts[i][blanks + 1] === '*' && i < parts.length - 1))
    ) {
      return false;
    }
  }
  return true;
}
