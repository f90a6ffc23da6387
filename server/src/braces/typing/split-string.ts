import { itemOf, startNewLine, type NewLine } from '../../format/layers/new-line.js';
import { leadingBlanks } from '../../format/engine/whitespace.js';
import { Scan } from '../../syntax/language.js';
import { Shape } from '../../syntax/token-store.js';
import type { BraceSupport } from '../brace-support.js';
import { NONE, type BraceTree } from '../brace-tree.js';
import type { Dialect } from '../dialect.js';
import { LinePlacer } from '../placement/line-placer.js';
import { UNTERMINATED } from '../token-class.js';
import { isLeftOpen, type EnterHelp } from './enter-help.js';

/** How a language's one-line strings may be cut in two. */
export interface StringCuts {
  readonly kind: number;
  /** Whether cutting between the two halves would change the value, as it would inside an escape. */
  isInsideEscape(firstHalf: string, secondHalf: string): boolean;
  /** Whether two strings and a `+` can stand in the place of `literal` at all. Without it, they can anywhere. */
  mayJoin?(support: BraceSupport, literal: number, following: string): boolean;
  /** Whether the code before `literal`, or the text that follows it, binds tighter than `+`. */
  needsParens(code: BraceTree, literal: number, following: string): boolean;
}

/** With a prefix such as `$$`, which both halves need. */
const OPENER = /^[^"']*(["'])/;
const LEADING_COMMENTS = /^(?:\s*\/\*.*?\*\/)*(?:\s*\/\/.*)?/;
/** The starts of a line that goes on with the operand above it. */
const GOES_ON = /^(?:[?*]?\.|::|as\??$)/;

/** Enter in a string makes it two, joined by a `+` that ends the first line. */
export function splitString({ language, placement, wrapping }: Dialect, cuts: StringCuts): EnterHelp {
  return (support, line) => {
    const { tokens, writer, code, settings } = support;
    const { left: literal } = line;
    if (code.kind(literal) !== cuts.kind || !isLeftOpen(support, line) || !settings.splitStrings) return false;
    // Such a string goes on because the line has ended in a template, which is code.
    if (tokens.shape[literal] & Shape.Multiline || line.beforeCaret.trim() !== '') return false;
    const firstHalf = writer.syntax.textOf(literal);
    const [opener, quote] = OPENER.exec(firstHalf) ?? [];
    if (!opener || cuts.isInsideEscape(firstHalf, line.afterCaret)) return false;
    const secondHalf = new Scan(opener + line.afterCaret);
    if (language.lex(secondHalf) !== cuts.kind || secondHalf.value === UNTERMINATED) return false;
    const following = codeAfter(support, line, secondHalf.text.slice(secondHalf.position));
    if (cuts.mayJoin?.(support, literal, following) === false) return false;

    const placer = new LinePlacer(support, placement, wrapping);
    const { indent } = placer.placeByStyle(placer.continuations.afterOperand(literal));
    const item = itemOf(support, literal);
    if (cuts.needsParens(code, literal, following)) {
      const end = line.caret + secondHalf.position - opener.length;
      const holder = tokens.indexAt(end - 1);
      support.insertString(itemOf(support, holder), end - tokens.start[holder], ')');
      support.insertString(item, 0, '(');
    }
    support.insertString(item, item.image.length, `${quote} +`);
    startNewLine(support, line, indent, opener, line.afterCaret.slice(0, leadingBlanks(line.afterCaret)));
    return true;
  };
}

/** The `rest` of the string's line without the comments before it. If that leaves nothing, a dot or the like below. */
function codeAfter({ code, tokens, writer }: BraceSupport, { caret, afterCaret }: NewLine, rest: string): string {
  const onLine = rest.replace(LEADING_COMMENTS, '');
  const below = onLine.trim() === '' ? code.nextCode(tokens.indexAt(caret + afterCaret.length - 1)) : NONE;
  return below !== NONE && GOES_ON.test(writer.syntax.textOf(below)) ? writer.syntax.textOf(below) : onLine;
}
