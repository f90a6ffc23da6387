import type { FormatSupport } from '../../../format/chain/format-support.js';
import type { Placement } from '../../../format/engine/placement-watch.js';
import { hidesIndent } from '../../../format/layers/commented-out.js';
import { hasLineMoved, movedIndent, moveRestOfComment, shiftOfLine } from '../../../format/layers/moved-lines.js';
import { Fact, type Content } from '../content.js';
import { closerOf, elementAround } from '../elements.js';
import { Movable } from '../movable.js';
import { Kind, UNTERMINATED } from '../tokens.js';

/** Old browsers read the inside of `<!--[if IE]>`, and a server that of `<!--#echo`. Its whitespace may then be data. */
const LIVE_COMMENT = /^<!--(?:#|\[if\b[^]*(?:<pre|<textarea|`|\\[\r\n]))/i;

/** Moves the lines that keep their distance from an earlier line: those of comments, scripts and empty elements. */
export class CarriedLines {
  private readonly movable: Movable;
  private readonly leastIndents = new Map<number, number>();

  constructor(
    private readonly support: FormatSupport,
    private readonly content: Content,
  ) {
    this.movable = new Movable(support.getFormatWriter().syntax, content);
  }

  /** Moves the line of `token`, whose whitespace is otherwise data, if its element's content goes with the start tag. */
  moveWithElement(token: number): void {
    const { support } = this;
    const { keystroke, syntax, document } = support.getFormatWriter();
    const { tokens } = support;
    const element = elementAround(syntax, token);
    if (keystroke || !this.goesWith(element, token) || !hasLineMoved(support, element)) return;
    const shift = shiftOfLine(support, element);
    // A body keeps its shape, so its leftmost line stops them all at the margin.
    const own = shift < 0 && tokens.kind[token] !== Kind.EndTag ? Math.max(shift, -this.leastIndentIn(element)) : shift;
    const indent = document.slice(tokens.start[token] - tokens.blanks[token], tokens.start[token]);
    support.setIndent(token, ...movedIndent(support, indent, own, support.indentOf(element)));
  }

  /** Why the line of `token`, whose whitespace is data, stands where it does. */
  placementOf(token: number): Placement {
    const element = elementAround(this.support.getFormatWriter().syntax, token);
    if (this.goesWith(element, token)) return { rule: 'content that moves with its start tag', anchor: element };
    return { rule: 'none: the whitespace before the line is data', anchor: -1 };
  }

  moveRestOfComment(comment: number): void {
    const { support, content } = this;
    // An unterminated comment has swallowed markup, which is left as it is.
    if (support.tokens.value[comment] === UNTERMINATED) return;
    if (content.has(support.tree.parent[comment], Fact.Preserved | Fact.Mixed)) return;
    if (content.dialect === 'xml' || !LIVE_COMMENT.test(support.imageOf(comment))) moveRestOfComment(support, comment);
  }

  private goesWith(element: number, token: number): boolean {
    const { kind, blanks, lineFirst } = this.support.tokens;
    if (kind[token] === Kind.Verbatim || !this.movable.has(element) || this.isCommentedOut(token)) return false;
    // An XML element that is indented and ends at the margin probably holds a line end as its value.
    return this.content.dialect === 'html' || blanks[token] > 0 || blanks[lineFirst[element]] === 0;
  }

  private isCommentedOut(token: number): boolean {
    return this.support.tokens.blanks[token] === 0 && hidesIndent(this.support, token);
  }

  private leastIndentIn(element: number): number {
    let least = this.leastIndents.get(element);
    if (least !== undefined) return least;
    const { support } = this;
    const { tokens } = support;
    const end = closerOf(support.getFormatWriter().syntax, element);
    least = Infinity;
    for (let token = this.content.firstChildOf(element); token < end; token++) {
      if (!tokens.startsLine(token) || !this.goesWith(element, token)) continue;
      least = Math.min(least, tokens.indent(token, support.getTabSize()));
    }
    this.leastIndents.set(element, least);
    return least;
  }
}
