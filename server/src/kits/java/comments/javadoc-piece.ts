/** What a stretch of a documentation comment does to its layout. */
export const enum Part {
  /** Words with single spaces between them. A line may end at any of those but one before `@`, or between two pieces. */
  Prose,
  /** A line of preformatted text, which is never broken. */
  Verbatim,
  /** Whitespace between two pieces, at which a line may be broken. */
  Space,
  /** A line end in preformatted text. */
  LineEnd,
  /** `@param` and the like, at the start of a line. */
  BlockTag,
  Paragraph,
  ListStart,
  ListEnd,
  Item,
  HeadingStart,
  /** `<pre>` or `<table>`. */
  BlockStart,
  /** The end of a heading, `</pre>` or `</table>`. */
  BlockEnd,
  SnippetStart,
  SnippetEnd,
  /** `<blockquote>` or its end. */
  Quote,
  /** `<code>` or its end. */
  Inline,
  /** `<br>`. */
  Break,
  HtmlComment,
  /** `</p>`, `</li>` and the other end tags that HTML implies. */
  Implied,
}

export interface Piece {
  part: Part;
  text: string;
}
