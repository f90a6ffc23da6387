/** The tags that filling a Javadoc comment adds, drops or respells. */
const LAYOUT_TAG = /<(?:\/?p|\/li|\/d[td]|br)\b[^>]{0,200}>/iy;
const WIDE_BLANK = /\s/;

const enum Char {
  Space = 32,
  Star = 42,
  Slash = 47,
  Less = 60,
  LastAscii = 127,
}

/** Whether two runs of comments differ only in whitespace, in their stars and slashes, and in tags such as `<p>`. */
export function saysTheSame(before: string, after: string): boolean {
  if (before === after) return true;
  for (let i = 0, j = 0; ; i++, j++) {
    // Most words and the blanks between them are as they were.
    for (; i < before.length && j < after.length; i++, j++) {
      const code: Char = before.charCodeAt(i);
      if (code === Char.Less || code !== (after.charCodeAt(j) as Char)) break;
    }
    i = nextInk(before, i);
    j = nextInk(after, j);
    if (i >= before.length || j >= after.length) return i >= before.length && j >= after.length;
    if (before.charCodeAt(i) !== after.charCodeAt(j)) return false;
  }
}

function nextInk(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code: Char = text.charCodeAt(at);
    if (code <= Char.Space || code === Char.Star || code === Char.Slash) continue;
    if (code > Char.LastAscii && WIDE_BLANK.test(text[at])) continue;
    if (code !== Char.Less) break;
    LAYOUT_TAG.lastIndex = at;
    if (!LAYOUT_TAG.test(text)) break;
    at = LAYOUT_TAG.lastIndex - 1;
  }
  return at;
}
