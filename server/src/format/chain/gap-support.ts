import type { Settings } from '../../settings/schema.js';
import { END_OF_TEXT } from '../../syntax/language.js';
import type { TokenStore } from '../../syntax/token-store.js';
import type { TokenTree } from '../../syntax/token-tree.js';
import type { FormatWriter } from '../api/ext-formatter.js';
import { wouldFuse } from '../engine/gatekeeper.js';
import type { Layout } from '../engine/layout.js';
import { indentString, isAllBlank, leadingBlanks, splitLines, visualWidth } from '../engine/whitespace.js';

/**
 * The half of `FormatSupport` that names a token by its index and shapes the gap before it, with no object per token.
 * The getters show what the layers have made so far, and `tokens` shows the document. A setter does nothing where
 * the request may not edit.
 */
export class GapSupport {
  readonly tokens: TokenStore;
  readonly tree: TokenTree;
  readonly settings: Readonly<Settings>;
  /** The window that a layer works through, both ends included. */
  readonly first: number;
  readonly last: number;
  /** @internal */
  protected readonly layout: Layout;

  constructor(readonly writer: FormatWriter) {
    this.tokens = writer.syntax.tokens;
    this.tree = writer.syntax.tree;
    this.settings = writer.settings;
    this.first = writer.first;
    this.last = writer.last;
    this.layout = writer.layout;
  }

  startsLine(token: number): boolean {
    return this.layout.startsLine(token);
  }

  /** The first token from `token` on that starts a line, or the one after the window. */
  lineStartFrom(token: number): number {
    return this.layout.lineStartFrom(token);
  }

  /** The first token of the window, from `token` up to `end`, that a layer has touched, or else `end`. */
  changedFrom(token: number, end = this.last + 1): number {
    return this.layout.nextChanged(token, Math.min(end, this.last + 1));
  }

  breaksBefore(token: number): number {
    return this.layout.breaksBefore(token);
  }

  /** The token's indentation if it starts a line, or else the spaces before it. */
  widthBefore(token: number): number {
    return this.layout.widthBefore(token);
  }

  hasInnerTabBefore(token: number): boolean {
    return this.layout.hasInnerTab(token);
  }

  lineFirst(token: number): number {
    return this.layout.lineFirst(token);
  }

  /** The indentation of the token's line. */
  indentOf(token: number): number {
    return this.layout.widthBefore(this.layout.lineFirst(token));
  }

  columnOf(token: number): number {
    return this.layout.column(token);
  }

  imageOf(token: number): string {
    return this.layout.image(token);
  }

  gapTextBefore(token: number): string {
    return this.layout.gapText(token, this.writer.document.eol);
  }

  /** Whether the blanks right before `token` may change. */
  isWritable(token: number): boolean {
    const start = this.tokens.start[token];
    return token >= this.first && token <= this.last && this.writer.scope.allows(start, start);
  }

  /** Sets the spaces between `token` and the one before it on the same line. */
  setSpacesBefore(token: number, count: number): void {
    const { writer, layout } = this;
    if (layout.startsLine(token) || writer.isIndentOnly()) return;
    if (layout.widthBefore(token) === count && !layout.hasInnerTab(token)) return;
    // A keystroke formats only what stands before the caret.
    if (writer.keystroke && this.tokens.start[token] >= writer.keystroke.caret) return;
    if (this.isWritable(token)) layout.setWidth(token, count, 0);
  }

  /** Indents a token that starts a line. With tabs, the columns from `alignedFrom` on are still spaces. */
  setIndent(token: number, indent: number, alignedFrom = indent): void {
    if (!this.layout.startsLine(token) || !this.isWritable(token)) return;
    this.layout.setWidth(token, Math.max(0, indent), this.settings.useTabs ? Math.max(0, alignedFrom) : 0);
  }

  /** Sets the number of line ends before `token`, and says whether it could. A keystroke never can. */
  setBreaksBefore(token: number, count: number): boolean {
    const { writer, tokens, layout } = this;
    if (layout.breaksBefore(token) === count) return true;
    if (writer.keystroke || writer.isIndentOnly() || !this.isWritable(token) || layout.hasInk(token)) return false;
    if (!writer.scope.allows(tokens.gapStart(token), tokens.start[token])) return false;
    if (count === 0 && wouldFuse(writer.syntax, layout, token, ' ')) return false;
    layout.setBreaks(token, count);
    return true;
  }

  /** Removes the blanks at the end of each line that ends in the gap before `token`. */
  trimLineEndsBefore(token: number): void {
    this.layout.trimLineEnds(token);
  }

  setImage(token: number, image: string): void {
    this.layout.setImage(token, image);
  }

  setGapTextBefore(token: number, text: string): void {
    this.layout.setGapText(token, text);
  }

  /** The whitespace for `indent`; see `setIndent`. */
  getIndentString(indent: number, alignedFrom = indent): string {
    return indentString(indent, this.settings.useTabs ? alignedFrom : 0, this.settings.tabWidth);
  }

  /** A line of a comment, moved sideways by `shift` columns. */
  shiftedLine(line: string, shift: number, alignedFrom?: number): string {
    const blanks = leadingBlanks(line);
    if (shift === 0 || blanks === line.length) return line;
    const indent = Math.max(0, visualWidth(line.slice(0, blanks), this.settings.tabWidth) + shift);
    return this.getIndentString(indent, alignedFrom) + line.slice(blanks);
  }

  /** After Enter, if the new line is blank: the token whose gap holds it. Otherwise -1. */
  tokenAfterBlankLine(): number {
    const { keystroke, document } = this.writer;
    if (keystroke?.text !== '\n') return -1;
    const { tokens } = this;
    const line = document.lineAt(keystroke.caret);
    const token = tokens.indexAt(document.lineStart(line) - 1) + 1;
    if (token > this.last || (line > 0 && tokens.gapStart(token) >= document.lineStart(line))) return -1;
    return tokens.start[token] > document.lineEnd(line) || tokens.kind[token] === END_OF_TEXT ? token : -1;
  }

  /** Gives the blank line that Enter has made its text, which is usually just an indent. */
  setBlankLineText(text: string): void {
    const { keystroke, document } = this.writer;
    const token = this.tokenAfterBlankLine();
    if (!keystroke || token < 0) return;
    const parts = splitLines(this.gapTextBefore(token));
    const line = 2 * (document.lineAt(keystroke.caret) - document.lineAt(this.tokens.gapStart(token)));
    // An earlier layer may have written on the line, or removed it.
    if (line < parts.length && isAllBlank(parts[line])) this.setGapTextBefore(token, parts.with(line, text).join(''));
  }
}
