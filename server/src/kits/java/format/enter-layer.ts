import type { FormatLayer } from '../../../format/engine/format-layer.js';
import type { FormatWriter } from '../../../format/engine/format-writer.js';
import { leadingBlanks } from '../../../format/engine/whitespace.js';
import { Scan } from '../../../syntax/language.js';
import type { Syntax } from '../../../syntax/syntax.js';
import { Kind, UNTERMINATED } from '../kind.js';
import { lexJava } from '../lexer.js';
import { Role } from '../../../braces/role.js';
import { Indenter } from './indenter.js';
import { JavaFormatSupport } from './java-format-support.js';

/** The line that Enter has made, cut at the caret. */
interface NewLine {
  readonly start: number;
  readonly caret: number;
  readonly beforeCaret: string;
  readonly afterCaret: string;
  /** The line that Enter left. */
  readonly above: string;
}

/** What Enter does in a comment or string: the only edits of a keystroke that add more than whitespace. */
export const enterLayer: FormatLayer = {
  name: 'enter',
  format(writer) {
    const { keystroke, document, settings } = writer;
    if (keystroke?.text === '/' && settings.continueBlockComments) return closeBlockComment(writer, keystroke.caret);
    const number = keystroke?.text === '\n' ? document.lineAt(keystroke.caret) : 0;
    if (!keystroke || number === 0 || keystroke.caret > document.lineEnd(number)) return;
    const support = new JavaFormatSupport(writer);
    const { tokens } = support;
    const start = document.lineStart(number);
    const line: NewLine = {
      start,
      caret: keystroke.caret,
      beforeCaret: document.slice(start, keystroke.caret),
      afterCaret: document.slice(keystroke.caret, document.lineEnd(number)),
      above: document.slice(document.lineStart(number - 1), document.lineEnd(number - 1)),
    };
    const left = tokens.indexAt(start - 1);
    if (left < 0 || tokens.end(left) < document.lineStart(number - 1)) return;
    const kind: Kind = tokens.kind[left];
    const isOpen = tokens.end(left) > start || tokens.value[left] === UNTERMINATED;
    if ((kind === Kind.BlockComment || kind === Kind.DocComment) && isOpen) continueBlockComment(support, left, line);
    else if (line.beforeCaret.trim() !== '') return;
    else if (kind === Kind.MarkdownComment && settings.continueMarkdownComments) continueMarkdown(support, left, line);
    else if (kind === Kind.String && isOpen && settings.splitStrings) splitString(support, left, line);
  },
};

function continueBlockComment(support: JavaFormatSupport, comment: number, line: NewLine): void {
  const { tokens, settings, writer } = support;
  const commentStart = tokens.start[comment];
  const isSecondLine =
    commentStart >= line.start - line.above.length - 2 &&
    !/[\r\n]/.test(writer.document.slice(commentStart, line.start).trimEnd());
  const marginAbove = line.above.slice(0, leadingBlanks(line.above));
  const hasStars = isSecondLine || line.above[marginAbove.length] === '*';
  const margin = isSecondLine
    ? support.getIndentString(support.columnOf(comment) + 1, support.indentOf(comment))
    : marginAbove;

  const typed = line.beforeCaret + line.afterCaret;
  const rest = typed.slice(leadingBlanks(typed));
  const addsStar = hasStars && settings.continueBlockComments && !rest.startsWith('*');
  if (addsStar) writer.setIndentShift('* '.length);
  const image = writer.syntax.textOf(comment);
  const from = line.start - commentStart;
  const trims = settings.trimTrailingWhitespace && !writer.isIndentOnly();
  const left = image.slice(0, from);
  const code = left.trimEnd();
  const above = trims ? code + left.slice(code.length).replace(/^[ \t]+/, '') : left;
  const edited = above + margin + (addsStar ? '* ' : '') + image.slice(from + leadingBlanks(typed));
  support.setImage(comment, edited);
}

/** The block comment that has no end of its own and whose line is just a star, a space and the slash typed, or -1. */
export function commentClosedAt(syntax: Syntax, caret: number): number {
  const { document, tokens } = syntax;
  if (caret < 3 || document.slice(caret - 3, caret) !== '* /') return -1;
  const number = document.lineAt(caret);
  if (document.slice(document.lineStart(number), document.lineEnd(number)).trim() !== '* /') return -1;
  const comment = syntax.tokenAt(caret - 1);
  if (tokens.kind[comment] !== Kind.BlockComment && tokens.kind[comment] !== Kind.DocComment) return -1;
  const isOpen = tokens.value[comment] === UNTERMINATED || /\s\/\*/.test(document.slice(caret, tokens.end(comment)));
  return isOpen ? comment : -1;
}

/** Takes back the space that Enter put after the star, which would keep the slash from ending the comment. */
function closeBlockComment(writer: FormatWriter, caret: number): void {
  const comment = commentClosedAt(writer.syntax, caret);
  if (comment < 0) return;
  const support = new JavaFormatSupport(writer);
  const image = support.imageOf(comment);
  const space = caret - 2 - support.tokens.start[comment];
  support.setImage(comment, image.slice(0, space) + image.slice(space + 1));
}

function continueMarkdown(support: JavaFormatSupport, comment: number, line: NewLine): void {
  const { document } = support.writer;
  const rest = line.afterCaret.trimStart();
  if (!support.startsLine(comment) || rest.startsWith('///')) return;
  const prefix = `${support.getIndentString(support.indentOf(comment))}/// `;
  support.writer.setIndentShift('/// '.length);
  if (rest === '') return support.setBlankLineText(prefix);
  support.setGapTextBefore(comment + 1, document.slice(support.tokens.end(comment), line.start) + prefix);
}

function splitString(support: JavaFormatSupport, literal: number, line: NewLine): void {
  const { tokens, writer, java } = support;
  const firstHalf = writer.syntax.textOf(literal);
  const secondHalf = new Scan(`"${line.afterCaret}`);
  lexJava(secondHalf);
  if (secondHalf.value === UNTERMINATED || endsInsideEscape(firstHalf, line.afterCaret)) return;

  // `"ab".length()` must not become `"a" + "b".length()`.
  const following = secondHalf.text.slice(secondHalf.position);
  const needsParens = /^\s*(?:\.|::)/.test(following) || java.role(java.previousCode(literal)) === Role.CloseCast;
  const indent = new Indenter(support).indentAfterOperand(literal);
  const lineEnd = writer.document.slice(tokens.end(literal), line.start);
  const blanks = line.afterCaret.slice(0, leadingBlanks(line.afterCaret));
  support.setImage(literal, `${needsParens ? '(' : ''}${firstHalf}" +`);
  support.setGapTextBefore(literal + 1, `${lineEnd}${support.getIndentString(indent)}"${blanks}`);
  writer.setIndentShift('"'.length);
  if (!needsParens) return;
  const quote = line.caret + secondHalf.position - 2;
  const holder = tokens.indexAt(quote);
  const cut = quote + 1 - tokens.start[holder];
  const image = support.imageOf(holder);
  support.setImage(holder, `${image.slice(0, cut)})${image.slice(cut)}`);
}

/** Cutting an escape in two would change the string's value. */
function endsInsideEscape(firstHalf: string, secondHalf: string): boolean {
  const open = /\\(u+[0-9a-fA-F]{0,3}|[0-7]{0,2})$/.exec(firstHalf.replaceAll('\\\\', '  '));
  return open !== null && (!/^[0-7]/.test(open[1]) || /^[0-7]/.test(secondHalf));
}
