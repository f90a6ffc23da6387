import { findKeystroke } from '../format/api/keystroke.js';
import { settingsOfOptions, type EditorOptions } from '../settings/formatting-options.js';
import type { Settings } from '../settings/schema.js';
import { EditorManager } from '../settings/editor-manager.js';
import { assertValidSettings } from '../settings/validate.js';
import { difference } from '../text/difference.js';
import type { Edit, TextChange } from '../text/edit.js';
import { EditorDocument, type Position, type Range } from '../text/editor-document.js';
import { checkIndex } from '../util/checks.js';
import { fileNameOf } from '../util/uris.js';
import type { Kit } from './kit.js';
import { kitOf } from './one-call.js';
import { kitForFileName } from './registry.js';

/** What Plumbline needs of a `TextDocument` from vscode-languageserver-textdocument. */
export interface ReadableDocument {
  readonly uri: string;
  readonly languageId: string;
  getText(): string;
  offsetAt(position: Position): number;
  positionAt(offset: number): Position;
}

/** The parameters of the protocol's three formatting requests fit this as they are. */
export interface DocumentFormatOptions {
  /** What the editor sent. */
  readonly options?: EditorOptions;
  /** It is widened to whole lines. */
  readonly range?: Range;
  /** A key that the document already holds, and where the caret is now. */
  readonly ch?: string;
  readonly position?: Position;
  /** A kit's id or alias. Without it, the file's name decides, and then the document's `languageId`. */
  readonly language?: string;
  /** These outrank the editor's options and what the text shows. */
  readonly settings?: Partial<Settings>;
}

export interface TextEdit {
  range: Range;
  newText: string;
}

const DOCUMENT_METHODS = ['getText', 'offsetAt', 'positionAt'] as const;

/** Our copy of each document, so that a call reads only what has changed since the last. */
const copies = new WeakMap<ReadableDocument, { readonly copy: EditorDocument; lastChange?: TextChange }>();

/** The edits that format a document, a range of it, or the place of a key. The document stays as it is. */
export function formatDocument(document: ReadableDocument, request: DocumentFormatOptions = {}): TextEdit[] {
  if (DOCUMENT_METHODS.some((name) => typeof document?.[name] !== 'function')) {
    throw new TypeError('formatDocument needs a TextDocument.');
  }
  const language = request.language ?? kitForFileName(fileNameOf(document.uri))?.id ?? document.languageId;
  return editsOf(document, kitOf({ language }), request).map(({ start, end, text }) => ({
    range: { start: document.positionAt(start), end: document.positionAt(end) },
    newText: text,
  }));
}

function editsOf(document: ReadableDocument, { formatter }: Kit, request: DocumentFormatOptions): Edit[] {
  const { range, ch, position, settings = {} } = request;
  const options = settingsOfOptions(request.options ?? {});
  assertValidSettings(settings);
  const { copy, lastChange } = copyOf(document);
  EditorManager.setDocumentSettings(copy, [{ origin: 'the call', values: settings }]);
  if (ch !== undefined) {
    const keystroke = findKeystroke(copy, ch, offsetOf(document, position, 'position'), lastChange);
    return keystroke ? formatter.getTypingEdits(copy, keystroke, options) : [];
  }
  if (!range) return formatter.getEdits(copy, { options });
  const ends = [offsetOf(document, range.start, 'range.start'), offsetOf(document, range.end, 'range.end')];
  return formatter.getEdits(copy, { options, ranges: [{ start: Math.min(...ends), end: Math.max(...ends) }] });
}

function copyOf(document: ReadableDocument): { copy: EditorDocument; lastChange?: TextChange } {
  const text = document.getText();
  const known = copies.get(document) ?? { copy: new EditorDocument(text) };
  copies.set(document, known);
  const old = known.copy.getText();
  if (old !== text) {
    const { start, oldEnd, newEnd } = (known.lastChange = difference(old, text));
    known.copy.replace(start, oldEnd, text.slice(start, newEnd));
  }
  return known;
}

function offsetOf(document: ReadableDocument, position: Position | undefined, name: string): number {
  if (!position) throw new TypeError(`${name} is missing.`);
  checkIndex('Line', position.line, Infinity);
  checkIndex('Character', position.character, Infinity);
  return document.offsetAt(position);
}
