import type { FormatSupport } from '../../../format/chain/format-support.js';
import { isTemplateComment } from '../statements.js';
import { Kind, Role } from '../tokens.js';

/** Editors comment a line out with the opener at the margin, in front of the line's indentation. */
const OPENER_BEFORE_INDENT = /^(?:<!--|\{#|<%--)(?: {2}|\t)/;
const HOLDS_TAG = /.<[/a-z]/is;
const COMMENTED_START_TAG = /^<!--\s*<[^/!](?![^]*(?:\/>|<\/))/;
/** How many comments in a row are searched for the markup around them. */
const LONGEST_RUN = 100;

/** The indentation of a line that starts with a comment, if it is not that of the comment's siblings. */
export function ownIndentOfComment(support: FormatSupport, token: number): number | undefined {
  if (!isComment(support, token) || !support.tokens.startsLine(token)) return undefined;
  if (support.tokens.blanks[token] === 0) return isCommentedOutAtMargin(support, token) ? 0 : undefined;
  if (support.getSettingValue('alignment') === 'strict') return undefined;
  return underTrailingComment(support, token) ?? insideCommentedElement(support, token);
}

function isComment(support: FormatSupport, token: number): boolean {
  const kind = support.tokens.kind[token];
  if (kind !== Kind.Expression && kind !== Kind.Directive) return kind === Kind.Comment;
  return isTemplateComment(support.imageOf(token));
}

function followsComment(support: FormatSupport, token: number): boolean {
  return token > 0 && support.tokens.breaks[token] === 1 && isComment(support, token - 1);
}

function isCommentedOutAtMargin(support: FormatSupport, comment: number): boolean {
  const { tokens, writer } = support;
  if (followsComment(support, comment) && tokens.startsLine(comment - 1) && tokens.blanks[comment - 1] === 0) {
    return support.widthBefore(comment - 1) === 0;
  }
  // Among lines that all lack their indentation, the comment lacks it too.
  let next = comment;
  while (next < Math.min(writer.readableTo, comment + LONGEST_RUN) && isComment(support, next)) next++;
  const neighbour = tokens.role[next] === Role.Closing && tokens.blanks[next] === 0 ? comment - 1 : next;
  const text = support.imageOf(comment);
  const isIndented =
    tokens.blanks[tokens.lineFirst[neighbour]] > 0 && (neighbour === next || support.indentOf(neighbour) > 0);
  return isIndented && (OPENER_BEFORE_INDENT.test(text) || HOLDS_TAG.test(text));
}

/** A comment that is aligned under one at the end of the line above continues it. */
function underTrailingComment(support: FormatSupport, comment: number): number | undefined {
  const { tokens } = support;
  const column = tokens.indent(comment, support.getTabSize());
  for (let above = comment; above > comment - LONGEST_RUN && followsComment(support, above); above--) {
    if (tokens.column(above - 1, support.getTabSize()) !== column) break;
    if (!tokens.startsLine(above - 1)) return support.columnOf(comment - 1);
  }
  return undefined;
}

/** Under `<!-- <rule> -->`, further comments that are indented more keep their distance from it. */
function insideCommentedElement(support: FormatSupport, comment: number): number | undefined {
  const { tokens } = support;
  const oldIndent = (token: number): number => tokens.indent(token, support.getTabSize());
  for (let line = comment; line > comment - LONGEST_RUN && followsComment(support, line); line--) {
    const above = line - 1;
    if (!tokens.startsLine(above)) break;
    if (oldIndent(above) >= oldIndent(comment)) continue;
    if (!COMMENTED_START_TAG.test(support.imageOf(above))) break;
    return support.indentOf(above) + oldIndent(comment) - oldIndent(above);
  }
  return undefined;
}
