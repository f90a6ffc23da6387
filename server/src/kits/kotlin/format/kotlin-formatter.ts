import { BraceFormatter, BRACE_KEYS } from '../../../braces/brace-formatter.js';
import { braceWhitespaceLayer } from '../../../braces/breaks/blank-lines.js';
import { commentsLayer } from '../../../braces/comments/comments-layer.js';
import { indentationLayer } from '../../../braces/placement/indentation-layer.js';
import { alignmentLayer, spacingLayer } from '../../../braces/spacing/spacing-layers.js';
import { enterLayer } from '../../../braces/typing/enter-layer.js';
import { leadingOperatorAt } from '../../../braces/typing/leading-operators.js';
import { Syntax } from '../../../syntax/syntax.js';
import type { Span } from '../../../text/edit.js';
import type { EditorDocument } from '../../../text/editor-document.js';
import { continuesLine } from '../kind.js';
import { KOTLIN_DIALECT } from './dialect.js';
import { KOTLIN_ENTER_HELP } from './enter-help.js';

/** The last characters of `.`, `?.`, `?:`, `&&` and `||`. */
const OPERATOR_KEYS = ['.', ':', '&', '|'];

export class KotlinFormatter extends BraceFormatter {
  override readonly hotCharacters: readonly string[] = [...new Set([...BRACE_KEYS, ...OPERATOR_KEYS])];

  constructor() {
    super('kotlin', KOTLIN_DIALECT);
  }

  override getReformatBlock(document: EditorDocument, caret: number, typedText: string): Span | null {
    if (!OPERATOR_KEYS.includes(typedText)) return super.getReformatBlock(document, caret, typedText);
    return leadingOperatorAt(Syntax.of(document, this.language), caret, continuesLine);
  }

  protected override initFormatLayers(): void {
    const { dialect } = this;
    const layers = [
      spacingLayer(dialect),
      indentationLayer(dialect),
      alignmentLayer(dialect),
      commentsLayer(dialect),
      braceWhitespaceLayer(dialect),
      enterLayer(dialect, KOTLIN_ENTER_HELP),
    ];
    for (const layer of layers) this.addFormatLayer(layer);
  }
}
