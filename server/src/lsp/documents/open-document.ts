import type { Position, Range, TextDocumentItem } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Kit } from '../../kits/kit.js';
import { EditorManager } from '../../settings/editor-manager.js';
import { LastResolved } from '../../settings/last-resolved.js';
import type { Settings } from '../../settings/schema.js';
import { Syntax } from '../../syntax/syntax.js';
import { difference } from '../../text/difference.js';
import type { Edit, TextChange } from '../../text/edit.js';
import { EditorDocument } from '../../text/editor-document.js';
import { Listeners, type Disposer } from '../../util/listeners.js';
import { isRecord, readArray, readFormattingOptions, readRange, readString } from '../params.js';
import { Positions, type PositionEncoding } from './positions.js';

/**
 * A document that the editor has open. Its positions count in the agreed encoding. What a feature keeps for it lies
 * in a `WeakMap` under this object.
 */
export class OpenDocument implements TextDocument {
  readonly document: EditorDocument;
  readonly kit: Kit;
  /** Absent unless the document is a local file. */
  readonly path: string | undefined;
  readonly positions: Positions;
  /** Takes the document off `EditorManager`'s list. */
  readonly close: Disposer;
  readonly beforeEdit = new Listeners<Edit>();
  lastChange: TextChange | undefined;
  /** False from a change that could not be read until the editor sends the whole text. */
  inSync = true;
  /** Whether a `.plumblineignore` names the file. */
  isIgnored = false;
  private readonly lastResolved = new LastResolved();
  private lastOptions: Partial<Settings> = {};

  constructor(
    { uri, languageId, version, text }: TextDocumentItem,
    kit: Kit,
    encoding: PositionEncoding,
    path?: string,
  ) {
    this.document = new EditorDocument(text, { uri, languageId, version });
    this.kit = kit;
    this.path = path;
    this.positions = new Positions(this.document, encoding);
    this.close = EditorManager.openDocument(this.document);
    this.document.addChangeListener((change) => (this.lastChange = change));
  }

  get uri(): string {
    return this.document.uri;
  }

  get languageId(): string {
    return this.document.languageId;
  }

  get version(): number {
    return this.document.version;
  }

  get lineCount(): number {
    return this.document.lineCount;
  }

  getText(range?: Range): string {
    if (!range) return this.document.getText();
    const { start, end } = this.positions.spanOf(range);
    return this.document.slice(start, end);
  }

  positionAt(offset: number): Position {
    return this.positions.positionAt(Math.max(0, Math.min(offset, this.document.length)));
  }

  offsetAt(position: Position): number {
    return this.positions.offsetAt(position);
  }

  getLineRange(line: number): Range {
    const { start, end } = this.document.getLineRange(line);
    return { start, end: this.positionAt(this.document.offsetAt(end)) };
  }

  getEOLCharacters(line: number): string {
    return this.document.getEOLCharacters(line);
  }

  get syntax(): Syntax {
    return Syntax.of(this.document, this.kit.formatter.language);
  }

  /** What the user and the project have set. It leaves out what formatting learns from the text. */
  get settings(): Readonly<Settings> {
    return this.lastResolved.of(EditorManager.getSettingsLayers(this.kit.id, this.document)).settings.values;
  }

  /** False if the project or the user wants the file left alone. It still has colours, symbols and line actions. */
  get mayBeFormatted(): boolean {
    return !this.isIgnored && this.settings.formatterEnabled;
  }

  /** A request's `FormattingOptions` as settings. A request that has none, such as a save, gets the last ones sent. */
  options(sent?: unknown): Partial<Settings> {
    if (sent !== undefined && sent !== null) this.lastOptions = readFormattingOptions(sent);
    return this.lastOptions;
  }

  /** Applies the `contentChanges` of a `didChange`, each to the text that the one before it left. */
  update(contentChanges: unknown, version: number): void {
    try {
      for (const change of readArray(contentChanges, 'contentChanges')) {
        this.apply(isRecord(change) ? change : {});
      }
      this.document.version = version;
    } catch (error) {
      this.inSync = false;
      throw error;
    }
  }

  private apply(change: Record<string, unknown>): void {
    const text = readString(change.text, 'The text of a change');
    if (change.range === undefined || change.range === null) return this.replaceAll(text);
    this.edit({ ...this.positions.spanOf(readRange(change.range, 'range')), text });
  }

  /** Replaces only the part that differs, so that marks, tokens and colours outside it live on. */
  private replaceAll(text: string): void {
    const { start, oldEnd, newEnd } = difference(this.document.getText(), text);
    this.edit({ start, end: oldEnd, text: text.slice(start, newEnd) });
    this.inSync = true;
  }

  private edit(edit: Edit): void {
    this.beforeEdit.fire(edit);
    this.document.replace(edit.start, edit.end, edit.text);
  }
}
