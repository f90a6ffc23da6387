import type { FormatLayer } from '../../../format/engine/format-layer.js';
import { FormatSupport } from '../../../format/chain/format-support.js';
import { END_OF_TEXT } from '../../../syntax/language.js';
import type { TokenStore } from '../../../syntax/token-store.js';
import { Content, Fact } from '../content.js';
import { elementAround } from '../elements.js';
import { continuesTag } from '../lexer.js';
import { isInTag, Kind, Role } from '../tokens.js';

/** Gives each child of element-only XML content, and the end tag after them, a line of its own. */
export const openUpLayer: FormatLayer = {
  name: 'open-up',
  format(writer) {
    const support = new FormatSupport(writer);
    if (writer.keystroke || support.isIndentOnly()) return;
    const content = Content.of(writer, 'xml');
    for (let token = Math.max(1, support.first); token <= support.last; token++) {
      if (!wantsOwnLine(support.tokens, token) || content.isData(token)) continue;
      // A browser would show the new whitespace.
      if (!content.has(elementAround(writer.syntax, token), Fact.InXhtml)) support.setBreaksBefore(token, 1);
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
