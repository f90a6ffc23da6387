import type { SemanticTokensEdit } from 'vscode-languageserver';
import type { Attributes } from '../highlight/attribute-table.js';
import type { PositionsBag } from '../highlight/positions-bag.js';
import { spanWithChange } from '../syntax/syntax.js';
import type { Span } from '../text/edit.js';
import type { EditorDocument } from '../text/editor-document.js';
import { spliced } from '../text/prefix-sums.js';
import { difference } from './difference.js';
import type { Positions } from './positions.js';
import { NO_TOKEN, TYPE_BITS, type TokenLegend } from './token-legend.js';

/** A token is five numbers: line and column relative to the token before, length, type and modifiers. */
const FIELDS = 5;

/** A bag's highlights as semantic tokens. Only the lines on which the text or the bag has changed are encoded again. */
export class TokenEncoder {
  /** The tokens of the whole document as of the last `update`. */
  data: number[] = [];
  private lineCount = 0;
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
    const { document, data, dirty } = this;
    if (!dirty) return [];
    // The character before counts, since an edit can join a CR to an LF.
    const firstLine = document.lineAt(Math.max(0, dirty.start - 1));
    const lastLine = document.lineAt(dirty.end);
    const addedLines = document.lineCount - this.lineCount;

    let from = 0;
    let lineBefore = 0;
    for (; from < data.length && lineBefore + data[from] < firstLine; from += FIELDS) lineBefore += data[from];
    let to = from;
    let oldLine = lineBefore;
    for (; to < data.length && oldLine + data[to] <= lastLine - addedLines; to += FIELDS) oldLine += data[to];

    const fresh = this.encode({ start: document.lineStart(firstLine), end: document.lineEnd(lastLine) }, lineBefore);
    if (to < data.length) {
      // The next token starts a line, so only its distance in lines can differ.
      let line = lineBefore;
      for (let at = 0; at < fresh.length; at += FIELDS) line += fresh[at];
      fresh.push(oldLine + data[to] + addedLines - line, ...data.slice(to + 1, to + FIELDS));
      to += FIELDS;
    }
    this.dirty = undefined;
    this.lineCount = document.lineCount;
    return this.replace(from, to, fresh);
  }

  /** The tokens in a span, cut at line ends. The first is placed relative to the start of `lineBefore`. */
  encode(span: Span, lineBefore = 0): number[] {
    const { document, positions } = this;
    const data: number[] = [];
    let columnBefore = 0;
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
