const FRONT_MATTER = /^\s*(---|\+\+\+|;;;)[a-z]*[ \t]*\r?\n(?:[^]*?\n)??(?:\1|\.\.\.)[ \t]*(?![^\r\n])/;
/** A JSON object is front matter only above a page. */
const JSON_FRONT_MATTER = /^\s*\{\s*\n\s*"[^]*?\n\}(?=[ \t]*\r?\n\s*<)/;
const CONFLICT = /^<{7}(?: .*)?\r?\n([^]*?)^(?:\|{7}|={7})[^]*?^>{7}(?: .*)?$\r?\n?/gm;

/**
 * Splits off what must stay byte for byte in any language: front matter and merge conflicts.
 * The `rest` has the first side of each conflict, so that a parser can read it.
 */
export function splitFixedText(text) {
  const frontMatter = (FRONT_MATTER.exec(text) ?? JSON_FRONT_MATTER.exec(text))?.[0] ?? '';
  const body = text.slice(frontMatter.length);
  return { fixed: [frontMatter, ...(body.match(CONFLICT) ?? [])], rest: body.replace(CONFLICT, '$1').trimStart() };
}
