import { PrefixSums, spliced } from '../text/prefix-sums.js';

/** A run takes three slots: its start, its end and its value. */
const SLOTS = 3;
const MAX_RUNS = 512;
const MIN_RUNS = MAX_RUNS / 8;
/** A new chunk keeps room for a few more runs. */
const FRESH_RUNS = MAX_RUNS - MIN_RUNS;

/** A growable list of runs with absolute offsets. Reused, so that adding a highlight allocates nothing. */
export class RunList {
  slots = new Int32Array(16 * SLOTS);
  /** The number of slots in use. */
  used = 0;

  /** Appends a run unless it is empty. */
  add(start: number, end: number, value: number): void {
    if (start >= end) return;
    if (this.used === this.slots.length) {
      const grown = new Int32Array(this.used * 2);
      grown.set(this.slots);
      this.slots = grown;
    }
    this.slots[this.used++] = start;
    this.slots[this.used++] = end;
    this.slots[this.used++] = value;
  }

  /** Appends the runs in a range of slots, moved by `shift`. */
  addAll(slots: Int32Array, from: number, to: number, shift: number): void {
    for (let at = from; at < to; at += SLOTS) this.add(slots[at] + shift, slots[at + 1] + shift, slots[at + 2]);
  }

  /** Empties the list, and lets go of storage that one large operation needed. */
  reset(): this {
    if (this.slots.length > 4 * MAX_RUNS * SLOTS) this.slots = new Int32Array(16 * SLOTS);
    this.used = 0;
    return this;
  }
}

/** The runs that lie in one stretch of the text, with offsets relative to its start. */
class Chunk {
  readonly slots = new Int32Array(MAX_RUNS * SLOTS);
  used = 0;

  /** The slot of the first run whose start (`side` 0) or end (`side` 1) is above a relative offset. */
  firstAbove(side: 0 | 1, offset: number): number {
    let high = this.used / SLOTS;
    if (high === 0 || this.slots[this.used - SLOTS + side] <= offset) return this.used;
    let low = 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.slots[middle * SLOTS + side] > offset) high = middle;
      else low = middle + 1;
    }
    return low * SLOTS;
  }

  /** Writes runs from a slot on, moved by `shift`. */
  write(at: number, source: Int32Array, from: number, to: number, shift: number): void {
    for (; from < to; from += SLOTS, at += SLOTS) {
      this.slots[at] = source[from] + shift;
      this.slots[at + 1] = source[from + 1] + shift;
      this.slots[at + 2] = source[from + 2];
    }
  }
}

/**
 * Sorted, disjoint, non-empty runs, each with a number, in chunks. It trusts its arguments.
 * A run "overlaps" a range if it starts before the range's end and ends after its start.
 */
export class RunStore {
  private chunks = [new Chunk()];
  /** The length of each chunk's stretch. That of the last means nothing: it has no end. */
  private readonly spans = new PrefixSums([0]);
  private used = 0;
  /** The chunk that was found last, and its stretch. */
  private index = 0;
  private base = 0;
  private limit = 0;
  private readonly joined = new RunList();

  /** The number of runs. */
  get size(): number {
    return this.used / SLOTS;
  }

  /** The start of the first run that ends after an offset, else Infinity. */
  startAfter(offset: number): number {
    const chunk = this.seek(offset);
    const at = chunk.firstAbove(1, offset - this.base);
    if (at < chunk.used) return this.base + chunk.slots[at];
    return this.limit === Infinity ? Infinity : this.limit + this.chunks[this.index + 1].slots[0];
  }

  /** The end of the last run that starts before an offset, else 0. */
  endBefore(offset: number): number {
    const chunk = this.seek(offset);
    const at = chunk.firstAbove(0, offset - this.base - 1);
    if (at > 0) return this.base + chunk.slots[at - SLOTS + 1];
    if (this.index === 0) return 0;
    const previous = this.seek(this.base - 1);
    return this.base + previous.slots[previous.used - SLOTS + 1];
  }

  /** Visits the runs that overlap a range, unclipped. The visitor must not change the store. */
  forEach(start: number, end: number, visit: (start: number, end: number, value: number) => void): void {
    let at = this.seek(start).firstAbove(1, start - this.base);
    for (let { index, base } = this; index < this.chunks.length; base += this.spans.sizeOf(index++), at = 0) {
      for (const { slots, used } = this.chunks[index]; at < used; at += SLOTS) {
        if (base + slots[at] >= end) return;
        visit(base + slots[at], base + slots[at + 1], slots[at + 2]);
      }
    }
  }

  /** Gives every run a new value. */
  mapValues(map: (value: number) => number): void {
    for (const { slots, used } of this.chunks) for (let at = 2; at < used; at += SLOTS) slots[at] = map(slots[at]);
  }

  /**
   * Replaces the runs that overlap a range, and moves the later ones by `shift`.
   * The new runs must stay within what the range and the old runs covered, with its end moved by `shift`.
   */
  replace(start: number, end: number, runs: RunList, shift = 0): void {
    const chunk = this.seek(start);
    const from = chunk.firstAbove(1, start - this.base);
    const to = chunk.firstAbove(0, end - this.base - 1);
    const used = chunk.used - (to - from) + runs.used;
    const fits = used <= MAX_RUNS * SLOTS && (used >= MIN_RUNS * SLOTS || this.chunks.length === 1);
    if (end > this.limit || !fits) return this.rechunk(start, end, runs, shift);

    const tail = from + runs.used;
    if (tail !== to && to < chunk.used) chunk.slots.copyWithin(tail, to, chunk.used);
    chunk.write(from, runs.slots, 0, runs.used, -this.base);
    this.used += used - chunk.used;
    chunk.used = used;
    if (shift === 0) return;
    chunk.write(tail, chunk.slots, tail, used, shift);
    this.spans.resize(this.index, this.spans.sizeOf(this.index) + shift);
    this.limit += shift;
  }

  /** `replace` for when the range spans chunks, or its chunk would be too full or too empty. */
  private rechunk(start: number, end: number, runs: RunList, shift: number): void {
    const { chunks, spans } = this;
    let first = spans.indexAt(start);
    let last = Math.max(first, spans.indexAt(end - 1));
    const headEnd = chunks[first].firstAbove(1, start - spans.startOf(first));
    const tailStart = chunks[last].firstAbove(0, end - spans.startOf(last) - 1);
    const tooFew = headEnd + runs.used + chunks[last].used - tailStart < MIN_RUNS * SLOTS;
    const takesPrevious = tooFew && first > 0;
    const takesNext = tooFew && !takesPrevious && last + 1 < chunks.length;
    const appending = last + 1 === chunks.length && tailStart === chunks[last].used;

    const joined = this.joined.reset();
    if (takesPrevious) joined.addAll(chunks[first - 1].slots, 0, chunks[first - 1].used, spans.startOf(first - 1));
    joined.addAll(chunks[first].slots, 0, headEnd, spans.startOf(first));
    joined.addAll(runs.slots, 0, runs.used, 0);
    joined.addAll(chunks[last].slots, tailStart, chunks[last].used, spans.startOf(last) + shift);
    if (takesNext) joined.addAll(chunks[last + 1].slots, 0, chunks[last + 1].used, spans.startOf(last + 1) + shift);
    if (takesPrevious) first--;
    if (takesNext) last++;

    // Runs that arrive in order fill their chunks; elsewhere, even shares leave room on both sides.
    const count = joined.used / SLOTS;
    const share = appending ? FRESH_RUNS : Math.ceil(count / Math.ceil(count / FRESH_RUNS));
    this.spread(first, last, share * SLOTS, spans.startOf(last + 1) + shift);
    joined.reset();
  }

  /** Replaces a row of chunks, whose stretch now ends at `limit`, with the joined runs, `share` slots to each. */
  private spread(first: number, last: number, share: number, limit: number): void {
    const { slots, used } = this.joined;
    const old = this.chunks.slice(first, last + 1);
    for (const chunk of old) this.used -= chunk.used;
    this.used += used;

    const chunks: Chunk[] = [];
    const sizes: number[] = [];
    let base = this.spans.startOf(first);
    let from = 0;
    do {
      const to = used - from <= MAX_RUNS * SLOTS ? used : from + share;
      const chunk = old.pop() ?? new Chunk();
      chunk.write(0, slots, from, to, -base);
      chunk.used = to - from;
      chunks.push(chunk);
      const next = to < used ? slots[to] : limit;
      sizes.push(next - base);
      base = next;
      from = to;
    } while (from < used);
    this.chunks = spliced(this.chunks, first, last - first + 1, chunks);
    this.spans.splice(first, last - first + 1, sizes);
    this.limit = 0;
  }

  private seek(offset: number): Chunk {
    if (offset < this.base || offset >= this.limit) {
      this.index = this.spans.indexAt(offset);
      this.base = this.spans.startOf(this.index);
      this.limit = this.index + 1 < this.chunks.length ? this.base + this.spans.sizeOf(this.index) : Infinity;
    }
    return this.chunks[this.index];
  }
}
