import type { FormatLayer } from '../../../format/format-layer.js';
import { Shape } from '../../../syntax/token-store.js';
import { isTrivia, Kind } from '../kind.js';
import { JAVA } from '../language.js';
import { Role } from '../role.js';
import { CommentIndenter } from './comment-indenter.js';
import { Indenter } from './indenter.js';
import { JavaFormatSupport } from './java-format-support.js';

const CHAOTIC_SHARE = 1 / 3;

export const indentationLayer: FormatLayer = {
  name: 'indentation',
  format(writer) {
    const support = new JavaFormatSupport(writer);
    const indenter = new Indenter(support);
    const comments = new CommentIndenter(support, indenter);
    const { kind, role, kindCounts, blanks, tabs, shape } = support.tokens;
    const isIndentedBySpaces = !support.settings.useTabs;
    let lines = 0;
    let moved = 0;
    for (
      let token = support.lineStartFrom(support.first);
      token <= support.last;
      token = support.lineStartFrom(token + 1)
    ) {
      if (kind[token] === Kind.EndOfText || kind[token] === Kind.Invisible || !support.isWritable(token)) continue;
      const indent = isTrivia(kind[token]) ? comments.indentAt(token) : indenter.indentAt(token);
      lines++;
      if (indent !== support.widthBefore(token)) moved++;
      else if (isIndentedBySpaces && blanks[token] === indent && !(shape[token] & Shape.InnerTab) && tabs[token] === 0)
        continue;
      indentLine(support, indenter, token, indent);
    }

    // In broken code indentation decides which braces pair up, and in chaotic code a layout can seem meant by chance.
    const hasErrors = role.subarray(support.first, support.last).includes(Role.Error);
    if (hasErrors || moved > lines * CHAOTIC_SHARE || JAVA.imbalance?.(kindCounts) !== 0) writer.needsSecondLook = true;

    const afterBlankLine = support.tokenAfterBlankLine();
    if (afterBlankLine < 0) return;
    const previous = support.java.previousCode(afterBlankLine);
    const indent = indenter.indentAfter(previous, afterBlankLine);
    support.setBlankLineText(
      support.getIndentString(indent, indenter.wasContinuation ? alignedFrom(support, previous, indent) : indent),
    );
  },
};

export function indentLine(support: JavaFormatSupport, indenter: Indenter, token: number, indent: number): void {
  const { settings, tokens } = support;
  if (!settings.useTabs) return support.setIndent(token, indent);
  // A line that continues a statement keeps its own mix of tabs and spaces.
  const isAligned = indenter.wasContinuation || (isTrivia(tokens.kind[token]) && indent % settings.indentSize !== 0);
  if (!isAligned) return support.setIndent(token, indent);
  const spaces = tokens.blanks[token] - tokens.tabs[token];
  const keepsMix =
    tokens.startsLine(token) &&
    tokens.tabs[token] > 0 &&
    support.shiftOf(support.java.statementOf(token)) === indent - support.original.indentOf(token);
  support.setIndent(token, indent, keepsMix ? indent - spaces : alignedFrom(support, token, indent));
}

/** Whole levels are tabs. An alignment is spaces, so that it holds at any tab width. */
function alignedFrom(support: JavaFormatSupport, token: number, indent: number): number {
  const { indentSize, tabWidth } = support.settings;
  const statementIndent = support.indentOf(support.java.statementOf(token));
  return indentSize !== tabWidth || (indent - statementIndent) % tabWidth === 0 ? indent : statementIndent;
}
