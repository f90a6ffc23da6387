import type { Span } from '../text/edit.js';
import type { EditorDocument } from '../text/editor-document.js';
import { END_OF_TEXT, LEXER_LOOKAHEAD, type Language } from './language.js';
import { TokenReader } from './token-reader.js';
import type { TokenStore } from './token-store.js';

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
  const reader = new TokenReader(document, language, tokens, first, Math.min(dirty.end, stopAt));
  while (tokens.end(first) < dirty.start && reader.confirms(first)) tokens.reach(++first);

  tokens.openGapAt(first, document.length);
  const change: TokenChange = { first, removed: 0, added: 0, lowestDepth: UNPARSED_DEPTH };
  // Inside the dirty span no token can agree, so that part needs no look at the old ones.
  reader.appendUpTo(Math.min(dirty.end, stopAt));
  while (reader.end < dirty.end || !catchesUp(tokens, reader.end, change)) {
    if (reader.end >= stopAt && reader.end < document.length) {
      dropTokensBefore(tokens, reader.end, change);
      // One character more, or the next relex would find that it agrees with the last token of this one.
      change.rest = { start: reader.end, end: Math.max(dirty.end, reader.end + 1) };
      break;
    }
    // No token can agree before the next old one ends. That is far off if an open comment had swallowed the rest.
    reader.appendUpTo(tokens.tailSlot < 0 ? stopAt : Math.min(tokens.tailEnd, stopAt));
  }
  change.added = tokens.flatCount - first;
  tokens.flags.fill(0, first, tokens.flatCount);
  tokens.depth.fill(UNPARSED_DEPTH, first, tokens.flatCount);
  tokens.placeInLines(first);
  return change;
}

/** Drops the old tokens up to `end`, where the last new one ends, and says whether the rest still hold. */
function catchesUp(tokens: TokenStore, end: number, change: TokenChange): boolean {
  const last = tokens.flatCount - 1;
  const atEnd = tokens.kind[last] === END_OF_TEXT;
  for (let old = tokens.tailSlot; old >= 0; old = tokens.tailSlot) {
    if (!atEnd && (tokens.tailEnd > end || tokens.kind[old] === END_OF_TEXT)) break;
    const agrees = !atEnd && tokens.tailEnd === end && tokens.state[old] === tokens.state[last];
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
