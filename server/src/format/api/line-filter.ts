import { EditorManager } from '../../settings/editor-manager.js';
import { SETTING_NAMES, type Settings } from '../../settings/schema.js';
import { Syntax } from '../../syntax/syntax.js';
import type { Edit } from '../../text/edit.js';
import { EditorDocument } from '../../text/editor-document.js';
import { FastStringBuffer } from '../../text/fast-string-buffer.js';
import type { FormatRequest } from './format-request.js';
import type { FormatterSettings } from './formatter-settings.js';
import { GuardedRegions } from '../guards/guarded-regions.js';
import { offsetAfter } from './line-edits.js';
import { leadingBlanks } from '../engine/whitespace.js';
import type { TextFilter } from './writer.js';

interface RangeFormatter extends FormatterSettings {
  getEdits(document: EditorDocument, request: FormatRequest): Edit[];
}

/** A line with its line end. A CR at the very end does not count yet, since an LF may follow it. */
const WHOLE_LINE = /[^\r\n]*(?:\r?\n|\r(?=[^\n]))/y;

/**
 * Formats text for insertion into a document, each line as soon as it is whole. The work is done line by line in a
 * copy of the document, so that the result does not depend on how the text was cut into pieces.
 */
export class LineFilter implements TextFilter {
  private readonly copy: EditorDocument;
  private readonly syntax: Syntax;
  private readonly settings: Partial<Settings>;
  private readonly partialLine = new FastStringBuffer();
  /** The text in the copy from `start` to `end` has not been passed on. */
  private start: number;
  private end: number;

  constructor(
    private readonly formatter: RangeFormatter,
    document: EditorDocument,
    offset: number,
  ) {
    this.copy = new EditorDocument(document.getText(), document);
    this.syntax = Syntax.of(this.copy, formatter.language);
    this.start = this.end = offset;

    // What is learned now holds for all the text. Each value keeps its source, since layers treat a chosen value more strictly.
    const { values, sources } = formatter.resolveSettings(document, { ranges: [{ start: offset, end: offset }] });
    // In the order of the schema, a broad setting comes before those that follow it.
    const layers = SETTING_NAMES.flatMap((name) => {
      const source = sources.get(name);
      return source ? [{ ...source, values: { [name]: values[name] } }] : [];
    });
    EditorManager.setDocumentSettings(this.copy, layers);
    const { indentSize, tabWidth } = values;
    this.settings = { indentSize, tabWidth, insertFinalNewline: false, trimFinalNewlines: false };
  }

  take(text: string): string {
    const awaitsLf = this.partialLine.lastChar() === '\r';
    this.partialLine.append(text);
    if (!awaitsLf && !/[\r\n]/.test(text)) return '';
    const pending = this.partialLine.toString();
    const lines = new RegExp(WHOLE_LINE);
    let formatted = '';
    for (let match; (match = lines.exec(pending));) {
      this.add(match[0]);
      if (this.isAtSafeEnd()) formatted += this.format();
    }
    this.partialLine.removeCharsAt(0, Math.max(pending.lastIndexOf('\n'), pending.slice(0, -1).lastIndexOf('\r')) + 1);
    return formatted;
  }

  takeRest(): string {
    this.add(this.partialLine.toString());
    this.partialLine.empty();
    return this.start === this.end ? '' : this.format();
  }

  private add(text: string): void {
    this.copy.insert(this.end, text);
    this.end += text.length;
  }

  /** Lines wait while a comment, a text block or a generated section is still open. */
  private isAtSafeEnd(): boolean {
    const { syntax, start, end } = this;
    const token = syntax.tokenAt(end - 1);
    if (token >= 0 && syntax.tokens.end(token) >= end) return false;
    const problems = GuardedRegions.of(syntax).problems();
    return !problems.some((problem) => problem.start >= start && problem.end <= end);
  }

  private format(): string {
    const { copy, start, end } = this;
    const edits = this.formatter
      .getEdits(copy, { ranges: [{ start, end }], settings: this.settings })
      .map((edit) => this.movedPastIndent(edit))
      // Blanks at the end stay: after `int `, the next piece of text may be a name.
      .filter((edit) => edit.start >= start && edit.end < end);
    copy.applyEdits(edits);
    this.start = this.end = offsetAfter(edits, end);
    return copy.slice(start, this.end);
  }

  /** Moves an edit that adds indentation to after the blanks that the line already had, since those are not ours to write. */
  private movedPastIndent(edit: Edit): Edit {
    const { copy, start } = this;
    if (edit.start >= start || edit.start !== edit.end) return edit;
    const existing = copy.slice(edit.start, start);
    const wanted = edit.text + existing;
    if (leadingBlanks(wanted) < wanted.length || !wanted.startsWith(existing)) return edit;
    return { start, end: start, text: wanted.slice(existing.length) };
  }
}
