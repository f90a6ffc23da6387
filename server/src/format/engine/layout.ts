import { SpareBuffer } from '../../syntax/spare-buffer.js';
import type { Syntax } from '../../syntax/syntax.js';
import { Shape, type TokenStore } from '../../syntax/token-store.js';
import {
  indentString,
  isAllBlank,
  leadingBlanks,
  LINE_END,
  splitLines,
  trimmedLine,
  visualWidth,
} from './whitespace.js';

const enum Changed {
  Width = 1,
  Breaks = 2,
  Trimmed = 4,
  Text = 8,
  Image = 16,
  /** A layer has put ink, which is anything but whitespace, into the gap: the ` * ` after Enter in a comment, say. */
  Ink = 32,
}

/** What has happened to a line of the document, besides a change of its indentation. */
const enum Reshaped {
  Spaces = 1,
  Breaks = 2,
}

/** Up to this many tokens from the start of a line, adding up their widths is cheaper than keeping the sums. */
const SHORT_LINE = 64;

const spare = new SpareBuffer();

/**
 * The text of a window of tokens as the layers have left it so far. Gap `n` is the whitespace before token `n`.
 * Tokens outside the window can be read, and are as the document has them.
 */
export class Layout {
  private readonly tokens: TokenStore;
  private readonly changed: Uint8Array<ArrayBuffer>;
  private readonly breaks: Int32Array;
  private readonly widths: Int32Array;
  private readonly tabbedWidths: Int32Array;
  private readonly gapTexts = new Map<number, string>();
  private readonly images = new Map<number, string>();
  private readonly lineFirsts: Int32Array;
  private readonly columns: Int32Array;
  /** `lineFirsts` and `columns` are valid below this token. They are only filled in for long lines that have changed. */
  private placedTo: number;
  private hasMovedBreaks = false;
  private hasChanges = false;
  /** The `Reshaped` bits of each line in the window, at the index of its first token. */
  private readonly reshaped: Uint8Array;

  constructor(
    private readonly syntax: Syntax,
    readonly first: number,
    readonly last: number,
    private readonly tabWidth: number,
  ) {
    const size = last - first + 1;
    const column = size * Int32Array.BYTES_PER_ELEMENT;
    // A number is read only after a flag says that it was written, so only the flags have to start at zero.
    const buffer = spare.take(5 * column + 2 * size, 5 * column);
    this.tokens = syntax.tokens;
    this.breaks = new Int32Array(buffer, 0, size);
    this.widths = new Int32Array(buffer, column, size);
    this.tabbedWidths = new Int32Array(buffer, 2 * column, size);
    this.lineFirsts = new Int32Array(buffer, 3 * column, size);
    this.columns = new Int32Array(buffer, 4 * column, size);
    this.changed = new Uint8Array(buffer, 5 * column, size);
    this.reshaped = new Uint8Array(buffer, 5 * column + size, size);
    this.placedTo = first;
  }

  breaksBefore(token: number): number {
    const changed = this.changesOf(token) & (Changed.Breaks | Changed.Text);
    return changed ? this.breaks[token - this.first] : this.tokens.breaks[token];
  }

  startsLine(token: number): boolean {
    return token === 0 || this.breaksBefore(token) > 0;
  }

  lineStartFrom(token: number): number {
    const { last } = this;
    const { breaks } = this.tokens;
    if (this.hasMovedBreaks || token === 0) while (token <= last && !this.startsLine(token)) token++;
    else while (token <= last && breaks[token] === 0) token++;
    return token;
  }

  /** The token's indentation if it starts a line, or else the spaces before it. */
  widthBefore(token: number): number {
    const { tokens, first } = this;
    if (token >= first && token <= this.last && this.changed[token - first] & (Changed.Width | Changed.Text)) {
      return this.widths[token - first];
    }
    return tokens.blanks[token] + tokens.tabs[token] * (this.tabWidth - 1);
  }

  lineFirst(token: number): number {
    if (!this.hasMovedBreaks || !(this.reshapingOf(token) & Reshaped.Breaks)) return this.tokens.lineFirst[token];
    for (let start = token; start > token - SHORT_LINE; start--) if (this.startsLine(start)) return start;
    if (token >= this.placedTo) this.placeThrough(token);
    return this.lineFirsts[token - this.first];
  }

  column(token: number): number {
    const { tokens } = this;
    if (this.reshapingOf(token) === 0) return this.widthBefore(tokens.lineFirst[token]) + tokens.offsetInLine[token];
    for (let start = token, column = 0; start > token - SHORT_LINE; column += tokens.width(--start)) {
      column += this.widthBefore(start);
      if (this.startsLine(start)) return column;
    }
    if (token >= this.placedTo) this.placeThrough(token);
    return this.columns[token - this.first];
  }

  /** Sets the width of the blanks before a token. In an indentation, the first `tabbedWidth` columns become tabs. */
  setWidth(token: number, width: number, tabbedWidth: number): void {
    const { tokens } = this;
    const slot = token - this.first;
    if (this.changed[slot] & Changed.Ink) return this.indentInk(token, indentString(width, tabbedWidth, this.tabWidth));
    const tabs = Math.floor(Math.min(width, tabbedWidth) / this.tabWidth);
    const asInDocument =
      (this.changed[slot] & ~Changed.Trimmed) === 0 &&
      tokens.tabs[token] === tabs &&
      tokens.blanks[token] === width - tabs * (this.tabWidth - 1) &&
      !(tokens.shape[token] & Shape.InnerTab);
    if (asInDocument) return;
    this.widths[slot] = width;
    this.tabbedWidths[slot] = tabbedWidth;
    this.noteChange(token, Changed.Width);
  }

  setBreaks(token: number, breaks: number): void {
    const old = this.breaksBefore(token);
    if (breaks === old) return;
    this.breaks[token - this.first] = breaks;
    this.noteChange(token, Changed.Breaks);
    if (breaks === 0 || old === 0) this.setWidth(token, breaks === 0 && token > 0 ? 1 : 0, 0);
  }

  /** Removes the trailing blanks of each line that ends in the gap. */
  trimLineEnds(token: number): void {
    this.changed[token - this.first] |= Changed.Trimmed;
    this.hasChanges = true;
  }

  /** Whether the gap holds inserted text. Then its line ends stay, and only its last line's indentation changes. */
  hasInk(token: number): boolean {
    return (this.changesOf(token) & Changed.Ink) !== 0;
  }

  hasInnerTab(token: number): boolean {
    return (this.tokens.shape[token] & Shape.InnerTab) !== 0 && !(this.changesOf(token) & Changed.Width);
  }

  gapText(token: number, eol: string): string {
    const { tokens } = this;
    const slot = token - this.first;
    const changed = this.changesOf(token);
    const lastLine =
      changed & Changed.Width ? indentString(this.widths[slot], this.tabbedWidths[slot], this.tabWidth) : null;
    if (lastLine !== null && this.breaksBefore(token) === 0) return lastLine;
    if (lastLine !== null && tokens.breaks[token] === 0 && !(changed & Changed.Text)) {
      return eol.repeat(this.breaks[slot]) + lastLine;
    }
    const base = this.gapTexts.get(token) ?? this.syntax.document.slice(tokens.gapStart(token), tokens.start[token]);
    if (!(changed & (Changed.Width | Changed.Breaks | Changed.Trimmed))) return base;

    const parts = splitLines(base);
    const breaks = changed & Changed.Breaks ? this.breaks[slot] : parts.length >> 1;
    let text = '';
    for (let line = 0; line < breaks; line++) {
      const lineEnd: string | undefined = parts[2 * line + 1];
      if (lineEnd === undefined) text += eol;
      else text += (changed & Changed.Trimmed ? trimmedLine(parts, 2 * line) : parts[2 * line]) + lineEnd;
    }
    return text + (lastLine ?? parts[parts.length - 1]);
  }

  setGapText(token: number, text: string): void {
    const slot = token - this.first;
    const lines = text.split(LINE_END);
    this.gapTexts.set(token, text);
    this.breaks[slot] = lines.length - 1;
    const lastLine = lines[lines.length - 1];
    const startsLine = token === 0 || lines.length > 1;
    this.widths[slot] = visualWidth(startsLine ? lastLine.slice(0, leadingBlanks(lastLine)) : lastLine, this.tabWidth);
    this.changed[slot] &= Changed.Image;
    this.noteChange(token, isAllBlank(text) ? Changed.Text : Changed.Text | Changed.Ink);
  }

  image(token: number): string {
    return this.images.get(token) ?? this.syntax.textOf(token);
  }

  setImage(token: number, image: string): void {
    this.images.set(token, image);
    this.noteChange(token, Changed.Image);
  }

  /** The first token from `token` on whose gap or image has changed, or else `end`. */
  nextChanged(token: number, end = this.last + 1): number {
    const { changed, first } = this;
    if (!this.hasChanges) return Math.max(token, end);
    while (token < end && changed[token - first] === 0) token++;
    return token;
  }

  isGapChanged(token: number): boolean {
    return (this.changed[token - this.first] & ~Changed.Image) !== 0;
  }

  /** The new indentation of a token that starts a line, if nothing else in its gap has changed. */
  soleNewIndent(token: number): string | undefined {
    const slot = token - this.first;
    if ((this.changed[slot] & ~Changed.Image) !== Changed.Width || this.tokens.breaks[token] === 0) return undefined;
    return indentString(this.widths[slot], this.tabbedWidths[slot], this.tabWidth);
  }

  isImageChanged(token: number): boolean {
    return (this.changed[token - this.first] & Changed.Image) !== 0;
  }

  /** Hands the buffer on to the next layout. This one may not be used afterwards. */
  discard(): void {
    spare.giveBack(this.changed.buffer);
  }

  private indentInk(token: number, indent: string): void {
    if (!this.startsLine(token)) return;
    const parts = splitLines(this.gapText(token, ''));
    const lastLine = parts.pop() ?? '';
    this.setGapText(token, parts.join('') + indent + lastLine.slice(leadingBlanks(lastLine)));
  }

  private changesOf(token: number): number {
    return token < this.first || token > this.last ? 0 : this.changed[token - this.first];
  }

  private lineSlotOf(token: number): number {
    return Math.max(0, this.tokens.lineFirst[token] - this.first);
  }

  private reshapingOf(token: number): number {
    return token < this.first || token > this.last ? 0 : this.reshaped[this.lineSlotOf(token)];
  }

  private noteChange(token: number, change: Changed): void {
    this.changed[token - this.first] |= change;
    this.hasChanges = true;
    const movesBreaks = this.startsLine(token) !== this.tokens.startsLine(token);
    this.hasMovedBreaks ||= movesBreaks;
    if (movesBreaks) this.reshaped[this.lineSlotOf(token)] |= Reshaped.Breaks;
    else if (!this.startsLine(token)) this.reshaped[this.lineSlotOf(token)] |= Reshaped.Spaces;
    this.placedTo = Math.min(this.placedTo, token);
  }

  private placeThrough(last: number): void {
    const { tokens, first } = this;
    let lineFirst = this.placedTo === 0 ? 0 : this.lineFirst(this.placedTo - 1);
    let column = this.placedTo === 0 ? 0 : this.column(this.placedTo - 1);
    for (let token = this.placedTo; token <= last; token++) {
      if (this.startsLine(token)) {
        lineFirst = token;
        column = this.widthBefore(token);
      } else {
        column += tokens.width(token - 1) + this.widthBefore(token);
      }
      this.lineFirsts[token - first] = lineFirst;
      this.columns[token - first] = column;
    }
    this.placedTo = last + 1;
  }
}
