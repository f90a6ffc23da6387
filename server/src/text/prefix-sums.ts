/** The sizes of a row of chunks, with their running totals in a Fenwick tree: O(log n) to resize, locate or search. */
export class PrefixSums {
  private sizes: number[];
  /** Node `i`, counted from 1, sums the `i & -i` sizes that end with the i-th. */
  private readonly tree = [0];
  private sum = 0;

  constructor(sizes: number[]) {
    this.sizes = sizes;
    this.rebuildFrom(0);
  }

  /** The sum of all sizes. */
  get total(): number {
    return this.sum;
  }

  /** The size of one chunk. */
  sizeOf(index: number): number {
    return this.sizes[index];
  }

  /** The sum of the sizes before a chunk. */
  startOf(index: number): number {
    let start = 0;
    for (let node = index; node > 0; node &= node - 1) start += this.tree[node];
    return start;
  }

  /** The last chunk that starts at or before `position`, else the first. */
  indexAt(position: number): number {
    const { tree } = this;
    const last = this.sizes.length - 1;
    let index = 0;
    for (let step = 1 << (31 - Math.clz32(last | 1)); step > 0; step >>= 1) {
      if (index + step <= last && tree[index + step] <= position) {
        index += step;
        position -= tree[index];
      }
    }
    return index;
  }

  /** Changes the size of one chunk. */
  resize(index: number, size: number): void {
    const delta = size - this.sizes[index];
    if (delta === 0) return;
    this.sizes[index] = size;
    this.sum += delta;
    for (let node = index + 1; node < this.tree.length; node += node & -node) this.tree[node] += delta;
  }

  /** Replaces `count` chunks. If their number changes, the cost is that of the chunks after them. */
  splice(index: number, count: number, sizes: readonly number[]): void {
    if (sizes.length === count) {
      for (let i = 0; i < count; i++) this.resize(index + i, sizes[i]);
    } else {
      this.sizes = spliced(this.sizes, index, count, sizes);
      this.rebuildFrom(index);
    }
  }

  private rebuildFrom(index: number): void {
    const { tree, sizes } = this;
    tree.length = index + 1;
    for (let node = index + 1; node <= sizes.length; node++) {
      let sum = sizes[node - 1];
      for (let step = 1; step < (node & -node); step <<= 1) sum += tree[node - step];
      tree.push(sum);
    }
    this.sum = this.startOf(sizes.length);
  }
}

/** More arguments than this could overflow the stack. */
const MAX_SPREAD = 1024;

/** `Array.splice` for any number of items. Use the result: it may or may not be `array` itself. */
export function spliced<T>(array: T[], index: number, count: number, items: readonly T[]): T[] {
  if (items.length > MAX_SPREAD) return array.slice(0, index).concat(items, array.slice(index + count));
  array.splice(index, count, ...items);
  return array;
}
