import { isBlank, type Scan } from '../../syntax/language.js';
import { isLineEnd } from '../../text/characters.js';
import { abandonToken, finishToken, pastNext, startsLine } from './delimited.js';
import { RAW_TEXT_NAMES } from './html-elements.js';
import { dataBodyName } from './statements.js';
import { Char, isLetter, isQuote, Kind, UNTERMINATED } from './tokens.js';

const VERBATIM_START = new RegExp(`<(?:!--|(?:pre|listing|${RAW_TEXT_NAMES.join('|')})[\\s/>])`, 'iy');
const LINE_ENDS_HERE = /[ \t]*(?![^\r\n])/y;
const BLOCK_MUSTACHE = /\{\{[-~]? ?(?:[#/^]|(?:if|else|end|range|with|block|define)\b)/y;

/** Whether `{{`, `{%`, `{# `, `${`, `<%` or `<?` stands at `at`. */
export function isTemplateStart(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code !== Char.OpenBrace && code !== Char.Dollar && code !== Char.Less) return false;
  const next = text.charCodeAt(at + 1);
  if (code === Char.Dollar) return next === Char.OpenBrace;
  if (code === Char.Less) return next === Char.Percent || next === Char.Question;
  return (
    next === Char.OpenBrace ||
    next === Char.Percent ||
    (next === Char.Hash && (at + 2 === text.length || isBlank(text.charCodeAt(at + 2))))
  );
}

/** Reads the template syntax that starts here as one token. */
export function lexTemplate(scan: Scan): Kind {
  const { text, position } = scan;
  const mark = text[position + 1];
  if (text.charCodeAt(position) === Char.Less) {
    const closer = text.startsWith('<%--', position) ? '--%>' : `${mark}>`;
    finishToken(scan, pastNext(text, closer, position + 2));
    if (text.startsWith('<?xml', position)) return Kind.Instruction;
    return text.charCodeAt(position + 2) === Char.Equals ? Kind.Expression : Kind.Directive;
  }
  lexBraces(scan, mark === '{' ? undefined : `${mark}}`);
  if (mark === '%' && scan.value !== UNTERMINATED) takeDataBody(scan, text.slice(position, scan.position));
  BLOCK_MUSTACHE.lastIndex = position;
  return mark === '%' || BLOCK_MUSTACHE.test(text) ? Kind.Directive : Kind.Expression;
}

/** After a statement whose body is data, reads on through its closing statement. */
function takeDataBody(scan: Scan, statement: string): void {
  LINE_ENDS_HERE.lastIndex = scan.position;
  const name = dataBodyName(statement, LINE_ENDS_HERE.test(scan.text));
  if (name === undefined) return;
  const closing = new RegExp(`\\{%[-+]?\\s*end${name}\\b[\\w\\s]*[-+]?%\\}`, 'g');
  closing.lastIndex = scan.position;
  finishToken(scan, closing.test(scan.text) ? closing.lastIndex : -1);
}

/** Reads up to `closer`, or else until the braces balance. */
function lexBraces(scan: Scan, closer: string | undefined): void {
  const { text, position } = scan;
  let depth = text.charCodeAt(position) === Char.Dollar ? 1 : 2;
  let quote = 0;
  for (let at = position + 2; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Less && resumesMarkup(text, position, at, quote !== 0 || closer === '#}')) {
      return abandonToken(scan, at);
    }
    if (code === quote || isLineEnd(code)) quote = 0;
    else if (quote === 0 && isQuote(code) && !isLetter(text.charCodeAt(at - 1))) quote = code;

    if (closer) {
      if (text.startsWith(closer, at)) return finishToken(scan, at + 2);
    } else if (quote === 0) {
      if (code === Char.OpenBrace) depth++;
      else if (code === Char.CloseBrace && --depth === 0) return finishToken(scan, at + 1);
    }
  }
  finishToken(scan, -1);
}

/** Whether the tag at `at` shows that the braces were plain text, as in `<code>{{</code>`. */
function resumesMarkup(text: string, start: number, at: number, quoted: boolean): boolean {
  const next = text.charCodeAt(at + 1);
  if (next === Char.Slash) return !quoted;
  VERBATIM_START.lastIndex = at;
  return VERBATIM_START.test(text) || (isLetter(next) && startsLine(text, start, at));
}
