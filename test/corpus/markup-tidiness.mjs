/**
 * Whether a document is laid out regularly, judged from where an independent parser found its tags:
 * no line ends in blanks, each start tag that begins a line is one and the same unit deeper than the line of its
 * parent, and each end tag that begins a line is level with the line of its start tag.
 * Text, comments, rows of attributes and spaces inside tags play no part, so the score tells how well they are kept.
 *
 * An element is `{ start, endTag, parent, mayBeLevel }`: two offsets, an element, and whether all its children may be level.
 */
export function isRegular(text, elements) {
  const indentAt = (offset) => /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))[0];
  const startsLine = (offset) => offset !== undefined && text[offset - indentAt(offset).length - 1] === '\n';
  const childIndents = new Map();
  const units = new Set();
  for (const { start, endTag, parent } of elements) {
    if (startsLine(endTag) && indentAt(endTag) !== indentAt(start)) return false;
    if (!startsLine(start)) continue;
    const [indent, outer] = [indentAt(start), parent ? indentAt(parent.start) : ''];
    if ((childIndents.get(parent) ?? indent) !== indent) return false;
    childIndents.set(parent, indent);
    if (indent === outer && (!parent || parent.mayBeLevel)) continue;
    if (!parent || !indent.startsWith(outer)) return false;
    units.add(indent.slice(outer.length));
  }
  return units.size === 1 && !units.has('') && !/[ \t]\r?$/m.test(text);
}
