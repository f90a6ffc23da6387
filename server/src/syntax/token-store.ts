import { SpareBuffer } from './spare-buffer.js';

/** What is unusual about a token, or about the gap of whitespace before it. */
export const enum Shape {
  Multiline = 1,
  /** A line that ends in the gap ends in blanks. */
  TrailingBlanks = 2,
  /** A tab stands elsewhere than at the start of the line. */
  InnerTab = 4,
}

/** What the structure pass says of a token besides its role. A language may use the bits from 8 up. */
export const enum Flag {
  /** Starts an element of a list: a statement, member, argument or child. */
  Item = 1,
  /** The structure pass can start again here. */
  Checkpoint = 2,
}

/** `breaks` and `tabs` stop counting here. */
export const MAX_COUNT = 255;

/** The width given to a token that spans lines, so that nothing after it seems aligned with anything. */
export const MULTILINE_WIDTH = 10_000;

type Column = Uint8Array | Uint16Array | Int32Array;

const BYTES_PER_TOKEN = 6 * 4 + 2 + 7;

const spare = new SpareBuffer();
const NO_BYTES = new Uint8Array(0);
const NO_NUMBERS = new Int32Array(0);

/**
 * The tokens of a document, one typed array a property, with a gap at the last edit.
 *
 * Tokens below `flatCount` are read straight from the arrays. The others wait at the arrays' far end with offsets
 * relative to the end of the text, so an edit does not touch them; `reach` brings them forward.
 */
export class TokenStore {
  kind = NO_BYTES;
  start = NO_NUMBERS;
  length = NO_NUMBERS;
  value = NO_NUMBERS;
  /** The lexer's state after the token. */
  state = NO_BYTES;
  shape = NO_BYTES;
  /** Line ends in the gap before the token. */
  breaks = NO_BYTES;
  /** Characters of the gap that are on the token's own line. */
  blanks = NO_NUMBERS;
  /** How many of those are tabs at the start of the line. */
  tabs = NO_BYTES;

  role = NO_BYTES;
  flags = NO_BYTES;
  /** A token's parent is the nearest earlier token of a lower depth. */
  depth = new Uint16Array(0);

  /** The first token of the token's line. A token that spans lines does not end its line. */
  lineFirst = NO_NUMBERS;
  /** Characters from the first token of the line. */
  offsetInLine = NO_NUMBERS;

  flatCount = 0;
  readonly kindCounts = new Int32Array(256);
  private tailStart = 0;
  /** The length of the text that the tokens describe. */
  private textLength = 0;

  get capacity(): number {
    return this.kind.length;
  }

  get count(): number {
    return this.flatCount + this.capacity - this.tailStart;
  }

  end(token: number): number {
    return this.start[token] + this.length[token];
  }

  /** Where the whitespace before `token` starts. */
  gapStart(token: number): number {
    return token === 0 ? 0 : this.end(token - 1);
  }

  startsLine(token: number): boolean {
    return token === 0 || this.breaks[token] > 0;
  }

  /** The indentation of the token's line. */
  indent(token: number, tabWidth: number): number {
    const first = this.lineFirst[token];
    return this.blanks[first] + this.tabs[first] * (tabWidth - 1);
  }

  column(token: number, tabWidth: number): number {
    return this.indent(token, tabWidth) + this.offsetInLine[token];
  }

  /** The first token from `token` up to `last` that has one of the `Shape` bits, or the one after `last`. */
  nextWithShape(bits: number, token: number, last: number): number {
    const { shape } = this;
    while (token <= last && (shape[token] & bits) === 0) token++;
    return token;
  }

  /** The last token that starts at or before `offset`, or -1. It may have to be reached before it is read. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.count;
    const gap = this.tailStart - this.flatCount;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const start = middle < this.flatCount ? this.start[middle] : this.start[middle + gap] + this.textLength;
      if (start <= offset) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** Makes the tokens up to and including `token` readable. */
  reach(token: number): void {
    const from = this.flatCount;
    const moved = Math.min(token + 1, this.count) - from;
    if (moved <= 0) return;
    this.move(this.tailStart, from, moved, this.textLength);
    this.tailStart += moved;
    this.flatCount += moved;
    this.placeInLines(from);
  }

  /** Prepares to replace tokens from `token` on, for a text that now has `textLength` characters. */
  openGapAt(token: number, textLength: number): void {
    this.reach(token - 1);
    const moved = this.flatCount - token;
    this.tailStart -= moved;
    this.flatCount = token;
    this.move(token, this.tailStart, moved, -this.textLength);
    this.textLength = textLength;
  }

  /** The slot of the first token after the gap, or -1. */
  get tailSlot(): number {
    return this.tailStart < this.capacity ? this.tailStart : -1;
  }

  /** Where the first token after the gap ends, if it lies after the edit. */
  get tailEnd(): number {
    return this.end(this.tailStart) + this.textLength;
  }

  dropTailToken(): void {
    this.kindCounts[this.kind[this.tailStart++]]--;
  }

  /** Adds a token before the gap and returns its index. The caller fills it in. */
  append(kind: number): number {
    this.makeRoom();
    this.kindCounts[kind]++;
    this.kind[this.flatCount] = kind;
    return this.flatCount++;
  }

  /** @internal Widens the gap if it is full, and returns the slot after it. */
  makeRoom(): number {
    if (this.flatCount === this.tailStart) this.reserve(this.capacity >> 1);
    return this.tailStart;
  }

  /** Fills in `lineFirst` and `offsetInLine` from `first` up to the gap. */
  placeInLines(first: number): void {
    const { lineFirst, offsetInLine, breaks, blanks, shape, length, flatCount } = this;
    let line = first === 0 ? 0 : lineFirst[first - 1];
    let offset = first === 0 ? 0 : offsetInLine[first - 1];
    for (let token = first; token < flatCount; token++) {
      if (token === 0 || breaks[token] > 0) {
        line = token;
        offset = 0;
      } else {
        offset += (shape[token - 1] & Shape.Multiline ? MULTILINE_WIDTH : length[token - 1]) + blanks[token];
      }
      lineFirst[token] = line;
      offsetInLine[token] = offset;
    }
  }

  width(token: number): number {
    return this.shape[token] & Shape.Multiline ? MULTILINE_WIDTH : this.length[token];
  }

  /** Widens the gap by at least `extra` tokens. The arrays are replaced. */
  reserve(extra: number): void {
    const tailCount = this.capacity - this.tailStart;
    const capacity = this.capacity + extra + 64;
    // One allocation costs far less than fourteen. The widest columns come first, so that each is aligned.
    const buffer = spare.take(capacity * BYTES_PER_TOKEN);
    let used = 0;
    const grow = <T extends Column>(
      old: T,
      create: new (buffer: ArrayBuffer, offset: number, length: number) => T,
    ): T => {
      const column = new create(buffer, used, capacity);
      used += column.byteLength;
      if (old.length === 0) return column;
      column.set(old.subarray(0, this.flatCount));
      column.set(old.subarray(this.tailStart), capacity - tailCount);
      return column;
    };
    this.start = grow(this.start, Int32Array);
    this.length = grow(this.length, Int32Array);
    this.value = grow(this.value, Int32Array);
    this.blanks = grow(this.blanks, Int32Array);
    this.lineFirst = grow(this.lineFirst, Int32Array);
    this.offsetInLine = grow(this.offsetInLine, Int32Array);
    this.depth = grow(this.depth, Uint16Array);
    this.kind = grow(this.kind, Uint8Array);
    this.state = grow(this.state, Uint8Array);
    this.shape = grow(this.shape, Uint8Array);
    this.breaks = grow(this.breaks, Uint8Array);
    this.tabs = grow(this.tabs, Uint8Array);
    this.role = grow(this.role, Uint8Array);
    this.flags = grow(this.flags, Uint8Array);
    this.tailStart = capacity - tailCount;
  }

  /** @internal Lets another store have the memory. */
  discard(): void {
    spare.giveBack(this.kind.buffer);
  }

  private move(from: number, to: number, count: number, shift: number): void {
    const { kind, start, length, value, state, shape, breaks, blanks, tabs, role, flags, depth } = this;
    if (count === 0) return;
    for (const column of [kind, start, length, value, state, shape, breaks, blanks, tabs, role, flags, depth]) {
      column.copyWithin(to, from, from + count);
    }
    for (let i = to; i < to + count; i++) start[i] += shift;
  }
}
