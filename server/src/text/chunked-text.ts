import { PrefixSums, spliced } from './prefix-sums.js';

const CHUNK_LENGTH = 512;
const MIN_CHUNK_LENGTH = CHUNK_LENGTH / 4;
const MAX_CHUNK_LENGTH = CHUNK_LENGTH * 2;
const LF = 10;
const CR = 13;

/**
 * Text in chunks, with a line index that is built when first needed. It trusts its arguments.
 * No CRLF pair straddles two chunks, so a chunk's lines depend on that chunk alone.
 */
export class ChunkedText {
  private chunks: string[];
  private readonly lengths: PrefixSums;
  /** For each chunk, the relative offsets that follow its line terminators. */
  private lineStarts: number[][] = [];
  private lineCounts: PrefixSums | undefined;
  /** The chunk that was read last, and where it starts and ends. Most reads are close to the one before. */
  private near = 0;
  private nearStart = 0;
  private nearEnd = 0;
  /** The line in which that chunk starts, or -1 if nobody has asked. */
  private nearLine = -1;

  constructor(text: string) {
    this.chunks = cut(text);
    this.lengths = new PrefixSums(this.chunks.map(lengthOf));
  }

  get lineCount(): number {
    return (this.lineCounts ?? this.countLines()).total + 1;
  }

  charCodeAt(offset: number): number {
    if (offset < this.nearStart || offset >= this.nearEnd) this.moveTo(this.lengths.indexAt(offset));
    return this.chunks[this.near].charCodeAt(offset - this.nearStart);
  }

  slice(start: number, end: number): string {
    if (start < this.nearStart || start >= this.nearEnd) this.moveTo(this.lengths.indexAt(start));
    let { near: index, nearStart: chunkStart } = this;
    const head = this.chunks[index].slice(start - chunkStart, end - chunkStart);
    if (head.length === end - start) return head;
    // Joining gives a flat string, where `+` would give a rope.
    const parts = [head];
    while ((chunkStart += this.chunks[index++].length) < end) parts.push(this.chunks[index].slice(0, end - chunkStart));
    return parts.join('');
  }

  lineAt(offset: number): number {
    if (offset < this.nearStart || offset >= this.nearEnd) this.moveTo(this.lengths.indexAt(offset));
    if (this.nearLine < 0) this.findNearLine();
    const relative = offset - this.nearStart;
    const starts = this.lineStarts[this.near];
    let low = 0;
    for (let high = starts.length; low < high;) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= relative) low = middle + 1;
      else high = middle;
    }
    return this.nearLine + low;
  }

  lineStart(line: number): number {
    if (line === 0) return 0;
    if (this.nearLine < 0 || line <= this.nearLine || line > this.nearLine + this.lineStarts[this.near].length) {
      this.moveTo((this.lineCounts ?? this.countLines()).indexAt(line - 1));
      this.findNearLine();
    }
    return this.nearStart + this.lineStarts[this.near][line - 1 - this.nearLine];
  }

  lineEnd(line: number): number {
    if (line === this.lineCount - 1) return this.lengths.total;
    const last = this.lineStart(line + 1) - 1;
    const chunk = this.chunks[this.near];
    const at = last - this.nearStart;
    return at > 0 && chunk.charCodeAt(at) === LF && chunk.charCodeAt(at - 1) === CR ? last - 1 : last;
  }

  replace(start: number, end: number, text: string): void {
    const { chunks, lengths } = this;
    let first = lengths.indexAt(start);
    let last = end > start ? lengths.indexAt(end - 1) : first;
    const head = chunks[first].slice(0, start - lengths.startOf(first));
    let joined = [head, text, chunks[last].slice(end - lengths.startOf(last))].join('');
    if (last + 1 < chunks.length && (joined.length < MIN_CHUNK_LENGTH || splitsPair(joined, chunks[last + 1]))) {
      joined += chunks[++last];
    }
    if (first > 0 && (joined.length < MIN_CHUNK_LENGTH || splitsPair(chunks[first - 1], joined))) {
      joined = chunks[--first] + joined;
    }

    const pieces = cut(joined);
    const count = last - first + 1;
    this.chunks = spliced(chunks, first, count, pieces);
    lengths.splice(first, count, pieces.map(lengthOf));
    this.moveTo(first);
    if (this.lineCounts) {
      const starts = pieces.map(findLineStarts);
      this.lineStarts = spliced(this.lineStarts, first, count, starts);
      this.lineCounts.splice(first, count, starts.map(lengthOf));
    }
  }

  private moveTo(index: number): void {
    this.near = index;
    this.nearStart = this.lengths.startOf(index);
    this.nearEnd = this.nearStart + this.chunks[index].length;
    this.nearLine = -1;
  }

  private findNearLine(): void {
    this.nearLine = (this.lineCounts ?? this.countLines()).startOf(this.near);
  }

  private countLines(): PrefixSums {
    this.lineStarts = this.chunks.map(findLineStarts);
    return (this.lineCounts = new PrefixSums(this.lineStarts.map(lengthOf)));
  }
}

function lengthOf(item: { length: number }): number {
  return item.length;
}

function splitsPair(before: string, after: string): boolean {
  return before.endsWith('\r') && after.startsWith('\n');
}

function cut(text: string): string[] {
  const chunks: string[] = [];
  let start = 0;
  while (text.length - start > MAX_CHUNK_LENGTH) {
    let end = start + CHUNK_LENGTH;
    if (text.charCodeAt(end - 1) === CR && text.charCodeAt(end) === LF) end++;
    chunks.push(text.slice(start, end));
    start = end;
  }
  chunks.push(text.slice(start));
  return chunks;
}

function findLineStarts(chunk: string): number[] {
  const starts: number[] = [];
  let lf = chunk.indexOf('\n');
  let cr = chunk.indexOf('\r');
  while (lf >= 0 || cr >= 0) {
    if (cr >= 0 && (lf < 0 || cr < lf)) {
      if (cr + 1 !== lf) starts.push(cr + 1);
      cr = chunk.indexOf('\r', cr + 1);
    } else {
      starts.push(lf + 1);
      lf = chunk.indexOf('\n', lf + 1);
    }
  }
  return starts;
}
