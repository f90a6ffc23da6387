import { spanWithChange, type Span } from '../text/edit.js';
import type { EditorDocument } from '../text/editor-document.js';
import { MAX_DOCUMENT_LENGTH, tooLargeError, isStackOverflow, outOfStackError } from '../util/limits.js';
import { Listeners, type Disposer } from '../util/listeners.js';
import { TOKENS_PER_STEP, type Steps } from '../util/steps.js';
import type { Language } from './language.js';
import { relex, type TokenChange } from './relex.js';
import { PASS_STOPPED, PEEK, StructurePass, type Damage, type Doubt } from './structure-pass.js';
import { Flag, TokenStore } from './token-store.js';
import { TokenTree } from './token-tree.js';

const CHARACTERS_PER_TOKEN = 6;
/** Each step has to find its way back into the enclosing blocks, which shorter steps would do too often. */
const PARSED_PER_STEP = 4 * TOKENS_PER_STEP;
const LEXED_PER_STEP = PARSED_PER_STEP * CHARACTERS_PER_TOKEN;
/** Linking a token costs far less than parsing it. */
const LINKED_PER_STEP = 16 * TOKENS_PER_STEP;

/**
 * The tokens and structure of a document. An edit only notes what changed; the work is done when a request asks,
 * and only as far down as it asks. Token indices and the arrays of `tokens` and `tree` hold until the next edit.
 */
export class Syntax {
  private static readonly byDocument = new WeakMap<EditorDocument, Map<Language, Syntax>>();

  readonly tokens = new TokenStore();
  readonly tree = new TokenTree(this.tokens);
  /** Running totals, by which tests hold the cost of an edit. */
  readonly work = { lexed: 0, parsed: 0 };

  private readonly attachments = new Map<object, unknown>();
  private dirtyText: Span | undefined;
  private damage: Damage | undefined;
  private imbalance = 0;
  private doubts: Doubt[] = [];
  private readonly lexListeners = new Listeners<Span>();
  private readonly parseListeners = new Listeners<Span>();

  /** The one syntax of `document` in `language`. */
  static of(document: EditorDocument, language: Language): Syntax {
    let syntaxes = Syntax.byDocument.get(document);
    if (!syntaxes) Syntax.byDocument.set(document, (syntaxes = new Map<Language, Syntax>()));
    let syntax = syntaxes.get(language);
    if (!syntax) syntaxes.set(language, (syntax = new Syntax(document, language)));
    return syntax;
  }

  /** @internal Lets the next document have the memory of a scratch one. No syntax of it may be used afterwards. */
  static discard(document: EditorDocument): void {
    for (const { tokens, tree } of Syntax.byDocument.get(document)?.values() ?? []) {
      tokens.discard();
      tree.discard();
    }
    Syntax.byDocument.delete(document);
  }

  private constructor(
    readonly document: EditorDocument,
    readonly language: Language,
  ) {
    this.dirtyText = { start: 0, end: document.length };
    document.addChangeListener((change) => (this.dirtyText = spanWithChange(this.dirtyText, change)));
  }

  /** @internal What a higher layer keeps under `key`. In a `WeakMap` it would hold the text until a full collection. */
  attachment<T>(key: object, create: () => T): T {
    if (!this.attachments.has(key)) this.attachments.set(key, create());
    return this.attachments.get(key) as T;
  }

  /** Hears of each span of text whose tokens were replaced. */
  addLexListener(listener: (span: Span) => void): Disposer {
    return this.lexListeners.add(listener);
  }

  /** Hears of each span of text whose tokens, roles or depths may have changed, once it is parsed. */
  addParseListener(listener: (span: Span) => void): Disposer {
    return this.parseListeners.add(listener);
  }

  textOf(token: number): string {
    return this.document.slice(this.tokens.start[token], this.tokens.end(token));
  }

  /** The last token that starts at or before `offset`, or -1. It and the next `ahead` tokens are parsed and linked. */
  tokenAt(offset: number, ahead = 1): number {
    this.lex();
    const token = this.tokens.indexAt(offset);
    this.parseTo(token + ahead + 1);
    return token;
  }

  /** Parses and links the first `count` tokens, or all of them. */
  parseTo(count = Infinity): void {
    this.lex();
    count = Math.min(count, this.tokens.count);
    if (this.damage && this.damage.parsedTo < count) this.parse(this.damage, count);
    this.tree.linkTo(count);
  }

  /** Parses as far as the edits so far have any effect, so that the parse listeners have heard everything. */
  settle(): void {
    this.lex();
    if (this.damage) this.parse(this.damage, Infinity);
  }

  /** Brings the tokens up to date, but not their structure. */
  lex(): void {
    if (this.dirtyText) this.relex(this.dirtyText, MAX_DOCUMENT_LENGTH);
  }

  /** @internal `lex` in steps. */
  *lexInSteps(lexedPerStep = LEXED_PER_STEP): Steps {
    while (this.dirtyText) yield this.relex(this.dirtyText, lexedPerStep);
  }

  /** @internal `parseTo` in steps. What they have done is kept, even if an edit comes before the last. */
  *parseInSteps(count = Infinity): Steps {
    yield* this.settleInSteps(count);
    yield* this.linkInSteps(Math.min(count, this.tokens.count));
  }

  /** @internal In steps, what `tokenAt(offset)` would have to do. */
  *reachInSteps(offset: number): Steps {
    yield* this.lexInSteps();
    yield* this.parseInSteps(this.tokens.indexAt(offset) + 2);
  }

  /** @internal `settle` in steps, which may end once `count` tokens are parsed. */
  *settleInSteps(count = Infinity): Steps {
    yield* this.lexInSteps();
    while (this.damage && this.damage.parsedTo < count) {
      const { damage } = this;
      if (damage.resumeAt - this.tree.count > LINKED_PER_STEP) yield* this.linkInSteps(damage.resumeAt);
      else yield this.parse(damage, damage.parsedTo + PARSED_PER_STEP);
    }
  }

  private *linkInSteps(count: number): Steps {
    const { tree } = this;
    while (tree.count < count) yield tree.linkTo(Math.min(count, tree.count + LINKED_PER_STEP));
  }

  private relex(dirtyText: Span, maxLength: number): void {
    const { document, tokens } = this;
    if (document.length > MAX_DOCUMENT_LENGTH) throw tooLargeError();
    if (tokens.capacity === 0) tokens.reserve(Math.ceil(document.length / CHARACTERS_PER_TOKEN));
    const change = relex(document, this.language, tokens, dirtyText, maxLength);
    this.dirtyText = change.rest;
    this.work.lexed += change.added;
    this.tree.unlinkFrom(change.first);
    this.noteTokenChange(change);
    if (!change.rest) this.noteImbalance();
    this.lexListeners.fire(this.spanOf(change.first, change.first + change.added));
  }

  private noteTokenChange({ first, removed, added, lowestDepth }: TokenChange): void {
    const moved = (token: number): number => (token >= first + removed ? token + added - removed : token);
    if (this.damage) this.damage.end = Math.min(moved(this.damage.end), this.tokens.count);
    this.doubts = this.doubts
      .filter(({ token }) => token < first || token >= first + removed)
      .map(({ token, sign }) => ({ token: moved(token), sign }));
    this.addDamage(first, first + added, lowestDepth);
  }

  private noteImbalance(): void {
    const imbalance = Math.sign(this.language.imbalance?.(this.tokens.kindCounts) ?? 0);
    if (imbalance === this.imbalance) return;
    for (const { token, sign } of this.doubts) {
      if (sign === imbalance || sign === this.imbalance) this.addDamage(token, token + 1, Infinity);
    }
    this.imbalance = imbalance;
  }

  private addDamage(start: number, end: number, lowestDepth: number): void {
    const damage = (this.damage ??= { start, parsedTo: start, resumeAt: start, end, lowestDepth });
    damage.start = Math.min(damage.start, start);
    // The tokens since the last checkpoint may owe their roles to a look at the damaged ones.
    if (start - PEEK <= damage.parsedTo) damage.parsedTo = damage.resumeAt = this.checkpointBefore(start - PEEK);
    damage.end = Math.max(damage.end, end);
    damage.lowestDepth = Math.min(damage.lowestDepth, lowestDepth);
  }

  private parse(damage: Damage, wantedTo: number): void {
    const { tokens, tree } = this;
    const { resumeAt } = damage;
    const linked = resumeAt === 0 ? 0 : resumeAt + 1;
    tree.unlinkFrom(linked);
    tree.linkTo(linked);
    const pass = new StructurePass(tokens, tree, resumeAt, wantedTo, damage, this.imbalance);
    let complete = true;
    try {
      this.language.parse(pass);
    } catch (error) {
      if (error !== PASS_STOPPED) throw isStackOverflow(error) ? outOfStackError() : error;
      complete = pass.converged;
    } finally {
      damage.end = Math.max(damage.end, pass.assignedTo);
    }

    const stop = pass.assignedTo;
    // A doubt at `resumeAt` may have ended the element before it, which this run has not read.
    const untouched = this.doubts.filter(({ token }) => token <= resumeAt || token >= stop);
    this.doubts = distinct([...untouched, ...pass.doubts]);
    this.work.parsed += stop - resumeAt;
    damage.parsedTo = stop;
    if (complete) this.damage = undefined;
    else damage.resumeAt = this.checkpointBefore(stop);
    const changedFrom = Math.max(resumeAt, damage.start);
    if (changedFrom < stop) this.parseListeners.fire(this.spanOf(changedFrom, stop));
  }

  private checkpointBefore(token: number): number {
    this.tokens.reach(Math.max(0, token));
    const { flags } = this.tokens;
    let checkpoint = token - 1;
    while (checkpoint > 0 && !(flags[checkpoint] & Flag.Checkpoint)) checkpoint--;
    return Math.max(0, checkpoint);
  }

  private spanOf(first: number, end: number): Span {
    return { start: this.tokens.gapStart(first), end: this.tokens.end(end - 1) };
  }
}

function distinct(doubts: Doubt[]): Doubt[] {
  return [...new Map(doubts.map((doubt) => [`${doubt.token} ${doubt.sign}`, doubt])).values()];
}
