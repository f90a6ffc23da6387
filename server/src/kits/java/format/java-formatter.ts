import { BraceFormatter } from '../../../braces/brace-formatter.js';
import { lineBreaksLayer } from '../../../braces/breaks/line-breaks-layer.js';
import { commentsLayer } from '../../../braces/comments/comments-layer.js';
import { indentationLayer } from '../../../braces/placement/indentation-layer.js';
import { alignmentLayer, spacingLayer } from '../../../braces/spacing/spacing-layers.js';
import { enterLayer } from '../../../braces/typing/enter-layer.js';
import { whitespaceLayer } from '../../../format/layers/whitespace-layer.js';
import type { SettingsLayer } from '../../../settings/resolve.js';
import type { Settings } from '../../../settings/schema.js';
import { withReflow } from '../reflow/reflow-layer.js';
import { FIXED_STYLES } from '../style-settings.js';
import { JAVA_DIALECT } from './dialect.js';
import { JAVA_ENTER_HELP } from './enter-help.js';
import { wrapLayer } from './wrap-layer.js';

export class JavaFormatter extends BraceFormatter {
  constructor() {
    super('java', JAVA_DIALECT);
  }

  /** @internal */
  protected override fixedStyle({ style }: Readonly<Settings>): SettingsLayer | undefined {
    return FIXED_STYLES[style];
  }

  protected override initFormatLayers(): void {
    const { dialect } = this;
    const layers = [
      lineBreaksLayer(dialect),
      spacingLayer(dialect),
      indentationLayer(dialect),
      alignmentLayer(dialect),
      wrapLayer,
      commentsLayer(dialect),
      whitespaceLayer(),
      enterLayer(dialect, JAVA_ENTER_HELP),
    ];
    for (const layer of withReflow(layers)) this.addFormatLayer(layer);
  }
}
