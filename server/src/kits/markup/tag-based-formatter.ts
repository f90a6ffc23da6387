import { ExtFormatter } from '../../format/api/ext-formatter.js';
import type { StyleLearner } from '../../format/style/learner.js';
import { whitespaceLayer } from '../../format/layers/whitespace-layer.js';
import { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';
import { Content } from './content.js';
import { markupLearner } from './habits.js';
import { markupLanguage } from './language.js';
import { indentationLayer } from './layers/indentation-layer.js';
import { openUpLayer } from './layers/open-up-layer.js';
import { tagSpacingLayer } from './layers/tag-spacing-layer.js';
import { isTagEnd, type Dialect } from './tokens.js';
import './settings.js';

/** Formats XML or HTML by the nesting of its tags. */
export class TagBasedFormatter extends ExtFormatter {
  override readonly hotCharacters = ['\n', '>'];
  /** @internal */
  protected override readonly learner: StyleLearner;

  constructor(private readonly dialect: Dialect) {
    super(dialect, markupLanguage(dialect));
    this.learner = markupLearner(dialect);
  }

  /** A `>` counts if it ends the tag that starts its line. */
  override getReformatBlock(document: EditorDocument, caret: number, typedText: string): Span | null {
    if (typedText !== '>') return super.getReformatBlock(document, caret, typedText);
    const syntax = Syntax.of(document, this.language);
    const { tokens, tree } = syntax;
    const token = syntax.tokenAt(caret - 1);
    if (token < 0 || !isTagEnd(tokens.kind[token]) || tokens.end(token) !== caret) return null;
    const first = tokens.lineFirst[token];
    return first === token || first === tree.parent[token] ? { start: caret - 1, end: caret } : null;
  }

  protected override initFormatLayers(): void {
    const { dialect } = this;
    // In HTML, a style sheet can make whitespace visible between any two elements.
    if (dialect === 'xml') this.addFormatLayer(openUpLayer);
    this.addFormatLayer(tagSpacingLayer(dialect));
    this.addFormatLayer(indentationLayer(dialect));
    this.addFormatLayer(whitespaceLayer(({ writer }, token) => Content.of(writer, dialect).isData(token)));
  }
}
