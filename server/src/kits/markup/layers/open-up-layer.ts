import type { FormatLayer } from '../../../format/api/ext-formatter.js';
import { FormatSupport } from '../../../format/chain/format-support.js';
import { END_OF_TEXT } from '../../../syntax/language.js';
import type { TokenStore } from '../../../syntax/token-store.js';
import { Content } from '../content.js';
import { continuesTag } from '../lexer.js';
import { isMinified, Openings } from '../opening-up.js';
import { isInTag, Kind, Role } from '../tokens.js';

/**
 * In a minified XML document, gives each child of element-only content, and the end tag after them, a line of its own.
 * In any other, the author left no whitespace between two tags on purpose, and it may well be text.
 */
export const openUpLayer: FormatLayer = {
  name: 'open-up',
  format(writer) {
    const support = new FormatSupport(writer);
    if (writer.keystroke || support.isIndentOnly() || !isMinified(writer.syntax)) return;
    const openings = new Openings(writer.syntax, Content.of(writer, 'xml'));
    for (let token = Math.max(1, support.first); token <= support.last; token++) {
      if (wantsOwnLine(support.tokens, token) && openings.allowsBefore(token)) support.setBreaksBefore(token, 1);
    }
  },
};

function wantsOwnLine({ kind, role, breaks, state }: TokenStore, token: number): boolean {
  if (breaks[token] > 0 || isInTag(kind[token]) || kind[token] === END_OF_TEXT) return false;
  if (continuesTag(state[token - 1])) return false;
  if (kind[token] === Kind.EndTag) return role[token] === Role.Closing;
  const trailsLine = kind[token] === Kind.Comment && (breaks[token + 1] > 0 || kind[token + 1] === END_OF_TEXT);
  return !trailsLine;
}
