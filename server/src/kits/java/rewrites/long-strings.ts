import { spaces } from '../../../format/engine/whitespace.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Edit } from '../../../text/edit.js';
import { COLUMN_LIMIT } from '../style-settings.js';
import { contentsOf, findStringSums, followsPlus, haveSameValue, type StringSum } from './string-sums.js';

/** Columns from the first literal to the `+` of the next line, in both styles. */
const HANGING_INDENT = 4;
const PLUS = '+ ';
const QUOTES = 2;
/** A line with no more text than this takes the next word, even if that does not fit. */
const STUB = 4;
/** A word starts at a blank or `\t`, and ends after the escapes of line ends. */
const WORD_EDGE = /(\s|\\t)|((?:\\[nr])+)/g;
const ENDS_LINE = /\\[nr]$/;
const HANGING_LITERAL = /"\r?\n *\+ "/g;

/** Sums of several literals that are just as they would be split, by their places among the sums of a file. */
export type SplitStrings = ReadonlyMap<number, StringSum>;

/** Splits the strings on lines that are too long, between words, and those that were split `earlier`. */
export function splitLongStrings(syntax: Syntax, earlier: SplitStrings): Edit[] {
  const changes: Edit[] = [];
  findStringSums(syntax).forEach((sum, place) => {
    const text = earlier.has(place) || passesMargin(syntax, sum) ? split(syntax, sum) : undefined;
    if (text !== undefined) changes.push({ start: sum.start, end: sum.end, text });
  });
  return changes;
}

export function findSplitStrings(syntax: Syntax): SplitStrings {
  const found = new Map<number, StringSum>();
  const { document, tokens } = syntax;
  if (document.getText().search(HANGING_LITERAL) < 0) return found;
  findStringSums(syntax).forEach((sum, place) => {
    if (sum.first === sum.last || !tokens.startsLine(sum.first + 1)) return;
    if (document.slice(sum.start, sum.end) === split(syntax, sum)) found.set(place, sum);
  });
  return found;
}

/** Whether some line is too long and has a quote. It is cheaper than reading the tokens. */
export function mayHaveLongString(text: string): boolean {
  for (let quote = text.indexOf('"'); quote >= 0;) {
    const found = text.indexOf('\n', quote);
    const end = found < 0 ? text.length : found;
    if (end - text.lastIndexOf('\n', quote) - 1 > COLUMN_LIMIT) return true;
    quote = text.indexOf('"', end);
  }
  return false;
}

function passesMargin({ document, tokens }: Syntax, { first, last }: StringSum): boolean {
  for (let token = first; token <= last; token += 2) {
    const line = document.lineAt(tokens.start[token]);
    if (document.lineEnd(line) - document.lineStart(line) > COLUMN_LIMIT) return true;
  }
  return false;
}

function split(syntax: Syntax, sum: StringSum): string | undefined {
  const { document } = syntax;
  const column = sum.start - document.lineStart(document.lineAt(sum.start));
  const tail = document.lineEnd(document.lineAt(sum.end)) - sum.end;
  // Code that the printer has not laid out may leave no room at all.
  if (column >= COLUMN_LIMIT) return undefined;
  const shift = followsPlus(syntax, sum) ? 0 : HANGING_INDENT + PLUS.length;
  const contents = contentsOf(syntax, sum);
  const lines = fill(wordsOf(contents), COLUMN_LIMIT - column - QUOTES, shift, tail);
  const quoted = (parts: string[]): string[] => parts.map((part) => `"${part}"`);
  if (!haveSameValue(quoted(contents), quoted(lines))) return undefined;
  return quoted(lines).join(document.eol + spaces(Math.max(0, column + shift - PLUS.length)) + PLUS);
}

/** A word goes on into the next literal, unless that is a single word itself. */
function wordsOf(contents: readonly string[]): string[] {
  const words: string[] = [];
  let unfinished = '';
  for (const content of contents) {
    let start = 0;
    for (const { index, 0: edge, 2: lineEnds } of content.matchAll(WORD_EDGE)) {
      // In `\\t`, the second backslash starts no escape.
      if (edge === '\\t' && isEscaped(content, index)) continue;
      const end = lineEnds ? index + edge.length : index;
      words.push(unfinished + content.slice(start, end));
      [unfinished, start] = ['', end];
    }
    words.push(unfinished);
    unfinished = content.slice(start);
  }
  return [...words, unfinished].filter((word) => word !== '');
}

function isEscaped(content: string, index: number): boolean {
  let start = index;
  while (content[start - 1] === '\\') start--;
  return (index - start) % 2 === 1;
}

/** Lines after the first have `shift` columns less, and the last must leave room for the `tail` that follows it. */
function fill(words: readonly string[], width: number, shift: number, tail: number): string[] {
  const lines: string[] = [];
  let remaining = words.reduce((length, word) => length + word.length, 0);
  let next = 0;
  do {
    if (remaining <= width) width -= tail;
    let line = '';
    while (next < words.length && (line.length <= STUB || line.length + words[next].length <= width)) {
      line += words[next];
      if (ENDS_LINE.test(words[next++])) break;
    }
    remaining -= line.length;
    if (lines.push(line) === 1) width -= shift;
  } while (next < words.length);
  return lines;
}
