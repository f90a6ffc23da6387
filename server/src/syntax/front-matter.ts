import { endTokenAt, isBlank, type Scan } from './language.js';

/** YAML between `---` lines, TOML between `+++` lines, or a named language as in `---js`. */
const FIRST_LINE = /\ufeff?(?:---[a-z]{0,8}|\+\+\+)[ \t]*[\r\n]/y;
const LAST_YAML_LINE = /[\r\n](?:---|\.\.\.)[ \t]*(?![^\r\n])/g;
const LAST_TOML_LINE = /[\r\n]\+\+\+[ \t]*(?![^\r\n])/g;

/** Reads the front matter of a site generator as one token, if the document starts with it here. */
export function lexFrontMatter(scan: Scan): boolean {
  const { text, position } = scan;
  if (scan.offset > 0) return false;
  for (let at = position - 1; at >= 0; at--) if (!isBlank(text.charCodeAt(at))) return false;
  FIRST_LINE.lastIndex = position;
  if (!FIRST_LINE.test(text)) return false;
  const lastLine = text[position + 1] === '+' ? LAST_TOML_LINE : LAST_YAML_LINE;
  lastLine.lastIndex = position + 1;
  endTokenAt(scan, lastLine.test(text) ? lastLine.lastIndex : text.length);
  return true;
}
