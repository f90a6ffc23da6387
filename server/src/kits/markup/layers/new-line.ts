import { placeBy } from '../../../format/engine/placement-rules.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { Fact } from '../content.js';
import { closerOf, elementAround, tagOf } from '../elements.js';
import { continuesTag } from '../lexer.js';
import type { Levels } from './levels.js';
import { NEW_ROW_RULES } from './row-rules.js';

/** After Enter, indents the new line if it is still empty: as a row of attributes inside a tag, or else as a child. */
export function indentNewLine(levels: Levels): void {
  const { support, content, syntax } = levels;
  const { keystroke, chain } = support.getFormatWriter();
  const next = support.tokenAfterBlankLine();
  if (!keystroke || next < 0 || content.isData(next)) return;
  const line = support.findLineStart(chain.getPositionAt(keystroke.caret));
  if (!support.isLineWhite(line)) return;
  if (next > 0 && continuesTag(support.tokens.state[next - 1])) {
    const { indent, alignedFrom } = placeBy(NEW_ROW_RULES, { token: next, parent: tagOf(syntax, next - 1), levels });
    support.changeLineIndent(line, support.getIndentString(indent, alignedFrom));
  } else {
    support.changeLineIndent(line, indentOfNewChild(levels, next));
  }
}

/** For an empty line before `token`, which stands outside any tag. */
function indentOfNewChild(levels: Levels, token: number): number {
  const { support, syntax, content } = levels;
  const element = elementAround(syntax, token);
  const { indent } = levels.inside(element);
  if (content.has(element, Fact.Templated) && token > 0) {
    return Math.max(indent, support.indentOf(syntax.tree.childToward(element, token - 1)));
  }
  // After `<li>salt` the next item is likelier than more of this one.
  const isItem = element !== ROOT && content.hasOptionalEnd(element) && support.lineFirst(token - 1) <= element;
  const isDone = isItem && tagOf(syntax, token - 1) !== element && closerOf(syntax, element) < 0;
  return isDone ? levels.ofElement(element) : indent;
}
