import type { FormatSupport } from '../../../format/chain/format-support.js';
import { leadingBlanks, splitLines, visualWidth } from '../../../format/engine/whitespace.js';
import { MULTILINE_WIDTH } from '../../../syntax/token-store.js';
import { Fact, type Content } from '../content.js';
import { elementAround } from '../elements.js';
import { Movable } from '../movable.js';
import { Kind, UNTERMINATED } from '../tokens.js';

/** Moves the lines that keep their distance from an earlier line: those of comments, scripts and empty elements. */
export class CarriedLines {
  private readonly movable: Movable;

  constructor(
    private readonly support: FormatSupport,
    private readonly content: Content,
  ) {
    this.movable = new Movable(support.writer.syntax, content);
  }

  /** Moves the line of `token`, whose whitespace is otherwise data, if its element's content goes with the start tag. */
  moveWithElement(token: number): void {
    const { support } = this;
    const { tokens, writer } = support;
    if (writer.keystroke || tokens.kind[token] === Kind.Verbatim) return;
    const element = elementAround(writer.syntax, token);
    if (!this.movable.has(element) || !this.hasMoved(element)) return;
    // An XML element that is indented and ends at the margin probably holds a line end as its value.
    if (this.content.dialect === 'xml' && tokens.blanks[token] === 0 && tokens.blanks[tokens.lineFirst[element]] > 0)
      return;
    const start = tokens.start[token];
    support.setIndent(token, ...this.moved(writer.document.slice(start - tokens.blanks[token], start), element));
  }

  /** Moves the later lines of a comment as far as its first line has moved. */
  moveRestOfComment(comment: number): void {
    const { support } = this;
    const { tokens, tree, writer } = support;
    // An unterminated comment has swallowed markup, which is left as it is.
    if (writer.keystroke || tokens.value[comment] === UNTERMINATED || !this.hasMoved(comment)) return;
    if (this.content.has(tree.parent[comment], Fact.Preserved | Fact.Mixed)) return;
    const parts = splitLines(support.imageOf(comment));
    for (let i = 2; i < parts.length; i += 2) {
      const blanks = leadingBlanks(parts[i]);
      if (blanks === parts[i].length) continue;
      parts[i] = support.getIndentString(...this.moved(parts[i].slice(0, blanks), comment)) + parts[i].slice(blanks);
    }
    support.setImage(comment, parts.join(''));
  }

  /** Whether the indentation of the token's line has changed, if only from spaces to tabs. */
  private hasMoved(token: number): boolean {
    const { support } = this;
    const { tokens, writer } = support;
    const first = tokens.lineFirst[token];
    // Its line is new, or begins inside a token that spans lines.
    if (support.lineFirst(token) !== first || tokens.offsetInLine[token] >= MULTILINE_WIDTH) return false;
    if (first < support.first || support.changedFrom(first, first + 1) !== first) return false;
    return support.gapTextBefore(first) !== writer.document.slice(tokens.gapStart(first), tokens.start[first]);
  }

  /** The new width of an indentation that goes with the line of `anchor`, and how much of it may be tabs. */
  private moved(indent: string, anchor: number): [width: number, tabbedWidth: number] {
    const { support } = this;
    const tabSize = support.getTabSize();
    const level = support.indentOf(anchor);
    const shift = level - support.tokens.indent(anchor, tabSize);
    const authorsTabs = visualWidth(indent.slice(0, indent.lastIndexOf('\t') + 1), tabSize);
    return [Math.max(0, visualWidth(indent, tabSize) + shift), Math.max(level, authorsTabs && authorsTabs + shift)];
  }
}
