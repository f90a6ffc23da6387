import { spaces } from '../../../format/engine/whitespace.js';
import { COLUMN_LIMIT } from '../style-settings.js';
import { Part, type Piece } from './javadoc-piece.js';

/** What must come before the next piece. Of two demands, the greater holds. */
const enum Gap {
  None,
  Space,
  Line,
  BlankLine,
}

const LIST_INDENT = 2;
const ITEM_INDENT = 4;
const BLOCK_TAG_INDENT = 4;
const BARE_TAG = /^<(p|br)\s*\/?\s*>$/i;

/** A documentation comment that starts at `column`, with its pieces filled into lines. */
export function fillJavadoc(pieces: readonly Piece[], column: number): string {
  const filler = new Filler(COLUMN_LIMIT - column - ' * '.length);
  for (const piece of pieces) filler.add(piece);
  const lines = filler.finish();
  if (lines.length === 1 && fitsOneLine(lines[0], column)) return lines[0] === '' ? '/** */' : `/** ${lines[0]} */`;
  const margin = `\n${spaces(column)} *`;
  let text = '/**';
  for (const line of lines) text += margin + ` ${onMargin(line, margin)}`.trimEnd();
  return `${text}${margin}/`;
}

function fitsOneLine(line: string, column: number): boolean {
  const isBlockTag = line.startsWith('@') && line !== '@hide';
  return (
    line === '' || (!isBlockTag && !line.includes('\n') && column + line.length + '/**  */'.length <= COLUMN_LIMIT)
  );
}

/** An HTML tag or comment that spans lines still holds the margins that it had. */
function onMargin(line: string, margin: string): string {
  if (!line.includes('\n')) return line;
  const [first, ...rest] = line.split('\n').map((part) => part.trimEnd());
  const texts = rest
    .map((part) => part.trimStart())
    .map((text) => (text[0] === '*' ? text.slice(1) : text && ` ${text}`));
  return [first, ...texts].join(margin);
}

class Filler {
  private readonly lines: string[] = [];
  private line = '';
  private gap = Gap.None;
  /** Whether the line holds nothing but its indentation and tags such as `<p>`, which text follows without a space. */
  private isFresh = true;
  private isEmpty = true;
  private isInBlockTag = false;
  private lists = 0;
  private items = 0;
  private isInItem = false;

  constructor(private readonly width: number) {}

  finish(): string[] {
    this.lines.push(this.line);
    return this.lines;
  }

  add({ part, text }: Piece): void {
    switch (part) {
      case Part.Prose:
        return this.writeProse(text);
      case Part.Verbatim:
      case Part.Inline:
        return this.write(text);
      case Part.Space:
        return this.demand(Gap.Space);
      case Part.Implied:
        return;
      case Part.LineEnd:
        return this.endLine(0);
      case Part.BlockTag:
        return this.startBlockTag(text);
      case Part.Paragraph:
        if (!this.isEmpty) this.writeOpening(Gap.BlankLine, plainTag(text));
        return;
      case Part.HeadingStart:
        return this.writeOpening(Gap.BlankLine, text);
      case Part.ListStart:
        this.writeBetween(Gap.BlankLine, text, Gap.Line);
        this.lists++;
        this.isInItem = false;
        return;
      case Part.ListEnd:
        return this.endList(text);
      case Part.Item:
        if (this.isInItem && this.items > 0) this.items--;
        this.writeOpening(Gap.Line, text);
        this.items++;
        this.isInItem = true;
        return;
      case Part.BlockStart:
      case Part.SnippetStart:
        return this.writeBetween(Gap.BlankLine, text, Gap.None);
      case Part.BlockEnd:
      case Part.SnippetEnd:
        return this.writeBetween(Gap.None, text, Gap.BlankLine);
      case Part.Quote:
        return this.writeBetween(Gap.BlankLine, text, Gap.BlankLine);
      case Part.Break:
        return this.writeBetween(Gap.None, plainTag(text), Gap.Line);
      case Part.HtmlComment:
        return this.writeBetween(Gap.Line, text, Gap.Line);
    }
  }

  private startBlockTag(text: string): void {
    if (!this.isEmpty) this.demand(this.isInBlockTag ? Gap.Line : Gap.BlankLine);
    this.lists = this.items = 0;
    this.isInItem = this.isInBlockTag = false;
    this.write(text);
    this.isInBlockTag = true;
  }

  private endList(text: string): void {
    this.demand(Gap.Line);
    if (this.items > 0) this.items--;
    if (this.lists > 0) {
      this.lists--;
      this.gap = Gap.Line;
    }
    this.writeBetween(Gap.None, text, Gap.BlankLine);
  }

  private writeBetween(before: Gap, text: string, after: Gap): void {
    this.demand(before);
    this.write(text);
    this.demand(after);
  }

  private writeOpening(before: Gap, text: string): void {
    this.demand(before);
    this.write(text);
    this.isFresh = true;
  }

  private demand(gap: Gap): void {
    if (gap > this.gap) this.gap = gap;
  }

  /** One word, which may start a new line, then as many more as fit, and so on. */
  private writeProse(text: string): void {
    for (let start = 0; ;) {
      const wordEnd = nextBreak(text, start);
      this.write(text.slice(start, wordEnd));
      const end = lastBreak(text, wordEnd, wordEnd + this.width - this.line.length);
      this.line += text.slice(wordEnd, end);
      if (end === text.length) return;
      this.demand(Gap.Space);
      start = end + 1;
    }
  }

  private write(text: string): void {
    const { gap } = this;
    if (gap === Gap.BlankLine && this.lists === 0 && !this.isInBlockTag) this.endLine(0);
    const space = gap === Gap.Space ? 1 : 0;
    if (gap >= Gap.Line || (!this.isFresh && this.line.length + space + text.length > this.width)) {
      this.endLine(this.lists * LIST_INDENT + this.items * ITEM_INDENT + (this.isInBlockTag ? BLOCK_TAG_INDENT : 0));
    }
    this.line += space > 0 && !this.isFresh ? ` ${text}` : text;
    this.gap = Gap.None;
    this.isFresh = this.isEmpty = false;
  }

  private endLine(nextIndent: number): void {
    this.lines.push(this.line);
    this.line = spaces(nextIndent);
    this.isFresh = true;
  }
}

/** The first place from `at` on where a line of prose may end. At the start of a line, an `@` would make a block tag. */
function nextBreak(text: string, at: number): number {
  at = text.indexOf(' ', at);
  while (at >= 0 && text[at + 1] === '@') at = text.indexOf(' ', at + 1);
  return at < 0 ? text.length : at;
}

/** The last such place up to `limit`, or else `first`. */
function lastBreak(text: string, first: number, limit: number): number {
  if (limit >= text.length) return text.length;
  let at = limit;
  while (at > first && (text[at] !== ' ' || text[at + 1] === '@')) at--;
  return Math.max(at, first);
}

/** `<P/>` becomes `<p>`. */
function plainTag(tag: string): string {
  const name = BARE_TAG.exec(tag)?.[1];
  return name ? `<${name.toLowerCase()}>` : tag;
}
