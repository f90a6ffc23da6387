import type { FormatSupport } from '../../../format/chain/format-support.js';
import { placeBy, type LineRule, type Position } from '../../../format/engine/placement-rules.js';
import { END_OF_TEXT } from '../../../syntax/language.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { isTemplateComment } from '../statements.js';
import { Kind, Role } from '../tokens.js';
import { CONTENT_RULES } from './content-rules.js';
import type { Line } from './levels.js';

/** Editors comment a line out with the opener at the margin, in front of the line's indentation. */
const OPENER_BEFORE_INDENT = /^(?:<!--|\{#|<%--)(?: {2}| ?\t)/;
const HOLDS_TAG = /.<[/a-z]/is;
const COMMENTED_START_TAG = /^<!--\s*<[^/!](?![^]*(?:\/>|<\/))/;
const OPENER_BEFORE_TAG = /^<!-- *(?=<[a-z])/i;
/** How many comments in a row are searched for the markup around them. */
const LONGEST_RUN = 100;

/** For a line that its author began with a comment. The first rule that fits places it. */
export const COMMENT_RULES: readonly LineRule<Line>[] = [
  //     <hay/>
  // <!--    <straw/>-->
  {
    name: 'commented out at the margin',
    place: ({ token, levels }) => isCommentedOutAtMargin(levels.support, token) && { indent: 0, anchor: ROOT },
  },
  // <hay/> <!-- dry -->
  //        <!-- and sweet -->
  { name: 'a comment that goes on from a trailing one', place: (line) => mayAlign(line) && underTrailingComment(line) },
  // <!-- <rule> -->
  //     <!-- <name/> -->
  { name: 'a comment inside a commented-out element', place: (line) => mayAlign(line) && insideCommentedElement(line) },
  //   <!-- <straw/> -->
  //        <hay/>
  { name: 'a commented-out tag, level with its siblings', place: (line) => mayAlign(line) && withHangingOpener(line) },
  ...CONTENT_RULES,
];

export function isComment(support: FormatSupport, token: number): boolean {
  const kind = support.tokens.kind[token];
  if (kind !== Kind.Expression && kind !== Kind.Directive) return kind === Kind.Comment;
  return isTemplateComment(support.imageOf(token));
}

function mayAlign({ token, levels: { support } }: Line): boolean {
  return support.tokens.blanks[token] > 0 && support.getSettingValue('alignment') !== 'strict';
}

/** A column of the author's choice. With tabs, only the level of the comment's siblings is made of them. */
function alignedAt(indent: number, anchor: number, line: Line): Position {
  return { indent, anchor, alignedFrom: placeBy(CONTENT_RULES, line).indent };
}

function followsComment(support: FormatSupport, token: number): boolean {
  return token > 0 && support.tokens.breaks[token] === 1 && isComment(support, token - 1);
}

function isCommentedOutAtMargin(support: FormatSupport, comment: number): boolean {
  const { tokens, writer } = support;
  if (tokens.blanks[comment] > 0) return false;
  if (followsComment(support, comment) && tokens.startsLine(comment - 1) && tokens.blanks[comment - 1] === 0) {
    return support.widthBefore(comment - 1) === 0;
  }
  const text = support.imageOf(comment);
  const [hidesIndent, holdsTag] = [OPENER_BEFORE_INDENT.test(text), HOLDS_TAG.test(text)];
  if (hidesIndent === holdsTag) return holdsTag;
  // Among lines that all lack their indentation, the comment lacks it too.
  let next = comment;
  while (next < Math.min(writer.readableTo, comment + LONGEST_RUN) && isComment(support, next)) next++;
  const isLast = tokens.kind[next] === END_OF_TEXT || tokens.role[next] === Role.Closing;
  const wasIndented = (token: number): boolean => token >= 0 && tokens.blanks[tokens.lineFirst[token]] > 0;
  if (!isLast) return wasIndented(next);
  return wasIndented(comment - 1) && support.indentOf(comment - 1) > 0;
}

function underTrailingComment(line: Line): Position | false {
  const { token, levels } = line;
  const { support, tokens } = levels;
  const column = levels.oldIndent(token);
  for (let above = token; above > token - LONGEST_RUN && followsComment(support, above); above--) {
    if (tokens.column(above - 1, support.getTabSize()) !== column) break;
    if (!tokens.startsLine(above - 1)) return alignedAt(support.columnOf(token - 1), above - 1, line);
  }
  return false;
}

/** Under `<!-- <rule> -->`, further comments that are indented more keep their distance from it. */
function insideCommentedElement(line: Line): Position | false {
  const { token, levels } = line;
  const { support, tokens } = levels;
  for (let below = token; below > token - LONGEST_RUN && followsComment(support, below); below--) {
    const above = below - 1;
    if (!tokens.startsLine(above)) break;
    if (levels.oldIndent(above) >= levels.oldIndent(token)) continue;
    if (!COMMENTED_START_TAG.test(support.imageOf(above))) break;
    return alignedAt(levels.carriedBy(above, token).indent, above, line);
  }
  return false;
}

/** The opener was typed into the line's indentation, so that the tag behind it has not moved. */
function withHangingOpener(line: Line): Position | false {
  const { token, parent, levels } = line;
  const width = OPENER_BEFORE_TAG.exec(levels.support.imageOf(token))?.[0].length;
  if (width === undefined || parent === ROOT) return false;
  const column = levels.oldIndent(token) + width;
  const isAboveColumn = levels.tokens.kind[token + 1] !== END_OF_TEXT && levels.oldIndent(token + 1) === column;
  if (levels.oldIndent(token - 1) !== column && !isAboveColumn) return false;
  const level = levels.inside(parent);
  const isHanging = levels.carriedBy(parent, token).indent + width === level.indent && level.indent > width;
  return isHanging && { ...level, indent: level.indent - width };
}
