import { PositionsBag } from '../highlight/positions-bag.js';
import { Syntax } from '../syntax/syntax.js';
import { checkSpan } from '../util/checks.js';
import type { Span } from '../text/edit.js';
import type { Disposer } from '../util/listeners.js';
import type { EditorDocument } from '../text/editor-document.js';
import { failureOf } from '../util/failure.js';
import { MarkBlockChain } from '../text/mark-block-chain.js';
import type { Highlighter, Kit } from './kit.js';

interface Registration {
  readonly kitId: string | undefined;
  readonly create: (syntax: Syntax) => Highlighter;
}

/** Replaced, never changed in place, so that a document can tell that its highlighters are out of date. */
let registrations: readonly Registration[] = [];

/** Paints over the colours of one kit, or of every kit. `create` is called once for each document. */
export function addHighlighter(kitId: string | undefined, create: (syntax: Syntax) => Highlighter): Disposer {
  if (typeof create !== 'function') throw new TypeError('addHighlighter needs a function that makes a highlighter.');
  const registration = { kitId, create };
  registrations = [...registrations, registration];
  return () => {
    registrations = registrations.filter((other) => other !== registration);
  };
}

/** Keeps the colours of one document in a merging bag, and paints again only what edits have affected. */
export class DocumentColours {
  /** Up to date wherever `refresh` has been called since the last edit. */
  readonly bag: PositionsBag;

  private readonly syntax: Syntax;
  private readonly kitHighlighter: Highlighter | undefined;
  private plugins: Highlighter[] = [];
  private pluginsFrom: readonly Registration[] | undefined;
  /** Where the structure has changed. The highlighters have not yet said what else that affects. */
  private readonly changed: MarkBlockChain;
  private readonly unpainted: MarkBlockChain;
  private readonly stopListening: Disposer;

  /** `report` hears of each plug-in highlighter that throws. The others still paint. */
  constructor(
    private readonly document: EditorDocument,
    private readonly kit: Kit,
    private readonly report: (error: Error) => void = (error) => console.warn(error.message),
  ) {
    this.bag = new PositionsBag(document, true);
    this.syntax = Syntax.of(document, kit.formatter.language);
    this.kitHighlighter = kit.createHighlighter?.(this.syntax);
    this.changed = new MarkBlockChain(document, { startBias: 'backward' });
    this.unpainted = new MarkBlockChain(document, { startBias: 'backward' });
    this.stopListening = this.syntax.addParseListener(({ start, end }) => this.changed.addBlock(start, end, true));
  }

  /** Brings the bag up to date in a span, or everywhere. */
  refresh({ start, end }: Span = { start: 0, end: this.document.length }): void {
    checkSpan(start, end, this.document.length);
    this.syntax.settle();
    if (this.pluginsFrom !== registrations) this.createPlugins();
    for (const span of this.changed.overlapping(0, this.document.length)) this.noteAffected(span);
    this.changed.clear();
    for (const stale of this.unpainted.overlapping(start, end)) {
      this.paint(this.wholeTokens(Math.max(stale.start, start), Math.min(stale.end, end)));
    }
  }

  /** Empties the bag and lets go of the document. */
  dispose(): void {
    this.stopListening();
    this.changed.clear();
    this.unpainted.clear();
    this.bag.dispose();
  }

  private createPlugins(): void {
    this.pluginsFrom = registrations;
    this.plugins = [];
    for (const { kitId = this.kit.id, create } of registrations) {
      if (kitId === this.kit.id) this.tolerate(() => this.plugins.push(create(this.syntax)));
    }
    this.unpainted.addBlock(0, this.document.length, true);
  }

  private noteAffected(changed: Span): void {
    const note = (span: Span): void => {
      const [start, end] = [Math.max(0, span.start), Math.min(span.end, this.document.length)];
      if (start < end) this.unpainted.addBlock(start, end, true);
    };
    note(changed);
    this.kitHighlighter?.affectedBy?.(changed).forEach(note);
    for (const plugin of this.plugins) this.tolerate(() => plugin.affectedBy?.(changed).forEach(note));
  }

  /** A token is painted in layers, so painting part of one would let the lowest cover the rest. */
  private wholeTokens(start: number, end: number): Span {
    const { tokens } = this.syntax;
    const last = this.syntax.tokenAt(end - 1);
    const first = tokens.indexAt(start);
    return {
      start: first >= 0 && start < tokens.end(first) ? tokens.start[first] : tokens.gapStart(first + 1),
      end: last >= 0 && end <= tokens.end(last) ? tokens.end(last) : tokens.start[last + 1],
    };
  }

  private paint(span: Span): void {
    const { bag } = this;
    bag.batch(() => {
      bag.removeHighlights(span.start, span.end, true);
      this.kitHighlighter?.paint(span, bag);
      for (const plugin of this.plugins) this.tolerate(() => plugin.paint({ ...span }, bag));
    });
    this.unpainted.removeBlock(span.start, span.end);
  }

  private tolerate(pluginCall: () => unknown): void {
    try {
      pluginCall();
    } catch (cause) {
      this.report(failureOf("A plug-in's highlighter", cause));
    }
  }
}
