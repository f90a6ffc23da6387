import type { FormatLayer, FormatWriter } from '../../format/api/ext-formatter.js';
import { BraceSupport } from '../brace-support.js';
import type { Dialect } from '../dialect.js';
import { UNTERMINATED } from '../token-class.js';
import { closeBlockComment, continueBlockComment } from './block-comments.js';
import { splitLineComment } from './line-comments.js';
import type { EnterHelp, NewLine } from './new-line.js';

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
      const line = keystroke?.text === '\n' && newLineAt(writer, keystroke.caret);
      if (!line) return;
      const support = new BraceSupport(writer, classes);
      helps.some((help) => help(support, line));
    },
  };
}

/** The line that Enter has made, or nothing if the line above it is blank. */
function newLineAt({ document, syntax: { tokens } }: FormatWriter, caret: number): NewLine | undefined {
  const number = document.lineAt(caret);
  if (number === 0 || caret > document.lineEnd(number)) return undefined;
  const start = document.lineStart(number);
  const left = tokens.indexAt(start - 1);
  if (left < 0 || tokens.end(left) < document.lineStart(number - 1)) return undefined;
  return {
    start,
    caret,
    beforeCaret: document.slice(start, caret),
    afterCaret: document.slice(caret, document.lineEnd(number)),
    left,
    isLeftOpen: tokens.end(left) > start || tokens.value[left] === UNTERMINATED,
  };
}
