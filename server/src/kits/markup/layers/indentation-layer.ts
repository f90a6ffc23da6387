import type { FormatLayer } from '../../../format/engine/format-layer.js';
import { FormatSupport } from '../../../format/chain/format-support.js';
import { END_OF_TEXT } from '../../../syntax/language.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { Content, Fact } from '../content.js';
import { elementAround, tagOf } from '../elements.js';
import { continuesTag } from '../lexer.js';
import { isInTag, Role, type Dialect } from '../tokens.js';
import { Indenter } from './indenter.js';

/** Indents each line whose leading whitespace is not data, and the empty line that Enter has made. */
export function indentationLayer(dialect: Dialect): FormatLayer {
  return {
    name: 'indentation',
    format(writer) {
      const support = new FormatSupport(writer);
      const content = Content.of(writer, dialect);
      const indenter = new Indenter(support, content);
      const { kind } = support.tokens;
      for (let token = support.first; token <= support.last; token++) {
        if (!support.startsLine(token) || kind[token] === END_OF_TEXT || !support.isWritable(token)) continue;
        if (content.isData(token) && !isEndTagJustTyped(support, content, token)) continue;
        if (isInTag(kind[token])) indentRow(support, indenter, token);
        else support.setIndent(token, indenter.ofContent(token));
      }
      indentBlankLine(support, content, indenter);
    },
  };
}

/** The blanks before such a tag come from the editor's Enter, so they are not yet anyone's text. */
function isEndTagJustTyped({ writer, tokens, tree }: FormatSupport, content: Content, token: number): boolean {
  if (writer.keystroke?.text !== '>' || tokens.role[token] !== Role.Closing || isInTag(tokens.kind[token])) {
    return false;
  }
  return tree.parent[token] !== ROOT && !content.has(tree.parent[token], Fact.Preserved);
}

/** With tabs, a row has those of its tag and as many more as the author gave it. */
function indentRow(support: FormatSupport, indenter: Indenter, token: number): void {
  const { tokens, tree, settings } = support;
  const tag = tree.parent[token];
  const indent = indenter.ofRow(tag, token);
  const shift = support.indentOf(tag) - tokens.indent(tag, settings.tabWidth);
  const authorsTabs = tokens.tabs[token] > 0 ? tokens.tabs[token] * settings.tabWidth + shift : 0;
  support.setIndent(token, indent, Math.max(indenter.ofElement(tag), authorsTabs));
}

function indentBlankLine(support: FormatSupport, content: Content, indenter: Indenter): void {
  const { syntax } = support.writer;
  const token = support.tokenAfterBlankLine();
  if (token < 0 || content.isData(token)) return;
  if (token > 0 && continuesTag(support.tokens.state[token - 1])) {
    const tag = tagOf(syntax, token - 1);
    support.setBlankLineText(support.getIndentString(indenter.ofNewRow(tag, token), support.indentOf(tag)));
  } else {
    support.setBlankLineText(support.getIndentString(indenter.ofNewLine(elementAround(syntax, token), token)));
  }
}
