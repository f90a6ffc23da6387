import { EditorManager } from '../settings/editor-manager.js';
import { resolveSettings, type ResolvedSettings, type SettingsLayer } from '../settings/resolve.js';
import type { Settings } from '../settings/schema.js';
import type { Language } from '../syntax/language.js';
import { Syntax } from '../syntax/syntax.js';
import type { Edit, Span } from '../text/edit.js';
import type { EditorDocument } from '../text/editor-document.js';
import { wholeLines } from './edit-scope.js';
import type { FormatLayer } from './format-layer.js';
import { FormatWriter, type Keystroke } from './format-writer.js';
import { Formatter } from './formatter.js';
import { learnIndentation, type StyleSample } from './habits.js';
import { PLAIN_TEXT } from './plain-text.js';
import { StyleReader } from './style-reader.js';

const MAX_PASSES = 1000;

/** What an unconfigured Vim or Emacs sends, whatever the file looks like. */
const UNTOUCHED_TAB_WIDTH = 8;

export interface FormatRequest {
  /** Widened to whole lines. Without them, the whole document. */
  readonly ranges?: readonly Span[];
  /** What the editor sent with the request. The user's and the project's settings outrank it. */
  readonly options?: Partial<Settings>;
  readonly indentOnly?: boolean;
}

/** A formatter that runs layers over a `FormatWriter`. */
export class ExtFormatter extends Formatter {
  /** The keys after which `getReformatBlock` may want something done. Enter is `\n`. */
  readonly hotCharacters: readonly string[] = [];
  /** The kit's own defaults, where they differ from the schema's. */
  protected readonly defaults: Partial<Settings> = {};
  private layerList: FormatLayer[] | undefined;
  private readonly styleReader = new StyleReader((sample) => this.learnStyle(sample));

  constructor(
    kit: string,
    readonly language: Language = PLAIN_TEXT,
  ) {
    super(kit);
  }

  addFormatLayer(layer: FormatLayer): void {
    this.layers.push(layer);
  }

  /** The edits that would format the document or some ranges of it. The document stays as it is. */
  getEdits(document: EditorDocument, request: FormatRequest = {}): Edit[] {
    return request.ranges?.length === 0 ? [] : this.runLayers(document, request).getEdits();
  }

  /** The edits that answer a key which the document already holds. The document stays as it is. */
  getTypingEdits(document: EditorDocument, keystroke: Keystroke, options?: Partial<Settings>): Edit[] {
    const block = this.getReformatBlock(document, keystroke.caret, keystroke.text);
    if (!block) return [];
    const ranges = [block, { start: keystroke.caret, end: keystroke.caret }];
    return this.runLayers(document, { ranges, options }, keystroke).getEdits();
  }

  /** What to format now that `typedText` has been typed before `caret`, or null for nothing. */
  getReformatBlock(document: EditorDocument, caret: number, typedText: string): Span | null {
    if (!this.hotCharacters.includes(typedText[0])) return null;
    if (typedText === '\n') return this.linesAroundEnter(document, caret);
    return this.hasTextBefore(document, caret, typedText) ? null : { start: Math.max(0, caret - 1), end: caret };
  }

  /** Whether anything but blanks stands on the line before the text that was typed. */
  hasTextBefore(document: EditorDocument, caret: number, typedText: string): boolean {
    const before = document.slice(document.lineStart(document.lineAt(caret)), caret);
    return before.trimStart().length !== typedText.length;
  }

  /** The settings for a request, what the document's own style adds to them, and where each came from. */
  resolveSettings(document: EditorDocument, request: FormatRequest = {}, keystroke?: Keystroke): ResolvedSettings {
    const defaults = { origin: `defaults for ${this.kit}`, values: this.defaults };
    const requested = { origin: "the editor's options", values: request.options ?? {} };
    const configured = EditorManager.getSettingsLayers(this.kit, document);
    const unlearned = resolveSettings([defaults, requested, ...configured]);
    if (!unlearned.values.learnStyle) return unlearned;

    const tabWidth = unlearned.sources.has('tabWidth') ? unlearned.values.tabWidth : undefined;
    const learned: SettingsLayer = {
      origin: 'learned from the file',
      values: this.readStyle(document, request, keystroke, tabWidth),
    };
    const outranksRequest = requested.values.tabWidth === UNTOUCHED_TAB_WIDTH;
    return resolveSettings([
      defaults,
      ...(outranksRequest ? [requested, learned] : [learned, requested]),
      ...configured,
    ]);
  }

  /** Runs the layers in order, from the first again whenever one asks for a restart. */
  format(writer: FormatWriter): void {
    if (!this.acceptSyntax(writer.syntax)) throw new Error(`The ${this.kit} formatter cannot read this syntax.`);
    for (let pass = 1; ; pass++) {
      writer.setRestartFormat(false);
      const restarter = this.layers.find((layer) => {
        runLayer(layer, writer);
        return writer.isRestartFormat();
      });
      if (!restarter) return;
      if (pass === MAX_PASSES)
        throw new Error(`The layer "${restarter.name}" still restarts after ${MAX_PASSES} passes.`);
    }
  }

  acceptSyntax(syntax: Syntax): boolean {
    return syntax.language === this.language;
  }

  /** Adds the kit's layers. It is called once, before they are first needed. */
  protected initFormatLayers(): void {}

  /** The settings that the sampled tokens clearly show. */
  protected learnStyle(sample: StyleSample): Partial<Settings> {
    return learnIndentation(sample);
  }

  /** The line that Enter left and the one that it made. */
  protected linesAroundEnter(document: EditorDocument, caret: number): Span {
    return { start: document.lineStart(Math.max(0, document.lineAt(caret) - 1)), end: caret };
  }

  private get layers(): FormatLayer[] {
    if (!this.layerList) {
      this.layerList = [];
      this.initFormatLayers();
    }
    return this.layerList;
  }

  private runLayers(document: EditorDocument, request: FormatRequest, keystroke?: Keystroke): FormatWriter {
    const ranges = request.ranges ? wholeLines(document, request.ranges) : [{ start: 0, end: document.length }];
    const { values } = this.resolveSettings(document, request, keystroke);
    const writer = new FormatWriter(
      Syntax.of(document, this.language),
      ranges,
      values,
      request.indentOnly ?? false,
      keystroke,
    );
    this.format(writer);
    return writer;
  }

  private readStyle(
    document: EditorDocument,
    { ranges }: FormatRequest,
    keystroke: Keystroke | undefined,
    tabWidth: number | undefined,
  ): Partial<Settings> {
    const syntax = Syntax.of(document, this.language);
    if (!ranges) return this.styleReader.readAll(syntax, tabWidth);
    if (!keystroke) return this.styleReader.readAround(syntax, wholeLines(document, ranges), tabWidth);
    const line = document.lineAt(keystroke.caret);
    const typedLines = {
      start: document.lineStart(keystroke.text === '\n' ? Math.max(0, line - 1) : line),
      end: document.lineEnd(line),
    };
    return this.styleReader.readForKeystroke(syntax, typedLines, tabWidth);
  }
}

function runLayer(layer: FormatLayer, writer: FormatWriter): void {
  try {
    layer.format(writer);
  } catch (cause) {
    throw new Error(`The layer "${layer.name}" failed: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
}
