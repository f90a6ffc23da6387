import { continueLineComment, type NewLine } from '../../format/layers/new-line.js';
import type { BraceSupport } from '../brace-support.js';
import { TokenClass } from '../token-class.js';

/** Enter in the middle of a `//` comment keeps the rest a comment. At its end, it starts code. */
export function splitLineComment(support: BraceSupport, line: NewLine): boolean {
  const tokenClass = support.code.classOf(line.left);
  const isPlain = tokenClass === TokenClass.LineComment;
  const trailsCode = tokenClass === TokenClass.DocLine && !support.startsLine(line.left);
  if (!(isPlain || trailsCode) || !support.settings.continueLineComments || line.afterCaret.trim() === '') return false;
  return continueLineComment(support, line, isPlain ? '//' : '///');
}
