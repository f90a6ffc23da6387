import { Char, codeAt } from '../../braces/lex/scanning.js';
import type { Quote, StringSyntax } from '../../braces/lex/templates.js';
import { isBlank } from '../../syntax/language.js';

/** A backslash escapes any character, a line end too. Of four quotes in a row, the first is text. */
function quoted(closer: string, dollars: number): Quote {
  const escapeAt = (text: string, at: number): number => {
    if (text.charCodeAt(at) === Char.Backslash) return text.startsWith('\r\n', at + 1) ? 3 : 2;
    return Number(closer.length > 1 && text.startsWith(closer, at) && text.startsWith(closer, at + 1));
  };
  return { openerLength: closer.length, closer, hasEscapes: true, dollars, escapeAt };
}

const SINGLE = quoted("'", 0);
const DOUBLE = quoted('"', 1);
const TRIPLE_SINGLE = quoted("'''", 0);
const TRIPLE_DOUBLE = quoted('"""', 1);

/** `/a\/b/`. Only a slash can be escaped. */
export const SLASHY: Quote = {
  ...quoted('/', 1),
  spansLines: true,
  escapeAt: (text, at) => (text.startsWith('\\/', at) ? 2 : 0),
};

/** `$/a/b/$`. The dollar sign escapes itself, and a slash that does not end the string. */
const DOLLAR_SLASHY: Quote = {
  ...quoted('/$', 1),
  escapeAt: (text, at) =>
    text.startsWith('$$', at) ? 2 : text.startsWith('$/$', at) && isEscapedCloser(text, at) ? 3 : 0,
};

const AFTER_STRING = /[ \t]*(?:[\r\n).,;:\]}+=/]|$)/y;

/** In `$/a$/$`, the last two characters close the string. In `$/a$/$b/$` they are text. */
function isEscapedCloser(text: string, at: number): boolean {
  AFTER_STRING.lastIndex = at + 3;
  return !AFTER_STRING.test(text);
}

/** The string that opens at `at`, unless it is a slashy one: that depends on the token before. */
export function quoteAt(text: string, at: number): Quote | undefined {
  const code = text.charCodeAt(at);
  if (code === Char.Dollar) return codeAt(text, at + 1) === Char.Slash ? DOLLAR_SLASHY : undefined;
  if (code !== Char.Quote && code !== Char.Apostrophe) return undefined;
  const isTriple = codeAt(text, at + 1) === code && codeAt(text, at + 2) === code;
  if (code === Char.Quote) return isTriple ? TRIPLE_DOUBLE : DOUBLE;
  return isTriple ? TRIPLE_SINGLE : SINGLE;
}

export function startsComment(text: string, at: number): boolean {
  return text.startsWith('//', at) || text.startsWith('/*', at);
}

/** How the code in a `${…}` is read. */
export const STRINGS: StringSyntax = {
  quoteAt(text, at) {
    if (text.charCodeAt(at) !== Char.Slash) return quoteAt(text, at);
    let before = at - 1;
    while (isBlank(text.charCodeAt(before))) before--;
    return (before < 0 || '([{,;:=~!?&|+<'.includes(text[before])) && !startsComment(text, at) ? SLASHY : undefined;
  },

  skip(text, at) {
    if (!startsComment(text, at)) return at + 1;
    const end = text[at + 1] === '*' ? /\*\/|$/g : /$/gm;
    end.lastIndex = at + 2;
    end.test(text);
    return end.lastIndex;
  },
};
