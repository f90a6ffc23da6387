import { unindentCodeSamples } from './code-samples.js';
import { Part, type Piece } from './javadoc-piece.js';

/** The end of a line, and the star and the space that start the next. */
const MARGIN = /[ \t]*\n[ \t]*\*?[ \t]?/y;
const BLOCK_TAG = /@(?:param[ \t\n]+<\w+>|[a-z]\w*)/y;
const SNIPPET = /\{@snippet\b/y;
const HTML_TAG = /<(\/?)(pre|code|table|p|[uod]l|li|d[td]|h[1-6]|blockquote|br)\b/iy;
/** A whole tag such as `{@code a < b}`, with single spaces. Inside it nothing is HTML. */
const INLINE_TAG = String.raw`\{@(?!snippet\b)[^ \t\n{}]*(?:(?<!>) [^ \t\n{}]+){0,8}\}`;
/** It stops after a `>`, which may end a `LINK_START`. The bound keeps the pattern's stack small. */
const PROSE_RUN = new RegExp(
  String.raw`[^ \t\n<{}]*(?:(?<!>) [^ \t\n<{}]+|(?:(?<!>) )?${INLINE_TAG}[^ \t\n<{}]*){0,50}`,
  'y',
);
const PREFORMATTED_RUN = /[^\n<{}]*/y;
/** The space after `<a href="x">` would be underlined, so it is dropped. */
const LINK_START = /(?:^| )href=(?:[^ >]| @)*>$/;
const SPACE: Piece = { part: Part.Space, text: '' };

/** The parts of each element's start tag and end tag. */
const ELEMENTS: Readonly<Record<string, readonly [Part, Part]>> = {
  p: [Part.Paragraph, Part.Implied],
  ul: [Part.ListStart, Part.ListEnd],
  ol: [Part.ListStart, Part.ListEnd],
  dl: [Part.ListStart, Part.ListEnd],
  li: [Part.Item, Part.Implied],
  dt: [Part.Item, Part.Implied],
  dd: [Part.Item, Part.Implied],
  blockquote: [Part.Quote, Part.Quote],
  br: [Part.Break, Part.Prose],
  pre: [Part.BlockStart, Part.BlockEnd],
  table: [Part.BlockStart, Part.BlockEnd],
  code: [Part.Inline, Part.Inline],
};
const HEADING = [Part.HeadingStart, Part.BlockEnd] as const;

/**
 * The pieces of a documentation comment. There are none if a `<pre>`, `<code>`, `<table>` or inline tag is still open
 * at a block tag or at the end: nobody can tell then which line ends matter.
 */
export function readJavadoc(comment: string): Piece[] | undefined {
  if (!comment.endsWith('*/')) return undefined;
  const body = comment.slice('/**'.length, -'*/'.length);
  const pieces = new JavadocReader(body.includes('\r') ? body.replace(/\r\n?/g, '\n') : body).read();
  return pieces && unindentCodeSamples(pieces);
}

class JavadocReader {
  private readonly pieces: Piece[] = [];
  private at = 0;
  /** How many of each element that keeps its whitespace are open. */
  private readonly open: Record<string, number> = { pre: 0, code: 0, table: 0 };
  private isPreformatted = false;
  private isInSnippet = false;
  /** Open braces, from that of an inline tag on. */
  private braces = 0;
  /** The whitespace since the last piece: -1 if there is none, or else its number of line ends. */
  private gap = -1;
  /** Where the last search for each of them found it, so that no text is searched twice. */
  private readonly found = { '>': -1, '-->': -1 };

  constructor(private readonly text: string) {}

  read(): Piece[] | undefined {
    const { text } = this;
    let startsLine = true;
    while (this.at < text.length) {
      const character = text[this.at];
      if (character === ' ' || character === '\t' || character === '\n') {
        if (this.readWhitespace()) startsLine = true;
        continue;
      }
      const tagEnd = startsLine && character === '@' ? this.endOf(BLOCK_TAG) : -1;
      startsLine = false;
      if (tagEnd >= 0) {
        if (this.isPreformatted || this.braces > 0) return undefined;
        this.take(Part.BlockTag, tagEnd);
      } else if (character === '{') this.readLeftBrace();
      else if (character === '}') this.readRightBrace();
      else if (character !== '<' || this.braces > 0 || !this.readHtml()) this.readText();
    }
    return this.isPreformatted || this.braces > 0 ? undefined : this.pieces;
  }

  /** Reads a run of blanks or one line end, and says whether it was a line end. */
  private readWhitespace(): boolean {
    const { text } = this;
    let end = this.at;
    while (text[end] === ' ' || text[end] === '\t') end++;
    if (text[end] !== '\n') {
      if (this.isPreformatted) this.take(Part.Verbatim, end);
      else this.gap = Math.max(this.gap, 0);
      this.at = end;
      return false;
    }
    this.at = this.endOf(MARGIN);
    if (this.isPreformatted) this.pieces.push({ part: Part.LineEnd, text: '' });
    else this.gap = Math.max(this.gap, 0) + 1;
    return true;
  }

  private readText(): void {
    let end = this.endOf(this.isPreformatted ? PREFORMATTED_RUN : PROSE_RUN, this.at + 1);
    while (this.text[end - 1] === ' ' || this.text[end - 1] === '\t') end--;
    this.take(this.isPreformatted ? Part.Verbatim : Part.Prose, end);
  }

  private readLeftBrace(): void {
    const snippetEnd = this.braces === 0 ? this.endOf(SNIPPET) : -1;
    if (this.braces > 0 || this.text[this.at + 1] === '@') this.braces++;
    if (snippetEnd < 0) return this.readText();
    this.take(Part.SnippetStart, snippetEnd);
    this.isInSnippet = this.isPreformatted = true;
  }

  private readRightBrace(): void {
    if (this.braces > 0) this.braces--;
    if (!this.isInSnippet || this.braces > 0) return this.readText();
    this.take(Part.SnippetEnd, this.at + 1);
    this.isInSnippet = false;
    this.countOpenElements();
  }

  private readHtml(): boolean {
    if (!this.isPreformatted && this.text.startsWith('<!--', this.at)) {
      const end = this.after('-->', this.at + '<!--'.length);
      if (end >= 0) this.take(Part.HtmlComment, end);
      return end >= 0;
    }
    HTML_TAG.lastIndex = this.at;
    const tag = HTML_TAG.exec(this.text);
    const end = tag ? this.after('>', this.at) : -1;
    if (!tag || end < 0) return false;
    const name = tag[2].toLowerCase();
    const isEnd = tag[1] === '/';
    const part = (ELEMENTS[name] ?? HEADING)[isEnd ? 1 : 0];
    const wasPreformatted = this.isPreformatted;
    if (name in this.open) {
      this.open[name] = Math.max(0, this.open[name] + (isEnd ? -1 : 1));
      this.countOpenElements();
    } else if (wasPreformatted || part === Part.Prose) return false;
    this.take(wasPreformatted && this.isPreformatted ? Part.Verbatim : part, end);
    return true;
  }

  private countOpenElements(): void {
    const { open } = this;
    this.isPreformatted = open.pre + open.code + open.table > 0;
  }

  private take(part: Part, end: number): void {
    const { pieces, gap } = this;
    const text = this.text.slice(this.at, end);
    this.at = end;
    this.gap = -1;
    const last = pieces.at(-1);
    const isAfterProse = last?.part === Part.Prose;
    if (part === last?.part && (isAfterProse || part === Part.Verbatim) && (gap < 0 || text[0] === '@')) {
      // At the start of a line, the `@` of `a @b` would make a block tag.
      last.text += gap < 0 ? text : ` ${text}`;
      return;
    }
    if (gap >= 0) {
      const isParagraph = gap > 1 && isAfterProse && part === Part.Prose;
      // Inside an inline tag a `<p>` is a mere word, and would get another on every run.
      const hasTag = isParagraph && text.startsWith('<p>');
      if (hasTag) {
        return void pieces.push({ part: Part.Paragraph, text: '<p>' }, { part, text: text.slice('<p>'.length) });
      }
      if (isParagraph) pieces.push({ part: Part.Paragraph, text: '<p>' });
      else if (!isAfterProse || !last.text.endsWith('>') || !LINK_START.test(last.text)) pieces.push(SPACE);
    }
    pieces.push({ part, text });
  }

  /** Where a match of the sticky `pattern` at `from` ends, or -1. */
  private endOf(pattern: RegExp, from = this.at): number {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  /** Where the next `closer` ends, or -1. */
  private after(closer: '>' | '-->', from: number): number {
    if (this.found[closer] < from) {
      const index = this.text.indexOf(closer, from);
      this.found[closer] = index < 0 ? Infinity : index;
    }
    return this.found[closer] === Infinity ? -1 : this.found[closer] + closer.length;
  }
}
