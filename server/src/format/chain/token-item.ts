import type { Bias } from '../../text/mark.js';
import type { ChainCell } from './chain-cell.js';

/** The `tokenID` of the whitespace between the language's tokens. */
export const WHITESPACE = 'Whitespace';

/** What has become of the characters from `start` to `end` of a token. */
type Move =
  | { readonly start: number; readonly end: number; readonly newEnd: number }
  | { readonly start: number; readonly end: number; readonly into: TokenItem };

/** A token of a `FormatWriter`'s chain. The chain passes over empty tokens, and a removed token is empty. */
export class TokenItem {
  /** @internal Positions catch up with these when they are read, so that a token need not know its positions. */
  readonly moves: Move[] = [];

  /** @internal */
  constructor(
    cell: ChainCell,
    /** The name of its kind, such as `Whitespace`. */
    readonly tokenID: string,
    /** The id of the kit that it belongs to. */
    readonly tokenContextPath: string,
    text: string,
  ) {
    this.cell = cell;
    this.text = text;
  }

  /** @internal */
  readonly cell: ChainCell;
  /** @internal The text as of the cell's last `sync`. */
  text: string;

  /** The text as the layers have left it so far. */
  get image(): string {
    this.cell.sync();
    return this.text;
  }

  /** For the methods that take a token's index: the document's token that this is, is part of, or stands before. */
  get index(): number {
    return this.cell.token;
  }

  getImage(): string {
    return this.image;
  }

  getTokenID(): string {
    return this.tokenID;
  }

  getTokenContextPath(): string {
    return this.tokenContextPath;
  }

  /** Where it is in the document, or would be if a layer has made it. */
  getOffset(): number {
    return this.cell.documentOffset(this, 0);
  }

  /** The next token, or null at the end of the chain. */
  getNext(): TokenItem | null {
    return this.cell.neighbour(this, 1);
  }

  /** The token before, or null at the start of the document. */
  getPrevious(): TokenItem | null {
    return this.cell.neighbour(this, -1);
  }

  /** @internal */
  splice(start: number, end: number, text: string): void {
    if (start === end && text === '') return;
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.moves.push({ start, end, newEnd: start + text.length });
  }
}

/**
 * A place in the chain, which follows the changes to it. A `forward` position stays with the character after it and
 * a `backward` one with the character before it. The end of the chain has no token.
 */
export class FormatTokenPosition {
  private item: TokenItem | null;
  private seenMoves: number;

  /** @internal */
  constructor(
    token: TokenItem | null,
    private at: number,
    readonly bias: Bias,
    private readonly chain: { getFirstToken(): TokenItem | null; getLastToken(): TokenItem | null },
  ) {
    this.item = token;
    if (bias === 'backward' && at === 0) {
      this.item = token ? token.getPrevious() : chain.getLastToken();
      this.at = this.item?.text.length ?? 0;
    }
    this.seenMoves = this.item?.moves.length ?? 0;
  }

  /** The token that holds the character at this position. */
  get token(): TokenItem | null {
    this.catchUp();
    if (!this.item) return this.bias === 'forward' ? null : this.chain.getFirstToken();
    return this.at < this.item.text.length ? this.item : this.item.getNext();
  }

  /** The offset in `token`. */
  get offset(): number {
    this.catchUp();
    return this.item && this.at < this.item.text.length ? this.at : 0;
  }

  getToken(): TokenItem | null {
    return this.token;
  }

  getOffset(): number {
    return this.offset;
  }

  getBias(): Bias {
    return this.bias;
  }

  /** Whether both stand before the same character, whatever their bias. */
  equals(other: FormatTokenPosition | null): boolean {
    return other !== null && this.token === other.token && this.offset === other.offset;
  }

  private catchUp(): void {
    this.item?.cell.sync();
    const forward = this.bias === 'forward';
    while (this.item && this.seenMoves < this.item.moves.length) {
      const move = this.item.moves[this.seenMoves++];
      const { start, end } = move;
      if (this.at < start) continue;
      if (!('into' in move)) {
        this.at = this.at > end ? this.at + move.newEnd - end : forward ? move.newEnd : start;
      } else if (forward ? this.at < end : this.at > start && this.at <= end) {
        [this.item, this.at, this.seenMoves] = [move.into, this.at - start, 0];
      } else {
        this.at = Math.max(start, this.at - (end - start));
      }
    }
  }
}
