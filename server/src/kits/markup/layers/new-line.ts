import type { FormatSupport } from '../../../format/chain/format-support.js';
import type { Content } from '../content.js';
import { elementAround, tagOf } from '../elements.js';
import { continuesTag } from '../lexer.js';
import type { Indenter } from './indenter.js';

/** After Enter, indents the new line if it is still empty: as a row of attributes inside a tag, or else as a child. */
export function indentNewLine(support: FormatSupport, content: Content, indenter: Indenter): void {
  const { keystroke, syntax } = support.getFormatWriter();
  const next = support.tokenAfterBlankLine();
  if (!keystroke || next < 0 || content.isData(next)) return;
  const line = support.findLineStart(support.getFormatWriter().chain.getPositionAt(keystroke.caret));
  if (!support.isLineWhite(line)) return;
  if (next > 0 && continuesTag(support.tokens.state[next - 1])) {
    const tag = tagOf(syntax, next - 1);
    support.changeLineIndent(line, support.getIndentString(indenter.ofNewRow(tag, next), support.indentOf(tag)));
  } else {
    support.changeLineIndent(line, indenter.ofNewLine(elementAround(syntax, next), next));
  }
}
