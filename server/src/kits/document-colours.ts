import { PositionsBag } from '../highlight/positions-bag.js';
import { Syntax } from '../syntax/syntax.js';
import { checkSpan } from '../util/checks.js';
import type { Span } from '../text/edit.js';
import type { Disposer } from '../util/listeners.js';
import type { EditorDocument } from '../text/editor-document.js';
import { failureOf } from '../util/failure.js';
import { MarkBlockChain } from '../text/mark-block-chain.js';
import { callInSteps, complete, type Steps } from '../util/steps.js';
import type { Highlighter, Kit } from './kit.js';

interface Registration {
  readonly kitId: string | undefined;
  readonly create: (syntax: Syntax) => Highlighter;
}

/** Painting costs more than parsing, token for token. */
const PAINTED_PER_STEP = 2048;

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
  /** The work of asking them, which all requests for this text share. */
  private asking: Steps | undefined;
  private readonly disposers: Disposer[];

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
    if (document.length > 0) this.changed.addBlock(0, document.length, true);
    this.disposers = [
      this.syntax.addParseListener(({ start, end }) => this.changed.addBlock(start, end, true)),
      document.addChangeListener(() => (this.asking = undefined)),
    ];
  }

  /** Brings the bag up to date in a span, or everywhere. */
  refresh(span?: Span): void {
    this.syntax.settle();
    complete(this.refreshInSteps(span, Infinity));
  }

  /** `refresh` in steps. What they have painted is kept, even if an edit comes before the last. */
  *refreshInSteps(
    { start, end }: Span = { start: 0, end: this.document.length },
    paintedPerStep = PAINTED_PER_STEP,
  ): Steps {
    checkSpan(start, end, this.document.length);
    yield* this.syntax.settleInSteps();
    if (this.pluginsFrom !== registrations) this.createPlugins();
    while (this.changed.size > 0) {
      const asking = this.asking ?? this.askWhatIsAffected();
      // A step that throws ends the work, and the next request starts it again.
      this.asking = undefined;
      if (asking.next().done) break;
      this.asking = asking;
      yield;
    }
    for (const stale of this.unpainted.overlapping(start, end)) {
      for (let from = Math.max(stale.start, start), to = Math.min(stale.end, end); from < to;) {
        const stepEnd = Math.min(to, from + paintedPerStep);
        yield* this.syntax.reachInSteps(stepEnd);
        const span = this.wholeTokens(from, stepEnd);
        yield this.paint(span);
        from = span.end;
      }
    }
  }

  /** Empties the bag and lets go of the document. */
  dispose(): void {
    for (const dispose of this.disposers) dispose();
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

  private *askWhatIsAffected(): Steps {
    for (const span of this.changed.overlapping(0, this.document.length)) yield* this.noteAffected(span);
    this.changed.clear();
  }

  private *noteAffected(changed: Span): Steps {
    const note = (span: Span): void => {
      const [start, end] = [Math.max(0, span.start), Math.min(span.end, this.document.length)];
      if (start < end) this.unpainted.addBlock(start, end, true);
    };
    note(changed);
    if (this.kitHighlighter) (yield* callInSteps(this.kitHighlighter, 'affectedBy', changed))?.forEach(note);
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
