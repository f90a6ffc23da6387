import type { Settings } from '../../settings/schema.js';
import { ExtFormatter, type FormatLayer } from './ext-formatter.js';
import { FormatSupport } from '../chain/format-support.js';
import { whitespaceLayer } from '../layers/whitespace-layer.js';

/** After Enter, copies the indentation of the last line that has text to the new line. */
const copyIndentLayer: FormatLayer = {
  name: 'indentation',
  format(writer) {
    if (writer.keystroke?.text !== '\n') return;
    const support = new FormatSupport(writer);
    const newLine = support.findLineStart(writer.chain.getPositionAt(writer.keystroke.caret));
    const above = support.findNonWhitespace(newLine, null, false, true);
    if (above) support.changeLineIndent(newLine, support.getLineIndentText(above));
  },
};

/** For text of unknown languages: it keeps the indent on Enter, and trims only what it is asked to. */
export class SimpleFormatter extends ExtFormatter {
  override readonly hotCharacters = ['\n'];
  protected override readonly defaults: Partial<Settings> = { trimTrailingWhitespace: false };

  override isSimple(): boolean {
    return true;
  }

  protected override initFormatLayers(): void {
    this.addFormatLayer(copyIndentLayer);
    this.addFormatLayer(whitespaceLayer());
  }
}

// Set here, since a subclass cannot exist before its base class does.
ExtFormatter.Simple = SimpleFormatter;
