import { EditorManager } from '../../settings/editor-manager.js';
import type { Settings } from '../../settings/schema.js';
import { Syntax } from '../../syntax/syntax.js';
import { applyEdits, type Edit, type Span } from '../../text/edit.js';
import { EditorDocument } from '../../text/editor-document.js';
import { EditScope, wholeLines } from '../engine/edit-scope.js';
import { GuardedRegions } from '../guards/guarded-regions.js';
import { neighboursOf, setNeighbours } from '../style/neighbour-votes.js';
import { composeEdits, spansAfter } from './compose-edits.js';
import { addSmallEdits, trimmedEdit } from './small-edits.js';

/**
 * A document's text on its way through rewrites and layers, each of which edits what the last has left. The document
 * itself stays as it is, and the text is read again only if a step asks for its tokens.
 */
export class Draft {
  /** What has been done so far, as edits of the document. */
  edits: Edit[] = [];
  text: string;
  private readonly originalText: string;
  private readonly copies: EditorDocument[] = [];
  private current: Syntax | undefined;
  private scope: EditScope;
  private movedRanges: readonly Span[] | undefined;

  constructor(
    readonly original: Syntax,
    private readonly kit: string,
    ranges: readonly Span[] | undefined,
    /** They name the project's own off and on tags. */
    private readonly settings: Readonly<Settings>,
  ) {
    const { document } = original;
    const everything = [{ start: 0, end: document.length }];
    this.text = this.originalText = document.getText();
    this.current = original;
    this.movedRanges = ranges && wholeLines(document, ranges);
    const { guarded } = GuardedRegions.of(original, settings).scopeOf(everything);
    this.scope = new EditScope(this.movedRanges ?? everything, guarded);
  }

  /** Where the requested lines are now, unless the whole document was requested. */
  get ranges(): readonly Span[] | undefined {
    return this.movedRanges;
  }

  /** Whether no line is guarded or outside the ranges. */
  get mayChangeAll(): boolean {
    return this.scope.allows(0, this.text.length);
  }

  get eol(): string {
    return this.original.document.eol;
  }

  /** The tokens and structure of `text`, in a document with the original's settings. */
  get syntax(): Syntax {
    if (!this.current) {
      const copy = new EditorDocument(this.text);
      EditorManager.setDocumentSettings(copy, EditorManager.getSettingsLayers(this.kit, this.original.document));
      const neighbours = neighboursOf(this.original.document);
      if (neighbours) setNeighbours(copy, neighbours);
      this.copies.push(copy);
      this.current = Syntax.of(copy, this.original.language);
    }
    this.current.parseTo();
    return this.current;
  }

  /** A draft of this one's text, to try something out on. */
  branch(): Draft {
    return new Draft(this.syntax, this.kit, this.ranges, this.settings);
  }

  /** Makes sorted, disjoint edits that a gatekeeper has passed. Whoever knows their `result` may give it. */
  apply(edits: Edit[], result?: string): void {
    if (edits.length === 0) return;
    this.edits = this.edits.length === 0 ? edits : composeEdits(this.originalText, this.edits, this.text, edits);
    this.text = result ?? applyEdits(this.text, edits);
    this.current = undefined;
    this.movedRanges &&= spansAfter(edits, this.movedRanges, true);
    const ranges = this.movedRanges ?? [{ start: 0, end: this.text.length }];
    this.scope = new EditScope(ranges, spansAfter(edits, this.scope.guarded, false));
  }

  /**
   * Makes each of the sorted, disjoint `changes` whole or, if it would leave the ranges or reach a guarded line, not at
   * all.
   */
  rewrite(changes: readonly Edit[]): void {
    const edits: Edit[] = [];
    for (const { start, end, text } of changes) {
      const old = this.text.slice(start, end);
      if (old === text) continue;
      const changed = trimmedEdit(start, old, text);
      if (this.scope.allows(changed.start, changed.end)) addSmallEdits(edits, start, old, text);
    }
    this.apply(edits);
  }

  /** The edits of the document. No syntax that the draft has made may be used afterwards. */
  finish(): Edit[] {
    for (const copy of this.copies) Syntax.discard(copy);
    return this.edits;
  }
}
