import type { FormatSupport } from '../../../format/chain/format-support.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { TokenStore } from '../../../syntax/token-store.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { Fact, type Content } from '../content.js';
import { closerOf, containerOf, tagOf } from '../elements.js';
import { htmlElement, Trait } from '../html-elements.js';
import { hashName, isInTag, isTagEnd, Kind, Role } from '../tokens.js';

/** A new row is aligned under the first attribute only if that starts within this many columns of its tag. */
const FURTHEST_ALIGNMENT = 60;

/** Works out a line's indentation from the lines above it, as the layers have left them. */
export class Indenter {
  private readonly syntax: Syntax;
  private readonly tokens: TokenStore;
  private readonly unindented: number[];
  private readonly midLineIndents = new Map<number, number>();

  constructor(
    private readonly support: FormatSupport,
    private readonly content: Content,
  ) {
    this.syntax = support.writer.syntax;
    this.tokens = support.tokens;
    const names = support.getSettingValue('unindentedElements')?.match(/[^\s,]+/g) ?? [];
    this.unindented = names.map((name) => hashName(name, 0, name.length, content.dialect === 'html'));
  }

  /** For a line that starts with a tag or with content. */
  ofContent(token: number): number {
    const parent = this.syntax.tree.parent[token];
    if (this.content.has(parent, Fact.Straddled) && this.isPlaced(token, parent)) return this.carriedBy(parent, token);
    if (this.tokens.role[token] === Role.Closing) return this.ofElement(parent);
    const regular = this.ofChildren(parent);
    if (this.content.has(parent, Fact.Templated)) return this.amongStatements(parent, token, regular);
    if (parent === ROOT) return regular;

    const carried = this.carriedBy(parent, token);
    // A line level with its parent may be meant so, but not at the margin: there it may just lack its indentation.
    const level = this.ofElement(parent);
    const isLevel = carried === level && this.support.indentOf(parent) > 0 && this.oldIndent(parent) > 0;
    if (isLevel && this.content.has(parent, Fact.Unclosed)) return level;
    const staysAtMargin = carried === 0 && level === 0;
    return (isLevel || staysAtMargin || carried > level) && this.continuesProse(parent, token) ? carried : regular;
  }

  /** For a line that starts inside `tag`. The author's rows move with their tag. */
  ofRow(tag: number, token: number): number {
    const { support, tokens } = this;
    const level = this.ofElement(tag);
    const carried = this.carriedBy(tag, token);
    const isNew = this.isNewRow(token);
    if (isTagEnd(tokens.kind[token]) && (isNew || carried <= level)) return level;
    if (isNew) return this.ofNewRow(tag, token);
    // A template's statement among the attributes may stand level with the tag.
    if (tokens.kind[token] === Kind.Opaque && carried === level) return level;
    const wasAligned = this.oldIndent(token) === tokens.column(tag + 1, support.getTabSize());
    if (wasAligned && !support.startsLine(tag + 1)) return support.columnOf(tag + 1);
    return carried > level ? carried : this.ofNewRow(tag, token);
  }

  /** For a row before `token` that has no place yet: like the row above or below, or else under the first attribute. */
  ofNewRow(tag: number, token: number): number {
    const { support } = this;
    let above = token - 1;
    while (this.tokens.kind[above] === Kind.ConflictInTag) above--;
    if (support.lineFirst(above) > tag) return support.indentOf(above);
    const below = this.placedRowFrom(tag, token);
    if (below >= 0) return this.ofRow(tag, below);
    const continuationIndent = support.getSettingValue('continuationIndent');
    const aligns =
      continuationIndent === null &&
      token > tag + 1 &&
      support.columnOf(tag + 1) - support.indentOf(tag) <= FURTHEST_ALIGNMENT;
    return aligns ? support.columnOf(tag + 1) : this.ofElement(tag) + (continuationIndent ?? support.getShiftWidth());
  }

  /** For an empty line before `token`, in the content of `element`. */
  ofNewLine(element: number, token: number): number {
    const { syntax, content } = this;
    if (content.has(element, Fact.Templated) && token > 0) {
      const sibling = syntax.tree.childToward(element, token - 1);
      return Math.max(this.ofChildren(element), this.support.indentOf(sibling));
    }
    // After `<li>salt` the next item is likelier than more of this one.
    const isItem = element !== ROOT && content.hasOptionalEnd(element) && this.support.lineFirst(token - 1) <= element;
    const isDone = isItem && tagOf(syntax, token - 1) !== element && closerOf(syntax, element) < 0;
    return isDone ? this.ofElement(element) : this.ofChildren(element);
  }

  /**
   * The indentation of an element's end tag, from which its children go one step in. Elements that open on one line,
   * as in `<tr><td>`, share that line's indentation.
   */
  ofElement(element: number): number {
    const { support, syntax } = this;
    const first = support.lineFirst(element);
    if (first === element) return support.widthBefore(first);
    let indent = this.midLineIndents.get(element);
    if (indent === undefined) {
      const container = containerOf(syntax, first);
      const isOwnLine =
        !isInTag(this.tokens.kind[first]) &&
        (container === ROOT || syntax.tree.end[container] > element) &&
        !this.content.isData(first);
      const parent = containerOf(syntax, element);
      if (isOwnLine) indent = support.widthBefore(first);
      else indent = parent >= first ? this.ofElement(parent) : this.ofChildren(parent);
      this.midLineIndents.set(element, indent);
    }
    return indent;
  }

  /** Whether the line's indentation is the author's choice: it is not being typed, nor part of a text without any. */
  private isPlaced(token: number, parent: number): boolean {
    if (this.support.writer.keystroke?.text === '>' || this.isNewRow(token)) return false;
    return (this.oldIndent(token) > 0 && this.carriedBy(parent, token) > 0) || this.support.indentOf(parent) === 0;
  }

  /** Whether Enter has just put `token` at the start of its line. */
  private isNewRow(token: number): boolean {
    const { support, tokens } = this;
    const caret = support.writer.keystroke?.caret ?? -1;
    return tokens.gapStart(token) < caret && caret <= tokens.end(token) && support.tokenAfterBlankLine() !== token;
  }

  /** The first row of attributes from `token` on that its author has indented, or -1. */
  private placedRowFrom(tag: number, token: number): number {
    const { support, tokens } = this;
    for (; token <= support.writer.readableTo && isInTag(tokens.kind[token]); token++) {
      if (tokens.kind[token] !== Kind.AttributeName || !tokens.startsLine(token) || this.isNewRow(token)) continue;
      if (this.carriedBy(tag, token) > this.ofElement(tag)) return token;
    }
    return -1;
  }

  private ofChildren(element: number): number {
    if (element === ROOT) return 0;
    const step = this.unindented.includes(this.tokens.value[element]) ? 0 : this.support.getShiftWidth();
    return this.ofElement(element) + step;
  }

  /** The indentation of `token`'s line if it moves by as many columns as the line of `anchor` has. */
  private carriedBy(anchor: number, token: number): number {
    const { support, tokens } = this;
    const from = support.startsLine(anchor) ? tokens.column(anchor, support.getTabSize()) : this.oldIndent(anchor);
    return this.oldIndent(token) + support.indentOf(anchor) - from;
  }

  /** We cannot tell how `{% if %}` and the like nest, so their lines all move by as much as the element's first child. */
  private amongStatements(parent: number, token: number, regular: number): number {
    const { tokens } = this;
    const first = parent === ROOT ? 0 : this.content.firstChildOf(parent);
    const mayBeLevel = parent !== ROOT && tokens.kind[token] === Kind.Directive && this.outdents(parent, first);
    const isLevel = parent !== ROOT && this.oldIndent(token) === this.oldIndent(parent) && tokens.startsLine(parent);
    // Among indented children, a statement that stands level with the element was put there on purpose.
    const isAmongIndented = isLevel && tokens.startsLine(first) && this.oldIndent(first) > this.oldIndent(parent);
    if (tokens.kind[token] === Kind.Directive && isAmongIndented) return this.ofElement(parent);
    const least = mayBeLevel ? this.ofElement(parent) : regular;
    return first === token ? least : Math.max(least, this.carriedBy(tokens.startsLine(first) ? first : parent, token));
  }

  /** Whether the author puts a template's statements level with the element, and indents only what they enclose. */
  private outdents(element: number, first: number): boolean {
    const { tokens } = this;
    const next = first + 1;
    return (
      tokens.kind[first] === Kind.Directive &&
      [element, first, next].every((token) => tokens.startsLine(token)) &&
      this.syntax.tree.parent[next] === element &&
      tokens.role[next] !== Role.Closing &&
      this.oldIndent(first) === this.oldIndent(element) &&
      this.oldIndent(next) > this.oldIndent(first)
    );
  }

  private oldIndent(token: number): number {
    return this.tokens.indent(token, this.support.getTabSize());
  }

  /** Whether the line continues text that began on the line of its start tag, as in `<p>salt` and then `and stone</p>`. */
  private continuesProse(element: number, token: number): boolean {
    const { kind, value } = this.tokens;
    if (this.content.dialect === 'xml' || this.support.writer.keystroke?.text === '\n') return false;
    const isInline = kind[token] === Kind.StartTag && (htmlElement(value[token]).traits & Trait.Inline) !== 0;
    const isProse = isInline || kind[token] === Kind.Text || kind[token] === Kind.Expression;
    return isProse && !this.tokens.startsLine(this.content.firstChildOf(element));
  }
}
