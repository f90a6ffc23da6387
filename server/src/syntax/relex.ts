import type { Span } from '../text/edit.js';
import type { EditorDocument } from '../text/editor-document.js';
import { END_OF_TEXT, isBlank, LEXER_LOOKAHEAD, Scan, type Language } from './language.js';
import { MAX_COUNT, Shape, type TokenStore } from './token-store.js';

const FIRST_WINDOW = 256;

/** Deeper than any real token, so that it does not count toward the lowest depth of an edit. */
const UNPARSED_DEPTH = 0xffff;

/** Which tokens a relex replaced. */
export interface TokenChange {
  first: number;
  removed: number;
  added: number;
  /** The lowest depth among the removed tokens. */
  lowestDepth: number;
  /** What is still to be lexed, if the relex stopped early. */
  rest?: Span;
}

/** Lexes the `dirty` span again, and on until the tokens agree with the old ones or `maxLength` characters are read. */
export function relex(
  document: EditorDocument,
  language: Language,
  tokens: TokenStore,
  dirty: Span,
  maxLength: number,
): TokenChange {
  const stopAt = Math.min(dirty.start + maxLength, document.length);
  let first = Math.max(0, tokens.indexAt(dirty.start - LEXER_LOOKAHEAD - 1));
  tokens.reach(first);
  const reader = new TokenReader(document, language, tokens.gapStart(first), Math.min(dirty.end, stopAt));
  reader.next(first === 0 ? 0 : tokens.state[first - 1]);
  while (reader.end < dirty.start && reader.equals(tokens, first)) {
    tokens.reach(++first);
    reader.next(reader.scan.state);
  }

  tokens.openGapAt(first, document.length);
  const change: TokenChange = { first, removed: 0, added: 0, lowestDepth: UNPARSED_DEPTH };
  // Inside the dirty span no token can agree, so that part needs no look at the old ones.
  for (reader.appendTo(tokens); reader.end < dirty.end || !catchesUp(tokens, reader, change); reader.appendTo(tokens)) {
    if (reader.end >= stopAt && reader.end < document.length) {
      dropTokensBefore(tokens, reader.end, change);
      // One character more, or the next relex would find that it agrees with the last token of this one.
      change.rest = { start: reader.end, end: Math.max(dirty.end, reader.end + 1) };
      break;
    }
    reader.next(reader.scan.state);
  }
  change.added = tokens.flatCount - first;
  tokens.flags.fill(0, first, tokens.flatCount);
  tokens.depth.fill(UNPARSED_DEPTH, first, tokens.flatCount);
  tokens.placeInLines(first);
  return change;
}

/** Drops the old tokens that the reader has passed, and says whether the rest still hold. */
function catchesUp(tokens: TokenStore, reader: TokenReader, change: TokenChange): boolean {
  const atEnd = reader.kind === END_OF_TEXT;
  for (let old = tokens.tailSlot; old >= 0; old = tokens.tailSlot) {
    if (!atEnd && (tokens.tailEnd > reader.end || tokens.kind[old] === END_OF_TEXT)) break;
    const agrees = !atEnd && tokens.tailEnd === reader.end && tokens.state[old] === reader.scan.state;
    dropToken(tokens, change);
    if (agrees) return true;
  }
  return atEnd;
}

/** Keeps the tokens in order, so that the next relex can search them. */
function dropTokensBefore(tokens: TokenStore, offset: number, change: TokenChange): void {
  while (tokens.tailSlot >= 0 && tokens.tailEnd - tokens.length[tokens.tailSlot] < offset) dropToken(tokens, change);
}

function dropToken(tokens: TokenStore, change: TokenChange): void {
  change.lowestDepth = Math.min(change.lowestDepth, tokens.depth[tokens.tailSlot]);
  change.removed++;
  tokens.dropTailToken();
}

/** Runs a lexer over a window of the document, which widens when a token comes near its end. */
class TokenReader {
  readonly scan = new Scan('');
  kind = END_OF_TEXT;
  private start = 0;
  private shape = 0;
  private breaks = 0;
  private blanks = 0;
  private tabs = 0;
  private windowStart = 0;
  /** A token that ends after this may depend on text beyond the window. */
  private safeEnd = 0;

  constructor(
    private readonly document: EditorDocument,
    private readonly language: Language,
    public end: number,
    expectedEnd: number,
  ) {
    this.load(expectedEnd - end + FIRST_WINDOW);
  }

  next(state: number): void {
    const { scan } = this;
    for (;;) {
      const start = this.readGap(this.end - this.windowStart);
      scan.position = start;
      scan.state = state;
      scan.value = 0;
      scan.multiline = false;
      this.kind = start < scan.text.length ? this.language.lex(scan) : END_OF_TEXT;
      if (scan.position <= this.safeEnd) {
        if (scan.position <= start && this.kind !== END_OF_TEXT) throw new Error('The lexer read an empty token.');
        this.start = this.windowStart + start;
        this.end = this.windowStart + Math.min(scan.position, scan.text.length);
        return;
      }
      this.load(scan.text.length * 4);
    }
  }

  equals(tokens: TokenStore, token: number): boolean {
    const { kind, state } = tokens;
    return kind[token] === this.kind && tokens.end(token) === this.end && state[token] === this.scan.state;
  }

  appendTo(tokens: TokenStore): void {
    const token = tokens.append(this.kind);
    tokens.start[token] = this.start;
    tokens.length[token] = this.end - this.start;
    tokens.value[token] = this.scan.value;
    tokens.state[token] = this.scan.state;
    tokens.shape[token] = this.scan.multiline ? this.shape | Shape.Multiline : this.shape;
    tokens.breaks[token] = Math.min(this.breaks, MAX_COUNT);
    tokens.blanks[token] = this.blanks;
    tokens.tabs[token] = this.tabs;
  }

  private readGap(from: number): number {
    const { text } = this.scan;
    let shape = 0;
    let breaks = 0;
    let tabs = 0;
    let lineStart = from;
    let at = from;
    for (const { length } = text; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code > 32) break;
      if (code === 32) continue;
      if (code === 10 || code === 13) {
        shape = at > lineStart ? Shape.TrailingBlanks : shape & Shape.TrailingBlanks;
        if (code === 13 && text.charCodeAt(at + 1) === 10) at++;
        breaks++;
        tabs = 0;
        lineStart = at + 1;
      } else if (code === 9) {
        const leading = at - lineStart === tabs && tabs < MAX_COUNT && (breaks > 0 || this.end === 0);
        if (leading) tabs++;
        else shape |= Shape.InnerTab;
      } else break;
    }
    this.shape = shape;
    this.breaks = breaks;
    this.blanks = at - lineStart;
    this.tabs = tabs;
    return at;
  }

  private load(size: number): void {
    const windowEnd = Math.min(this.end + size, this.document.length);
    const text = this.document.slice(this.end, windowEnd);
    let lastInk = text.length - LEXER_LOOKAHEAD - 1;
    while (lastInk > 0 && isBlank(text.charCodeAt(lastInk))) lastInk--;
    this.safeEnd = windowEnd === this.document.length ? 0x3fffffff : lastInk;
    this.windowStart = this.end;
    this.scan.text = text;
    this.scan.offset = this.end;
  }
}
