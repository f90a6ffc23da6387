import type { Edit, Span, TextChange } from '../../text/edit.js';
import { MarkBlockChain } from '../../text/mark-block-chain.js';
import type { OpenDocument } from './open-document.js';

/** A block costs more the more there are. Only a rewrite of a huge file gets this far; its other lines are left alone. */
const MAX_BLOCKS = 10_000;

/** The lines of a document that have been edited since it was last saved, each with its line end. */
export class EditedLines {
  private readonly chain: MarkBlockChain;

  constructor(private readonly open: OpenDocument) {
    this.chain = new MarkBlockChain(open.document, { startBias: 'forward', endBias: 'backward' });
    open.document.addChangeListener((change) => this.note(change));
  }

  get isEmpty(): boolean {
    return this.chain.size === 0;
  }

  clear(): void {
    this.chain.clear();
  }

  /** The edits that format these lines and no others. */
  format(options?: unknown): Edit[] {
    if (!this.open.mayBeFormatted) return [];
    const { document, kit } = this.open;
    const ranges = this.chain.overlapping(0, document.length);
    return kit.formatter.getEdits(document, { ranges, options: this.open.options(options) });
  }

  private note(change: TextChange): void {
    if (this.chain.size >= MAX_BLOCKS) return;
    const { start, end } = this.linesOf(change);
    if (this.chain.adjustToBlockEnd(start) < end) this.chain.addBlock(start, end, true);
  }

  /** Whole lines that are inserted before or after a line leave it unedited. A deletion marks the line that is left. */
  private linesOf({ start, oldEnd, newEnd }: TextChange): Span {
    const { document } = this.open;
    let first = document.lineAt(start);
    let last = document.lineAt(newEnd);
    if (start === oldEnd && first < last) {
      if (start === document.lineStart(first) && newEnd === document.lineStart(last)) last--;
      else if (start === document.lineEnd(first) && newEnd === document.lineEnd(last)) first++;
    }
    return { start: document.lineStart(first), end: document.lineStart(last + 1) };
  }
}
