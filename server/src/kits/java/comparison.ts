import { LINE_END } from '../../format/engine/whitespace.js';
import type { Comparison } from '../kit.js';
import { Kind } from './kind.js';

/** What `Character.isWhitespace` accepts, apart from line ends. */
const WHITESPACE = /[^\S\u00a0\u2007\u202f\ufeff]|[\x1c-\x1f]/; // eslint-disable-line no-control-regex
/** javac turns such an escape into a line end before it strips the indentation. */
export const ESCAPED_LINE_END = /\\u+000[ad]/i;

/** Text blocks compare by value, and a `///` line must keep its Markdown line break. */
export const JAVA_COMPARISON: Comparison = {
  sameToken(kind, before, after) {
    if (kind === Kind.MarkdownComment) return before.endsWith('  ') === after.endsWith('  ') ? undefined : false;
    if (kind !== Kind.TextBlock) return undefined;
    return !ESCAPED_LINE_END.test(before) && withoutIncidentalSpace(before) === withoutIncidentalSpace(after);
  },
};

/** A text block without the whitespace that javac strips (JLS 3.10.6). Its escapes stay as written. */
function withoutIncidentalSpace(block: string): string {
  if (!block.endsWith('"""')) return block;
  const [opening, ...lines] = block.slice(0, -3).split(LINE_END);
  // Blank lines have no say in the indentation, except for that of the closing quotes.
  const indent = lines
    .filter((line, index) => index === lines.length - 1 || trimEnd(line) !== '')
    .reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  return [trimEnd(opening), ...lines.map((line) => trimEnd(line).slice(indent))].join('\n');
}

function indentOf(line: string): number {
  let indent = 0;
  while (WHITESPACE.test(line.charAt(indent))) indent++;
  return indent;
}

function trimEnd(line: string): string {
  let end = line.length;
  while (WHITESPACE.test(line.charAt(end - 1))) end--;
  return line.slice(0, end);
}
