/** The `tokenID` of the whitespace between the language's tokens. */
export const WHITESPACE = 'Whitespace';

/** What has become of the characters from `start` to `end` of a token. */
type Move =
  | { readonly start: number; readonly end: number; readonly newEnd: number }
  | { readonly start: number; readonly end: number; readonly into: TokenItem };

/** @internal What a token needs of the `ChainCell` that holds it. */
export interface TokenCell {
  readonly number: number;
  readonly token: number;
  readonly isGap: boolean;
  sync(): void;
  documentOffset(item: TokenItem, offset: number): number;
  neighbour(item: TokenItem, step: 1 | -1): TokenItem | null;
}

/** A token of a `FormatWriter`'s chain. The chain passes over empty tokens, and a removed token is empty. */
export class TokenItem {
  /** @internal The changes so far. A position replays them when it is read, so a token keeps no list of positions. */
  readonly moves: Move[] = [];

  /** @internal */
  constructor(
    cell: TokenCell,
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
  readonly cell: TokenCell;
  /** @internal The text as of the cell's last `sync`. */
  text: string;

  /** The text as the layers have left it so far. */
  get image(): string {
    this.cell.sync();
    return this.text;
  }

  /** Its index, for the methods that take one. Whitespace and inserted tokens have the index of the token after them. */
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
