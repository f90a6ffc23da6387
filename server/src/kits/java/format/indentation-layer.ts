import type { FormatLayer } from '../../../format/engine/format-layer.js';
import { Shape } from '../../../syntax/token-store.js';
import { isTrivia, Kind } from '../kind.js';
import { JAVA } from '../language.js';
import { Role } from '../../../braces/role.js';
import { CommentIndenter } from './comment-indenter.js';
import { Indenter } from './indenter.js';
import { JavaFormatSupport } from './java-format-support.js';

const CHAOTIC_SHARE = 1 / 3;

export const indentationLayer: FormatLayer = {
  name: 'indentation',
  format(writer) {
    const support = new JavaFormatSupport(writer);
    const indenter = new Indenter(support);
    const lines = new LinePlacer(support, indenter);
    lines.placeAll();

    // In broken code indentation decides which braces pair up, and in chaotic code a layout can seem meant by chance.
    const { role, kindCounts } = support.tokens;
    const isBroken =
      role.subarray(support.first, support.last).includes(Role.Error) ||
      JAVA.imbalance?.(kindCounts) !== 0 ||
      kindCounts[Kind.LeftParen] !== kindCounts[Kind.RightParen];
    if (isBroken || lines.moved > lines.placed * CHAOTIC_SHARE) writer.needsSecondLook = true;

    const afterBlankLine = support.tokenAfterBlankLine();
    if (afterBlankLine < 0) return;
    const previous = support.java.previousCode(afterBlankLine);
    const indent = indenter.indentAfter(previous, afterBlankLine);
    support.setBlankLineText(
      support.getIndentString(indent, indenter.wasContinuation ? alignedFrom(support, previous, indent) : indent),
    );
  },
};

/** Places the lines of the window from the top down, since each hangs from one above it. */
class LinePlacer {
  placed = 0;
  moved = 0;
  private readonly comments: CommentIndenter;

  constructor(
    private readonly support: JavaFormatSupport,
    private readonly indenter: Indenter,
  ) {
    this.comments = new CommentIndenter(support, indenter);
  }

  placeAll(): void {
    const { support } = this;
    for (let token = support.first; (token = support.lineStartFrom(token)) <= support.last; token++) this.place(token);
  }

  private place(token: number): void {
    const { support } = this;
    const { kind, blanks, tabs, shape } = support.tokens;
    if (kind[token] === Kind.EndOfText || kind[token] === Kind.Invisible || !support.isWritable(token)) return;
    const indent = isTrivia(kind[token]) ? this.comments.indentAt(token) : this.indenter.indentAt(token);
    const moves = indent !== support.widthBefore(token);
    const isAllSpaces = blanks[token] === indent && tabs[token] === 0 && !(shape[token] & Shape.InnerTab);
    this.placed++;
    if (moves) this.moved++;
    if (moves || !isAllSpaces || support.settings.useTabs) indentLine(support, this.indenter, token, indent);
  }
}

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
