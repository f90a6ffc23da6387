import { endTokenAt, isBlank, type Scan } from './language.js';

/** How a kind of front matter starts, and its last line. */
type Fence = readonly [start: RegExp, lastLine: RegExp];

const FENCES: readonly Fence[] = [
  // YAML, or a named language as in `---js`
  [/\ufeff?---[a-z]{0,8}[ \t]*(?![^\r\n])/y, /[\r\n](?:---|\.\.\.)[ \t]*(?![^\r\n])/g],
  // TOML
  [/\ufeff?\+\+\+[ \t]*(?![^\r\n])/y, /[\r\n]\+\+\+[ \t]*(?![^\r\n])/g],
  // Hexo's JSON
  [/\ufeff?;;;[ \t]*(?![^\r\n])/y, /[\r\n];;;[ \t]*(?![^\r\n])/g],
];

/** Above a page, Hugo also takes a bare JSON object. */
export const PAGE_FENCES: readonly Fence[] = [
  ...FENCES,
  [/\ufeff?\{[ \t]*[\r\n][ \t\r\n]*"/y, /[\r\n]\}[ \t]*(?![^\r\n])/g],
];

/** Reads the front matter of a site generator as one token, if the document starts with it here. */
export function lexFrontMatter(scan: Scan, fences = FENCES): boolean {
  const { text, position } = scan;
  if (scan.offset > 0) return false;
  for (let at = position - 1; at >= 0; at--) if (!isBlank(text.charCodeAt(at))) return false;
  for (const [start, lastLine] of fences) {
    start.lastIndex = lastLine.lastIndex = position;
    if (!start.test(text)) continue;
    endTokenAt(scan, lastLine.test(text) ? lastLine.lastIndex : text.length);
    return true;
  }
  return false;
}
