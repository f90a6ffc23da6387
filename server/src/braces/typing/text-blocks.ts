import { itemOf, type NewLine } from '../../format/layers/new-line.js';
import { isAllBlank, leadingBlanks, visualWidth } from '../../format/engine/whitespace.js';
import type { BraceSupport } from '../brace-support.js';
import type { Dialect } from '../dialect.js';
import { LinePlacer } from '../placement/line-placer.js';
import { TokenClass, UNTERMINATED } from '../token-class.js';
import { isLeftOpen, type EnterHelp } from './enter-help.js';

/** For a language that strips the indentation of a text block: Enter indents its first line, and later ones follow. */
export function indentInTextBlock(dialect: Dialect): EnterHelp {
  return (support, line) => {
    const { left: block, beforeCaret, afterCaret } = line;
    if (support.code.classOf(block) !== TokenClass.TextBlock || !isLeftOpen(support, line)) return false;
    // Blanks between the caret and the rest of the line are part of the string.
    if (!isAllBlank(beforeCaret) || (leadingBlanks(afterCaret) > 0 && !isAllBlank(afterCaret))) return true;
    const indent = indentOfNewLine(support, line, dialect);
    if (indent === undefined) return true;
    const item = itemOf(support, block);
    const offset = line.start - support.tokens.start[block];
    support.remove(item, offset, Math.min(leadingBlanks(beforeCaret + afterCaret), item.image.length - offset));
    support.insertString(item, offset, indent);
    return true;
  };
}

function indentOfNewLine(support: BraceSupport, line: NewLine, dialect: Dialect): string | undefined {
  const { document } = support.writer;
  const { left: block } = line;
  const number = document.lineAt(line.start);
  const opening = document.lineAt(support.tokens.start[block]);
  if (number > opening + 1) {
    // Enter at the start of a line has only pushed it down.
    const isPushedDown = isAllBlank(textOfLine(support, number - 1)) && !isAllBlank(line.afterCaret);
    if (isPushedDown) return undefined;
    const above = indentOfText(support, number - 1, opening + 1, -1);
    if (above !== undefined) return above;
  }
  const below = isAllClosed(support) ? indentOfText(support, number + 1, lastLineOf(support, block), 1) : undefined;
  return below ?? support.getIndentString(firstIndent(support, block, dialect));
}

/** Under quotes that start their line; else as far in as the text block before, or as a continuation. */
function firstIndent(support: BraceSupport, block: number, dialect: Dialect): number {
  const { tokens, settings, original, writer } = support;
  if (support.startsLine(block)) return support.indentOf(block);
  const before = block > 0 ? tokens.kind.lastIndexOf(tokens.kind[block], block - 1) : -1;
  if (before >= 0 && settings.learnStyle && !original.startsLine(before)) {
    const text = indentOfText(
      support,
      writer.document.lineAt(tokens.start[before]) + 1,
      lastLineOf(support, before),
      1,
    );
    const depth = visualWidth(text ?? '', settings.tabWidth) - original.indentOf(before);
    if (text && depth >= 0) return support.indentOf(block) + depth;
  }
  const placer = new LinePlacer(support, dialect.placement, dialect.wrapping);
  return placer.placeByStyle(placer.continuations.afterOperand(block)).indent;
}

/** New opening quotes pair up with those of the next text block, and so leave the last one open. */
function isAllClosed({ tokens, code }: BraceSupport): boolean {
  const last = tokens.count - 2;
  return code.classOf(last) !== TokenClass.TextBlock || tokens.value[last] !== UNTERMINATED;
}

/** The indentation of the first line that has text, going from line `from` to line `to`. */
function indentOfText(support: BraceSupport, from: number, to: number, step: 1 | -1): string | undefined {
  for (let number = from; (to - number) * step >= 0; number += step) {
    const text = textOfLine(support, number);
    if (!isAllBlank(text)) return text.slice(0, leadingBlanks(text));
  }
  return undefined;
}

function lastLineOf({ writer, tokens }: BraceSupport, token: number): number {
  return writer.document.lineAt(tokens.end(token));
}

function textOfLine({ writer: { document } }: BraceSupport, number: number): string {
  return document.slice(document.lineStart(number), document.lineEnd(number));
}
