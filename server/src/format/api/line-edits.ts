import type { Settings } from '../../settings/schema.js';
import { difference } from '../../text/difference.js';
import type { Edit, Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';
import { TextUtilities } from '../../text/text-utilities.js';
import { indentString, leadingBlanks, trimmedLength } from '../engine/whitespace.js';

/** One line, without its line end. */
export interface Row {
  readonly start: number;
  readonly text: string;
  /** The blanks that it starts with. */
  readonly indent: string;
  readonly isBlank: boolean;
}

export function rowAt(document: EditorDocument, offset: number): Row {
  const start = TextUtilities.getRowStart(document, offset);
  const text = document.slice(start, TextUtilities.getRowEnd(document, offset));
  const indent = text.slice(0, leadingBlanks(text));
  return { start, text, indent, isBlank: indent === text };
}

/** The rows of a span of whole lines. */
export function rowsOf(document: EditorDocument, { start, end }: Span): Row[] {
  const first = document.lineAt(start);
  return Array.from({ length: document.lineAt(end) - first + 1 }, (_, i) =>
    rowAt(document, document.lineStart(first + i)),
  );
}

/** The whitespace for an indentation of `width` columns. */
export function indentFor(width: number, { useTabs, tabWidth }: Readonly<Settings>): string {
  return indentString(width, useTabs ? width : 0, tabWidth);
}

/** Replaces a row's indent. The common suffix of old and new stays, so that a caret after it moves with the text. */
export function setIndentEdits({ start, indent: old }: Row, indent: string): Edit[] {
  if (indent === old) return [];
  let kept = 0;
  while (kept < old.length && old.at(-1 - kept) === indent.at(-1 - kept)) kept++;
  return [{ start, end: start + old.length - kept, text: indent.slice(0, indent.length - kept) }];
}

/** Moves rows by `columns`, but not past the margin. Blank ones are emptied. */
export function shiftRowsEdits(rows: readonly Row[], columns: number, settings: Readonly<Settings>): Edit[] {
  return rows.flatMap((row) => {
    const width = row.isBlank ? 0 : TextUtilities.getTextWidth(row.indent, settings.tabWidth) + columns;
    return setIndentEdits(row, indentFor(Math.max(0, width), settings));
  });
}

/** Moves the caret's row by `columns`. A blank row counts from the caret. */
export function shiftCaretRowEdits(row: Row, caret: number, columns: number, settings: Readonly<Settings>): Edit[] {
  const blanks = row.isBlank ? row.text.slice(0, caret - row.start) : row.indent;
  const width = TextUtilities.getTextWidth(blanks, settings.tabWidth) + columns;
  return setIndentEdits(row, indentFor(Math.max(0, width), settings));
}

/** Rebuilds the blanks before the caret so that they reach the next multiple of `step` columns. */
export function tabEdit(row: Row, caret: number, step: number, { useTabs, tabWidth }: Readonly<Settings>): Edit {
  const before = row.text.slice(0, caret - row.start);
  const inkLength = trimmedLength(before);
  const from = TextUtilities.getTextWidth(before.slice(0, inkLength), tabWidth);
  const to = (Math.floor(TextUtilities.getTextWidth(before, tabWidth) / step) + 1) * step;
  const tabs = useTabs ? Math.floor(to / tabWidth) - Math.floor(from / tabWidth) : 0;
  const blanks = '\t'.repeat(tabs) + ' '.repeat(tabs > 0 ? to % tabWidth : to - from);
  const kept = difference(before.slice(inkLength), blanks).start;
  return { start: row.start + inkLength + kept, end: row.start + before.length, text: blanks.slice(kept) };
}

/** Where `offset` will be after sorted `edits`. Text that is inserted right at it pushes it, unless it `staysBehind`. */
export function offsetAfter(edits: readonly Edit[], offset: number, staysBehind = false): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (start > offset) break;
    if (staysBehind && end >= offset) return start + shift;
    shift += text.length - (Math.min(end, offset) - start);
  }
  return offset + shift;
}
