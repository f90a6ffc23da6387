import type { Syntax } from '../syntax/syntax.js';
import type { Comparison } from './kit.js';

const LINE_END = /[\r\n]/;

/**
 * For a language in which a line end can finish a statement, so that none may come or go between two tokens. Nor may a
 * space before a token for which `spaceMatters`. Any other space with a meaning changes the tokens.
 */
export function lineEndComparison(spaceMatters: (syntax: Syntax, token: number) => boolean): Comparison {
  return {
    sameGaps(syntax) {
      syntax.parseTo();
      return (token, before, after) => {
        if (token === 0 || token === syntax.tokens.count - 1) return true;
        if (LINE_END.test(before) !== LINE_END.test(after)) return false;
        return (before === '') === (after === '') || !spaceMatters(syntax, token);
      };
    },
  };
}
