import { FastStringBuffer } from '../../text/fast-string-buffer.js';
import { once } from '../../util/once.js';

const NON_ASCII = /[^\0-\x7f]/gu;

/** An escaped backslash, which starts no escape; or a surrogate pair, a code unit or an octal escape above 127. */
const ESCAPE = /\\\\|\\u+[dD][89abAB]\w\w\\u+[dD][c-fC-F]\w\w|\\u+[\da-fA-F]{4}|\\[23][0-7]{2}/g;

/** Not a control, format, unassigned or space character. */
const visibleNonAscii = once(() => /^[^\0-\x7f\p{C}\p{Z}]$/u);

/** Whitespace without a short escape. A text block strips it even when it is written as a Unicode escape. */
// eslint-disable-next-line no-control-regex -- Java counts these control characters as white space.
const oddBlank = once(() => /(?! )[\v\x1c-\x1f\p{Z}]/u);

/** The source with each non-ASCII character as a Unicode escape, but for those that also stand in `kept`. */
export function escapeNonAscii(source: string, kept = ''): string {
  const keptCharacters = new Set(kept.match(NON_ASCII));
  return source.replace(NON_ASCII, (character) =>
    keptCharacters.has(character) ? character : FastStringBuffer.expandDelimiters(character, character).toString(),
  );
}

/** The source of a literal with the escapes of visible non-ASCII characters written out. */
export function unescapeNonAscii(source: string): string {
  return source.replace(ESCAPE, (escape) => {
    const character = FastStringBuffer.sourceToText(escape).toString();
    return visibleNonAscii().test(character) ? character : escape;
  });
}

/** The text as it is written between double quotes. */
export function literalContent(text: string): string {
  return FastStringBuffer.textToSource(text).toString().slice(1, -1);
}

/** One string literal for each line of `value`. */
export function lineLiterals(value: string): string[] {
  return value.split(/(?<=\n)/).map((line) => FastStringBuffer.textToSource(line).toString());
}

/** A text block for `value`, whose lines are indented by `indent`. */
export function textBlockSource(value: string, indent: string, eol: string): string {
  const lines = value.split('\n');
  const last = lines.pop() ?? '';
  const source = new FastStringBuffer('"""').append(eol);
  for (const line of lines) {
    // An escaped line end shields the blanks before it; the backslash then cancels the real one.
    const content = endsInOddBlank(line) ? `${blockLine(line)}\\n\\` : blockLine(line);
    source.append(line === '' ? '' : indent + content).append(eol);
  }
  source.append(indent).append(blockLine(last));
  // Closing quotes on a line of their own fix the margin, and cannot run into a last quote or strip a last blank.
  const showsMargin = [...lines, last].some((line) => line !== '' && line[0] !== ' ' && !oddBlank().test(line[0]));
  if (last !== '' && (!showsMargin || last.endsWith('"') || endsInOddBlank(last))) source.append(`\\${eol}${indent}`);
  return source.append('"""').toString();
}

function endsInOddBlank(line: string): boolean {
  return oddBlank().test(line.slice(-1));
}

function blockLine(line: string): string {
  return line.split('"').map(literalContent).join('"').replaceAll('"""', '""\\"').replace(/ $/, '\\s');
}
