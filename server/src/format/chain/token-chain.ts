import { checkIndex, checkSpan, checkText } from '../../util/checks.js';
import { checkBias, type Bias } from '../../text/mark.js';
import { ChainCells, type ChainWriter } from './chain-cell.js';
import type { TokenItem } from './token-item.js';
import { FormatTokenPosition } from './token-position.js';

const LINE_ENDS = /\r\n?|\n/g;
const SHOWN_DOCUMENT_TOKENS = 5;

/**
 * A writer's text as linked tokens, from the start of the document to just past the lines being formatted. Where a
 * token is expected, null means the end of the chain. A change that its `can…` guard refuses does nothing, and returns
 * null or false. Line ends in inserted text become the document's own.
 */
export class TokenChain {
  private readonly cells: ChainCells;

  /** @internal */
  constructor(
    private readonly writer: ChainWriter,
    kit: string,
  ) {
    this.cells = new ChainCells(writer, kit);
  }

  /** The document's first token, if it has any. */
  getFirstToken(): TokenItem | null {
    return this.cells.seek(0, 1);
  }

  getLastToken(): TokenItem | null {
    return this.cells.seek(this.cells.last, -1);
  }

  getPosition(token: TokenItem | null, offset: number, bias: Bias = 'forward'): FormatTokenPosition {
    if (token) this.cells.of(token);
    checkIndex('Offset', offset, token ? token.image.length : 0);
    checkBias(bias);
    if (token && offset === token.text.length) [token, offset] = [token.getNext(), 0];
    return new FormatTokenPosition(token, offset, bias, this);
  }

  /** The position that corresponds to an offset of the document, such as a keystroke's caret. */
  getPositionAt(documentOffset: number, bias?: Bias): FormatTokenPosition {
    const { document, syntax, last } = this.writer;
    checkIndex('Offset', documentOffset, document.length);
    const token = Math.min(syntax.tokens.indexAt(documentOffset - 1), last);
    const cell = token >= 0 && documentOffset < syntax.tokens.end(token) ? 2 * token + 1 : 2 * token + 2;
    if (cell > this.cells.last) return this.getPosition(null, 0, bias);
    return this.getPosition(...this.cells.at(cell).locate(documentOffset), bias);
  }

  isAfter(tested: TokenItem | null, after: TokenItem | null): boolean {
    if (!tested || !after) return after !== null;
    const cell = this.cells.of(tested);
    if (cell !== this.cells.of(after)) return cell.number > after.cell.number;
    return cell.items.indexOf(tested) > cell.items.indexOf(after);
  }

  /** Whether some characters of a token, by default all, are in the lines being formatted and not guarded. */
  canModifyToken(token: TokenItem, offset = 0, length = token.image.length - offset): boolean {
    const cell = this.cells.of(token);
    checkSpan(offset, offset + length, token.image.length);
    const { first, scope } = this.writer;
    const start = cell.documentOffset(token, offset);
    return cell.token >= first && scope.allows(start, cell.documentOffset(token, offset + length));
  }

  canInsertToken(before: TokenItem | null): boolean {
    if (before) return this.canModifyToken(before, 0, 0);
    const { scope, document } = this.writer;
    return this.cells.at(this.cells.last).isGap && scope.allows(document.length, document.length);
  }

  /** Inserts a token, and returns it. Without a context path, it belongs to the writer's kit. */
  insertToken(before: TokenItem | null, tokenID: string, contextPath: string | null, image: string): TokenItem | null {
    const text = this.withOwnLineEnds(image);
    if (!this.canInsertToken(before)) return null;
    // What comes before a token of the document goes into its gap, so that the token's own image stays whole.
    const inGap = !before || (!before.cell.isGap && this.cells.of(before).items[0] === before);
    const cell = inGap ? this.cells.at(before ? before.cell.number - 1 : this.cells.last) : this.cells.of(before);
    cell.sync();
    const item = cell.newItem(tokenID, text, contextPath);
    cell.items.splice(inGap ? cell.items.length : cell.items.indexOf(before), 0, item);
    cell.commit();
    return item;
  }

  canRemoveToken(token: TokenItem): boolean {
    return this.canModifyToken(token);
  }

  /** Removes a token. It still leads to its neighbours. */
  removeToken(token: TokenItem): boolean {
    return this.remove(token, 0, token.image.length);
  }

  /** Puts a new token in the place of another, and returns it. */
  replaceToken(token: TokenItem, tokenID: string, contextPath: string | null, image: string): TokenItem | null {
    const text = this.withOwnLineEnds(image);
    if (!this.removeToken(token)) return null;
    const cell = this.cells.of(token);
    const item = cell.newItem(tokenID, text, contextPath);
    cell.items.splice(cell.items.indexOf(token) + 1, 0, item);
    cell.commit();
    return item;
  }

  /** Makes the first `length` characters of a token a token of their own, and returns that. */
  splitStart(token: TokenItem, length: number, tokenID: string, contextPath?: string | null): TokenItem | null {
    return this.split(token, 0, length, tokenID, contextPath);
  }

  /** Makes the last `length` characters of a token a token of their own, and returns that. */
  splitEnd(token: TokenItem, length: number, tokenID: string, contextPath?: string | null): TokenItem | null {
    checkIndex('Length', length, token.image.length);
    return this.split(token, token.image.length - length, token.image.length, tokenID, contextPath);
  }

  insertString(token: TokenItem, offset: number, text: string): boolean {
    return this.splice(token, offset, 0, this.withOwnLineEnds(text));
  }

  /** Removes characters from within one token. */
  remove(token: TokenItem, offset: number, length: number): boolean {
    return this.splice(token, offset, length, '');
  }

  /** One token a line, with `>` at `current`. It starts a few tokens before the lines being formatted. */
  chainToString(current: TokenItem | null = null, maxDocumentTokens = SHOWN_DOCUMENT_TOKENS): string {
    let token = this.getPositionAt(this.writer.ranges[0].start, 'backward').token;
    for (let count = 0; count < maxDocumentTokens; count++) {
      const previous: TokenItem | null = token ? token.getPrevious() : this.getLastToken();
      if (!previous) break;
      token = previous;
    }
    const lines: string[] = [];
    for (; token; token = token.getNext()) {
      lines.push(`${token === current ? '>' : ' '} ${token.tokenID} ${JSON.stringify(token.image)}`);
    }
    return lines.join('\n');
  }

  private splice(token: TokenItem, offset: number, length: number, text: string): boolean {
    if (!this.canModifyToken(token, offset, length)) return false;
    token.splice(offset, offset + length, text);
    this.cells.of(token).commit();
    return true;
  }

  private split(token: TokenItem, start: number, end: number, id: string, path?: string | null): TokenItem | null {
    if (!this.canModifyToken(token, start, end - start)) return null;
    const cell = this.cells.of(token);
    const { text } = token;
    const into = cell.newItem(id, text.slice(start, end), path);
    token.text = text.slice(0, start) + text.slice(end);
    token.moves.push({ start, end, into });
    cell.items.splice(cell.items.indexOf(token) + (start === 0 ? 0 : 1), 0, into);
    return into;
  }

  private withOwnLineEnds(text: string): string {
    checkText(text);
    return text.replace(LINE_ENDS, this.writer.document.eol);
  }
}
