import { checkIndex, checkSpan } from '../util/checks.js';
import type { Span } from './edit.js';
import type { Disposer } from '../util/listeners.js';
import type { EditorDocument } from './editor-document.js';
import { MarkBlock } from './mark-block.js';
import { checkBias, type Bias } from './mark.js';
import { partitionPoint } from '../util/partition-point.js';
import { spliced } from './prefix-sums.js';

/** The biases of a chain's marks. `forward` then `backward` keeps text typed at an edge outside; the reverse takes it in. */
export interface BlockBiases {
  startBias?: Bias;
  endBias?: Bias;
}

/** Sorted blocks that never overlap. An edit that empties a block drops it; one that makes two overlap unites them. */
export class MarkBlockChain implements Iterable<MarkBlock> {
  private blocks: MarkBlock[] = [];
  private readonly startBias: Bias;
  private readonly endBias: Bias;
  /** Counts the changes that the owner has asked for. */
  private revision = 0;
  /** Set while there are blocks, so that a document does not hold on to an empty chain. */
  private untrack: Disposer | undefined;

  constructor(
    private readonly document: EditorDocument,
    { startBias = 'forward', endBias = 'forward' }: BlockBiases = {},
  ) {
    checkBias(startBias);
    checkBias(endBias);
    this.startBias = startBias;
    this.endBias = endBias;
  }

  /** The number of blocks. */
  get size(): number {
    return this.blocks.length;
  }

  /** The blocks, in order. */
  [Symbol.iterator](): IterableIterator<MarkBlock> {
    return this.blocks.slice().values();
  }

  /** The first block, from which the others are linked. */
  getChain(): MarkBlock | null {
    return this.blocks.at(0) ?? null;
  }

  /** The whole spans of the blocks that overlap a range. An empty range finds the block strictly around it. */
  overlapping(start: number, end: number): Span[] {
    checkSpan(start, end, this.document.length);
    return this.spansOf(this.firstEndingAfter(start), this.firstStartingFrom(end));
  }

  /** The relation of a range to the first block that it overlaps, else one that it touches, else the next, else the last. */
  compareBlock(start: number, end: number): number {
    checkSpan(start, end, this.document.length);
    const index = this.firstEndingAfter(start);
    const toNext = this.blocks.at(index)?.compare(start, end) ?? MarkBlock.INVALID;
    if (index === 0 || toNext & MarkBlock.OVERLAP) return toNext;
    const toPrevious = this.blocks[index - 1].compare(start, end);
    return toNext === MarkBlock.INVALID || toPrevious & (MarkBlock.OVERLAP | MarkBlock.CONTINUE) ? toPrevious : toNext;
  }

  /** Adds a range, united with the blocks that it overlaps and, with `concat`, those that it touches. */
  addBlock(start: number, end: number, concat = false): void {
    checkSpan(start, end, this.document.length);
    if (start === end) return;
    const reach = concat ? 1 : 0;
    const from = this.firstEndingAfter(start - reach);
    const to = this.firstStartingFrom(end + reach);
    if (from < to) {
      start = Math.min(start, this.blocks[from].getStartOffset());
      end = Math.max(end, this.blocks[to - 1].getEndOffset());
    }
    this.revision++;
    this.put(from, to, [{ start, end }]);
  }

  /** Takes a range out of the chain, dropping, trimming or splitting blocks. */
  removeBlock(start: number, end: number): void {
    checkSpan(start, end, this.document.length);
    const from = this.firstEndingAfter(start);
    const to = this.firstStartingFrom(end);
    if (start === end || from >= to) return;
    const head = { start: this.blocks[from].getStartOffset(), end: start };
    const tail = { start: end, end: this.blocks[to - 1].getEndOffset() };
    this.revision++;
    this.put(from, to, [head, tail].filter(hasText));
  }

  /** Drops the blocks that were emptied by moving their marks. */
  removeEmptyBlocks(): void {
    this.revision++;
    this.put(0, this.size, this.spansOf(0, this.size).filter(hasText));
  }

  /** Drops every block and releases its marks. */
  clear(): void {
    this.revision++;
    this.put(0, this.size, []);
  }

  /** The end of the block that holds an offset, else the offset. */
  adjustToBlockEnd(offset: number): number {
    checkIndex('Offset', offset, this.document.length);
    const block = this.blocks.at(this.firstEndingAfter(offset));
    return block && block.getStartOffset() <= offset ? block.getEndOffset() : offset;
  }

  /** The start of the first block that starts at or after an offset, else -1. */
  adjustToNextBlockStart(offset: number): number {
    checkIndex('Offset', offset, this.document.length);
    return this.blocks.at(this.firstStartingFrom(offset))?.getStartOffset() ?? -1;
  }

  /** The offsets of all blocks. */
  toString(): string {
    return this.blocks.map(String).join(' ');
  }

  private firstEndingAfter(offset: number): number {
    return partitionPoint(this.size, (index) => this.blocks[index].getEndOffset() <= offset);
  }

  private firstStartingFrom(offset: number): number {
    return partitionPoint(this.size, (index) => this.blocks[index].getStartOffset() < offset);
  }

  /** The indices of the blocks that overlap or touch a range. */
  private near(start: number, end: number): [from: number, to: number] {
    return [this.firstEndingAfter(start - 1), this.firstStartingFrom(end + 1)];
  }

  private spansOf(from: number, to: number): Span[] {
    return this.blocks.slice(from, to).map((block) => ({ start: block.getStartOffset(), end: block.getEndOffset() }));
  }

  /** Makes a run of blocks into the given spans, reusing what blocks it can. */
  private put(from: number, to: number, spans: Span[]): void {
    const old = this.blocks.slice(from, to);
    for (const block of old.splice(spans.length)) {
      block.removeChain();
      block.destroyMarks();
    }
    const blocks = spans.map(({ start, end }, i) => {
      if (i >= old.length) return this.createBlock(start, end);
      old[i].startMark.moveTo(start);
      old[i].endMark.moveTo(end);
      return old[i];
    });
    this.blocks = spliced(this.blocks, from, to - from, blocks);
    for (let i = Math.max(from, 1); i <= from + blocks.length && i < this.size; i++) {
      this.blocks[i].setPrevChain(this.blocks[i - 1]);
    }
    this.trackWhileNeeded();
  }

  private createBlock(start: number, end: number): MarkBlock {
    const { document } = this;
    return new MarkBlock(document, document.createMark(start, this.startBias), document.createMark(end, this.endBias));
  }

  private trackWhileNeeded(): void {
    if (this.size === 0) {
      this.untrack?.();
      this.untrack = undefined;
      return;
    }
    this.untrack ??= this.document.track({
      follow: ({ start, newEnd }) => this.tidy(start, newEnd),
      remember: (start, end) => {
        const { revision } = this;
        const spans = this.spansOf(...this.near(start, end));
        return () => (this.revision === revision ? this.put(...this.near(start, end), spans) : this.tidy(start, end));
      },
    });
  }

  /** Restores the chain's order where marks have moved. */
  private tidy(start: number, end: number): void {
    const [from, to] = this.near(start, end);
    const moved = this.spansOf(from, to);
    if (moved.every((span, i) => hasText(span) && (i === 0 || moved[i - 1].end <= span.start))) return;
    const united: Span[] = [];
    for (const span of moved.filter(hasText).sort((a, b) => a.start - b.start)) {
      const last = united.at(-1);
      if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
      else united.push(span);
    }
    this.put(from, to, united);
  }
}

function hasText({ start, end }: Span): boolean {
  return start < end;
}
