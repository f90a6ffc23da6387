import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { isHighSurrogate, isLowSurrogate } from '../../text/characters.js';
import type { Edit, Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';

const ENCODINGS = ['utf-16', 'utf-32', 'utf-8'] as const;

/** What the `character` of a position counts. */
export type PositionEncoding = (typeof ENCODINGS)[number];

/** UTF-16 wherever it is offered: it needs no conversion, and other servers on the same file will be using it. */
export function choosePositionEncoding(offered: unknown): PositionEncoding {
  return ENCODINGS.find((encoding) => Array.isArray(offered) && offered.includes(encoding)) ?? 'utf-16';
}

/** Converts between one document's offsets and the protocol's positions. */
export class Positions {
  /** The last place converted. The next is counted from there, so that many places on one line cost one pass. */
  private line = -1;
  private lineStart = 0;
  private lineEnd = -1;
  private offset = 0;
  private column = 0;

  constructor(
    private readonly document: EditorDocument,
    private readonly encoding: PositionEncoding,
  ) {
    document.addChangeListener(() => (this.line = this.lineEnd = -1));
  }

  /** A position past the end of its line or of the file means that end; one inside a character, its start. */
  offsetAt(position: Position): number {
    const { document } = this;
    if (this.encoding === 'utf-16' || position.line >= document.lineCount) return document.offsetAt(position);
    if (position.line !== this.line || position.character < this.column) this.enterLine(position.line);
    while (this.offset < this.lineEnd && this.column + this.widthAt(this.offset) <= position.character) {
      this.column += this.widthAt(this.offset++);
    }
    return this.offset;
  }

  /** The ends may come in either order. */
  spanOf({ start, end }: Range): Span {
    const from = this.offsetAt(start);
    const to = start.line === end.line && start.character === end.character ? from : this.offsetAt(end);
    return from <= to ? { start: from, end: to } : { start: to, end: from };
  }

  positionAt(offset: number): Position {
    if (offset < this.lineStart || offset > this.lineEnd) this.enterLine(this.document.lineAt(offset));
    offset = Math.min(offset, this.lineEnd);
    if (this.encoding === 'utf-16') return { line: this.line, character: offset - this.lineStart };
    while (this.offset < offset) this.column += this.widthAt(this.offset++);
    while (this.offset > offset) this.column -= this.widthAt(--this.offset);
    return { line: this.line, character: this.column };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    return edits.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }

  private enterLine(line: number): void {
    this.line = line;
    this.offset = this.lineStart = this.document.lineStart(line);
    this.lineEnd = this.document.lineEnd(line);
    this.column = 0;
  }

  /** The first half of a surrogate pair carries the width of both. A lone half counts as U+FFFD does. */
  private widthAt(offset: number): number {
    const { document } = this;
    const code = document.charCodeAt(offset);
    if (code < 0x80) return 1;
    if (isLowSurrogate(code) && isHighSurrogate(document.charCodeAt(offset - 1))) return 0;
    if (this.encoding === 'utf-32') return 1;
    if (code < 0x800) return 2;
    return isHighSurrogate(code) && isLowSurrogate(document.charCodeAt(offset + 1)) ? 4 : 3;
  }
}
