import type { BraceSupport } from '../../../braces/brace-support.js';
import { Role } from '../../../braces/role.js';
import type { EnterHelp } from '../../../braces/typing/enter-help.js';
import { continueLineComment, type NewLine } from '../../../format/layers/new-line.js';
import { splitString } from '../../../braces/typing/split-string.js';
import { indentInTextBlock } from '../../../braces/typing/text-blocks.js';
import { Kind } from '../kind.js';
import { JAVA_DIALECT } from './dialect.js';

export const JAVA_ENTER_HELP: readonly EnterHelp[] = [
  continueMarkdown,
  splitString(JAVA_DIALECT, {
    kind: Kind.String,
    isInsideEscape: endsInsideEscape,
    // `"ab".length()` must not become `"a" + "b".length()`.
    needsParens: (code, literal, following) =>
      /^\s*(?:\.|::)/.test(following) || code.role(code.previousCode(literal)) === Role.CloseCast,
  }),
  indentInTextBlock(JAVA_DIALECT),
];

function continueMarkdown(support: BraceSupport, line: NewLine): boolean {
  const { left: comment } = line;
  if (support.code.kind(comment) !== Kind.MarkdownComment || !support.settings.continueMarkdownComments) return false;
  return support.startsLine(comment) && continueLineComment(support, line, '///');
}

/** Cutting an escape in two would change the string's value. */
function endsInsideEscape(firstHalf: string, secondHalf: string): boolean {
  const open = /\\(u+[0-9a-fA-F]{0,3}|[0-7]{0,2})$/.exec(firstHalf.replaceAll('\\\\', '  '));
  return open !== null && (!/^[0-7]/.test(open[1]) || /^[0-7]/.test(secondHalf));
}
