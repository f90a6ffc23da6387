// Strings that hold code, as in "a ${b("c")} d". A string is one token with all its templates, so no layer can change it.

import type { Scan } from '../../syntax/language.js';
import { isLineEnd } from '../../text/characters.js';
import { UNTERMINATED } from '../token-class.js';
import { Char, codeAt, hasLineEnd } from './scanning.js';

/** No closer, escape or template starts with any of these characters. */
const PLAIN_TEXT = /[^"'/\\$\r\n]*/y;

/** One way to write a string. */
export interface Quote {
  /** Of the quotes that open it, with any prefix. */
  readonly openerLength: number;
  /** A string with a closer of one character ends with its line, unless it `spansLines`. */
  readonly closer: string;
  readonly spansLines?: boolean;
  readonly hasEscapes: boolean;
  /** The length of the escape at `at`, or 0. Without it, an escape is a backslash and one character of its line. */
  readonly escapeAt?: (text: string, at: number) => number;
  /** How many dollar signs start a template, or 0 if there are no templates. */
  readonly dollars: number;
}

/** What has to be known of a language in order to find the `}` that ends a template. */
export interface StringSyntax {
  /** The string that opens at `at`, if one does. */
  quoteAt(text: string, at: number): Quote | undefined;
  /** The end of a comment or the like that starts at `at`, in which braces and quotes do not count. Otherwise `at + 1`. */
  skip(text: string, at: number): number;
}

/**
 * Hears of each template of the outermost string. `code` is where its dollar signs end: at a `{`, or else at what may be
 * a name. `end` is after the `}`, or equals `code` if there is no brace.
 */
export type TemplateVisitor = (start: number, code: number, end: number) => void;

/** Reads the string that opens at `scan.position`. Strings and templates may nest to any depth. */
export function readString(scan: Scan, outermost: Quote, syntax: StringSyntax, visit?: TemplateVisitor): void {
  const { text, position: start } = scan;
  /** For each open brace, the string that goes on after its `}`, if it opened a template. */
  const braces: (Quote | undefined)[] = [];
  let quote: Quote | undefined = outermost;
  let at = start + outermost.openerLength;
  let template = 0;
  let isClosed = false;
  while (at < text.length && (quote || braces.length > 0)) {
    const code = text.charCodeAt(at);
    const escape = quote?.escapeAt?.(text, at);
    if (escape) {
      at += escape;
    } else if (!quote) {
      if (code === Char.LeftBrace) braces.push(undefined);
      quote = code === Char.RightBrace ? braces.pop() : syntax.quoteAt(text, at);
      at = code === Char.RightBrace ? at + 1 : quote ? at + quote.openerLength : syntax.skip(text, at);
      if (braces.length === 0) visit?.(template, template + outermost.dollars, at);
    } else if (code === Char.Dollar && quote.dollars > 0) {
      const first = at;
      while (codeAt(text, at) === Char.Dollar) at++;
      if (at - first < quote.dollars) continue;
      if (braces.length === 0) template = at - quote.dollars;
      if (codeAt(text, at) === Char.LeftBrace) {
        braces.push(quote);
        quote = undefined;
        at++;
      } else if (braces.length === 0) visit?.(template, at, at);
    } else if (code === quote.closer.charCodeAt(0) && text.startsWith(quote.closer, at)) {
      at += quote.closer.length;
      // With no escapes, `"""a""""` is the way to end a string with a quote.
      if (!quote.hasEscapes) while (codeAt(text, at) === code) at++;
      isClosed = braces.length === 0;
      quote = undefined;
    } else if (isLineEnd(code) && quote.closer.length === 1 && !quote.spansLines) {
      quote = undefined;
    } else {
      const isEscape = code === Char.Backslash && quote.hasEscapes && !quote.escapeAt;
      PLAIN_TEXT.lastIndex = at + (isEscape && !isLineEnd(codeAt(text, at + 1)) ? 2 : 1);
      at = PLAIN_TEXT.test(text) ? PLAIN_TEXT.lastIndex : text.length;
    }
  }
  scan.position = Math.min(at, text.length);
  scan.value = isClosed ? 0 : UNTERMINATED;
  scan.multiline = hasLineEnd(text, start, scan.position);
}
