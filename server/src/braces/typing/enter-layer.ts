import type { FormatLayer } from '../../format/api/ext-formatter.js';
import { newLineAt } from '../../format/layers/new-line.js';
import { BraceSupport } from '../brace-support.js';
import type { Dialect } from '../dialect.js';
import { closeBlockComment, continueBlockComment } from './block-comments.js';
import type { EnterHelp } from './enter-help.js';
import { splitLineComment } from './line-comments.js';

/** What Enter does in a comment or string: the only edits of a keystroke that add more than whitespace. */
export function enterLayer({ classes }: Dialect, ownHelp: readonly EnterHelp[] = []): FormatLayer {
  const helps = [continueBlockComment, splitLineComment, ...ownHelp];
  return {
    name: 'enter',
    format(writer) {
      const { keystroke, settings } = writer;
      if (keystroke?.text === '/' && settings.continueBlockComments) {
        closeBlockComment(new BraceSupport(writer, classes), keystroke.caret);
      }
      const line = newLineAt(writer);
      if (!line) return;
      const support = new BraceSupport(writer, classes);
      helps.some((help) => help(support, line));
    },
  };
}
