import type { Settings } from '../../settings/schema.js';
import type { Syntax } from '../../syntax/syntax.js';
import { checkSpan } from '../../util/checks.js';
import type { Edit, Span } from '../../text/edit.js';
import { MAX_DOCUMENT_LENGTH } from '../../util/limits.js';
import { MarkBlockChain } from '../../text/mark-block-chain.js';
import type { Mark } from '../../text/mark.js';
import { partitionPoint } from '../../util/partition-point.js';
import { EditScope } from '../engine/edit-scope.js';
import {
  findMarkers,
  pairMarkers,
  switchTagsOf,
  type GuardMarker,
  type MarkerProblem,
  type SwitchTags,
} from './guard-markers.js';
import { MergeConflicts } from './merge-conflicts.js';

/** Text that is typed at the edge of a block stays outside it. */
const EDGES = { startBias: 'forward', endBias: 'backward' } as const;

interface Tracked<T extends Span> {
  /** Set one character into the marker, so that an edit right before the comment cannot separate the two. */
  readonly mark: Mark;
  /** Its offsets are those of the moment when it was found. */
  readonly found: T;
}

/**
 * The lines that no formatting or action may change: generated sections, and those between `@formatter:off` and `on`
 * or `spotless:off` and `on`, or the project's own tags. Only text that has been lexed again is searched for markers.
 */
export class GuardedRegions {
  private markers: Tracked<GuardMarker>[] = [];
  private readonly guarded: MarkBlockChain;
  private readonly generated: MarkBlockChain;
  private readonly conflicts: MergeConflicts;
  private unpaired: Tracked<MarkerProblem>[] = [];
  /** Whether the last block takes in whatever is added to the end of the text. */
  private endless = false;
  /** Whether the markers have to be paired again. */
  private stale = false;
  /** Whether the text that was lexed before these regions were made, or got their tags, has been searched. */
  private hasCaughtUp: boolean;
  private tags: SwitchTags | undefined;

  /** The one set of regions of a document in a language. The tags that `settings` name hold from then on. */
  static of(syntax: Syntax, settings?: Readonly<Settings>): GuardedRegions {
    const regions = syntax.attachment(GuardedRegions, () => new GuardedRegions(syntax));
    if (settings) regions.useTags(switchTagsOf(settings));
    return regions;
  }

  private constructor(private readonly syntax: Syntax) {
    const { document } = syntax;
    this.guarded = new MarkBlockChain(document, EDGES);
    this.generated = new MarkBlockChain(document, EDGES);
    this.conflicts = MergeConflicts.of(syntax);
    this.hasCaughtUp = syntax.tokens.count === 0;
    syntax.addLexListener((span) => this.hasCaughtUp && this.search(span));
  }

  /** The guarded blocks, of whole lines with their line ends, that overlap a range. */
  overlapping(start: number, end: number): Span[] {
    this.update();
    return this.guarded.overlapping(start, end);
  }

  /** The `GEN` markers that lack their partner. */
  problems(): MarkerProblem[] {
    this.update();
    return this.unpaired.map(atCurrentPlace);
  }

  /** Whether an edit, which has yet to be made, leaves every guarded line as it is. */
  allows(edit: Edit): boolean {
    this.update();
    return !(this.endless && edit.end === this.syntax.document.length) && !this.blockChangedBy(edit, this.guarded);
  }

  /** The generated section that an edit, which has yet to be made, would change. */
  generatedSectionChangedBy(edit: Edit): Span | undefined {
    if (this.syntax.document.length > MAX_DOCUMENT_LENGTH) return undefined;
    this.update();
    return this.blockChangedBy(edit, this.generated);
  }

  /** @internal Where a request over sorted, disjoint `ranges` may edit. */
  scopeOf(ranges: readonly Span[]): EditScope {
    const { length } = this.syntax.document;
    const blocks = this.overlapping(
      Math.max(0, ranges[0].start - 1),
      Math.min(ranges[ranges.length - 1].end + 1, length),
    );
    const last = blocks.at(-1);
    if (this.endless && last?.end === length) last.end++;
    return new EditScope(ranges, union(blocks, this.conflicts.blocks()));
  }

  private blockChangedBy({ start, end, text }: Edit, chain: MarkBlockChain): Span | undefined {
    const { document } = this.syntax;
    checkSpan(start, end, document.length);
    if (chain.size === 0 || (start === end && text === '')) return undefined;
    // An edit can change a neighbouring line too: deleting a line end joins the next line to this one, and text
    // added at the end of the file lands on its last line.
    const atLineStart = start === document.lineStart(document.lineAt(start));
    const joinsNext = end < document.length && (text === '' ? !atLineStart : !/[\r\n]$/.test(text));
    const joinsLast = start === document.length && !atLineStart && !/^[\r\n]/.test(text);
    return chain.overlapping(joinsLast ? start - 1 : start, joinsNext ? end + 1 : end).at(0);
  }

  private useTags(tags: SwitchTags | undefined): void {
    if (tags?.off === this.tags?.off && tags?.on === this.tags?.on) return;
    this.tags = tags;
    this.hasCaughtUp = this.syntax.tokens.count === 0;
  }

  private search(span: Span): void {
    const { document } = this.syntax;
    const found = findMarkers(this.syntax, span, this.tags);
    if (found.length === 0 && this.markers.length === 0) return;
    const from = this.firstMarkerFrom(span.start);
    const to = this.firstMarkerFrom(span.end + 1);
    // An edit anywhere on a marker's line may move the edge of its block.
    const linesFrom = this.firstMarkerFrom(document.lineStart(document.lineAt(span.start)));
    const linesTo = this.firstMarkerFrom(document.lineEnd(document.lineAt(span.end)) + 1);
    this.stale ||= this.endless || found.length > 0 || linesFrom < linesTo;
    if (found.length === 0 && from === to) return;
    for (const { mark } of this.markers.slice(from, to)) mark.release();
    const added = found.map((marker) => ({ mark: document.createMark(marker.start + 1), found: marker }));
    this.markers = this.markers.slice(0, from).concat(added, this.markers.slice(to));
  }

  private firstMarkerFrom(offset: number): number {
    return partitionPoint(this.markers.length, (index) => this.markers[index].mark.offset < offset);
  }

  private update(): void {
    const { syntax } = this;
    syntax.lex();
    if (!this.hasCaughtUp) {
      const hasComments = syntax.tokens.kindCounts.some((count, kind) => count > 0 && syntax.language.isComment(kind));
      if (hasComments || this.markers.length > 0) this.search({ start: 0, end: syntax.document.length });
      this.hasCaughtUp = true;
    }
    if (!this.stale) return;
    const markers = this.markers.map(atCurrentPlace);
    const { generated, switchedOff, endless, problems } = pairMarkers(markers, syntax.document.length);
    this.fill(this.generated, generated);
    this.fill(this.guarded, [...generated, ...switchedOff]);
    this.unpaired = problems.map((found) => ({ mark: this.markers[this.firstMarkerFrom(found.start)].mark, found }));
    this.endless = endless;
    this.stale = false;
  }

  private fill(chain: MarkBlockChain, spans: readonly Span[]): void {
    const { document } = this.syntax;
    chain.clear();
    for (const { start, end } of spans) {
      chain.addBlock(document.lineStart(document.lineAt(start)), document.lineStart(document.lineAt(end) + 1));
    }
  }
}

/** Two lists of sorted, disjoint spans as one. */
function union(some: Span[], others: Span[]): Span[] {
  if (others.length === 0) return some;
  const merged: Span[] = [];
  for (const span of [...some, ...others].sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else merged.push(span);
  }
  return merged;
}

function atCurrentPlace<T extends Span>({ mark, found }: Tracked<T>): T {
  const start = mark.offset - 1;
  return { ...found, start, end: start + found.end - found.start };
}
