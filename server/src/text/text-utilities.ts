import { isHighSurrogate, isLowSurrogate } from './characters.js';
import { checkIndex } from '../util/checks.js';
import { once } from '../util/once.js';
import type { EditorDocument } from './editor-document.js';

const TAB = 9;
const FORM_FEED = 12;
const SPACE = 32;
const wordCharacter = once(() => /[\p{ID_Continue}\p{Sc}]/u);

/** Words, rows and visual columns. A row is named by any offset in it. A column is one code point, or a tab's share. */
export class TextUtilities {
  /** The start of the word that holds or ends at an offset, else the offset. A word is made of identifier characters. */
  static getWordStart(document: EditorDocument, offset: number): number {
    let start = codePointStart(document, offset);
    while (start > 0) {
      const previous = codePointStart(document, start - 1);
      if (wordCharacterLength(document, previous) === 0) break;
      start = previous;
    }
    return start;
  }

  /** The end of the word that holds or ends at an offset, else the offset. */
  static getWordEnd(document: EditorDocument, offset: number): number {
    let end = codePointStart(document, offset);
    for (let length; (length = wordCharacterLength(document, end)) > 0;) end += length;
    return end;
  }

  /** The word that holds or ends at an offset, else the empty string. */
  static getWord(document: EditorDocument, offset: number): string {
    return document.slice(TextUtilities.getWordStart(document, offset), TextUtilities.getWordEnd(document, offset));
  }

  /** Where the row starts. */
  static getRowStart(document: EditorDocument, offset: number): number {
    return document.lineStart(document.lineAt(offset));
  }

  /** Where the row ends, before its terminator. */
  static getRowEnd(document: EditorDocument, offset: number): number {
    return document.lineEnd(document.lineAt(offset));
  }

  /** The offset of the row's first character that is not blank, else -1. */
  static getRowFirstNonWhite(document: EditorDocument, offset: number): number {
    const first = indentEnd(document, offset);
    return first < TextUtilities.getRowEnd(document, offset) ? first : -1;
  }

  /** The offset of the row's last character that is not blank, else -1. */
  static getRowLastNonWhite(document: EditorDocument, offset: number): number {
    let last = TextUtilities.getRowEnd(document, offset) - 1;
    while (isBlankInRow(document.charCodeAt(last))) last--;
    return last >= TextUtilities.getRowStart(document, offset) ? last : -1;
  }

  /** Whether the row holds nothing but blanks. */
  static isRowWhite(document: EditorDocument, offset: number): boolean {
    return TextUtilities.getRowFirstNonWhite(document, offset) < 0;
  }

  /** The width of the row's leading blanks, or -1 if it holds nothing else. */
  static getRowIndent(document: EditorDocument, offset: number, tabSize: number): number {
    const width = TextUtilities.getVisualColumn(document, indentEnd(document, offset), tabSize);
    return TextUtilities.isRowWhite(document, offset) ? -1 : width;
  }

  /** The column at which an offset is shown. */
  static getVisualColumn(document: EditorDocument, offset: number, tabSize: number): number {
    return TextUtilities.getTextWidth(document.slice(TextUtilities.getRowStart(document, offset), offset), tabSize);
  }

  /** The offset of the row's character that covers a column, else the row's end. */
  static getOffsetAtColumn(document: EditorDocument, offset: number, column: number, tabSize: number): number {
    const start = TextUtilities.getRowStart(document, offset);
    const row = document.slice(start, TextUtilities.getRowEnd(document, offset));
    return start + TextUtilities.getTextOffset(row, column, tabSize);
  }

  /** How many columns one line of text takes when it is shown from `startColumn`. */
  static getTextWidth(text: string, tabSize: number, startColumn = 0): number {
    checkColumns(tabSize, startColumn);
    let column = startColumn;
    for (let i = 0; i < text.length; i++) column = columnAfter(text, i, column, tabSize);
    return column - startColumn;
  }

  /** The index of the character that covers the column `width` columns into the text, else the text's length. */
  static getTextOffset(text: string, width: number, tabSize: number, startColumn = 0): number {
    checkColumns(tabSize, startColumn);
    checkIndex('Column', width, Infinity);
    let column = startColumn;
    for (let i = 0; i < text.length; i++) {
      column = columnAfter(text, i, column, tabSize);
      if (column > startColumn + width) return i;
    }
    return text.length;
  }
}

function checkColumns(tabSize: number, startColumn: number): void {
  if (!Number.isInteger(tabSize) || tabSize < 1) throw new RangeError(`Tab size ${tabSize} is not a positive integer.`);
  checkIndex('Column', startColumn, Infinity);
}

function isBlankInRow(code: number): boolean {
  return code === SPACE || code === TAB || code === FORM_FEED;
}

function indentEnd(document: EditorDocument, offset: number): number {
  let end = TextUtilities.getRowStart(document, offset);
  while (isBlankInRow(document.charCodeAt(end))) end++;
  return end;
}

function splitsSurrogates(text: string | EditorDocument, offset: number): boolean {
  return isLowSurrogate(text.charCodeAt(offset)) && isHighSurrogate(text.charCodeAt(offset - 1));
}

function columnAfter(text: string, index: number, column: number, tabSize: number): number {
  if (text.charCodeAt(index) === TAB) return column + tabSize - (column % tabSize);
  return splitsSurrogates(text, index) ? column : column + 1;
}

function codePointStart(document: EditorDocument, offset: number): number {
  checkIndex('Offset', offset, document.length);
  return splitsSurrogates(document, offset) ? offset - 1 : offset;
}

/** The code units of the character at an offset, or 0 if it is not part of a word. */
function wordCharacterLength(document: EditorDocument, offset: number): number {
  if (offset === document.length) return 0;
  const length = splitsSurrogates(document, offset + 1) ? 2 : 1;
  return wordCharacter().test(document.slice(offset, offset + length)) ? length : 0;
}
