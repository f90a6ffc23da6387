import type { Settings } from '../settings/schema.js';
import { ExtFormatter } from './ext-formatter.js';
import type { FormatLayer } from './format-layer.js';
import { FormatSupport } from './format-support.js';
import { whitespaceLayer } from './layers/whitespace-layer.js';
import { leadingBlanks, splitLines } from './whitespace.js';

/** After Enter, gives the new line the very indentation of the last line that has text. */
const copyIndentLayer: FormatLayer = {
  name: 'indentation',
  format(writer) {
    const { keystroke, document } = writer;
    if (keystroke?.text !== '\n') return;
    const support = new FormatSupport(writer);
    const above = support.tokens.indexAt(document.lineStart(document.lineAt(keystroke.caret)) - 1);
    if (above < 0) return;
    const start = support.tokens.start[above];
    const indent = document.slice(start - support.tokens.blanks[above], start);
    if (support.tokenAfterBlankLine() >= 0) return support.setBlankLineText(indent);
    const parts = splitLines(support.gapTextBefore(above + 1));
    const rest = parts.pop() ?? '';
    support.setGapTextBefore(above + 1, parts.join('') + indent + rest.slice(leadingBlanks(rest)));
  },
};

/** For text of unknown languages: it keeps the indent on Enter, and trims only what it is asked to. */
export class SimpleFormatter extends ExtFormatter {
  override readonly hotCharacters = ['\n'];
  protected override readonly defaults: Partial<Settings> = { trimTrailingWhitespace: false };

  protected override initFormatLayers(): void {
    this.addFormatLayer(copyIndentLayer);
    this.addFormatLayer(whitespaceLayer());
  }
}
