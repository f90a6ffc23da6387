import { checkSpan } from '../util/checks.js';
import type { Span, TextChange } from '../text/edit.js';
import type { EditorDocument } from '../text/editor-document.js';
import { Listeners, type Disposer } from '../util/listeners.js';
import type { Mark } from '../text/mark.js';
import { mapForward } from '../text/tracker.js';
import { AttributeTable, type Attributes } from './attribute-table.js';
import { RunList, RunStore } from './run-store.js';

/** A span of text and its attributes, which are frozen and shared. */
export interface Highlight<A extends object = Attributes> extends Span {
  attributes: A;
}

/** A place in the list of text changes. The bag holds only the last, so the list lives only for open iterators. */
interface History {
  next?: History & { change: TextChange };
}

/** How much the attribute table may grow, at the least, before unused entries are dropped. */
const TABLE_HEADROOM = 1024;

/** Highlights over one document, which never overlap. Both ends of each follow edits as forward marks do. */
export class PositionsBag<A extends object = Attributes> {
  /** The attribute that asks a renderer to carry a highlight that covers a line break on to the window's edge. */
  static readonly ATTR_EXTENDS_EOL = 'extendsEol';
  /** The attribute that asks a renderer to show a highlight on an empty line. */
  static readonly ATTR_EXTENDS_EMPTY_LINE = 'extendsEmptyLine';

  private readonly store = new RunStore();
  private readonly scratch = new RunList();
  private table = new AttributeTable<A>();
  private tableLimit = TABLE_HEADROOM;
  private readonly listeners = new Listeners<Span>();
  private untrack: Disposer | undefined;
  /** Counts changes other than edits of the text. */
  private revision = 0;
  private history: History = {};
  private batchDepth = 0;
  /** What the current batch has changed. */
  private pending: Span | undefined;

  /** A new highlight replaces what it overlaps or, with `merge`, is laid over it, its own values winning. */
  constructor(
    private readonly document: EditorDocument,
    private readonly merge = false,
  ) {
    this.untrack = document.track({
      follow: (change) => this.follow(change),
      remember: (start, end) => this.remember(start, end),
    });
  }

  /** The number of highlights. */
  get size(): number {
    return this.store.size;
  }

  /** Adds a highlight where two marks are now. The bag does not keep the marks. */
  addHighlight(start: Mark, end: Mark, attributes: A): void {
    this.addRange(this.document.offsetOf(start), this.document.offsetOf(end), attributes);
  }

  /** Adds a highlight by offsets. Fastest in ascending order and with shared, frozen attributes. */
  addRange(start: number, end: number, attributes: A): void {
    this.checkAttached();
    checkSpan(start, end, this.document.length);
    if (typeof attributes !== 'object' || attributes === null) throw new TypeError('Attributes must be an object.');
    if (start === end) return;
    const id = this.table.intern(attributes);
    const runs = this.scratch.reset();
    if (this.store.startAfter(start) < end) this.layOver(start, end, id, runs);
    else runs.add(start, end, id);
    this.store.replace(start, end, runs);
    if (this.table.size > this.tableLimit) this.compactTable();
    this.changed(start, end);
  }

  /** Adds all highlights of a bag of the same document, as one change. */
  addAllHighlights(bag: PositionsBag<A>): void {
    this.checkSource(bag);
    if (bag === this) return this.changedAll();
    this.batch(() => bag.forEach(0, this.document.length, (start, end, set) => this.addRange(start, end, set)));
  }

  /** Replaces all highlights with those of a bag of the same document, as one change. */
  setHighlights(bag: PositionsBag<A>): void {
    this.checkSource(bag);
    this.batch(() => {
      if (bag !== this) this.clear();
      this.addAllHighlights(bag);
    });
  }

  /**
   * Removes the highlights that overlap a range, given by marks or offsets; with `clip`, only their parts inside it.
   * Without `clip`, an empty range removes the highlight around it, or the later of two that meet there.
   */
  removeHighlights(start: Mark | number, end: Mark | number, clip = false): void {
    const from = typeof start === 'number' ? start : this.document.offsetOf(start);
    let to = typeof end === 'number' ? end : this.document.offsetOf(end);
    checkSpan(from, to, this.document.length);
    const first = this.store.startAfter(from);
    if (from === to) {
      if (clip) return;
      if (first === from && from > 0 && this.store.endBefore(from) === from) to++;
    }
    if (first >= to) return;
    const last = this.store.endBefore(to);
    const runs = this.scratch.reset();
    if (clip) {
      this.store.forEach(from, from, (runStart, _, id) => runs.add(runStart, from, id));
      this.store.forEach(to, to, (_, runEnd, id) => runs.add(to, runEnd, id));
    }
    this.store.replace(from, to, runs);
    this.changed(clip ? Math.max(first, from) : first, clip ? Math.min(last, to) : last);
  }

  /** Removes all highlights. */
  clear(): void {
    this.removeHighlights(0, this.document.length);
  }

  /** The highlights in a range, clipped to it. The iterator follows edits of the text, and ends if the bag changes. */
  getHighlights(start = 0, end = this.document.length): IterableIterator<Highlight<A>> {
    checkSpan(start, end, this.document.length);
    return this.iterate(start, end, this.revision, this.history);
  }

  /** Visits the highlights in a range, clipped to it, without an object for each. The visitor may only read. */
  forEach(start: number, end: number, visit: (start: number, end: number, attributes: A) => void): void {
    checkSpan(start, end, this.document.length);
    const { revision, history, table } = this;
    this.store.forEach(start, end, (runStart, runEnd, id) => {
      visit(Math.max(runStart, start), Math.min(runEnd, end), table.get(id));
      if (this.revision !== revision || this.history !== history) {
        throw new Error('The bag or its document was changed during forEach.');
      }
    });
  }

  /** Runs work, and reports all its changes in one event, even if it throws. Batches nest. */
  batch<T>(work: () => T): T {
    this.batchDepth++;
    try {
      return work();
    } finally {
      const span = --this.batchDepth === 0 && this.pending;
      if (span) {
        this.pending = undefined;
        this.listeners.fire(span);
      }
    }
  }

  /** Calls the listener with the span of each change. Edits of the text are not reported. */
  addHighlightsChangeListener(listener: (span: Span) => void): Disposer {
    return this.listeners.add(listener);
  }

  /** Empties the bag without an event, and detaches it from the document for good. */
  dispose(): void {
    this.untrack?.();
    this.untrack = undefined;
    this.store.replace(0, this.document.length, this.scratch.reset());
    this.compactTable();
    this.revision++;
  }

  private checkAttached(): void {
    if (!this.untrack) throw new Error('The bag has been disposed.');
  }

  private checkSource(bag: PositionsBag<A>): void {
    this.checkAttached();
    if (bag.document !== this.document) throw new Error('The bag belongs to another document.');
  }

  /** Lists what becomes of a range, and of the highlights that overlap it, when a new one is added there. */
  private layOver(start: number, end: number, id: number, runs: RunList): void {
    let covered = start;
    this.store.forEach(start, end, (runStart, runEnd, under) => {
      runs.add(runStart, start, under);
      if (this.merge) {
        runs.add(covered, runStart, id);
        covered = Math.min(runEnd, end);
        runs.add(Math.max(runStart, start), covered, this.table.merge(under, id));
      }
      if (runEnd > end) {
        runs.add(covered, end, id);
        runs.add(end, runEnd, under);
        covered = end;
      }
    });
    runs.add(covered, end, id);
  }

  private changed(start: number, end: number): void {
    this.revision++;
    if (this.pending) {
      this.pending.start = Math.min(this.pending.start, start);
      this.pending.end = Math.max(this.pending.end, end);
    } else if (this.batchDepth > 0) this.pending = { start, end };
    else if (this.listeners.size > 0) this.listeners.fire({ start, end });
  }

  private changedAll(): void {
    if (this.size > 0) this.changed(this.store.startAfter(0), this.store.endBefore(this.document.length));
  }

  /** Keeps only the sets in use. The next limit grows with the bag, so that this walk costs O(1) for each addition. */
  private compactTable(): void {
    const old = this.table;
    const table = (this.table = new AttributeTable<A>());
    this.store.mapValues((id) => table.intern(old.get(id)));
    this.tableLimit = 2 * table.size + TABLE_HEADROOM + this.size / 16;
  }

  private *iterate(start: number, end: number, revision: number, history: History): IterableIterator<Highlight<A>> {
    let started = false;
    while (this.revision === revision) {
      for (; history.next; history = history.next) {
        start = mapForward(start, history.next.change);
        end = mapForward(end, history.next.change);
      }
      const first = this.store.startAfter(start);
      if (first >= end || (started && start === end)) return;
      const highlight = this.highlightAt(first, start, end);
      start = highlight.end;
      started = true;
      yield highlight;
    }
  }

  /** The highlight that starts at `offset`, clipped to a range. */
  private highlightAt(offset: number, start: number, end: number): Highlight<A> {
    let highlight!: Highlight<A>;
    this.store.forEach(offset, offset + 1, (_, runEnd, id) => {
      highlight = { start: Math.max(offset, start), end: Math.min(runEnd, end), attributes: this.table.get(id) };
    });
    return highlight;
  }

  private follow(change: TextChange): void {
    // One that ends where the change starts is included, since its end moves.
    const from = Math.max(change.start - 1, 0);
    const runs = this.scratch.reset();
    this.store.forEach(from, change.oldEnd, (start, end, id) => {
      runs.add(mapForward(start, change), mapForward(end, change), id);
    });
    this.store.replace(from, change.oldEnd, runs, change.newEnd - change.oldEnd);
    this.history.next = { change };
    this.history = this.history.next;
    if (this.pending) {
      this.pending.start = mapForward(this.pending.start, change);
      this.pending.end = mapForward(this.pending.end, change);
    }
  }

  private remember(start: number, end: number): () => void {
    const { revision } = this;
    const from = Math.max(start - 1, 0);
    const saved: [number, number, number][] = [];
    this.store.forEach(from, end + 1, (...run) => saved.push(run));
    return () => {
      // Highlights that were set since then are newer than the saved ones.
      if (this.revision !== revision) return;
      const runs = this.scratch.reset();
      for (const run of saved) runs.add(...run);
      this.store.replace(from, end + 1, runs);
    };
  }
}
