import { checkIndex, checkSpan, checkText } from '../util/checks.js';
import { ChunkedText } from './chunked-text.js';
import { applyEdits, checkEdits } from './edit.js';
import type { Edit, TextChange } from './edit.js';
import { RootElement } from './line-elements.js';
import { Listeners, type Disposer } from '../util/listeners.js';
import { MarkStore } from './mark-store.js';
import { checkBias, type Bias, type Mark } from './mark.js';
import type { Tracker } from './tracker.js';

/** A line and a UTF-16 column, both counted from 0. */
export interface Position {
  line: number;
  character: number;
}

/** The text between two positions. */
export interface Range {
  start: Position;
  end: Position;
}

/** What an editor knows a document by. */
export interface DocumentOptions {
  uri?: string;
  languageId?: string;
  version?: number;
}

/** The edit that takes another back, and what then restores the offsets that the other displaced. */
interface Undo extends Edit {
  restorers: (() => void)[];
}

/** One edit to a chunk costs about as much as copying this many characters. */
const CHARACTERS_PER_EDIT = 2048;

/** Editable text with lines, marks and change events. Offsets count UTF-16 code units. */
export class EditorDocument {
  readonly uri: string;
  readonly languageId: string;
  /** The owner's number for this state of the text. Edits leave it alone. */
  version: number;

  private size: number;
  /** At least one of `whole` and `chunked` is set. Each is made from the other when it is needed. */
  private whole: string | undefined;
  private chunked: ChunkedText | undefined;
  private knownEol: string | undefined;
  private marks: MarkStore | undefined;
  private trackers: readonly Tracker[] = [];
  private readonly listeners = new Listeners<TextChange>();
  private notifying = false;
  /** Set while an atomic group runs. */
  private undoLog: Undo[] | undefined;

  constructor(text = '', { uri = '', languageId = '', version = 0 }: DocumentOptions = {}) {
    checkText(text);
    this.uri = uri;
    this.languageId = languageId;
    this.version = version;
    this.size = text.length;
    this.whole = text;
  }

  /** The number of UTF-16 code units. */
  get length(): number {
    return this.size;
  }

  /** One more than the number of line terminators. */
  get lineCount(): number {
    return this.chunks().lineCount;
  }

  /** The document's first line terminator, else `\n`. */
  get eol(): string {
    this.knownEol ??= this.whole === undefined ? this.getEOLCharacters(0) : /\r\n?|\n/.exec(this.whole)?.[0];
    return (this.knownEol ||= '\n');
  }

  /** The whole text, or that of a range, whose ends are clamped and may come in either order. */
  getText(range?: Range): string {
    if (!range) return (this.whole ??= this.chunks().slice(0, this.size));
    const start = this.offsetAt(range.start);
    const end = this.offsetAt(range.end);
    return this.slice(Math.min(start, end), Math.max(start, end));
  }

  /** The text between two offsets. */
  slice(start: number, end: number): string {
    checkSpan(start, end, this.size);
    if (end - start === this.size) return this.getText();
    return this.whole === undefined ? this.chunks().slice(start, end) : this.whole.slice(start, end);
  }

  /** The code unit at an offset, or NaN outside the text. */
  charCodeAt(offset: number): number {
    return this.whole === undefined ? this.chunks().charCodeAt(offset) : this.whole.charCodeAt(offset);
  }

  /** The position of an offset, which is clamped to the text and moved out of a CRLF pair. */
  positionAt(offset: number): Position {
    const clamped = Math.max(0, Math.min(offset, this.size));
    const line = this.lineAt(clamped);
    const text = this.chunks();
    return { line, character: Math.min(clamped, text.lineEnd(line)) - text.lineStart(line) };
  }

  /** The offset of a position, which is clamped to the text and to its line. */
  offsetAt({ line, character }: Position): number {
    if (line < 0) return 0;
    if (line >= this.lineCount) return this.size;
    const offset = Math.min(this.lineStart(line) + Math.max(character, 0), this.chunks().lineEnd(line));
    checkIndex('Offset', offset, this.size);
    return offset;
  }

  /** The line that holds an offset. A terminator belongs to the line that it ends. */
  lineAt(offset: number): number {
    checkIndex('Offset', offset, this.size);
    return this.chunks().lineAt(offset);
  }

  /** Where a line starts. The line after the last starts at the end of the text. */
  lineStart(line: number): number {
    const text = this.chunks();
    const { lineCount } = text;
    if (line === lineCount) return this.size;
    checkIndex('Line', line, lineCount - 1);
    return text.lineStart(line);
  }

  /** Where a line ends, before its terminator. */
  lineEnd(line: number): number {
    const text = this.chunks();
    checkIndex('Line', line, text.lineCount - 1);
    return text.lineEnd(line);
  }

  /** The range of a line without its terminator. A line outside the text gives the first or the last. */
  getLineRange(line: number): Range {
    const clamped = Math.max(0, Math.min(line, this.lineCount - 1));
    const character = line < 0 ? 0 : this.lineEnd(clamped) - this.lineStart(clamped);
    return { start: { line: clamped, character: 0 }, end: { line: clamped, character } };
  }

  /** The terminator of a line; empty for the last line and for one outside the text. */
  getEOLCharacters(line: number): string {
    return line < 0 || line >= this.lineCount ? '' : this.slice(this.lineEnd(line), this.lineStart(line + 1));
  }

  /** The lines as elements. */
  getDefaultRootElement(): RootElement {
    return new RootElement(this);
  }

  /** Replaces a span. Marks move as for a removal followed by an insertion. */
  replace(start: number, end: number, text: string): void {
    this.checkEditable();
    checkSpan(start, end, this.size);
    checkText(text);
    if (start === end && text === '') return;
    this.undoLog?.push({
      start,
      end: start + text.length,
      text: this.slice(start, end),
      restorers: this.trackers.map((tracker) => tracker.remember(start, end)),
    });
    this.notify(this.change(start, end, text));
  }

  /** Inserts text at an offset. */
  insert(offset: number, text: string): void {
    this.replace(offset, offset, text);
  }

  /** Removes a span. */
  remove(start: number, end: number): void {
    this.replace(start, end, '');
  }

  /** Applies all of the sorted, disjoint edits, first to last, or none. Their offsets refer to the text as it is now. */
  applyEdits(edits: readonly Edit[]): void {
    this.checkEditable();
    const observed = this.listeners.size > 0 || this.trackers.length > 0 || this.undoLog !== undefined;
    if (!observed && edits.length * CHARACTERS_PER_EDIT > this.size) {
      this.whole = applyEdits(this.getText(), edits);
      this.size = this.whole.length;
      this.chunked = this.knownEol = undefined;
      return;
    }
    checkEdits(edits, this.size);
    this.runAtomic(() => {
      let shift = 0;
      for (const { start, end, text } of edits) {
        this.replace(start + shift, end + shift, text);
        shift += text.length - (end - start);
      }
    });
  }

  /**
   * Runs synchronous work. If it throws, its edits are taken back, as further changes, and marks, blocks
   * and highlights return. Groups nest.
   */
  runAtomic<T>(work: () => T): T {
    const outerLog = this.undoLog;
    const log = (this.undoLog ??= []);
    const kept = log.length;
    try {
      return work();
    } catch (error) {
      for (const undo of log.splice(kept).reverse()) this.takeBack(undo);
      throw error;
    } finally {
      this.undoLog = outerLog;
    }
  }

  /** Calls the listener after each edit, once marks, blocks and highlights have moved. It may read the document but not edit it. */
  addChangeListener(listener: (change: TextChange) => void): Disposer {
    return this.listeners.add(listener);
  }

  /** Makes a mark, which follows edits until it is released. */
  createMark(offset: number, bias: Bias = 'forward'): Mark {
    checkIndex('Offset', offset, this.size);
    checkBias(bias);
    if (!this.marks) this.track((this.marks = new MarkStore(this.size)));
    return this.marks.create(offset, bias);
  }

  /** @internal Keeps a tracker up to date. Trackers run in the order added. */
  track(tracker: Tracker): Disposer {
    this.trackers = [...this.trackers, tracker];
    return () => {
      this.trackers = this.trackers.filter((other) => other !== tracker);
    };
  }

  /** The offset of a mark. Throws unless it is a live mark of this document. */
  offsetOf(mark: Mark): number {
    if (this.marks?.owns(mark)) return mark.offset;
    const isMark = typeof mark?.getOffset === 'function';
    throw isMark ? new Error('The mark belongs to another document.') : new TypeError('A mark is expected.');
  }

  private chunks(): ChunkedText {
    return (this.chunked ??= new ChunkedText(this.getText()));
  }

  private checkEditable(): void {
    if (this.notifying) throw new Error('A document cannot be edited from one of its change listeners.');
  }

  private change(start: number, end: number, text: string): TextChange {
    const change = { start, oldEnd: end, newEnd: start + text.length };
    this.chunks().replace(start, end, text);
    this.size += change.newEnd - end;
    this.whole = this.knownEol = undefined;
    for (const tracker of this.trackers) tracker.follow(change);
    return change;
  }

  private notify(change: TextChange): void {
    this.notifying = true;
    try {
      this.listeners.fire(change);
    } finally {
      this.notifying = false;
    }
  }

  private takeBack({ start, end, text, restorers }: Undo): void {
    const change = this.change(start, end, text);
    for (const restore of restorers) restore();
    try {
      this.notify(change);
    } catch {
      // The rollback must finish, and the error that began it is the one to report.
    }
  }
}
