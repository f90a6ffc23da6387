import type { SemanticTokensEdit } from 'vscode-languageserver';
import type { Attributes } from '../../highlight/attribute-table.js';
import type { PositionsBag } from '../../highlight/positions-bag.js';
import { difference } from '../../text/difference.js';
import { spanWithChange, type Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';
import { partitionPoint } from '../../util/partition-point.js';
import { spliced } from '../../text/prefix-sums.js';
import type { Positions } from '../documents/positions.js';
import { NO_TOKEN, TYPE_BITS, type TokenLegend } from './token-legend.js';

/** A token is five numbers: line and column relative to the token before, length, type and modifiers. */
const FIELDS = 5;

/** A bag's highlights as semantic tokens. Only the span in which the text or the bag has changed is encoded again. */
export class TokenEncoder {
  /** The tokens of the whole document as of the last `update`. */
  data: number[] = [];
  /** Where each of those tokens started, and how long the text was. */
  private starts: number[] = [];
  private textLength = 0;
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

  /** Brings `data` up to date, and returns the edits that do the same to a copy of it. */
  update(): SemanticTokensEdit[] {
    const { document, starts, dirty } = this;
    if (!dirty) return [];
    const shift = document.length - this.textLength;
    // The token before may reach into the change, and the one after is placed relative to it.
    const before = countBelow(starts, dirty.start);
    const from = Math.max(0, before - 1);
    const to = Math.min(countBelow(starts, dirty.end - shift + 1) + 1, starts.length);
    const span = {
      start: before > 0 ? starts[from] : 0,
      end: to < starts.length ? starts[to] + shift : document.length,
    };

    const freshStarts: number[] = [];
    const fresh = this.encode(span, from > 0 ? starts[from - 1] : 0, freshStarts);
    for (let token = to; token < starts.length; token++) starts[token] += shift;
    this.starts = starts.length === 0 ? freshStarts : spliced(starts, from, to - from, freshStarts);
    this.textLength = document.length;
    this.dirty = undefined;
    return this.replace(from * FIELDS, to * FIELDS, fresh);
  }

  /** The tokens in a span, cut at line ends. The first is placed relative to `origin`. Their offsets go to `starts`. */
  encode(span: Span, origin = 0, starts: number[] = []): number[] {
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

  /** The edit holds whole tokens, as some clients need, and only those that differ. */
  private replace(from: number, to: number, fresh: number[]): SemanticTokensEdit[] {
    if (this.data.length === 0) {
      this.data = fresh;
      return fresh.length === 0 ? [] : [{ start: 0, deleteCount: 0, data: fresh }];
    }
    const { start, oldEnd, newEnd } = difference(this.data.slice(from, to), fresh);
    if (start === oldEnd && start === newEnd) return [];
    const first = start - (start % FIELDS);
    const [oldLast, last] = [oldEnd, newEnd].map((end) => Math.ceil(end / FIELDS) * FIELDS);
    const edit = { start: from + first, deleteCount: oldLast - first, data: fresh.slice(first, last) };
    this.data = spliced(this.data, edit.start, edit.deleteCount, edit.data);
    return [edit];
  }
}

/** How many of the ascending offsets lie below `limit`. */
function countBelow(offsets: readonly number[], limit: number): number {
  return partitionPoint(offsets.length, (index) => offsets[index] < limit);
}
