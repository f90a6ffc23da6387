import type { LineRule, Position } from '../../../format/engine/placement-rules.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { Fact } from '../content.js';
import { htmlElement, Trait } from '../html-elements.js';
import { Kind, Role } from '../tokens.js';
import type { Line } from './levels.js';

/** For a line that starts with a tag or with content. The first rule that fits places it. */
export const CONTENT_RULES: readonly LineRule<Line>[] = [
  // {% if a %}<b>{% endif %}
  // text
  {
    name: 'a line in an element whose tag depends on a condition',
    place: (line) =>
      line.levels.content.has(line.parent, Fact.Straddled) &&
      isPlacedByAuthor(line) &&
      line.levels.carriedBy(line.parent, line.token),
  },
  // <a>
  // </a>
  {
    name: 'an end tag, under its start tag',
    place: ({ token, parent, levels }) => levels.tokens.role[token] === Role.Closing && levels.under(parent),
  },
  // {% for a in b %}
  //     <li>
  {
    name: "a line among a template's statements",
    place: (line) => line.levels.content.has(line.parent, Fact.Templated) && amongStatements(line),
  },
  // <!DOCTYPE html>
  // <html>
  { name: 'at the top level', place: ({ parent, levels }) => parent === ROOT && levels.inside(ROOT) },
  //     <a name="top">
  //     <h1>
  {
    name: 'level with an element that has no end tag',
    place: (line) =>
      line.levels.content.has(line.parent, Fact.Unclosed) && isKeptLevel(line) && line.levels.under(line.parent),
  },
  // <p>salt
  //    and stone</p>
  { name: "text that goes on from its start tag's line", place: (line) => continuesProse(line) && wrappedProse(line) },
  // <body>
  // <main>
  {
    name: 'a child of an element that does not indent',
    place: ({ parent, levels }) => levels.isUnindented(parent) && levels.inside(parent),
  },
  // <a>
  //     <b/>
  { name: 'a child of an element', place: ({ parent, levels }) => levels.inside(parent) },
];

/** Whether the line's indentation is the author's choice: it is not being typed, nor part of a text without any. */
function isPlacedByAuthor({ token, parent, levels }: Line): boolean {
  const { support } = levels;
  if (support.getFormatWriter().keystroke?.text === '>' || levels.isSplitOff(token)) return false;
  return (levels.oldIndent(token) > 0 && levels.carriedBy(parent, token).indent > 0) || support.indentOf(parent) === 0;
}

/** A line level with its parent may be meant so, but not at the margin: there it may just lack its indentation. */
function isKeptLevel({ token, parent, levels }: Line): boolean {
  const isLevel = levels.carriedBy(parent, token).indent === levels.ofElement(parent);
  return isLevel && levels.support.indentOf(parent) > 0 && levels.oldIndent(parent) > 0;
}

function continuesProse({ token, parent, levels: { tokens, content, support } }: Line): boolean {
  if (content.dialect === 'xml' || support.getFormatWriter().keystroke?.text === '\n') return false;
  const kind = tokens.kind[token];
  const isInline = kind === Kind.StartTag && (htmlElement(tokens.value[token]).traits & Trait.Inline) !== 0;
  const isProse = isInline || kind === Kind.Text || kind === Kind.Expression;
  return isProse && !tokens.startsLine(content.firstChildOf(parent));
}

function wrappedProse(line: Line): Position | false {
  const { token, parent, levels } = line;
  const carried = levels.carriedBy(parent, token);
  const level = levels.ofElement(parent);
  const staysAtMargin = carried.indent === 0 && level === 0;
  return (staysAtMargin || carried.indent > level || isKeptLevel(line)) && carried;
}

/** We cannot tell how `{% if %}` and the like nest, so their lines all move by as much as the element's first child. */
function amongStatements(line: Line): Position {
  const { token, parent, levels } = line;
  const { tokens } = levels;
  const first = parent === ROOT ? 0 : levels.content.firstChildOf(parent);
  const isStatement = parent !== ROOT && tokens.kind[token] === Kind.Directive;
  if (isStatement && isLevelAmongIndented(line, first)) return levels.under(parent);
  const least = isStatement && outdentsStatements(line, first) ? levels.under(parent) : levels.inside(parent);
  if (first === token) return least;
  const carried = levels.carriedBy(tokens.startsLine(first) ? first : parent, token);
  return carried.indent > least.indent ? carried : least;
}

/** Among indented children, a statement that stands level with the element was put there on purpose. */
function isLevelAmongIndented({ token, parent, levels }: Line, first: number): boolean {
  const { tokens } = levels;
  const level = levels.oldIndent(parent);
  const isLevel = levels.oldIndent(token) === level && tokens.startsLine(parent);
  return isLevel && tokens.startsLine(first) && levels.oldIndent(first) > level;
}

/** Whether the author puts a template's statements level with the element, and indents only what they enclose. */
function outdentsStatements({ parent, levels }: Line, first: number): boolean {
  const { tokens } = levels;
  const next = first + 1;
  return (
    tokens.kind[first] === Kind.Directive &&
    [parent, first, next].every((token) => tokens.startsLine(token)) &&
    levels.syntax.tree.parent[next] === parent &&
    tokens.role[next] !== Role.Closing &&
    levels.oldIndent(first) === levels.oldIndent(parent) &&
    levels.oldIndent(next) > levels.oldIndent(first)
  );
}
