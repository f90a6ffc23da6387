import type { ResolvedSettings } from '../../settings/resolve.js';
import type { SettingName, Settings } from '../../settings/schema.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Edit, Span } from '../../text/edit.js';
import type { EditorDocument } from '../../text/editor-document.js';
import type { EditScope } from './edit-scope.js';
import { collectEdits } from './gatekeeper.js';
import { GuardedRegions } from '../guards/guarded-regions.js';
import { Layout } from './layout.js';
import { TokenChain } from '../chain/token-chain.js';
import type { TokenItem } from '../chain/token-item.js';
import type { FormatTokenPosition } from '../chain/token-position.js';

/** How many tokens past the end of the window the layers may read. */
const MARGIN = 160;

/** A key that the user has just typed. The document already holds it. */
export interface Keystroke {
  /** Enter is `\n`, whatever the editor sent. */
  readonly text: string;
  readonly caret: number;
}

/**
 * One run of layers over some lines of a document. It collects their changes and leaves the document as it is.
 * Layers receive it as a `FormatWriter`, which also names the formatter.
 */
export abstract class FormatRun {
  readonly document: EditorDocument;
  readonly settings: Readonly<Settings>;
  /** The first and the last token of the window. Either may lie outside the lines being formatted. */
  readonly first: number;
  readonly last: number;
  /** The last token whose structure may be read. */
  readonly readableTo: number;
  /** @internal */
  readonly layout: Layout;
  /** @internal */
  readonly scope: EditScope;
  /** @internal Set by a layer whose changes may alter how the text is read. */
  needsSecondLook = false;
  private restartFormat = false;
  private indentShift = 0;
  private madeChain: TokenChain | undefined;

  /** @internal */
  constructor(
    private readonly kit: string,
    readonly syntax: Syntax,
    /** Whole lines, sorted, at least one span of them. */
    readonly ranges: readonly Span[],
    private readonly resolved: ResolvedSettings,
    private readonly indentOnly: boolean,
    readonly keystroke?: Keystroke,
  ) {
    const { tokens } = syntax;
    const end = ranges[ranges.length - 1].end;
    this.document = syntax.document;
    this.settings = resolved.values;
    this.last = Math.min(syntax.tokenAt(end, MARGIN + 1) + 1, tokens.count - 1);
    this.first = Math.max(0, tokens.indexAt(ranges[0].start - 1));
    this.readableTo = Math.min(this.last + MARGIN, tokens.count - 1);
    this.layout = new Layout(syntax, this.first, this.last, this.settings.tabWidth);
    this.scope = GuardedRegions.of(syntax, this.settings).scopeOf(ranges);
  }

  /** The same text as a chain of tokens, with the operations that change it. It is made when it is first asked for. */
  get chain(): TokenChain {
    return (this.madeChain ??= new TokenChain(this, this.kit));
  }

  /** Where a setting's value comes from. `tentative` means learned from a document that mixes two styles. */
  certaintyOf(name: SettingName): 'default' | 'tentative' | 'learned' | 'configured' {
    const source = this.resolved.sources.get(name);
    if (!source?.learned) return source ? 'configured' : 'default';
    return source.learned.tentative.includes(name) ? 'tentative' : 'learned';
  }

  /** The start of the first line being formatted. */
  getFormatStartPosition(): FormatTokenPosition {
    return this.chain.getPositionAt(this.ranges[0].start);
  }

  /** The last token of the chain. */
  getLastToken(): TokenItem | null {
    return this.chain.getLastToken();
  }

  /** Whether the place before a token is in the lines being formatted and not guarded. */
  canInsertToken(before: TokenItem | null): boolean {
    return this.chain.canInsertToken(before);
  }

  /** Inserts a token where that is allowed, and returns it. */
  insertToken(before: TokenItem | null, tokenID: string, contextPath: string | null, image: string): TokenItem | null {
    return this.chain.insertToken(before, tokenID, contextPath, image);
  }

  /** Whether the layers should change nothing but indentation. */
  isIndentOnly(): boolean {
    return this.indentOnly;
  }

  isRestartFormat(): boolean {
    return this.restartFormat;
  }

  /** Ends the pass after the current layer, and starts again from the first. */
  setRestartFormat(restartFormat: boolean): void {
    this.restartFormat = restartFormat;
  }

  /** How far past the new line's indentation the caret belongs. */
  getIndentShift(): number {
    return this.indentShift;
  }

  setIndentShift(indentShift: number): void {
    this.indentShift = indentShift;
  }

  /** The changes so far, as sorted and disjoint edits of the document. */
  getEdits(): Edit[] {
    const { keystroke, document, indentShift } = this;
    if (keystroke?.text !== '\n') return collectEdits(this.syntax, this.layout, this.scope);
    const { caret } = keystroke;
    const newLine = { start: document.lineStart(document.lineAt(caret)), caret, indentShift };
    return collectEdits(this.syntax, this.layout, this.scope, newLine);
  }
}
