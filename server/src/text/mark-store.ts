import { checkIndex } from '../util/checks.js';
import type { TextChange } from './edit.js';
import type { Bias, Mark } from './mark.js';
import { PrefixSums } from './prefix-sums.js';
import type { Tracker } from './tracker.js';

const MAX_CHUNK_MARKS = 64;

/** The marks of one stretch of the document, in no order. A mark on a border may be in either neighbour. */
interface MarkChunk {
  index: number;
  marks: StoredMark[];
}

class StoredMark implements Mark {
  chunk: MarkChunk | undefined = undefined;
  /** The distance from the chunk's start. */
  relative = 0;

  constructor(
    readonly store: MarkStore,
    readonly bias: Bias,
  ) {}

  get offset(): number {
    return this.store.startOf(this.liveChunk()) + this.relative;
  }

  get released(): boolean {
    return this.chunk === undefined;
  }

  getOffset(): number {
    return this.offset;
  }

  moveTo(offset: number): void {
    const chunk = this.liveChunk();
    checkIndex('Offset', offset, this.store.length);
    this.store.detach(this, chunk);
    this.store.attach(this, offset);
  }

  release(): void {
    if (this.chunk) this.store.detach(this, this.chunk);
  }

  private liveChunk(): MarkChunk {
    if (!this.chunk) throw new Error('The mark has been released.');
    return this.chunk;
  }
}

/** The marks of one document. Offsets are relative to chunks, so an edit moves only the marks near it. */
export class MarkStore implements Tracker {
  private readonly chunks: MarkChunk[] = [{ index: 0, marks: [] }];
  private readonly spans: PrefixSums;

  constructor(length: number) {
    this.spans = new PrefixSums([length]);
  }

  /** The length of the document. */
  get length(): number {
    return this.spans.total;
  }

  create(offset: number, bias: Bias): Mark {
    const mark = new StoredMark(this, bias);
    this.attach(mark, offset);
    return mark;
  }

  owns(mark: Mark): boolean {
    return mark instanceof StoredMark && mark.store === this;
  }

  remember(start: number, end: number): () => void {
    const displaced: [Mark, number][] = [];
    for (let index = this.spans.indexAt(start - 1), last = this.spans.indexAt(end); index <= last; index++) {
      const base = this.spans.startOf(index);
      for (const mark of this.chunks[index].marks) {
        const offset = base + mark.relative;
        if (offset >= start && offset <= end) displaced.push([mark, offset]);
      }
    }
    return () => {
      for (const [mark, offset] of displaced) {
        // A mark that its owner has since moved elsewhere stays there.
        if (!mark.released && mark.offset >= start && mark.offset <= end) mark.moveTo(offset);
      }
    };
  }

  /** Moves the marks as a removal followed by an insertion would. */
  follow({ start, oldEnd, newEnd }: TextChange): void {
    const { spans } = this;
    const first = spans.indexAt(start - 1);
    const last = spans.indexAt(oldEnd);
    const base = spans.startOf(first);
    let span = 0;
    for (let index = first; index <= last; index++) {
      for (const mark of this.chunks[index].marks) {
        let offset = base + span + mark.relative;
        if (offset > oldEnd) offset += newEnd - oldEnd;
        else if (offset >= start) offset = mark.bias === 'forward' ? newEnd : start;
        mark.relative = offset - base;
      }
      span += spans.sizeOf(index);
    }
    span += newEnd - oldEnd;
    if (first === last) spans.resize(first, span);
    else this.shareOut(first, last, span);
  }

  startOf(chunk: MarkChunk): number {
    return this.spans.startOf(chunk.index);
  }

  attach(mark: StoredMark, offset: number): void {
    const index = this.spans.indexAt(offset);
    const chunk = this.chunks[index];
    mark.chunk = chunk;
    mark.relative = offset - this.spans.startOf(index);
    if (chunk.marks.push(mark) <= MAX_CHUNK_MARKS) return;
    this.chunks.splice(index + 1, 0, { index: index + 1, marks: [] });
    this.spans.splice(index + 1, 0, [0]);
    this.renumberFrom(index + 2);
    this.shareOut(index, index + 1, this.spans.sizeOf(index));
  }

  detach(mark: StoredMark, { index, marks }: MarkChunk): void {
    marks.splice(marks.indexOf(mark), 1);
    mark.chunk = undefined;
    if (marks.length > 0 || this.chunks.length === 1) return;
    // A neighbour takes over the stretch of the empty chunk.
    const left = Math.max(index - 1, 0);
    const leftSpan = this.spans.sizeOf(left);
    if (index === 0) for (const other of this.chunks[1].marks) other.relative += leftSpan;
    this.spans.splice(left, 2, [leftSpan + this.spans.sizeOf(left + 1)]);
    this.chunks.splice(index, 1);
    this.renumberFrom(index);
  }

  /** Redraws the borders between chunks, whose marks are all relative to the first, so that they hold equal shares. */
  private shareOut(first: number, last: number, span: number): void {
    const chunks = this.chunks.slice(first, last + 1);
    const marks = chunks.flatMap((chunk) => chunk.marks).sort((a, b) => a.relative - b.relative);
    let start = 0;
    chunks.forEach((chunk, i) => {
      const next = Math.floor((marks.length * (i + 1)) / chunks.length);
      const end = next < marks.length ? marks[next].relative : span;
      chunk.marks = marks.slice(Math.floor((marks.length * i) / chunks.length), next);
      for (const mark of chunk.marks) {
        mark.chunk = chunk;
        mark.relative -= start;
      }
      this.spans.resize(chunk.index, end - start);
      start = end;
    });
  }

  private renumberFrom(index: number): void {
    for (; index < this.chunks.length; index++) this.chunks[index].index = index;
  }
}
