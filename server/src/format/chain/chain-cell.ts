import { END_OF_TEXT } from '../../syntax/language.js';
import type { Syntax } from '../../syntax/syntax.js';
import { difference } from '../../text/difference.js';
import type { Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';
import type { EditScope } from '../engine/edit-scope.js';
import type { Layout } from '../engine/layout.js';
import { TokenItem, WHITESPACE, type TokenCell } from './token-item.js';
import { isAllBlank, splitLines } from '../engine/whitespace.js';

/** What the chain needs of the writer whose text it shows. */
export interface ChainWriter {
  readonly document: EditorDocument;
  readonly syntax: Syntax;
  readonly ranges: readonly Span[];
  readonly first: number;
  readonly last: number;
  readonly layout: Layout;
  readonly scope: EditScope;
}

/** The cells of a writer, made on demand. Cell `2n` is the gap before token `n`, and cell `2n + 1` that token's image. */
export class ChainCells {
  readonly last: number;
  private readonly made = new Map<number, ChainCell>();

  constructor(
    readonly writer: ChainWriter,
    readonly kit: string,
  ) {
    const { last, syntax } = writer;
    this.last = syntax.tokens.kind[last] === END_OF_TEXT ? 2 * last : 2 * last + 1;
  }

  at(number: number): ChainCell {
    let cell = this.made.get(number);
    if (!cell) this.made.set(number, (cell = new ChainCell(this, number)));
    return cell;
  }

  /** The cell that holds a token. Throws for a token of another writer. */
  of(token: TokenItem): ChainCell {
    const cell = this.made.get(token?.cell?.number);
    if (!cell || cell !== token.cell) throw new TypeError("The token is not of this writer's chain.");
    return cell;
  }

  /** The first token with text from a cell on, in the direction of `step`. */
  seek(number: number, step: 1 | -1): TokenItem | null {
    for (; number >= 0 && number <= this.last; number += step) {
      const cell = this.at(number);
      cell.sync();
      const item = step > 0 ? cell.items.find(hasText) : cell.items.findLast(hasText);
      if (item) return item;
    }
    return null;
  }
}

/** The chain's tokens in one gap or one image of the layout. Their texts add up to what the layout has there. */
export class ChainCell implements TokenCell {
  readonly token: number;
  readonly isGap: boolean;
  readonly items: TokenItem[];
  /** Where the cell is in the document, and its text there. */
  readonly start: number;
  private readonly original: string;
  private text: string;

  constructor(
    readonly cells: ChainCells,
    readonly number: number,
  ) {
    const { tokens, document, language } = cells.writer.syntax;
    const token = (this.token = number >> 1);
    this.isGap = number % 2 === 0;
    this.start = this.isGap ? tokens.gapStart(token) : tokens.start[token];
    this.text = this.original = document.slice(this.start, this.isGap ? tokens.start[token] : tokens.end(token));
    const kind = tokens.kind[token];
    this.items = [this.newItem(this.isGap ? WHITESPACE : (language.kindName?.(kind) ?? String(kind)), this.text)];
  }

  newItem(tokenID: string, text: string, contextPath?: string | null): TokenItem {
    return new TokenItem(this, tokenID, contextPath ?? this.cells.kit, text);
  }

  /** Updates the tokens after a layer has changed the layout by index. */
  sync(): void {
    const { layout, document } = this.cells.writer;
    if (!(this.isGap ? layout.isGapChanged(this.token) : layout.isImageChanged(this.token))) return;
    const text = this.isGap ? layout.gapText(this.token, document.eol) : layout.image(this.token);
    if (text === this.text) return;
    this.text = text;
    this.shareOut(text);
  }

  /** Gives the layout what was changed through the chain. */
  commit(): void {
    const { layout } = this.cells.writer;
    this.text = this.items.map((item) => item.text).join('');
    if (this.isGap) layout.setGapText(this.token, this.text);
    else layout.setImage(this.token, this.text);
  }

  neighbour(item: TokenItem, step: 1 | -1): TokenItem | null {
    this.sync();
    const { items } = this;
    for (let i = items.indexOf(item) + step; i >= 0 && i < items.length; i += step) {
      if (hasText(items[i])) return items[i];
    }
    return this.cells.seek(this.number + step, step);
  }

  /** The place in the document that corresponds to an offset in one of the cell's tokens. */
  documentOffset(item: TokenItem, offset: number): number {
    this.sync();
    for (let i = 0; this.items[i] !== item; i++) offset += this.items[i].text.length;
    return this.start + correspondingOffset(this.text, offset, this.original);
  }

  /** The token, and the offset in it, that corresponds to a place in the document. */
  locate(documentOffset: number): [token: TokenItem | null, offset: number] {
    this.sync();
    let offset = correspondingOffset(this.original, documentOffset - this.start, this.text);
    for (const item of this.items) {
      if (offset < item.text.length) return [item, offset];
      offset -= item.text.length;
    }
    return [this.cells.seek(this.number + 1, 1), 0];
  }

  /** Divides a new text among the cell's tokens. One whose text is still there keeps it, and the others get the rest. */
  private shareOut(text: string): void {
    const old = this.items.splice(0);
    let others: TokenItem[] = [];
    let from = 0;
    const fillUpTo = (end: number): void => {
      if (others.length === 0 && end > from) others.push(this.newItem(WHITESPACE, ''));
      others.forEach((item, i) => rewrite(item, i === 0 ? text.slice(from, end) : ''));
      this.items.push(...others);
      others = [];
    };
    for (const item of old) {
      const at = old.length === 1 || isAllBlank(item.text) ? -1 : text.indexOf(item.text, from);
      if (at < 0) {
        others.push(item);
      } else {
        fillUpTo(at);
        this.items.push(item);
        from = at + item.text.length;
      }
    }
    fillUpTo(text.length);
  }
}

function hasText(item: TokenItem): boolean {
  return item.text !== '';
}

/** Changes only what differs, so that the positions around it stay. */
function rewrite(item: TokenItem, text: string): void {
  const { start, oldEnd, newEnd } = difference(item.text, text);
  item.splice(start, oldEnd, text.slice(start, newEnd));
}

/** The same line and column in another version of a text, as far as it has them. The last lines correspond too. */
function correspondingOffset(text: string, offset: number, other: string): number {
  if (text === other) return offset;
  const before = splitLines(text.slice(0, offset));
  const parts = splitLines(other);
  const isOnLastLine = before.length > 1 && before.length === splitLines(text).length;
  const line = isOnLastLine ? parts.length - 1 : Math.min(before.length, parts.length) - 1;
  return parts.slice(0, line).join('').length + Math.min(before[before.length - 1].length, parts[line].length);
}
