import { ExtFormatter } from '../../format/api/ext-formatter.js';
import { whitespaceLayer } from '../../format/layers/whitespace-layer.js';
import type { Settings } from '../../settings/schema.js';
import type { Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';
import { enterLayer } from './enter-layer.js';
import { JSON_LEARNER } from './habits.js';
import { indentLayer } from './indent-layer.js';
import { openUpLayer } from './open-up-layer.js';
import { spacingLayer } from './spacing-layer.js';
import { JSON_LANGUAGE } from './structure.js';
import './settings.js';

/** A keystroke leaves longer lines alone, so that it costs no more in a minified file than in any other. */
const LONGEST_TYPED_LINE = 10_000;

/** Formats JSON, with or without comments. */
export class JsonFormatter extends ExtFormatter {
  override readonly hotCharacters = ['\n', '}', ']'];
  protected override readonly defaults: Partial<Settings> = { indentSize: 2 };
  /** @internal */
  protected override readonly learner = JSON_LEARNER;

  constructor(kit: string, language = JSON_LANGUAGE) {
    super(kit, language);
  }

  override getReformatBlock(document: EditorDocument, caret: number, typedText: string): Span | null {
    const line = document.lineAt(caret);
    const firstLine = typedText === '\n' ? Math.max(0, line - 1) : line;
    if (document.lineEnd(line) - document.lineStart(firstLine) > LONGEST_TYPED_LINE) return null;
    return super.getReformatBlock(document, caret, typedText);
  }

  protected override initFormatLayers(): void {
    for (const layer of [openUpLayer, spacingLayer, indentLayer, whitespaceLayer(), enterLayer]) {
      this.addFormatLayer(layer);
    }
  }
}

/** Formats JSON Lines, where a line is a record: even a lone one is never opened up or respaced. */
export class JsonLinesFormatter extends JsonFormatter {
  protected override initFormatLayers(): void {
    for (const layer of [indentLayer, whitespaceLayer()]) this.addFormatLayer(layer);
  }
}
