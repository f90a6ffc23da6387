import type { TextDocumentItem } from 'vscode-languageserver';
import type { Kit } from '../kits/kit.js';
import { chooseKit } from '../kits/registry.js';
import { EditorManager } from '../settings/editor-manager.js';
import { Syntax } from '../syntax/syntax.js';
import type { Disposer, TextChange } from '../text/edit.js';
import { EditorDocument } from '../text/editor-document.js';
import { isRecord, readArray, readRange, readString } from './params.js';
import { Positions, type PositionEncoding } from './positions.js';
import { fileNameOf, pathOf } from './uris.js';

/** A document that the editor has open. What a feature keeps for it lies in a `WeakMap` under this object. */
export class OpenDocument {
  readonly document: EditorDocument;
  readonly kit: Kit;
  /** Absent unless the document is a local file. */
  readonly path: string | undefined;
  readonly positions: Positions;
  /** Takes the document off `EditorManager`'s list. */
  readonly close: Disposer;
  lastChange: TextChange | undefined;
  /** False from a change that could not be read until the editor sends the whole text. */
  inSync = true;

  constructor({ uri, languageId, version, text }: TextDocumentItem, encoding: PositionEncoding) {
    this.document = new EditorDocument(text, { uri, languageId, version });
    this.kit = chooseKit(languageId, fileNameOf(uri));
    this.path = pathOf(uri);
    this.positions = new Positions(this.document, encoding);
    this.close = EditorManager.openDocument(this.document);
    this.document.addChangeListener((change) => (this.lastChange = change));
  }

  get syntax(): Syntax {
    return Syntax.of(this.document, this.kit.formatter.language);
  }

  /** Applies the `contentChanges` of a `didChange`, each to the text that the one before it left. */
  update(contentChanges: unknown, version: number): void {
    try {
      for (const change of readArray(contentChanges, 'contentChanges')) this.apply(isRecord(change) ? change : {});
      this.document.version = version;
    } catch (error) {
      this.inSync = false;
      throw error;
    }
  }

  private apply(change: Record<string, unknown>): void {
    const text = readString(change.text, 'The text of a change');
    if (change.range === undefined || change.range === null) return this.replaceAll(text);
    const { start, end } = this.positions.spanOf(readRange(change.range, 'range'));
    this.document.replace(start, end, text);
  }

  /** Replaces only the part that differs, so that marks, tokens and colours outside it live on. */
  private replaceAll(text: string): void {
    const old = this.document.getText();
    const shorter = Math.min(old.length, text.length);
    let prefix = 0;
    while (prefix < shorter && old.charCodeAt(prefix) === text.charCodeAt(prefix)) prefix++;
    let [oldEnd, newEnd] = [old.length, text.length];
    while (Math.min(oldEnd, newEnd) > prefix && old.charCodeAt(oldEnd - 1) === text.charCodeAt(newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    this.document.replace(prefix, oldEnd, text.slice(prefix, newEnd));
    this.inSync = true;
  }
}
