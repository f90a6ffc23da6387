import { LINE_END, spaces } from '../../../format/engine/whitespace.js';
import { COLUMN_LIMIT } from '../style-settings.js';
import { unicodePattern } from '../../../util/unicode-pattern.js';
import { fillJavadoc } from './javadoc-filler.js';
import { readJavadoc } from './javadoc-reader.js';

const argumentNameIn = unicodePattern(
  /^\/\*\s*([A-Za-z$_][\w$]*(?:\.\.\.)?)\s*=\s*\*\/$/,
  () => /^\/\*\s*([\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{M}]*(?:\.\.\.)?)\s*=\s*\*\/$/u,
);
/** Tools read `//noinspection` and `//$NON-NLS-1$` only as they are. */
const SLASHES_WITHOUT_SPACE = /^\/\/+(?!noinspection|\$NON-NLS-\d+\$)(?=[^ \t\v\f/])/;
/** A directive of Google's export tool, which reads one line. */
const UNBREAKABLE_PREFIX = '// MOE:';
/** Neither `/***`, which starts a banner, nor the empty comment. */
const JAVADOC_START = /^\/\*\*[^*/]/;
const ESCAPED_LINE_END = /\\u+000[aAdD]/;
const ESCAPED_CLOSER = /(?:\*|\\u+002[aA])\\u+002[fF]|\\u+002[aA]\//;
const BLANK = /\s/;

/**
 * A comment as the `google` and `aosp` styles write it when it starts at `column`. Its lines are joined by `\n`, and
 * those after the first are indented.
 */
export function restyleComment(text: string, column: number, formatJavadoc: boolean): string {
  if (hidesCode(text)) return text.replace(/\r\n?/g, '\n');
  if (text.startsWith('//')) return splitLineComment(text.trimEnd(), column);
  const pieces = formatJavadoc && JAVADOC_START.test(text) ? readJavadoc(text) : undefined;
  const filled = pieces && fillJavadoc(pieces, column);
  // Without its `</p>`, `*</p>/` would end the comment.
  if (filled && filled.indexOf('*/') === filled.length - '*/'.length) return filled;

  const [first, ...rest] = text.split(LINE_END).map((line) => line.trimEnd());
  const argument = argumentNameIn(text).exec(text);
  if (argument) return `/* ${argument[1]}= */`;
  const hasStars = text.startsWith('/**') || rest.every((line) => line.trimStart().startsWith('*'));
  return [first, ...(hasStars ? alignStars(rest, column) : shiftTogether(rest, column))].join('\n');
}

/** After a group that fits on its line, every line comment gets its space: even `//noinspection` and `///`. */
export function withSpaceAfterSlashes(comment: string): string {
  return comment.startsWith('//') && comment[2] !== ' ' && !hidesCode(comment) ? `// ${comment.slice(2)}` : comment;
}

/** Whether a Unicode escape ends the comment for the compiler, so that the rest of it is code. */
export function hidesCode(comment: string): boolean {
  return comment.includes('\\u') && (comment.startsWith('//') ? ESCAPED_LINE_END : ESCAPED_CLOSER).test(comment);
}

function splitLineComment(text: string, column: number): string {
  let rest = text.replace(SLASHES_WITHOUT_SPACE, '$& ');
  if (rest.startsWith(UNBREAKABLE_PREFIX)) return rest;
  const room = COLUMN_LIMIT - column;
  let done = '';
  while (rest.length > room) {
    let cut = room;
    while (cut > '//'.length && !BLANK.test(rest[cut])) cut--;
    if (cut <= '//'.length) break;
    done += `${rest.slice(0, cut).trimEnd()}\n${spaces(column)}`;
    rest = `//${rest.slice(cut)}`;
  }
  return done + rest;
}

function alignStars(lines: readonly string[], column: number): string[] {
  const margin = spaces(column + 1);
  return lines.map((line) => {
    const text = line.trimStart();
    return margin + (text.startsWith('*') ? text : `* ${text}`.trimEnd());
  });
}

/** The leftmost of the lines goes to `column`, and the others keep their distance from it. */
function shiftTogether(lines: readonly string[], column: number): string[] {
  const leftmost = lines.reduce((least, line) => (line === '' ? least : Math.min(least, line.search(/\S/))), Infinity);
  return lines.map((line) => (line === '' ? '' : spaces(column) + line.slice(leftmost)));
}
