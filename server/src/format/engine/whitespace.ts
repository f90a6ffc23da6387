export const LINE_END = /\r\n|\r|\n/;

const SPACES = Array.from({ length: 80 }, (_, count) => ' '.repeat(count));

/** Splits `text` into lines, with each line end kept at the odd index between two of them. */
export function splitLines(text: string): string[] {
  if (text.includes('\r')) return text.split(/(\r\n|\r|\n)/);
  // Several times quicker than the pattern.
  const parts: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) parts.push(text.slice(start, end), '\n');
  parts.push(text.slice(start));
  return parts;
}

/** Whitespace of `width` columns, of which the first `tabbedWidth` are tabs as far as whole tabs fit. */
export function indentString(width: number, tabbedWidth: number, tabWidth: number): string {
  const tabs = Math.floor(Math.min(tabbedWidth, width) / tabWidth);
  const spaces = width - tabs * tabWidth;
  return '\t'.repeat(tabs) + (spaces < SPACES.length ? SPACES[spaces] : ' '.repeat(spaces));
}

export function isSpaceOrTab(code: number): boolean {
  return code === 32 || code === 9;
}

/** The number of spaces and tabs at the start of `line`. */
export function leadingBlanks(line: string): number {
  let count = 0;
  while (count < line.length && isSpaceOrTab(line.charCodeAt(count))) count++;
  return count;
}

/** The length of `line` without the spaces and tabs at its end. */
export function trimmedLength(line: string): number {
  let length = line.length;
  while (length > 0 && isSpaceOrTab(line.charCodeAt(length - 1))) length--;
  return length;
}

/** A line of `splitLines` without its trailing blanks. Those in `\r  \n` stay, or two line ends would become one. */
export function trimmedLine(parts: readonly string[], index: number): string {
  const length = trimmedLength(parts[index]);
  return length === 0 && parts[index - 1] === '\r' && parts[index + 1] === '\n'
    ? parts[index]
    : parts[index].slice(0, length);
}

export function visualWidth(line: string, tabWidth: number): number {
  let width = 0;
  for (let i = 0; i < line.length; i++) width += line[i] === '\t' ? tabWidth - (width % tabWidth) : 1;
  return width;
}

/** Whether `text` holds nothing but spaces, tabs and line ends. */
export function isAllBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

export function spaces(count: number): string {
  return indentString(count, 0, 1);
}
