import { END_OF_TEXT } from '../../syntax/language.js';
import { ROOT } from '../../syntax/token-tree.js';
import type { Comparison } from '../kit.js';
import { Content } from './content.js';
import { elementAround } from './elements.js';
import { Movable } from './movable.js';
import { isMinified, Openings } from './opening-up.js';
import { isInTag, Kind, type Dialect } from './tokens.js';

const LAST_INDENT = /(?<=[\r\n])[ \t]*$/;

/** Whitespace that is data must stay, and between two tags none may appear or vanish unless the XML is minified. */
export function markupComparison(dialect: Dialect): Comparison {
  return {
    sameGaps(syntax) {
      syntax.parseTo();
      const { kind } = syntax.tokens;
      const content = new Content(syntax, dialect);
      const movable = new Movable(syntax, content);
      const openings = dialect === 'xml' && isMinified(syntax) ? new Openings(syntax, content) : undefined;
      return (token, before, after) => {
        if (isInTag(kind[token])) return true;
        const element = elementAround(syntax, token);
        if (content.isData(token)) {
          const mayMove = movable.has(element) && kind[token] !== Kind.Verbatim;
          return mayMove && before.replace(LAST_INDENT, '') === after.replace(LAST_INDENT, '');
        }
        const isOutside = token === 0 || kind[token] === END_OF_TEXT || (dialect === 'xml' && element === ROOT);
        return isOutside || (before === '') === (after === '') || openings?.allowsBefore(token) === true;
      };
    },
  };
}
