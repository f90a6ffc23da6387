import { Char, codeAt, endOfLineComment } from '../../braces/lex/scanning.js';
import type { Quote, StringSyntax } from '../../braces/lex/templates.js';
import { isLineEnd } from '../../text/characters.js';

const PLAIN: Quote = { openerLength: 1, closer: '"', hasEscapes: true, dollars: 1 };
const RAW: Quote = { openerLength: 3, closer: '"""', hasEscapes: false, dollars: 1 };

export const STRINGS: StringSyntax = {
  quoteAt(text, at) {
    const quotes = pastDollars(text, at);
    if (codeAt(text, quotes) !== Char.Quote) return undefined;
    const quote = text.startsWith(RAW.closer, quotes) ? RAW : PLAIN;
    // In `$$"…"`, it takes two dollar signs to start a template.
    const dollars = quotes - at;
    return dollars === 0 ? quote : { ...quote, openerLength: dollars + quote.openerLength, dollars };
  },

  skip(text, at) {
    const code = text.charCodeAt(at);
    if (code === Char.Apostrophe || code === Char.Backtick) return Math.abs(endOfQuoted(text, at));
    if (code === Char.Dollar) return pastDollars(text, at);
    if (text.startsWith('//', at)) return endOfLineComment(text, at);
    return text.startsWith('/*', at) ? Math.abs(endOfBlockComment(text, at)) : at + 1;
  },
};

function pastDollars(text: string, at: number): number {
  while (codeAt(text, at) === Char.Dollar) at++;
  return at;
}

/** The end of a character literal or quoted name. Negative if it is not closed: it then takes the rest of its line. */
export function endOfQuoted(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  let at = start + 1;
  for (let isEscaped = false; at < text.length && !isLineEnd(text.charCodeAt(at)); at++) {
    const code = text.charCodeAt(at);
    if (code === quote && !isEscaped) return at + 1;
    isEscaped = code === Char.Backslash && quote === Char.Apostrophe && !isEscaped;
  }
  return -at;
}

/** The end of a comment, with those nested in it. Negative if it is not closed: it then takes the rest of the text. */
export function endOfBlockComment(text: string, start: number): number {
  // Most lines of a comment have a star, and few a slash.
  for (let from = start + 2, open = 1, slash; (slash = text.indexOf('/', from)) >= 0;) {
    if (slash > from && text.charCodeAt(slash - 1) === Char.Star) {
      from = slash + 1;
      if (--open === 0) return from;
    } else if (codeAt(text, slash + 1) === Char.Star) {
      from = slash + 2;
      open++;
    } else {
      from = slash + 1;
    }
  }
  return -text.length;
}
