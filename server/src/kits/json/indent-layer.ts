import type { FormatLayer } from '../../format/api/ext-formatter.js';
import { FormatSupport } from '../../format/chain/format-support.js';
import { placeBy } from '../../format/engine/placement-rules.js';
import { placementWatcherOf, type Placement } from '../../format/engine/placement-watch.js';
import { hidesIndent } from '../../format/layers/commented-out.js';
import { moveRestOfComment } from '../../format/layers/moved-lines.js';
import { END_OF_TEXT } from '../../syntax/language.js';
import { Flag, Shape } from '../../syntax/token-store.js';
import { ROOT } from '../../syntax/token-tree.js';
import { isComment, isOpener, Kind } from './lexer.js';
import { LINE_RULES, type Line } from './line-rules.js';
import { firstCode, isFlushList } from './lines.js';
import { RowPadding } from './number-rows.js';
import { imbalanceOf, Role } from './structure.js';

const LOOKS_LIKE_JSON = /^\/\/ ?["'[\]{}]|[,[{]$/;

/** Indents each line from the line of its opening bracket. */
export const indentLayer: FormatLayer = {
  name: 'indentation',
  format: (writer) => new Indenter(new FormatSupport(writer)).run(),
};

class Indenter {
  private readonly imbalance: number;
  private readonly step: number;
  private readonly tabWidth: number;
  private readonly isFlushList: boolean;
  private readonly rows: RowPadding;

  constructor(private readonly support: FormatSupport) {
    this.imbalance = imbalanceOf(support.tokens.kindCounts);
    this.step = support.getShiftWidth();
    this.tabWidth = support.getTabSize();
    this.isFlushList = isFlushList(support);
    this.rows = new RowPadding(support.writer.syntax);
  }

  run(): void {
    const { support } = this;
    const { kind } = support.tokens;
    const watcher = placementWatcherOf(support.writer.syntax);
    for (
      let token = support.lineStartFrom(support.first);
      token <= support.last;
      token = support.lineStartFrom(token + 1)
    ) {
      if (kind[token] === END_OF_TEXT) continue;
      this.indentLine(token);
      watcher?.(token, this.placementOf(token));
    }
    this.moveComments();
    this.indentNewLine();
    // Where brackets do not balance, indents decide the nesting. With tabs, an aligned column may have become a level.
    if (this.imbalance !== 0 || support.settings.useTabs) support.writer.needsSecondLook = true;
  }

  private moveComments(): void {
    const { support } = this;
    const { tokens, last } = support;
    if (tokens.kindCounts[Kind.BlockComment] === 0) return;
    for (let token = support.first; (token = tokens.nextWithShape(Shape.Multiline, token, last)) <= last; token++) {
      if (tokens.kind[token] === Kind.BlockComment) moveRestOfComment(support, token);
    }
  }

  /** After Enter, indents the new line if it is still empty. */
  private indentNewLine(): void {
    const { support } = this;
    const writer = support.getFormatWriter();
    const below = support.tokenAfterBlankLine();
    if (!writer.keystroke || below < 0) return;
    const line = writer.chain.getPositionAt(writer.keystroke.caret);
    if (support.isLineWhite(line)) support.changeLineIndent(line, this.indentAfter(below - 1));
  }

  private indentLine(token: number): void {
    const { support } = this;
    const { tokens, tree } = support;
    const opener = tree.parent[token];
    const anchor = opener === ROOT ? 0 : support.indentOf(opener);
    if (this.isPlainlyRight(token, opener, anchor)) return;
    if (tokens.kind[token] === Kind.FrontMatter || tokens.kind[token] === Kind.Conflict) return;
    const isAuthors = tokens.startsLine(token);
    if (isAuthors && this.isCommentedOutAtMargin(token)) return;
    const model = isAuthors ? this.modelOf(token, opener) : -1;
    const level = placeBy(LINE_RULES, this.lineOf(token, opener)).indent;
    const indent = model >= 0 ? support.columnOf(model) : level + this.paddingOf(token);
    if (isAuthors && !this.isAtCaret(token) && this.isInDoubt(token, opener)) return;
    support.setIndent(token, indent, indent === level || isComment(tokens.kind[token]) ? level : anchor);
  }

  /** For `explain`: why the line stands where `indentLine` has put it. */
  private placementOf(token: number): Placement {
    const { tokens, tree } = this.support;
    const anchor = tree.parent[token];
    if (tokens.kind[token] === Kind.FrontMatter) return { rule: 'none: front matter is data', anchor: ROOT };
    if (tokens.kind[token] === Kind.Conflict) return { rule: 'none: the line is guarded', anchor: ROOT };
    if (tokens.startsLine(token)) {
      if (this.isCommentedOutAtMargin(token)) return { rule: 'commented out at the margin', anchor: ROOT };
      if (this.isInDoubt(token, anchor)) return { rule: 'left alone, since the nesting is in doubt', anchor: ROOT };
      const model = this.modelOf(token, anchor);
      if (model >= 0) return { rule: 'aligned by the author', anchor: model, setting: 'alignment' };
      if (this.paddingOf(token) > 0) {
        return { rule: 'a row of right-aligned numbers', anchor, setting: 'alignment' };
      }
    }
    return placeBy(LINE_RULES, this.lineOf(token, anchor));
  }

  /** The quick way out for nearly every line of a tidy file. */
  private isPlainlyRight(token: number, opener: number, anchor: number): boolean {
    const { role, flags, breaks, blanks, tabs, shape } = this.support.tokens;
    if (opener === ROOT || breaks[opener + 1] === 0 || breaks[token] === 0 || shape[token] !== 0) return false;
    const indent = flags[token] & Flag.Item ? this.levelIn(opener, anchor) : role[token] === Role.Closer ? anchor : -1;
    if (!this.support.settings.useTabs) return tabs[token] === 0 && blanks[token] === indent;
    return tabs[token] === blanks[token] && tabs[token] * this.tabWidth === indent;
  }

  private lineOf(token: number, opener: number): Line {
    const { support } = this;
    const base = opener === ROOT ? 0 : support.indentOf(opener);
    return { support, token, opener, base, level: this.levelIn(opener, base) };
  }

  /** The indentation of the elements in a bracket whose line has the indentation `anchor`. */
  private levelIn(opener: number, anchor: number): number {
    return opener === ROOT || (opener === 0 && this.isFlushList) ? 0 : anchor + this.step;
  }

  private paddingOf(token: number): number {
    const { tokens, settings } = this.support;
    return this.imbalance === 0 && settings.alignment === 'keep' && tokens.startsLine(token) ? this.rows.of(token) : 0;
  }

  /** Whether the line is JSON that an editor has turned into a comment by putting `//` at the margin. */
  private isCommentedOutAtMargin(token: number): boolean {
    const { support } = this;
    const { kind, role, blanks, breaks } = support.tokens;
    if (kind[token] !== Kind.LineComment || blanks[token] > 0) return false;
    const followsComment = kind[token - 1] === Kind.LineComment && breaks[token] === 1 && support.startsLine(token - 1);
    if (followsComment && blanks[token - 1] === 0) return support.widthBefore(token - 1) === 0;
    if (hidesIndent(support, token)) return true;
    const next = firstCode(support, token, support.writer.readableTo);
    const neighbour = role[next] === Role.Closer || kind[next] === END_OF_TEXT ? token - 1 : next;
    const isIndented = this.oldIndent(neighbour) > 0 && (neighbour === next || support.indentOf(neighbour) > 0);
    if (!isIndented || !LOOKS_LIKE_JSON.test(support.imageOf(token))) return false;
    // The line below is not placed yet, and may go to the margin itself.
    if (neighbour === next) support.writer.needsSecondLook = true;
    return true;
  }

  /** The token that the author aligned the line with, or -1. */
  private modelOf(token: number, opener: number): number {
    const { tokens, settings } = this.support;
    if (settings.alignment === 'strict' || token === 0) return -1;
    const role = tokens.role[token];
    let model: number;
    if (isComment(tokens.kind[token]) && isComment(tokens.kind[token - 1]) && !this.isAtCaret(token)) model = token - 1;
    else if (opener === ROOT || tokens.breaks[opener + 1] > 0 || isComment(tokens.kind[opener + 1])) return -1;
    else model = role === Role.Closer || role === Role.Comma ? opener : opener + 1;
    return tokens.column(model, this.tabWidth) === this.oldIndent(token) ? model : -1;
  }

  /** Whether a bracket or quote is missing in such a way that the line's present indentation may be the right one. */
  private isInDoubt(token: number, opener: number): boolean {
    const { tokens } = this.support;
    // The line may go on with a string.
    if (token > 0 && tokens.kind[token - 1] === Kind.UnterminatedString) return true;
    const old = this.oldIndent(token);
    // Front matter makes the file a template, whose statements nest in ways that we cannot see.
    if (this.imbalance < 0 || tokens.kind[0] === Kind.FrontMatter) return old > 0;
    if (opener === ROOT) return tokens.role[token] === Role.Key;
    if (this.imbalance === 0) return false;
    const anchor = Math.min(this.oldIndent(opener), this.support.indentOf(opener));
    return tokens.role[token] === Role.Closer ? old < anchor : old <= anchor && anchor > 0;
  }

  private isAtCaret(token: number): boolean {
    const { keystroke, document } = this.support.writer;
    return (
      keystroke !== undefined && document.lineAt(this.support.tokens.start[token]) === document.lineAt(keystroke.caret)
    );
  }

  /** The indentation of whatever will be typed on a new line after `token`. */
  private indentAfter(token: number): string {
    const { support } = this;
    const { tokens, tree } = support;
    if (token < 0) return '';
    if (tokens.role[token] === Role.Colon) return support.getIndentString(support.indentOf(token) + this.step);
    const sibling = tokens.role[token] === Role.Closer ? tree.parent[token] : token;
    const opener = isOpener(tokens.kind[token]) ? token : tree.parent[sibling];
    const anchor = opener === ROOT ? 0 : support.indentOf(opener);
    const level = this.levelIn(opener, anchor);
    const above = tokens.lineFirst[sibling];
    if (tree.parent[above] !== opener || !(tokens.flags[above] & Flag.Item)) return support.getIndentString(level);
    const indent = support.indentOf(above);
    return support.getIndentString(indent, indent > level ? anchor : indent);
  }

  private oldIndent(token: number): number {
    return this.support.tokens.indent(token, this.tabWidth);
  }
}
