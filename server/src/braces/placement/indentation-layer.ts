import type { FormatLayer } from '../../format/api/ext-formatter.js';
import { placementWatcherOf } from '../../format/engine/placement-watch.js';
import { Shape } from '../../syntax/token-store.js';
import { BraceSupport } from '../brace-support.js';
import { NONE } from '../brace-tree.js';
import type { Dialect } from '../dialect.js';
import { TokenClass } from '../token-class.js';
import { LinePlacer } from './line-placer.js';
import type { Place } from './rule.js';
import { TidyLines } from './tidy-lines.js';

/** Places the lines of the window from the top down, since each hangs from one above it. */
export function indentationLayer({ classes, placement, wrapping }: Dialect): FormatLayer {
  return {
    name: 'indentation',
    format(writer) {
      const support = new BraceSupport(writer, classes);
      const placer = new LinePlacer(support, placement, wrapping);
      placeLines(support, placer);
      placeNewLine(support, placer);
      // Any changed line can tip a habit, or change what another line seems to be aligned with.
      writer.needsSecondLook = true;
    },
  };
}

function placeLines(support: BraceSupport, placer: LinePlacer): void {
  const { code, last } = support;
  const { blanks, tabs, shape } = support.tokens;
  const watcher = placementWatcherOf(support.writer.syntax);
  const tidyLines = support.settings.keepTidyLines ? new TidyLines(placer) : undefined;
  for (let token = support.first; (token = support.lineStartFrom(token)) <= last; token++) {
    const tokenClass = code.classOf(token);
    if (tokenClass === TokenClass.EndOfText || tokenClass === TokenClass.Invisible) continue;
    if (!support.isWritable(token)) continue;
    let place = code.isTrivia(token) ? placer.placeComment(token) : placer.placeCode(token);
    if (tidyLines && place.indent !== support.widthBefore(token)) place = tidyLines.placeOf(token) ?? place;
    watcher?.(token, place);
    const moves = place.indent !== support.widthBefore(token);
    const isAllSpaces = blanks[token] === place.indent && tabs[token] === 0 && !(shape[token] & Shape.InnerTab);
    if (moves || !isAllSpaces || support.settings.useTabs) indentLine(support, token, place);
  }
}

/** After Enter, indents the new line if it is still blank. */
function placeNewLine(support: BraceSupport, placer: LinePlacer): void {
  const next = support.tokenAfterBlankLine();
  if (next < 0) return;
  const previous = support.code.previousCode(next);
  const { indent, continues } = placer.placeEmpty(previous, next);
  support.setBlankLineText(support.getIndentString(indent, continues ? tabbedPart(support, previous, indent) : indent));
}

/** Moves the line that starts with `token` to its place. */
export function indentLine(support: BraceSupport, token: number, { indent, continues }: Place): void {
  const { settings, tokens, code } = support;
  const mayEndInSpaces = continues || (code.isTrivia(token) && indent % settings.indentSize !== 0);
  if (!settings.useTabs || !mayEndInSpaces) return support.setIndent(token, indent);
  // A line that only moves along with its statement keeps its own mix of tabs and spaces.
  const keepsMix =
    tokens.startsLine(token) &&
    tokens.tabs[token] > 0 &&
    support.shiftOf(code.statementOf(token)) === indent - support.original.indentOf(token);
  const spaces = tokens.blanks[token] - tokens.tabs[token];
  // A comment that goes on from a trailing one belongs to the code before that.
  const previous = code.isTrivia(token) && code.isTrivia(token - 1) ? code.previousCode(token) : NONE;
  const isTrailing = previous !== NONE && !support.startsLine(previous + 1) && indent === support.columnOf(token - 1);
  support.setIndent(
    token,
    indent,
    keepsMix ? indent - spaces : tabbedPart(support, isTrailing ? previous : token, indent),
  );
}

/** How much of an indent is tabs. Whole levels are; an alignment is spaces, so that it holds at any tab width. */
function tabbedPart(support: BraceSupport, token: number, indent: number): number {
  const { indentSize, tabWidth } = support.settings;
  const statementIndent = support.indentOf(support.code.statementOf(token));
  return indentSize !== tabWidth || (indent - statementIndent) % tabWidth === 0 ? indent : statementIndent;
}
