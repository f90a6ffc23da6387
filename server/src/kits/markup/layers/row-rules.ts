import { placeBy, type LineRule, type Position } from '../../../format/engine/placement-rules.js';
import { shiftOfLine } from '../../../format/layers/moved-lines.js';
import { isInTag, isTagEnd, Kind } from '../tokens.js';
import type { Line } from './levels.js';

/** A new row is aligned under the first attribute only if that starts within this many columns of its tag. */
const FURTHEST_ALIGNMENT = 60;

/** For a row of attributes that has no place yet. `parent` is its tag, and `token` the first on or after the row. */
export const NEW_ROW_RULES: readonly LineRule<Line>[] = [
  // <a
  //   b="1"
  //   c="2"
  { name: 'a row of attributes, like the one above', place: likeRowAbove },
  // <a
  //   new="1"
  //   b="2"
  { name: 'a first row of attributes, like the one below', place: likeRowBelow },
  // <a b="1"
  //         c="2"
  {
    name: 'a row of attributes, by the continuation indent',
    place({ parent, levels }) {
      const width = levels.support.getSettingValue('continuationIndent');
      return (
        width !== null && { indent: levels.ofElement(parent) + width, anchor: parent, setting: 'continuationIndent' }
      );
    },
  },
  // <a b="1"
  //    c="2"
  {
    name: 'a row of attributes, under the first',
    place(line) {
      const { token, parent, levels } = line;
      const { support } = levels;
      const isNear =
        token > parent + 1 && support.columnOf(parent + 1) - support.indentOf(parent) <= FURTHEST_ALIGNMENT;
      return isNear && underFirstAttribute(line);
    },
  },
  // <a
  //     b="1"
  {
    name: 'a row of attributes, one level in',
    place: ({ parent, levels }) => ({
      indent: levels.ofElement(parent) + levels.support.getShiftWidth(),
      anchor: parent,
      setting: 'indentSize',
    }),
  },
];

/** For a line that starts inside the tag `parent`. The first rule that fits places it. */
export const ROW_RULES: readonly LineRule<Line>[] = [
  // <a b="1"
  // >
  {
    name: 'the end of a tag, under its start',
    place: (line) =>
      isTagEnd(line.levels.tokens.kind[line.token]) &&
      (line.levels.isSplitOff(line.token) || depthOf(line) <= 0) &&
      line.levels.under(line.parent),
  },
  // <a
  // {% if b %}hidden{% endif %}
  {
    name: "a template's statement, level with its tag",
    place: (line) =>
      line.levels.tokens.kind[line.token] === Kind.Opaque &&
      !line.levels.isSplitOff(line.token) &&
      depthOf(line) === 0 &&
      line.levels.under(line.parent),
  },
  // <a b="1"
  //    c="2"
  {
    name: 'a row that its author put under the first attribute',
    place: (line) => !line.levels.isSplitOff(line.token) && wasAligned(line) && underFirstAttribute(line),
  },
  // <a b="1"
  //       c="2"
  {
    name: 'a row that keeps its distance from its tag',
    place: (line) => !line.levels.isSplitOff(line.token) && depthOf(line) > 0 && carriedRow(line),
  },
  ...NEW_ROW_RULES,
];

/** How far right of its tag the author has put the row. */
function depthOf({ token, parent, levels }: Line): number {
  return levels.carriedBy(parent, token).indent - levels.ofElement(parent);
}

function wasAligned({ token, parent, levels }: Line): boolean {
  const { support, tokens } = levels;
  return levels.oldIndent(token) === tokens.column(parent + 1, support.getTabSize()) && !support.startsLine(parent + 1);
}

function underFirstAttribute(line: Line): Position {
  const { parent, levels } = line;
  return { indent: levels.support.columnOf(parent + 1), alignedFrom: tabbedWidthOf(line), anchor: parent };
}

function carriedRow(line: Line): Position {
  const { token, parent, levels } = line;
  const { blanks, tabs } = levels.tokens;
  const carried = levels.carriedBy(parent, token);
  // Where the tag itself goes from spaces to tabs, the row's spaces were levels too.
  const isConverted = blanks[parent] > 0 && tabs[parent] === 0 && levels.support.gapTextBefore(parent).endsWith('\t');
  return isConverted ? carried : { ...carried, alignedFrom: tabbedWidthOf(line) };
}

/** In a file with tabs, a row gets the tabs of its tag, plus any further ones that it had, and then spaces. */
function tabbedWidthOf({ token, parent, levels }: Line): number {
  const { support, tokens } = levels;
  const tabs =
    isInTag(tokens.kind[token]) && tokens.startsLine(token) && !levels.isSplitOff(token) ? tokens.tabs[token] : 0;
  return Math.max(levels.ofElement(parent), tabs && tabs * support.getTabSize() + shiftOfLine(support, parent));
}

function likeRowAbove({ token, parent, levels: { support, tokens } }: Line): Position | false {
  let above = token - 1;
  while (tokens.kind[above] === Kind.ConflictInTag) above--;
  if (support.lineFirst(above) <= parent) return false;
  const indent = support.indentOf(above);
  const gap = support.gapTextBefore(support.lineFirst(above));
  const spaces = gap.length - 1 - Math.max(...['\t', '\n', '\r'].map((blank) => gap.lastIndexOf(blank)));
  return { indent, alignedFrom: indent - spaces, anchor: above };
}

/** Follows the first row from `token` on that its author has indented. */
function likeRowBelow({ token, parent, levels }: Line): Position | false {
  const { support, tokens } = levels;
  for (; token <= support.getFormatWriter().readableTo && isInTag(tokens.kind[token]); token++) {
    if (tokens.kind[token] !== Kind.AttributeName || !tokens.startsLine(token) || levels.isSplitOff(token)) continue;
    const below = { token, parent, levels };
    if (depthOf(below) > 0) return { ...placeBy(ROW_RULES, below), anchor: token };
  }
  return false;
}
