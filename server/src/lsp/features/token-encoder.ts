import type { Attributes } from '../../highlight/attribute-table.js';
import type { PositionsBag } from '../../highlight/positions-bag.js';
import { difference } from '../../text/difference.js';
import { spanWithChange, type Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';
import { partitionPoint } from '../../util/partition-point.js';
import type { Positions } from '../documents/positions.js';
import type { Steps } from '../../util/steps.js';
import { NumberList } from './number-list.js';
import { NO_TOKEN, TYPE_BITS, type TokenLegend } from './token-legend.js';

/** A token is five numbers: line and column relative to the token before, length, type and modifiers. */
const FIELDS = 5;

const ENCODED_PER_STEP = 4096;

/** The protocol's `SemanticTokensEdit`, before it becomes JSON. */
interface TokensEdit {
  start: number;
  deleteCount: number;
  data: Uint32Array;
}

/** A bag's highlights as semantic tokens. Only the span in which the text or the bag has changed is encoded again. */
export class TokenEncoder {
  /** The tokens of the whole document, but for the `dirty` span. */
  private readonly data = new NumberList();
  /** Where each of those tokens started, and how long the text was. */
  private readonly starts = new NumberList();
  private textLength = 0;
  /** The tokens that the client has, and how many numbers at the start and at the end of `data` are still the same. */
  private sent = new NumberList();
  private sameAtStart = Infinity;
  private sameAtEnd = Infinity;
  private dirty: Span | undefined;
  private namesOnly = false;
  private codes = new WeakMap<Attributes, number>();

  constructor(
    private readonly document: EditorDocument,
    private readonly bag: PositionsBag,
    private readonly positions: Positions,
    private readonly legend: TokenLegend,
  ) {
    this.dirty = { start: 0, end: document.length };
    document.addChangeListener((change) => (this.dirty = spanWithChange(this.dirty, change)));
    bag.addHighlightsChangeListener(({ start, end }) => {
      this.dirty = spanWithChange(this.dirty, { start, oldEnd: end, newEnd: end });
    });
  }

  setNamesOnly(namesOnly: boolean): void {
    if (namesOnly === this.namesOnly) return;
    this.namesOnly = namesOnly;
    this.codes = new WeakMap();
    this.dirty = { start: 0, end: this.document.length };
  }

  /** Catches up with the text and the bag. What the steps have encoded is kept, even if an edit comes before the last. */
  *update(encodedPerStep = ENCODED_PER_STEP): Steps {
    while (this.dirty) {
      this.encodeStartOf(this.dirty, encodedPerStep);
      if (this.dirty) yield;
    }
  }

  /** After `update`: all tokens. */
  takeAll(): Uint32Array {
    this.sent = new NumberList(this.data.view().slice());
    this.sameAtStart = this.sameAtEnd = Infinity;
    return this.sent.view();
  }

  /** After `update`: the edits since tokens were last taken. They hold whole tokens, as some clients need. */
  takeEdits(): TokensEdit[] {
    const { sent, data, sameAtStart: from, sameAtEnd } = this;
    if (from === Infinity) return [];
    this.sameAtStart = this.sameAtEnd = Infinity;
    const fresh = data.view(from, data.length - sameAtEnd);
    const { start, oldEnd, newEnd } = difference(sent.view(from, sent.length - sameAtEnd), fresh);
    if (start === oldEnd && start === newEnd) return [];
    const first = start - (start % FIELDS);
    const [oldLast, last] = [oldEnd, newEnd].map((end) => Math.ceil(end / FIELDS) * FIELDS);
    const edit = { start: from + first, deleteCount: oldLast - first, data: fresh.slice(first, last) };
    sent.replace(edit.start, edit.start + edit.deleteCount, edit.data);
    return [edit];
  }

  /** The tokens in a span. */
  *encodeSpan({ start, end }: Span): Steps<Uint32Array> {
    const { document } = this;
    const data = new NumberList();
    for (let origin = 0; start < end;) {
      // Tokens end with their lines, so that a step may end there too.
      const stepEnd = Math.min(end, document.lineStart(document.lineAt(Math.min(end, start + ENCODED_PER_STEP)) + 1));
      const starts: number[] = [];
      data.replace(data.length, data.length, this.encode({ start, end: stepEnd }, origin, starts));
      origin = starts.at(-1) ?? origin;
      start = stepEnd;
      yield;
    }
    return data.view();
  }

  /** Drops the tokens of the dirty span, and encodes about `maxLength` characters of it. The rest stays dirty. */
  private encodeStartOf(dirty: Span, maxLength: number): void {
    const { document, data } = this;
    const starts = this.starts.view();
    const shift = document.length - this.textLength;
    // The token before may reach into the change, and the one after is placed relative to it.
    const before = countBelow(starts, dirty.start);
    const from = Math.max(0, before - 1);
    const to = Math.min(countBelow(starts, dirty.end - shift + 1) + 1, starts.length);
    const spanEnd = to < starts.length ? starts[to] + shift : document.length;
    const span = { start: before > 0 ? starts[from] : 0, end: Math.min(spanEnd, dirty.start + maxLength) };

    const freshStarts: number[] = [];
    const fresh = this.encode(span, from > 0 ? starts[from - 1] : 0, freshStarts);
    if (shift !== 0) for (let token = to; token < starts.length; token++) starts[token] += shift;
    this.sameAtStart = Math.min(this.sameAtStart, from * FIELDS);
    this.sameAtEnd = Math.min(this.sameAtEnd, data.length - to * FIELDS);
    this.starts.replace(from, to, freshStarts);
    data.replace(from * FIELDS, to * FIELDS, fresh);
    this.textLength = document.length;
    this.dirty = span.end < spanEnd ? { start: span.end, end: spanEnd } : undefined;
  }

  /** The tokens in a span, cut at line ends. The first is placed relative to `origin`. Their offsets go to `starts`. */
  private encode(span: Span, origin: number, starts: number[]): number[] {
    const { document, positions } = this;
    const data: number[] = [];
    let { line: lineBefore, character: columnBefore } = positions.positionAt(origin);
    let lineEnd = -1;
    this.bag.forEach(span.start, span.end, (start, end, attributes) => {
      const code = this.codeOf(attributes);
      while (code !== NO_TOKEN && start < end) {
        const { line, character } = positions.positionAt(start);
        if (start > lineEnd) lineEnd = document.lineEnd(line);
        const length = positions.positionAt(Math.min(end, lineEnd)).character - character;
        if (length > 0) {
          const column = line === lineBefore ? character - columnBefore : character;
          data.push(line - lineBefore, column, length, code & ((1 << TYPE_BITS) - 1), code >> TYPE_BITS);
          starts.push(start);
          lineBefore = line;
          columnBefore = character;
        }
        start = end <= lineEnd ? end : document.lineStart(line + 1);
      }
    });
    return data;
  }

  private codeOf(attributes: Attributes): number {
    let code = this.codes.get(attributes);
    if (code === undefined) this.codes.set(attributes, (code = this.legend.codeOf(attributes, this.namesOnly)));
    return code;
  }
}

/** How many of the ascending offsets lie below `limit`. */
function countBelow(offsets: Uint32Array, limit: number): number {
  return partitionPoint(offsets.length, (index) => offsets[index] < limit);
}
