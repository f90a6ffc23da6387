import { EditorManager } from '../../settings/editor-manager.js';
import type { ResolvedSettings } from '../../settings/resolve.js';
import type { Settings } from '../../settings/schema.js';
import { Syntax } from '../../syntax/syntax.js';
import { checkIndex, checkSpan } from '../../util/checks.js';
import { failureOf } from '../../util/failure.js';
import type { Edit, Span } from '../../text/edit.js';
import { EditorDocument } from '../../text/editor-document.js';
import { TextUtilities } from '../../text/text-utilities.js';
import { wholeLines } from '../engine/edit-scope.js';
import type { FormatRequest } from './format-request.js';
import { FormatRun, type Keystroke } from '../engine/format-run.js';
import { findFormatter } from './formatter-registry.js';
import { Formatter } from './formatter.js';
import { offsetAfter } from './line-edits.js';
import { LineFilter } from './line-filter.js';
import { editsThatHoldStill } from '../engine/second-look.js';
import { mayNotLast } from '../style/learned-settings.js';
import { filteringWriter, type TextSink, type Writer } from './writer.js';

const MAX_PASSES = 1000;

// These three types share a file because each names the next: a layer gets a writer, which has a formatter with layers.

/** One step of formatting. It may run again on the same writer after a restart. */
export interface FormatLayer {
  readonly name: string;
  format(writer: FormatWriter): void;
}

/** What a layer works on: the lines being formatted, the changes so far, and the formatter that is running. */
export class FormatWriter extends FormatRun {
  /** @internal */
  constructor(
    readonly formatter: ExtFormatter,
    syntax: Syntax,
    ranges: readonly Span[],
    resolved: ResolvedSettings,
    indentOnly: boolean,
    keystroke?: Keystroke,
  ) {
    super(formatter.kit, syntax, ranges, resolved, indentOnly, keystroke);
  }
}

/** A formatter that runs layers over a `FormatWriter`. It can itself be a layer of another. */
export class ExtFormatter extends Formatter implements FormatLayer {
  /** The formatter for text of unknown languages. */
  declare static Simple: typeof ExtFormatter;

  /** The keys after which `getReformatBlock` may want something done. Enter is `\n`. */
  readonly hotCharacters: readonly string[] = [];
  /** Whether a hot character reindents its line even when it is not the first thing on it. */
  reindentWithTextBefore = false;
  /** Replaced, never changed in place, so that a layer may add or remove layers while it runs. */
  private layerList: readonly FormatLayer[] | undefined;

  /** The formatter that the server uses for a kit. Throws if there is none with layers. */
  static override getFormatter(kit: string): ExtFormatter {
    const formatter = findFormatter(kit);
    if (formatter instanceof ExtFormatter) return formatter;
    throw new Error(`There is no kit for the language "${kit}".`);
  }

  get name(): string {
    return this.getName();
  }

  /** The kit's id, unless a subclass says otherwise. */
  getName(): string {
    return this.kit;
  }

  /** Whether text that is written through `createWriter` stays as it is. */
  isSimple(): boolean {
    return false;
  }

  /** Adds a layer that runs after the others. */
  addFormatLayer(layer: FormatLayer): void {
    checkLayer(layer);
    this.layerList = [...this.layers, layer];
  }

  /** Puts `layer` in the place of the first one with that name, and says whether there was one. */
  replaceFormatLayer(name: string, layer: FormatLayer): boolean {
    checkLayer(layer);
    return this.spliceLayer(name, [layer]);
  }

  /** Removes the first layer with that name, and says whether there was one. */
  removeFormatLayer(name: string): boolean {
    return this.spliceLayer(name, []);
  }

  /** The layers, in the order in which they run. */
  formatLayerIterator(): IterableIterator<FormatLayer> {
    return this.layers.values();
  }

  /** The edits that would format the document or some ranges of it. The document stays as it is. */
  getEdits(document: EditorDocument, request: FormatRequest = {}): Edit[] {
    if (request.ranges?.length === 0) return [];
    const writer = this.runLayers(document, request);
    // Guarded lines keep their old style while the others change, so the result may teach other habits.
    if (request.ranges || !(writer.needsSecondLook || writer.scope.guarded.length > 0)) return finish(writer);
    const edits = editsThatHoldStill(writer, (text) => {
      const copy = new EditorDocument(text);
      EditorManager.setDocumentSettings(copy, EditorManager.getSettingsLayers(this.kit, document));
      return this.runLayers(copy, request);
    });
    writer.layout.discard();
    return edits;
  }

  /** The edits that answer a key which the document already holds. The document stays as it is. */
  getTypingEdits(document: EditorDocument, keystroke: Keystroke, options?: Partial<Settings>): Edit[] {
    const block = this.getReformatBlock(document, keystroke.caret, keystroke.text);
    if (!block) return [];
    const ranges = [block, { start: keystroke.caret, end: keystroke.caret }];
    return finish(this.runLayers(document, { ranges, options }, keystroke));
  }

  /** Formats the lines of a range, but for guarded ones, and returns the new length of the range. */
  override reformat(document: EditorDocument, start = 0, end = document.length, indentOnly = false): number {
    checkSpan(start, end, document.length);
    const ranges = start === 0 && end === document.length ? undefined : [{ start, end }];
    const edits = this.getEdits(document, { ranges, indentOnly });
    document.applyEdits(edits);
    return offsetAfter(edits, end) - offsetAfter(edits, start, true);
  }

  /** A writer that formats text for insertion at `offset` and passes each line to `sink` once it is whole. */
  override createWriter(document: EditorDocument, offset: number, sink: TextSink): Writer {
    checkIndex('Offset', offset, document.length);
    if (this.isSimple()) return super.createWriter(document, offset, sink);
    return filteringWriter(sink, new LineFilter(this, document, offset));
  }

  /** What to format now that `typedText` has been typed before `caret`, or null for nothing. */
  getReformatBlock(document: EditorDocument, caret: number, typedText: string): Span | null {
    if (!this.hotCharacters.includes(typedText[0])) return null;
    if (typedText === '\n') return this.linesAroundEnter(document, caret);
    if (!this.reindentWithTextBefore && this.hasTextBefore(document, caret, typedText)) return null;
    return { start: Math.max(0, caret - 1), end: caret };
  }

  /** Whether anything but blanks stands on the line before the text that was typed. */
  hasTextBefore(document: EditorDocument, caret: number, typedText: string): boolean {
    const before = document.slice(document.lineStart(document.lineAt(caret)), caret);
    return before.trimStart().length !== typedText.length;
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
      if (pass === MAX_PASSES) {
        throw new Error(`The layer "${restarter.name}" still restarts after ${MAX_PASSES} passes.`);
      }
    }
  }

  /** Whether the layers can work on these tokens. */
  acceptSyntax(syntax: Syntax): boolean {
    return syntax.language === this.language;
  }

  /** Adds the kit's layers. It is called once, before they are first needed. */
  protected initFormatLayers(): void {}

  /** Where the line ends, before its terminator. */
  protected getEOLOffset(document: EditorDocument, offset: number): number {
    return TextUtilities.getRowEnd(document, offset);
  }

  /** The line that Enter left and the one that it made. */
  protected linesAroundEnter(document: EditorDocument, caret: number): Span {
    return { start: document.lineStart(Math.max(0, document.lineAt(caret) - 1)), end: caret };
  }

  protected override getIndentEdits(document: EditorDocument, offset: number, options?: Partial<Settings>): Edit[] {
    const start = TextUtilities.getRowStart(document, offset);
    // Layers indent a blank line only after Enter, and a simple formatter indents nothing otherwise. So pretend Enter.
    const asAfterEnter = start > 0 && (this.isSimple() || TextUtilities.isRowWhite(document, offset));
    const keystroke = asAfterEnter ? { text: '\n', caret: start } : undefined;
    const settings = {
      continueBlockComments: false,
      continueLineComments: false,
      continueMarkdownComments: false,
      splitStrings: false,
    };
    const request = { ranges: [{ start, end: start }], indentOnly: true, settings, options };
    return finish(this.runLayers(document, request, keystroke));
  }

  protected override indentAfterEnter(document: EditorDocument, caret: number): number {
    const newLine = { start: caret, end: caret };
    const ranges = [this.getReformatBlock(document, caret, '\n') ?? newLine, newLine];
    const writer = this.runLayers(document, { ranges, indentOnly: true }, { text: '\n', caret });
    document.applyEdits(finish(writer));
    return writer.getIndentShift();
  }

  private get layers(): readonly FormatLayer[] {
    if (!this.layerList) {
      this.layerList = [];
      this.initFormatLayers();
    }
    return this.layerList;
  }

  private spliceLayer(name: string, replacement: FormatLayer[]): boolean {
    const index = this.layers.findIndex((layer) => layer.name === name);
    if (index >= 0) this.layerList = this.layers.toSpliced(index, 1, ...replacement);
    return index >= 0;
  }

  private runLayers(document: EditorDocument, request: FormatRequest, keystroke?: Keystroke): FormatWriter {
    const ranges = request.ranges ? wholeLines(document, request.ranges) : [{ start: 0, end: document.length }];
    const settings = this.resolveSettings(document, request, keystroke);
    const syntax = Syntax.of(document, this.language);
    const writer = new FormatWriter(this, syntax, ranges, settings, request.indentOnly ?? false, keystroke);
    writer.needsSecondLook = !request.ranges && mayNotLast(settings);
    this.format(writer);
    return writer;
  }
}

/** Throws unless a caller without types has passed a layer. */
function checkLayer(layer: FormatLayer): void {
  if (typeof layer?.name !== 'string' || typeof layer.format !== 'function') {
    throw new TypeError('A layer needs a name and a format method.');
  }
}

/** Runs a layer. If it throws, the error names it. */
function runLayer(layer: FormatLayer, writer: FormatWriter): void {
  try {
    layer.format(writer);
  } catch (cause) {
    throw failureOf(`The layer "${layer.name}"`, cause);
  }
}

function finish(writer: FormatWriter): Edit[] {
  const edits = writer.getEdits();
  writer.layout.discard();
  return edits;
}
