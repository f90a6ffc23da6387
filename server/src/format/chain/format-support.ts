import type { SettingName, Settings } from '../../settings/schema.js';
import { isSettingName } from '../../settings/validate.js';
import { isBlank } from '../../syntax/language.js';
import { isLineEnd } from '../../text/characters.js';
import { checkIndex } from '../../util/checks.js';
import { TextUtilities } from '../../text/text-utilities.js';
import { ChainSupport, type AtPosition } from './chain-support.js';
import type { FormatWriter } from '../api/ext-formatter.js';
import type { TokenItem } from './token-item.js';
import type { FormatTokenPosition } from './token-position.js';
import { isAllBlank, isSpaceOrTab, leadingBlanks } from '../engine/whitespace.js';

type CharacterTest = (code: number) => boolean;

const isInk: CharacterTest = (code) => !isBlank(code);
const isInkOrLineEnd: CharacterTest = (code) => !isSpaceOrTab(code);

/** The operations that a layer has on a `FormatWriter`: by token index, on the token chain, and on lines. */
export class FormatSupport extends ChainSupport {
  getFormatWriter(): FormatWriter {
    return this.writer;
  }

  isIndentOnly(): boolean {
    return this.writer.isIndentOnly();
  }

  isRestartFormat(): boolean {
    return this.writer.isRestartFormat();
  }

  setRestartFormat(restartFormat: boolean): void {
    this.writer.setRestartFormat(restartFormat);
  }

  getIndentShift(): number {
    return this.writer.getIndentShift();
  }

  setIndentShift(indentShift: number): void {
    this.writer.setIndentShift(indentShift);
  }

  getTabSize(): number {
    return this.settings.tabWidth;
  }

  getShiftWidth(): number {
    return this.settings.indentSize;
  }

  getSpacesPerTab(): number {
    return this.writer.formatter.tabStep(this.settings);
  }

  expandTabs(): boolean {
    return !this.settings.useTabs;
  }

  /** The value of a setting for this request, or `byDefault` if it has none. */
  getSettingValue<Name extends SettingName>(name: Name): Settings[Name];
  getSettingValue(name: string, byDefault?: unknown): unknown;
  getSettingValue(name: string, byDefault: unknown = null): unknown {
    return (isSettingName(name) ? this.settings[name] : this.writer.formatter.getSettingValue(name)) ?? byDefault;
  }

  /** The value of a setting if it is a boolean, and else `byDefault`. */
  getSettingBoolean(name: string, byDefault: boolean): boolean {
    const value = this.getSettingValue(name);
    return typeof value === 'boolean' ? value : byDefault;
  }

  /** The value of a setting if it is a whole number, and else `byDefault`. */
  getSettingInteger(name: string, byDefault: number): number {
    const value = this.getSettingValue(name);
    return Number.isInteger(value) ? (value as number) : byDefault;
  }

  /** Whether the character there is a space, a tab or a line end. */
  isWhitespace(...args: AtPosition<[]>): boolean {
    const [position] = this.positionOf(args);
    return isBlank(codeAt(position));
  }

  /** Whether blanks in the token are only layout: it is whitespace or a comment, not a literal. */
  canModifyWhitespace(token: TokenItem): boolean {
    if (token.cell.isGap) return isAllBlank(token.image);
    return this.writer.syntax.language.isComment(this.tokens.kind[token.index]);
  }

  /** The line's first character. */
  findLineStart(position: FormatTokenPosition): FormatTokenPosition {
    const lineEnd = this.findPreviousEOL(position);
    return (lineEnd && this.getNextPosition(lineEnd)) ?? this.getPosition(this.findFirstToken(), 0, position.bias);
  }

  /** The line's terminator, or the end of the chain. */
  findLineEnd(position: FormatTokenPosition): FormatTokenPosition {
    return this.searchForward(position, isLineEnd) ?? this.getPosition(null, 0, position.bias);
  }

  /** The line's first character that is not blank, if it has one. */
  findLineFirstNonWhitespace(position: FormatTokenPosition): FormatTokenPosition | null {
    const found = this.searchForward(this.findLineStart(position), isInkOrLineEnd);
    return found && isInk(codeAt(found)) ? found : null;
  }

  /** The first of the blanks that the line ends with, if it ends with any. */
  findLineEndWhitespace(position: FormatTokenPosition): FormatTokenPosition | null {
    const lineEnd = this.findLineEnd(position);
    const before = this.searchBackward(lineEnd, isInkOrLineEnd);
    const found = before ? this.getNextPosition(before) : this.findLineStart(position);
    return lineEnd.equals(found) ? null : found;
  }

  /** The nearest line terminator before a position. */
  findPreviousEOL(position: FormatTokenPosition): FormatTokenPosition | null {
    return this.searchBackward(position, isLineEnd);
  }

  /** The nearest line terminator after a position, which may itself be one. */
  findNextEOL(position: FormatTokenPosition): FormatTokenPosition | null {
    const next = this.getNextPosition(position);
    return next && this.searchForward(next, isLineEnd);
  }

  /**
   * The nearest character that is not whitespace or, with `stopOnEOL`, a line terminator. Forward, the search includes
   * `start` and excludes `limit`; backward, it excludes `start` and includes `limit`.
   */
  findNonWhitespace(
    start: FormatTokenPosition,
    limit: FormatTokenPosition | null = null,
    stopOnEOL = false,
    backward = false,
  ): FormatTokenPosition | null {
    const test = stopOnEOL ? isInkOrLineEnd : isInk;
    const found = backward ? this.searchBackward(start, test) : this.searchForward(start, test);
    return found && limit && this.isAfter(limit, found) === backward ? null : found;
  }

  /** Whether the line has no characters but its terminator. */
  isLineEmpty(position: FormatTokenPosition): boolean {
    return this.findLineStart(position).equals(this.findLineEnd(position));
  }

  /** Whether the line has nothing but blanks. */
  isLineWhite(position: FormatTokenPosition): boolean {
    return this.findLineFirstNonWhitespace(position) === null;
  }

  /** The column at which a position is shown. */
  getVisualColumnOffset(position: FormatTokenPosition): number {
    return TextUtilities.getTextWidth(this.textBetween(this.findLineStart(position), position), this.getTabSize());
  }

  /** The width of the line's leading blanks. */
  getLineIndent(position: FormatTokenPosition, zeroForWhiteLine = false): number {
    const first = this.findLineFirstNonWhitespace(position);
    return first || !zeroForWhiteLine ? this.getVisualColumnOffset(first ?? this.findLineEnd(position)) : 0;
  }

  /** The line's leading blanks as they are written. */
  getLineIndentText(position: FormatTokenPosition): string {
    const line = this.textBetween(this.findLineStart(position), this.findLineEnd(position));
    return line.slice(0, leadingBlanks(line));
  }

  /**
   * Indents a line by a number of columns, or with the very blanks that are given, and returns a position on it.
   * A line that starts inside a literal, or that the request may not edit, stays as it is.
   */
  changeLineIndent(position: FormatTokenPosition, indent: number | string): FormatTokenPosition {
    if (typeof indent === 'number') checkIndex('Indent', indent, Infinity);
    const text = typeof indent === 'number' ? this.getIndentString(indent) : indent;
    const start = this.findLineStart(position);
    const old = this.getLineIndentText(start);
    const { token, offset } = start;
    if (text === old || (token && offset > 0 && !this.canModifyWhitespace(token))) return start;
    const kept = this.getPosition(token, offset, 'backward');
    if (!this.remove(start, old.length)) return start;
    if (kept.token && kept.offset > 0) this.insertString(kept, text);
    else this.insertWhitespace(kept.token, text);
    return this.getPosition(kept.token, kept.offset, position.bias);
  }

  private searchForward(start: FormatTokenPosition, test: CharacterTest): FormatTokenPosition | null {
    for (let { token, offset } = start; token; token = token.getNext(), offset = 0) {
      for (const { image } = token; offset < image.length; offset++) {
        if (test(image.charCodeAt(offset))) return this.getPosition(token, offset, start.bias);
      }
    }
    return null;
  }

  private searchBackward(start: FormatTokenPosition, test: CharacterTest): FormatTokenPosition | null {
    let end = start.offset;
    for (let token = end > 0 ? start.token : this.getPreviousToken(start.token); token; token = token.getPrevious()) {
      const { image } = token;
      for (end ||= image.length; end > 0; end--) {
        if (test(image.charCodeAt(end - 1))) return this.getPreviousPosition(token, end, start.bias);
      }
    }
    return null;
  }

  private textBetween(start: FormatTokenPosition, end: FormatTokenPosition): string {
    const last = end.token;
    let text = '';
    for (let { token } = start; token && token !== last; token = token.getNext()) text += token.image;
    return (text + (last?.image.slice(0, end.offset) ?? '')).slice(start.offset);
  }
}

function codeAt({ token, offset }: FormatTokenPosition): number {
  return token?.image.charCodeAt(offset) ?? NaN;
}
