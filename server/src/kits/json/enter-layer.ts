import type { FormatLayer } from '../../format/api/ext-formatter.js';
import { FormatSupport } from '../../format/chain/format-support.js';
import { continueLineComment, newLineAt } from '../../format/layers/new-line.js';
import { Kind } from './lexer.js';

/** Enter in the middle of a `//` comment keeps the rest a comment. */
export const enterLayer: FormatLayer = {
  name: 'enter',
  format(writer) {
    const line = newLineAt(writer);
    if (!line || writer.syntax.tokens.kind[line.left] !== Kind.LineComment || line.afterCaret.trim() === '') return;
    if (writer.settings.continueLineComments) continueLineComment(new FormatSupport(writer), line, '//');
  },
};
