/** What a stretch of a documentation comment does to its layout. */
export const enum Part {
  /**
   * Text that is never broken, though a line may end between two words with no space between them. In preformatted
   * text that is a whole line, with its spaces.
   */
  Word,
  /** Whitespace at which a line may be broken. */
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
