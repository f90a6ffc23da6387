import type { EditorDocument } from '../text/editor-document.js';
import { END_OF_TEXT, isBlank, LEXER_LOOKAHEAD, Scan, type Language } from './language.js';
import { MAX_COUNT, Shape, type TokenStore } from './token-store.js';

const FIRST_WINDOW = 256;
const ALL_SAFE = 0x3fffffff;

const enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
}

/** Runs a lexer over a window of the document, which widens when a token comes near its end. */
export class TokenReader {
  /** Where the last token that was read ends, and the lexer's state there. */
  end: number;
  private state: number;
  private readonly scan = new Scan('');
  /** A token that ends after this place in the window may depend on text beyond it. */
  private safeEnd = 0;

  /** Starts before the token `first`. */
  constructor(
    private readonly document: EditorDocument,
    private readonly language: Language,
    private readonly tokens: TokenStore,
    first: number,
    expectedEnd: number,
  ) {
    this.end = tokens.gapStart(first);
    this.state = first === 0 ? 0 : tokens.state[first - 1];
    this.load(expectedEnd - this.end + FIRST_WINDOW);
  }

  /** Passes the next token if it is still what the store has for `token`, and says whether it is. */
  confirms(token: number): boolean {
    const { scan, tokens } = this;
    if (token >= tokens.flatCount) return false;
    for (; ; this.widen()) {
      scan.position = tokens.start[token] - scan.offset;
      scan.state = this.state;
      const kind = scan.position < scan.text.length ? this.language.lex(scan) : END_OF_TEXT;
      if (scan.position > this.safeEnd) continue;
      const end = scan.offset + scan.position;
      if (kind !== tokens.kind[token] || end !== tokens.end(token) || scan.state !== tokens.state[token]) return false;
      this.end = end;
      this.state = scan.state;
      return true;
    }
  }

  /** Adds one token to the store, and more until one reaches `offset`. */
  appendUpTo(offset: number): void {
    const { tokens } = this;
    const first = tokens.flatCount;
    while (tokens.flatCount === first || this.end < offset) {
      if (!this.fill(tokens.makeRoom(), offset - this.scan.offset)) this.widen();
    }
  }

  /**
   * Adds tokens up to the index `limit` or the place `until` in the window. False if the window is too small for that.
   * It is one loop over local names, since a first file is read before V8 has compiled anything.
   */
  private fill(limit: number, until: number): boolean {
    const { tokens, scan, language, safeEnd } = this;
    const { kind, start, length, value, state, shape, breaks, blanks, tabs, kindCounts } = tokens;
    const { text, offset } = scan;
    const size = text.length;
    let token = tokens.flatCount;
    let end = this.end - offset;
    scan.state = this.state;
    do {
      let gapShape = 0;
      let lineEnds = 0;
      let leadingTabs = 0;
      let lineStart = end;
      let at = end;
      for (; at < size; at++) {
        const code: Char = text.charCodeAt(at);
        if (code > Char.Space) break;
        if (code === Char.Space) continue;
        if (code === Char.LineFeed || code === Char.Return) {
          gapShape = at > lineStart ? Shape.TrailingBlanks : gapShape & Shape.TrailingBlanks;
          if (code === Char.Return && text.charCodeAt(at + 1) === Char.LineFeed) at++;
          if (lineEnds < MAX_COUNT) lineEnds++;
          leadingTabs = 0;
          lineStart = at + 1;
        } else if (code === Char.Tab) {
          const leads = at - lineStart === leadingTabs && leadingTabs < MAX_COUNT && (lineEnds > 0 || token === 0);
          if (leads) leadingTabs++;
          else gapShape |= Shape.InnerTab;
        } else break;
      }
      scan.position = at;
      scan.value = 0;
      scan.multiline = false;
      const found = at < size ? language.lex(scan) : END_OF_TEXT;
      end = scan.position;
      if (end > safeEnd) return false;
      if (found !== END_OF_TEXT && end <= at) throw new Error('The lexer read an empty token.');
      if (end > size) end = size;
      kindCounts[found]++;
      kind[token] = found;
      start[token] = offset + at;
      length[token] = end - at;
      value[token] = scan.value;
      state[token] = this.state = scan.state;
      shape[token] = scan.multiline ? gapShape | Shape.Multiline : gapShape;
      breaks[token] = lineEnds;
      blanks[token] = at - lineStart;
      tabs[token] = leadingTabs;
      this.end = offset + end;
      tokens.flatCount = ++token;
    } while (end < until && token < limit);
    return true;
  }

  private widen(): void {
    this.load(this.scan.text.length * 4);
  }

  private load(size: number): void {
    const windowEnd = Math.min(this.end + size, this.document.length);
    const text = this.document.slice(this.end, windowEnd);
    let lastInk = text.length - LEXER_LOOKAHEAD - 1;
    while (lastInk > 0 && isBlank(text.charCodeAt(lastInk))) lastInk--;
    this.safeEnd = windowEnd === this.document.length ? ALL_SAFE : lastInk;
    this.scan.text = text;
    this.scan.offset = this.end;
  }
}
