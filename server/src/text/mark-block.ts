import { checkIndex, checkSpan } from '../util/checks.js';
import type { EditorDocument } from './editor-document.js';
import type { Mark } from './mark.js';

/** The relations that `compare` returns, apart from the two flags for emptiness. */
const RELATION_NAMES = [
  'BEFORE',
  'CONTINUE_BEGIN',
  'OVERLAP_BEGIN',
  'EXTEND_BEGIN',
  'INCLUDE',
  'INSIDE_BEGIN',
  'SAME',
  'INNER',
  'INSIDE_END',
  'EXTEND_END',
  'OVERLAP_END',
  'CONTINUE_END',
  'AFTER',
  'INVALID',
] as const;

/** The text between two marks. A relation tells how a tested range lies to this block. */
export class MarkBlock {
  /** There is nothing to compare with. */
  static readonly INVALID = 0;
  /** Flag: the two overlap. */
  static readonly OVERLAP = 1;
  /** Flag: the two touch without overlapping. */
  static readonly CONTINUE = 2;
  /** Flag: the range is empty. */
  static readonly EMPTY = 4;
  /** Flag: the block is empty. */
  static readonly THIS_EMPTY = 8;
  /** Flags: the range covers the block and more. */
  static readonly EXTEND = 17;
  /** Flags: the block covers the range. */
  static readonly INSIDE = 33;
  /** The range lies before the block. */
  static readonly BEFORE = 64;
  /** The range ends where the block starts. */
  static readonly CONTINUE_BEGIN = 66;
  /** The range lies after the block. */
  static readonly AFTER = 128;
  /** The range starts where the block ends. */
  static readonly CONTINUE_END = 130;
  /** The range starts before the block and ends in it. */
  static readonly OVERLAP_BEGIN = 257;
  /** The range starts before the block and ends with it. */
  static readonly EXTEND_BEGIN = 273;
  /** The range starts in the block and ends after it. */
  static readonly OVERLAP_END = 513;
  /** The range starts with the block and ends after it. */
  static readonly EXTEND_END = 529;
  /** The range passes the block on both sides. */
  static readonly INCLUDE = 785;
  /** The range starts with the block and ends in it. */
  static readonly INSIDE_BEGIN = 1057;
  /** The range starts in the block and ends with it. */
  static readonly INSIDE_END = 2081;
  /** The range is the block. */
  static readonly SAME = 3105;
  /** The block passes the range on both sides. */
  static readonly INNER = 4129;
  /** Mask that clears `EMPTY` and `THIS_EMPTY`. */
  static readonly IGNORE_EMPTY = -13;

  startMark: Mark;
  endMark: Mark;
  private next: MarkBlock | null = null;
  private prev: MarkBlock | null = null;

  /** Takes over two marks, first moving them to the offsets if those are given, or makes forward marks at two offsets. */
  constructor(
    private readonly document: EditorDocument,
    start: number | Mark,
    end: number | Mark,
    startOffset?: number,
    endOffset?: number,
  ) {
    if (typeof start === 'number' && typeof end === 'number') {
      checkSpan(start, end, document.length);
      this.startMark = document.createMark(start);
      this.endMark = document.createMark(end);
      return;
    }
    this.startMark = start as Mark;
    this.endMark = end as Mark;
    const from = document.offsetOf(this.startMark);
    const to = document.offsetOf(this.endMark);
    if (startOffset === undefined && endOffset === undefined) return;
    checkSpan(startOffset ?? from, endOffset ?? to, document.length);
    this.startMark.moveTo(startOffset ?? from);
    this.endMark.moveTo(endOffset ?? to);
  }

  /** The name of a relation, such as `INNER | EMPTY`. */
  static debugRelation(relation: number): string {
    const plain = relation & MarkBlock.IGNORE_EMPTY;
    const names: string[] = [RELATION_NAMES.find((name) => MarkBlock[name] === plain) ?? `UNKNOWN(${plain})`];
    if (relation & MarkBlock.EMPTY) names.push('EMPTY');
    if (relation & MarkBlock.THIS_EMPTY) names.push('THIS_EMPTY');
    return names.join(' | ');
  }

  /** The document that holds the block. */
  getDocument(): EditorDocument {
    return this.document;
  }

  /** Where the start mark is. */
  getStartOffset(): number {
    return this.startMark.offset;
  }

  /** Where the end mark is. */
  getEndOffset(): number {
    return this.endMark.offset;
  }

  /** Whether the start mark lies after the end mark. */
  isReverse(): boolean {
    return this.getStartOffset() > this.getEndOffset();
  }

  /** Swaps the two marks. */
  reverse(): void {
    [this.startMark, this.endMark] = [this.endMark, this.startMark];
  }

  /** Puts reversed marks in order, and tells whether they were reversed. */
  checkReverse(): boolean {
    const reversed = this.isReverse();
    if (reversed) this.reverse();
    return reversed;
  }

  /** The relation of a range to this block, whose marks are first put in order. */
  compare(start: number, end: number): number {
    checkSpan(start, end, this.document.length);
    this.checkReverse();
    const from = this.getStartOffset();
    const to = this.getEndOffset();
    const empty = (start === end ? MarkBlock.EMPTY : 0) | (from === to ? MarkBlock.THIS_EMPTY : 0);
    if (end < from) return MarkBlock.BEFORE | empty;
    if (start > to) return MarkBlock.AFTER | empty;
    if (!empty && end === from) return MarkBlock.CONTINUE_BEGIN;
    if (!empty && start === to) return MarkBlock.CONTINUE_END;
    if (start < from) {
      return (end < to ? MarkBlock.OVERLAP_BEGIN : end === to ? MarkBlock.EXTEND_BEGIN : MarkBlock.INCLUDE) | empty;
    }
    if (start === from) {
      return (end < to ? MarkBlock.INSIDE_BEGIN : end === to ? MarkBlock.SAME : MarkBlock.EXTEND_END) | empty;
    }
    return (end < to ? MarkBlock.INNER : end === to ? MarkBlock.INSIDE_END : MarkBlock.OVERLAP_END) | empty;
  }

  /** Grows over a range or block that overlaps this one or, with `concat`, touches it. Tells whether it grew. */
  extend(start: number, end: number, concat?: boolean): boolean;
  extend(block: MarkBlock, concat?: boolean): boolean;
  extend(start: number | MarkBlock, end?: number | boolean, concat = false): boolean {
    if (start instanceof MarkBlock) {
      const offsets = [this.document.offsetOf(start.startMark), this.document.offsetOf(start.endMark)];
      return this.extend(Math.min(...offsets), Math.max(...offsets), end === true);
    }
    const relation = this.compare(start, end as number);
    if (!(relation & MarkBlock.OVERLAP) && !(concat && relation & MarkBlock.CONTINUE)) return false;
    this.extendStart(start);
    this.extendEnd(end as number);
    return (relation & MarkBlock.INSIDE) !== MarkBlock.INSIDE;
  }

  /** Moves the start back to an offset, never forward, and returns the start. */
  extendStart(offset: number): number {
    checkIndex('Offset', offset, this.document.length);
    if (offset < this.getStartOffset()) this.startMark.moveTo(offset);
    return this.getStartOffset();
  }

  /** Moves the end forward to an offset, never back, and returns the end. */
  extendEnd(offset: number): number {
    checkIndex('Offset', offset, this.document.length);
    if (offset > this.getEndOffset()) this.endMark.moveTo(offset);
    return this.getEndOffset();
  }

  /** Cuts off a range that covers one end of the block but not all of it. Returns the relation that it had. */
  shrink(start: number, end: number): number {
    const relation = this.compare(start, end);
    if (relation === MarkBlock.OVERLAP_BEGIN || relation === MarkBlock.INSIDE_BEGIN) this.startMark.moveTo(end);
    else if (relation === MarkBlock.OVERLAP_END || relation === MarkBlock.INSIDE_END) this.endMark.moveTo(start);
    return relation;
  }

  /** Releases both marks. */
  destroyMarks(): void {
    this.startMark.release();
    this.endMark.release();
  }

  /** The block linked after this one. */
  getNext(): MarkBlock | null {
    return this.next;
  }

  /** The block linked before this one. */
  getPrev(): MarkBlock | null {
    return this.prev;
  }

  /** Sets this block's link only. */
  setNext(block: MarkBlock | null): void {
    this.next = block;
  }

  /** Sets this block's link only. */
  setPrev(block: MarkBlock | null): void {
    this.prev = block;
  }

  /** Links both ways with the block that follows. */
  setNextChain(block: MarkBlock | null): void {
    this.next = block;
    block?.setPrev(this);
  }

  /** Links both ways with the block that precedes. */
  setPrevChain(block: MarkBlock | null): void {
    this.prev = block;
    block?.setNext(this);
  }

  /** Links a block in after this one, and returns it. */
  addChain(block: MarkBlock): MarkBlock {
    block.setNextChain(this.next);
    this.setNextChain(block);
    return block;
  }

  /** Links a block in before this one, and returns it. */
  insertChain(block: MarkBlock): MarkBlock {
    block.setPrevChain(this.prev);
    this.setPrevChain(block);
    return block;
  }

  /** Unlinks this block, which keeps its marks, and returns the one that followed it. */
  removeChain(): MarkBlock | null {
    const { prev, next } = this;
    prev?.setNext(next);
    next?.setPrev(prev);
    this.prev = this.next = null;
    return next;
  }

  /** The offsets, such as `[3, 8)`. */
  toString(): string {
    if (this.startMark.released || this.endMark.released) return '[released)';
    return `[${this.getStartOffset()}, ${this.getEndOffset()})`;
  }

  /** This block and those linked after it. */
  toStringChain(): string {
    const blocks = new Set<MarkBlock>([this]);
    for (const { next } of blocks) if (next) blocks.add(next);
    return [...blocks].map(String).join(' ');
  }
}
