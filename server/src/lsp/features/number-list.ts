/** A list of whole numbers from 0 that changes in place, in half the memory of an array. */
export class NumberList {
  length: number;

  constructor(public items = new Uint32Array(0)) {
    this.length = items.length;
  }

  /** Not a copy: it shows later changes. */
  view(from = 0, to = this.length): Uint32Array {
    return this.items.subarray(from, to);
  }

  replace(from: number, to: number, added: ArrayLike<number>): void {
    const length = this.length + added.length - (to - from);
    if (length > this.items.length) {
      const grown = new Uint32Array(2 * length);
      grown.set(this.view());
      this.items = grown;
    }
    if (length !== this.length) this.items.copyWithin(from + added.length, to, this.length);
    this.items.set(added, from);
    this.length = length;
  }
}
