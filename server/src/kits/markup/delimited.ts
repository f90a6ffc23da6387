import { endTokenAt, isBlank, type Scan } from '../../syntax/language.js';
import { isLineEnd } from '../../text/characters.js';
import { Char, isQuote, Kind, UNTERMINATED, type Dialect } from './tokens.js';

const HTML_COMMENT_END = /--!?>/g;

/** Ends a token that may span lines. An `end` of -1 means that it is still open at the end of the text. */
export function finishToken(scan: Scan, end: number): void {
  if (end < 0) scan.value = UNTERMINATED;
  endTokenAt(scan, end < 0 ? scan.text.length : end);
}

/** The offset after the next `closer`, or -1. */
export function pastNext(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? -1 : at + closer.length;
}

/** Whether only blanks stand between a line end and `at`. It looks no further back than `from`. */
export function startsLine(text: string, from: number, at: number): boolean {
  while (--at >= from && isBlank(text.charCodeAt(at))) if (isLineEnd(text.charCodeAt(at))) return true;
  return false;
}

/** Ends a token whose closer is missing before the markup at `at`. */
export function abandonToken(scan: Scan, at: number): void {
  while (isBlank(scan.text.charCodeAt(at - 1))) at--;
  finishToken(scan, at);
  scan.value = UNTERMINATED;
}

/** Reads what starts with `<!`. */
export function lexDeclaration(scan: Scan, dialect: Dialect): Kind {
  const { text, position } = scan;
  if (text.startsWith('<!--', position)) {
    finishToken(scan, dialect === 'html' ? htmlCommentEnd(text, position) : pastNext(text, '-->', position + 4));
    return Kind.Comment;
  }
  if (text.startsWith('<![CDATA[', position)) {
    finishToken(scan, pastNext(text, ']]>', position));
    return Kind.CData;
  }
  if (dialect === 'html') finishToken(scan, pastNext(text, '>', position));
  else lexDoctype(scan);
  return Kind.Declaration;
}

function htmlCommentEnd(text: string, start: number): number {
  if (text.startsWith('>', start + 4) || text.startsWith('->', start + 4)) return pastNext(text, '>', start);
  HTML_COMMENT_END.lastIndex = start + 4;
  return HTML_COMMENT_END.test(text) ? HTML_COMMENT_END.lastIndex : -1;
}

/** The internal subset is part of the token, with its own literals, comments and instructions. */
function lexDoctype(scan: Scan): void {
  const { text } = scan;
  let subsets = 0;
  let at = scan.position + 2;
  while (at >= 0 && at < text.length) {
    const code = text.charCodeAt(at);
    if (subsets <= 0 && code === Char.Greater) return finishToken(scan, at + 1);
    if (subsets <= 0 && code === Char.Less) return abandonToken(scan, at);
    if (code === Char.OpenBracket) subsets++;
    else if (code === Char.CloseBracket) subsets--;

    if (isQuote(code)) at = pastNext(text, text[at], at + 1);
    else if (code === Char.Less && text.startsWith('<!--', at)) at = pastNext(text, '-->', at + 4);
    else if (code === Char.Less && text.startsWith('<?', at)) at = pastNext(text, '?>', at + 2);
    else at++;
  }
  finishToken(scan, -1);
}

/** XML allows no `<` in a value, so one that starts a line shows that the closing quote is missing. */
export function lexXmlValue(scan: Scan): void {
  const { text, position } = scan;
  const quote = text.charCodeAt(position);
  for (let at = position + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return finishToken(scan, at + 1);
    if (code === Char.Less && startsLine(text, position, at)) return abandonToken(scan, at);
  }
  finishToken(scan, -1);
}

/** A value ends where a browser ends it, unless that quote is in code that the server runs. */
export function lexHtmlValue(scan: Scan): void {
  const { text, position } = scan;
  const quote = text.charCodeAt(position);
  let at = position + 1;
  while (at >= 0 && at < text.length) {
    const code = text.charCodeAt(at);
    if (code === quote) return finishToken(scan, at + 1);
    if (code !== Char.Less) at++;
    else if (text.startsWith('<%', at)) at = pastNext(text, '%>', at + 2);
    else if (text.startsWith('<?php', at) || text.startsWith('<?=', at)) at = pastNext(text, '?>', at + 2);
    else at++;
  }
  finishToken(scan, -1);
}
