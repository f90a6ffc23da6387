import type { BraceSupport } from '../../../braces/brace-support.js';
import type { BraceTree } from '../../../braces/brace-tree.js';
import { Role } from '../../../braces/role.js';
import { isLeftOpen, type EnterHelp } from '../../../braces/typing/enter-help.js';
import { itemOf, type NewLine } from '../../../format/layers/new-line.js';
import { splitString } from '../../../braces/typing/split-string.js';
import { indentInTextBlock } from '../../../braces/typing/text-blocks.js';
import { isAllBlank, leadingBlanks } from '../../../format/engine/whitespace.js';
import { isArithmetic, isString, Kind } from '../kind.js';
import { KOTLIN_DIALECT } from './dialect.js';

const MARGIN = /^[ \t]*\|/;
const BINDS_TIGHTER = /^(?:\s*(?:\??\.(?!\.)|::|!!|\{|as\b|[*/%](?![*/]))|[[(])/;

export const KOTLIN_ENTER_HELP: readonly EnterHelp[] = [
  splitString(KOTLIN_DIALECT, { kind: Kind.String, isInsideEscape, needsParens }),
  continueMargin,
  indentInTextBlock(KOTLIN_DIALECT),
];

/** Also in the name of a `$name`, or between `$` and `{`. */
function isInsideEscape(firstHalf: string, secondHalf: string): boolean {
  const text = firstHalf.replace(/\\[\\$]/g, '  ');
  if (/\\(?:u[0-9a-fA-F]{0,3})?$/.test(text)) return true;
  if (text.endsWith('$')) return /^[\p{L}_{$]/u.test(secondHalf);
  return /\$[\p{L}_][\p{L}\p{N}_]*$/u.test(text) && /^[\p{L}\p{N}_]/u.test(secondHalf);
}

/** `names + "ab"` adds one element to a list, and `names + "a" + "b"` would add two. */
function needsParens(code: BraceTree, literal: number, following: string): boolean {
  if (BINDS_TIGHTER.test(following)) return true;
  const before = code.previousCode(literal);
  if (code.role(before) === Role.Prefix) return code.kind(before) !== Kind.Star;
  if (code.role(before) !== Role.Binary || !isArithmetic(code.kind(before))) return false;
  return !isString(code.kind(code.previousCode(before)));
}

/** Repeats the `|` that starts the line above in a raw string. */
function continueMargin(support: BraceSupport, line: NewLine): boolean {
  const { left: literal, beforeCaret, afterCaret } = line;
  if (support.code.kind(literal) !== Kind.RawString || !isLeftOpen(support, line)) return false;
  if (!support.settings.continueRawStringMargins || !isAllBlank(beforeCaret) || MARGIN.test(afterCaret)) return false;
  const { document } = support.writer;
  const above = document.lineStart(document.lineAt(line.start) - 1);
  const start = support.tokens.start[literal];
  const margin = above > start && MARGIN.exec(document.slice(above, line.start))?.[0];
  if (!margin) return false;
  const item = itemOf(support, literal);
  const offset = line.start - start;
  // Blanks after the caret are part of the string, unless nothing follows them.
  const blanks = beforeCaret.length + (isAllBlank(afterCaret) ? leadingBlanks(afterCaret) : 0);
  support.remove(item, offset, Math.min(blanks, item.image.length - offset));
  support.insertString(item, offset, margin);
  support.setIndentShift(1);
  return true;
}
