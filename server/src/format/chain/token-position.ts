import type { Bias } from '../../text/mark.js';
import type { TokenItem } from './token-item.js';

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
