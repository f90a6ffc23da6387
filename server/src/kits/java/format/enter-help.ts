import type { BraceSupport } from '../../../braces/brace-support.js';
import { LinePlacer } from '../../../braces/placement/line-placer.js';
import { Role } from '../../../braces/role.js';
import { continueLineComment } from '../../../braces/typing/line-comments.js';
import { itemOf, startNewLine, type EnterHelp, type NewLine } from '../../../braces/typing/new-line.js';
import { indentInTextBlock } from '../../../braces/typing/text-blocks.js';
import { leadingBlanks } from '../../../format/engine/whitespace.js';
import { Scan } from '../../../syntax/language.js';
import { Kind, UNTERMINATED } from '../kind.js';
import { lexJava } from '../../../braces/java-family/lexer.js';
import { JAVA_DIALECT } from './dialect.js';

export const JAVA_ENTER_HELP: readonly EnterHelp[] = [
  continueMarkdown,
  splitString,
  indentInTextBlock(JAVA_DIALECT.placement),
];

function continueMarkdown(support: BraceSupport, line: NewLine): boolean {
  const { left: comment } = line;
  if (support.code.kind(comment) !== Kind.MarkdownComment || !support.settings.continueMarkdownComments) return false;
  return support.startsLine(comment) && continueLineComment(support, line, '///');
}

function splitString(support: BraceSupport, line: NewLine): boolean {
  const { tokens, writer, code, settings } = support;
  const { left: literal } = line;
  if (code.kind(literal) !== Kind.String || !line.isLeftOpen || !settings.splitStrings) return false;
  const firstHalf = writer.syntax.textOf(literal);
  const secondHalf = new Scan(`"${line.afterCaret}`);
  lexJava(secondHalf);
  if (line.beforeCaret.trim() !== '' || secondHalf.value === UNTERMINATED) return false;
  if (endsInsideEscape(firstHalf, line.afterCaret)) return false;

  const placer = new LinePlacer(support, JAVA_DIALECT.placement);
  const { indent } = placer.placeByStyle(placer.continuations.afterOperand(literal));
  const item = itemOf(support, literal);
  // `"ab".length()` must not become `"a" + "b".length()`.
  const following = secondHalf.text.slice(secondHalf.position);
  if (/^\s*(?:\.|::)/.test(following) || code.role(code.previousCode(literal)) === Role.CloseCast) {
    const quote = line.caret + secondHalf.position - 2;
    const holder = tokens.indexAt(quote);
    support.insertString(itemOf(support, holder), quote + 1 - tokens.start[holder], ')');
    support.insertString(item, 0, '(');
  }
  support.insertString(item, item.image.length, '" +');
  startNewLine(support, line, indent, '"', line.afterCaret.slice(0, leadingBlanks(line.afterCaret)));
  return true;
}

/** Cutting an escape in two would change the string's value. */
function endsInsideEscape(firstHalf: string, secondHalf: string): boolean {
  const open = /\\(u+[0-9a-fA-F]{0,3}|[0-7]{0,2})$/.exec(firstHalf.replaceAll('\\\\', '  '));
  return open !== null && (!/^[0-7]/.test(open[1]) || /^[0-7]/.test(secondHalf));
}
