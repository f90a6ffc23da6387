import { leadingBlanks, LINE_END } from '../../../format/engine/whitespace.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Edit } from '../../../text/edit.js';
import { Kind } from '../kind.js';
import { haveSameValue } from './string-sums.js';

const QUOTES = '"""';
const TRAILING_BLANKS = /(?<![ \t])[ \t]+$/;
const BLANKS_AT_LINE_END = /(?<![ \t])[ \t]+(?=[\r\n])/g;

/**
 * Removes the blanks at the ends of the lines of each text block. With `indents`, it also indents the block as far as
 * the line on which it opens, and gives its closing quotes a line of their own.
 */
export function tidyTextBlocks(syntax: Syntax, indents: boolean): Edit[] {
  const { tokens, document } = syntax;
  const changes: Edit[] = [];
  for (let token = 0; token < tokens.count; token++) {
    if (tokens.kind[token] !== Kind.TextBlock) continue;
    const start = tokens.start[token];
    const lead = document.slice(document.lineStart(document.lineAt(start)), start);
    const source = syntax.textOf(token);
    const text = indents
      ? indented(source, lead.slice(0, leadingBlanks(lead)), document.eol)
      : source.replace(BLANKS_AT_LINE_END, '');
    if (text !== source && haveSameValue([source], [text])) changes.push({ start, end: tokens.end(token), text });
  }
  return changes;
}

function indented(source: string, indent: string, eol: string): string {
  const lines = source.slice(0, -QUOTES.length).split(LINE_END).slice(1);
  // As for the compiler, a blank line has no say in the margin unless the closing quotes are on it.
  const margin = lines.reduce(
    (least, line, i) => (line.trim() === '' && i < lines.length - 1 ? least : Math.min(least, leadingBlanks(line))),
    Infinity,
  );
  const texts = lines.map((line) => line.slice(margin).replace(TRAILING_BLANKS, ''));
  const last = texts.pop();
  if (last) texts.push(`${last}\\`);
  return [QUOTES, ...texts.map((text) => text && indent + text), indent + QUOTES].join(eol);
}
