/** Where a mark goes when text is inserted right at it: `forward` ends up after the text, `backward` before. */
export type Bias = 'forward' | 'backward';

/** A place in a document that follows edits until it is released. */
export interface Mark {
  readonly bias: Bias;
  /** Where the mark is now. Throws once it is released. */
  readonly offset: number;
  readonly released: boolean;
  /** The same as `offset`. */
  getOffset(): number;
  /** Puts the mark at another offset. */
  moveTo(offset: number): void;
  /** Stops the tracking and frees its memory. Releasing twice does nothing. */
  release(): void;
}

/** Throws unless a caller without types has passed a bias. */
export function checkBias(bias: Bias): void {
  if (bias !== 'forward' && bias !== 'backward') {
    throw new TypeError(`A bias is 'forward' or 'backward', not '${String(bias)}'.`);
  }
}
