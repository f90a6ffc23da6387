import { BraceSupport } from '../../../braces/brace-support.js';
import type { FormatWriter } from '../../../format/api/ext-formatter.js';
import { isAllBlank, leadingBlanks, splitLines, visualWidth } from '../../../format/engine/whitespace.js';
import { Shape } from '../../../syntax/token-store.js';
import { ESCAPED_LINE_END } from '../comparison.js';
import { Kind, UNTERMINATED } from '../kind.js';
import { JAVA_CLASSES } from '../../../braces/java-family/token-classes.js';

/** Moves each text block with the line that opens it. Only the indentation that javac strips changes. */
export function moveTextBlocks(writer: FormatWriter): void {
  const { tokens } = writer.syntax;
  if (tokens.kindCounts[Kind.TextBlock] === 0) return;
  const support = new BraceSupport(writer, JAVA_CLASSES);
  const { last } = support;
  for (let token = support.first; (token = tokens.nextWithShape(Shape.Multiline, token, last)) <= last; token++) {
    if (tokens.kind[token] === Kind.TextBlock && mayMove(support, token)) moveTextBlock(support, token);
  }
}

/** To move only some of its lines would change its value. */
function mayMove({ tokens, writer }: BraceSupport, block: number): boolean {
  const [start, end] = [tokens.start[block], tokens.end(block)];
  const caret = writer.keystroke?.caret ?? -1;
  return tokens.value[block] !== UNTERMINATED && writer.scope.allows(start, end) && !(start < caret && caret < end);
}

function moveTextBlock(support: BraceSupport, block: number): void {
  const { tokens, settings } = support;
  const shift = support.shiftOf(block);
  const first = tokens.lineFirst[block];
  const changesTabs =
    tokens.blanks[first] > 0 && tokens.tabs[first] > 0 !== settings.useTabs && support.isWritable(first);
  if (shift === 0 && !changesTabs) return;
  const text = support.imageOf(block);
  // A string that follows the opening quotes on their line is no text block.
  if (ESCAPED_LINE_END.test(text) || !/^"""[ \t]*[\r\n]/.test(text)) return;
  const parts = splitLines(text);
  const isContent = (part: string, i: number): boolean => i > 0 && i % 2 === 0 && !isAllBlank(part);
  const margin = marginOf(parts.filter(isContent));
  if (margin === '') return;
  const moved = support.getIndentString(Math.max(0, visualWidth(margin, settings.tabWidth) + shift));
  support.setImage(
    block,
    parts.map((part, i) => (isContent(part, i) ? moved + part.slice(margin.length) : part)).join(''),
  );
}

/** The blanks that all the lines start with. There are none where the author put the text at the margin. */
function marginOf(lines: readonly string[]): string {
  let margin = lines[0].slice(0, leadingBlanks(lines[0]));
  for (const line of lines) while (!line.startsWith(margin)) margin = margin.slice(0, -1);
  return margin;
}
