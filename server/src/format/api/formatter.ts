import type { Settings } from '../../settings/schema.js';
import type { Language } from '../../syntax/language.js';
import { Syntax } from '../../syntax/syntax.js';
import { checkIndex, checkSpan } from '../../util/checks.js';
import type { Edit, Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';
import { wholeLines } from '../engine/edit-scope.js';
import type { RewriteCheck } from '../rewrite/harm.js';
import type { FormatRequest } from './format-request.js';
import { findFormatter, storeFormatter } from './formatter-registry.js';
import { FormatterSettings } from './formatter-settings.js';
import { GuardedRegions } from '../guards/guarded-regions.js';
import {
  indentFor,
  offsetAfter,
  rowAt,
  rowsOf,
  setIndentEdits,
  shiftCaretRowEdits,
  shiftRowsEdits,
  tabEdit,
} from './line-edits.js';
import { PLAIN_TEXT } from './plain-text.js';
import { passThrough, type TextSink, type Writer } from './writer.js';

/**
 * Indentation services for one kit. An operation makes all of its edits or none. One that would change a guarded line
 * does nothing; those that return a boolean say whether they changed the document.
 */
export class Formatter extends FormatterSettings {
  /** Without a language, it reads that of the kit, or else plain text. */
  constructor(kit: string, language: Language = findFormatter(kit)?.language ?? PLAIN_TEXT) {
    super(kit, language);
  }

  /** The formatter that the server uses for a kit. An id that names no kit gets a plain `Formatter`. */
  static getFormatter(kit: string): Formatter {
    const known = findFormatter(kit);
    if (known instanceof Formatter) return known;
    const formatter = new Formatter(kit);
    storeFormatter(kit, formatter);
    return formatter;
  }

  /** Gives a kit another formatter. A registered kit needs an `ExtFormatter` for its own language. */
  static setFormatter(kit: string, formatter: Formatter): void {
    if (!(formatter instanceof Formatter)) throw new TypeError(`The formatter for ${kit} must be a Formatter.`);
    storeFormatter(kit, formatter);
  }

  /** @internal If a request may change more than whitespace, the check that takes the place of comparing tokens. */
  checkOfRewrites?(document: EditorDocument, request: FormatRequest): RewriteCheck | undefined;

  /** @internal Whether removing lines before `offset` can change where the request breaks those around it. */
  reflowsAcross?(document: EditorDocument, offset: number, request: FormatRequest): boolean;

  /** The kit's id. */
  getKitClass(): string {
    return this.kit;
  }

  /** Moves the text after `caret` to the next tab stop. */
  insertTabString(document: EditorDocument, caret: number): boolean {
    return apply(document, this.getTabEdits(document, caret));
  }

  /** Indents the row that holds `offset` by `indent` columns. */
  changeRowIndent(document: EditorDocument, offset: number, indent: number): boolean {
    checkIndex('Indent', indent, Infinity);
    const edits = setIndentEdits(rowAt(document, offset), indentFor(indent, this.settingsAt(document, offset)));
    return apply(document, this.unlessGuarded(document, edits));
  }

  /** Shifts the lines of a range by `count` levels, to the left if it is negative. Blank lines are emptied. */
  changeBlockIndent(document: EditorDocument, start: number, end: number, count: number): boolean {
    checkSpan(start, end, document.length);
    return apply(document, this.getShiftEdits(document, { start, end }, count));
  }

  /** Shifts the caret's line by one level. A blank line counts from the caret. */
  shiftLine(document: EditorDocument, caret: number, right: boolean): boolean {
    return apply(document, this.getShiftEdits(document, { start: caret, end: caret }, right ? 1 : -1));
  }

  /** Formats the lines of a range, and returns the new length of the range. Without layers, nothing changes. */
  reformat(document: EditorDocument, start = 0, end = document.length): number {
    checkSpan(start, end, document.length);
    return end - start;
  }

  /** Indents one line, and returns the new offset of the character at `offset`. */
  indentLine(document: EditorDocument, offset: number): number {
    const edits = this.getIndentEdits(document, offset);
    document.applyEdits(edits);
    return offsetAfter(edits, offset);
  }

  /** Breaks the line at `offset`, indents the new line, and returns where the caret belongs. */
  indentNewLine(document: EditorDocument, offset: number): number {
    checkIndex('Offset', offset, document.length);
    const start = document.offsetAt(document.positionAt(offset));
    const lineBreak = { start, end: start, text: document.eol };
    if (this.unlessGuarded(document, [lineBreak]).length === 0) return offset;
    return document.runAtomic(() => {
      document.insert(start, lineBreak.text);
      const caret = document.createMark(start + lineBreak.text.length);
      try {
        const shift = this.indentAfterEnter(document, caret.offset);
        const row = rowAt(document, caret.offset);
        return row.start + Math.max(0, Math.min(row.indent.length + shift, row.text.length));
      } finally {
        caret.release();
      }
    });
  }

  /** A writer that formats text for insertion at `offset` and passes it to `sink`. Without layers, it only passes it. */
  createWriter(document: EditorDocument, offset: number, sink: TextSink): Writer {
    checkIndex('Offset', offset, document.length);
    return passThrough(sink);
  }

  /** The edits of `insertTabString`. The document stays as it is. */
  getTabEdits(document: EditorDocument, caret: number, options?: Partial<Settings>): Edit[] {
    const row = rowAt(document, caret);
    const settings = this.settingsAt(document, caret, options);
    return this.unlessGuarded(document, [tabEdit(row, caret, this.tabStep(settings), settings)]);
  }

  /** The edits of `changeBlockIndent`, or of `shiftLine` for an empty span. The document stays as it is. */
  getShiftEdits(document: EditorDocument, span: Span, count: number, options?: Partial<Settings>): Edit[] {
    if (!Number.isInteger(count)) throw new RangeError(`The shift count ${count} is not a whole number.`);
    const rows = rowsOf(document, wholeLines(document, [span])[0]);
    if (count === 0) return [];
    const settings = this.settingsAt(document, span.start, options);
    const columns = count * settings.indentSize;
    const edits =
      span.start === span.end
        ? shiftCaretRowEdits(rows[0], span.start, columns, settings)
        : shiftRowsEdits(rows, columns, settings);
    return this.unlessGuarded(document, edits);
  }

  /** @internal The edits of `indentLine`. Unlike formatting, it indents a blank line too. */
  getCaretIndentEdits(document: EditorDocument, caret: number, options?: Partial<Settings>): Edit[] {
    return this.getIndentEdits(document, caret, options);
  }

  /** The edits themselves, or none at all if one of them would change a guarded line. */
  unlessGuarded(document: EditorDocument, edits: Edit[]): Edit[] {
    const regions = GuardedRegions.of(Syntax.of(document, this.language), this.configuredSettings(document));
    return edits.every((edit) => regions.allows(edit)) ? edits : [];
  }

  /** The edits of `indentLine`. Without layers, a line is indented as the last one above it that has text. */
  protected getIndentEdits(document: EditorDocument, offset: number, _options?: Partial<Settings>): Edit[] {
    for (let line = document.lineAt(offset) - 1; line >= 0; line--) {
      const { isBlank, indent } = rowAt(document, document.lineStart(line));
      if (!isBlank) return this.unlessGuarded(document, setIndentEdits(rowAt(document, offset), indent));
    }
    return [];
  }

  /** Indents the line that starts at `caret`, and returns how far past its indentation the caret belongs. */
  protected indentAfterEnter(document: EditorDocument, caret: number): number {
    this.indentLine(document, caret);
    return 0;
  }

  private settingsAt(document: EditorDocument, offset: number, options?: Partial<Settings>): Readonly<Settings> {
    return this.resolveSettings(document, { ranges: [{ start: offset, end: offset }], options }).values;
  }
}

function apply(document: EditorDocument, edits: readonly Edit[]): boolean {
  document.applyEdits(edits);
  return edits.length > 0;
}
