import type { FormatLayer } from '../../../format/engine/format-layer.js';
import { FormatSupport } from '../../../format/chain/format-support.js';
import { placementWatcherOf } from '../../../format/engine/placement-watch.js';
import { END_OF_TEXT } from '../../../syntax/language.js';
import { Shape } from '../../../syntax/token-store.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { Content, Fact } from '../content.js';
import { isInTag, Kind, Role, type Dialect } from '../tokens.js';
import { CarriedLines } from './carried-lines.js';
import { ownIndentOfComment } from './comment-lines.js';
import { Indenter } from './indenter.js';
import { indentNewLine } from './new-line.js';
import { placementOf } from './placement.js';

/** Indents each line whose leading whitespace is not data, and the empty line that Enter has made. */
export function indentationLayer(dialect: Dialect): FormatLayer {
  return {
    name: 'indentation',
    format(writer) {
      const support = new FormatSupport(writer);
      const content = Content.of(writer, dialect);
      const indenter = new Indenter(support, content);
      const carried = new CarriedLines(support, content);
      const watcher = placementWatcherOf(writer.syntax);
      const { kind, shape } = support.tokens;
      // This loop sees every token of a file, so it goes by index and makes no object for any.
      for (let token = support.first; token <= support.last; token++) {
        if (support.startsLine(token) && kind[token] !== END_OF_TEXT && support.isWritable(token)) {
          if (!content.isData(token) || isEndTagJustTyped(support, content, token))
            indentLine(support, indenter, token);
          else if (!isInTag(kind[token])) carried.moveWithElement(token);
          watcher?.(token, placementOf(support, content, indenter, token));
        }
        if (kind[token] === Kind.Comment && shape[token] & Shape.Multiline) carried.moveRestOfComment(token);
      }
      indentNewLine(support, content, indenter);
    },
  };
}

function indentLine(support: FormatSupport, indenter: Indenter, token: number): void {
  const kind = support.tokens.kind[token];
  if (kind === Kind.ConflictInTag) return;
  if (isInTag(kind)) return indentRow(support, indenter, token);
  const level = indenter.ofContent(token);
  support.setIndent(token, ownIndentOfComment(support, token) ?? level, level);
}

/** The blanks before an end tag that was just typed are the editor's auto-indent, so they may change even after text. */
function isEndTagJustTyped({ writer, tokens, tree }: FormatSupport, content: Content, token: number): boolean {
  if (writer.keystroke?.text !== '>' || tokens.role[token] !== Role.Closing || isInTag(tokens.kind[token])) {
    return false;
  }
  return tree.parent[token] !== ROOT && !content.has(tree.parent[token], Fact.Preserved);
}

/** In a file with tabs, a row gets the tabs of its tag, plus any further ones that it had, and then spaces. */
function indentRow(support: FormatSupport, indenter: Indenter, token: number): void {
  const { tokens, tree } = support;
  const tabSize = support.getTabSize();
  const tag = tree.parent[token];
  const indent = indenter.ofRow(tag, token);
  const shift = support.indentOf(tag) - tokens.indent(tag, tabSize);
  const authorsTabs = tokens.tabs[token] > 0 ? tokens.tabs[token] * tabSize + shift : 0;
  support.setIndent(token, indent, Math.max(indenter.ofElement(tag), authorsTabs));
}
