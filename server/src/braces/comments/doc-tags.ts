const TAG = /@[a-zA-Z][\w.-]*/y;
const VERBATIM_TAGS = new Set(['@code', '@literal', '@snippet']);

/** Visits the block and inline tags of a documentation comment, but not what only looks like one in `{@code}`. */
export function forEachDocTag(text: string, visit: (tag: string, start: number) => void): void {
  let bracesClose = true;
  for (let at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
    const isInline = text[at - 1] === '{';
    if (!isInline && !startsCommentLine(text, at)) continue;
    TAG.lastIndex = at;
    const tag = TAG.exec(text)?.[0];
    if (!tag) continue;
    visit(tag, at);
    if (!isInline || !bracesClose || !VERBATIM_TAGS.has(tag)) continue;
    const close = closingBrace(text, at);
    bracesClose = close >= 0;
    at = Math.max(at, close);
  }
}

function startsCommentLine(text: string, index: number): boolean {
  while (index > 0 && ' \t*/'.includes(text[index - 1])) index--;
  return index === 0 || text[index - 1] === '\n' || text[index - 1] === '\r';
}

function closingBrace(text: string, from: number): number {
  for (let at = from, open = 1; at < text.length; at++) {
    if (text[at] === '{') open++;
    else if (text[at] === '}' && --open === 0) return at;
  }
  return -1;
}
