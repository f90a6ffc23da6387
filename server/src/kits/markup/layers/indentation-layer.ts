import { FormatSupport } from '../../../format/chain/format-support.js';
import type { FormatLayer } from '../../../format/api/ext-formatter.js';
import { placeBy, type LineRule } from '../../../format/engine/placement-rules.js';
import { placementWatcherOf } from '../../../format/engine/placement-watch.js';
import { END_OF_TEXT } from '../../../syntax/language.js';
import { Shape } from '../../../syntax/token-store.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { Content, Fact } from '../content.js';
import { isInTag, Kind, Role, type Dialect } from '../tokens.js';
import { CarriedLines } from './carried-lines.js';
import { COMMENT_RULES, isComment } from './comment-rules.js';
import { CONTENT_RULES } from './content-rules.js';
import { Levels, type Line } from './levels.js';
import { indentNewLine } from './new-line.js';
import { ROW_RULES } from './row-rules.js';

/** Indents each line whose leading whitespace is not data, and the empty line that Enter has made. */
export function indentationLayer(dialect: Dialect): FormatLayer {
  return {
    name: 'indentation',
    format(writer) {
      const support = new FormatSupport(writer);
      const content = Content.of(writer, dialect);
      const levels = new Levels(support, content);
      const carried = new CarriedLines(support, content);
      const watcher = placementWatcherOf(writer.syntax);
      const { kind, shape } = support.tokens;

      const indentLine = (token: number): void => {
        if (!content.isData(token) || isEndTagJustTyped(support, content, token)) {
          const place = placeBy(rulesFor(support, token), { token, parent: support.tree.parent[token], levels });
          support.setIndent(token, place.indent, place.alignedFrom);
          watcher?.(token, place);
        } else {
          if (!isInTag(kind[token])) carried.moveWithElement(token);
          watcher?.(token, carried.placementOf(token));
        }
      };
      // This loop sees every token of a file, so it goes by index and not by the token chain.
      for (let token = support.first; token <= support.last; token++) {
        const isLine = support.startsLine(token) && kind[token] !== END_OF_TEXT && kind[token] !== Kind.ConflictInTag;
        if (isLine && support.isWritable(token)) indentLine(token);
        if (kind[token] === Kind.Comment && shape[token] & Shape.Multiline) carried.moveRestOfComment(token);
      }
      indentNewLine(levels);
      // The lines that show a comment's column, a table or a habit may have moved.
      writer.needsSecondLook = true;
    },
  };
}

function rulesFor(support: FormatSupport, token: number): readonly LineRule<Line>[] {
  if (isInTag(support.tokens.kind[token])) return ROW_RULES;
  return isComment(support, token) && support.tokens.startsLine(token) ? COMMENT_RULES : CONTENT_RULES;
}

/** The blanks before an end tag that was just typed are the editor's auto-indent, so they may change even after text. */
function isEndTagJustTyped({ writer, tokens, tree }: FormatSupport, content: Content, token: number): boolean {
  if (writer.keystroke?.text !== '>' || tokens.role[token] !== Role.Closing || isInTag(tokens.kind[token])) {
    return false;
  }
  return tree.parent[token] !== ROOT && !content.has(tree.parent[token], Fact.Preserved);
}
