import { NONE } from '../../../braces/brace-tree.js';
import { dotAfterBlock } from '../../../braces/placement/chain-head.js';
import { underClause } from '../../../braces/placement/clauses.js';
import { WRAP, type Continuation, type WrapKind } from '../../../braces/placement/continuation.js';
import type { Block, CodeLine, CommentLine, EmptyLine, Placer, Rules } from '../../../braces/placement/line.js';
import { Place } from '../../../braces/placement/rule.js';
import { underChain } from '../../../braces/placement/rules/by-style.js';
import {
  AFTER_LINE_END_RULES,
  LAMBDA_RULES,
  MARGIN_COMMENT_RULES,
  mayEndItem,
} from '../../../braces/placement/rules/line-ends.js';
import { placementWith } from '../../../braces/placement/tables.js';
import { Role } from '../../../braces/role.js';
import { firstInBlock } from '../../../braces/statement-parts.js';
import { TokenClass } from '../../../braces/token-class.js';
import { itemsOf } from '../../../settings/lists.js';
import { Kind } from '../kind.js';
import type { LongIndent } from '../settings.js';
import { CONSTRUCTOR, ELVIS, SUPERTYPE_ARGUMENT } from './continuations.js';
import { callsSupertypeAfterParen, constructorOnOwnLine, isBranch, needsGetter } from './declaration-heads.js';
import { followsOperandAnnotation, PART, startsTwoLevelsIn, underOperandAnnotation } from './part-rules.js';

const LONG_INDENTS = new Map<WrapKind, LongIndent>([
  [WRAP.argument, 'arguments'],
  [WRAP.parameter, 'parameters'],
  [WRAP.chain, 'chains'],
  [WRAP.assignment, 'assignments'],
  [WRAP.clause, 'supertypes'],
  [WRAP.condition, 'conditions'],
  [ELVIS, 'elvis'],
]);

const STATEMENT: Rules<CodeLine> = [
  // val size =
  //     if (isLarge)
  //         large           (two levels of 2)
  {
    name: 'a body that its author indented as a continuation',
    fits: isContinuedBody,
    place: ({ token }, placer) => underClause(placer, token).plus(2 * placer.step),
  },
  // override val size: Int
  //     @Throws(IOException::class)
  //     ‸
  {
    name: 'the annotation of a getter that is yet to be typed',
    fits: (line, placer) =>
      placer.code.role(line.token) === Role.At && awaitsGetter(line, placer) && isAnnotationJustTyped(line, placer),
    place: placeGetter,
  },
];

const CLOSER: Rules<CodeLine> = [
  // ) : Base(
  //         first,
  //     ) {
  {
    name: 'the end of the indented arguments of a supertype',
    fits: ({ parent }, placer) =>
      callsSupertypeAfterParen(placer.code, placer.support, parent) && startsTwoLevelsIn(parent, placer),
    place: ({ parent }, placer) => placer.under(parent).plus(placer.step, 'indentSize').asContinuation(),
  },
];

const COMMENT: Rules<CommentLine> = [
  ...MARGIN_COMMENT_RULES,
  //         feed()
  //     /*
  //      * ktlint does not place these.
  //      */
  {
    name: 'a block comment that the formatter of the build has left',
    fits: ({ token, indent, next }, { code, settings, original }) =>
      settings.keepTidyLines &&
      indent > 0 &&
      code.classOf(token) === TokenClass.BlockComment &&
      code.kind(token) !== Kind.DocComment &&
      original.startsLine(next),
    place: ({ indent, previous }, placer) =>
      previous >= 0 && placer.support.shiftOf(previous) === 0 ? new Place(indent, previous) : undefined,
  },
];

const EMPTY: Rules<EmptyLine> = [
  // 1,
  // ‸
  {
    name: 'after a condition of a branch',
    fits: ({ previous }, { code }) =>
      code.role(previous) === Role.Comma && isBranch(code, code.parent(previous)) && !code.isInBracket(previous),
    place: ({ previous }, placer) => placer.under(placer.code.parent(previous)),
  },
  // val a =
  //     @Suppress("UNCHECKED_CAST")
  //     ‸
  { name: 'after the annotation of an operand', fits: followsOperandAnnotation, place: underOperandAnnotation },
  // override val size: Int
  //     ‸
  { name: 'after a property that needs a getter', fits: awaitsGetter, place: placeGetter },
  // var size = 0
  //     private set
  // ‸
  {
    name: 'after an accessor without a body',
    fits: ({ previous }, { code }) => code.role(previous) === Role.Keyword && code.kind(previous) === Kind.Set,
    place: ({ previous, next }, placer) => placer.placeInBlock(placer.code.blockOf(previous), next),
  },
  ...AFTER_LINE_END_RULES,
];

const BRACES: Rules<Block> = [
  ...LAMBDA_RULES,
  // when (size) {
  //         0 -> none
  //     }
  //     .also(::log)
  {
    name: 'pushed in by the chain that goes on after it, as ktfmt has it',
    fits: ({ opener, token }, { code, support }) =>
      token > opener && !code.isItem(opener) && support.startsLine(firstInBlock(code, opener)),
    place: beforeChain,
  },
  // class A
  //     constructor() {
  //         fun f()
  {
    name: 'from the line of its constructor',
    fits: ({ opener }, { code, support }) =>
      code.role(opener) === Role.TypeBody && constructorOnOwnLine(code, support, opener) !== NONE,
    place: ({ opener }, placer) => placer.under(constructorOnOwnLine(placer.code, placer.support, opener)),
  },
];

const BY_STYLE: Rules<Continuation> = [
  // all
  //         .first()
  {
    name: 'a long indent that a setting asks for',
    fits: (line, placer) =>
      isIndented(line, placer) && itemsOf(placer.settings.longIndents).has(LONG_INDENTS.get(line.kind) ?? ''),
    place: ({ anchor }, placer) =>
      placer.under(anchor).plus(placer.settings.longIndentWidth ?? 2 * placer.step, 'longIndentWidth'),
  },
  // class A
  //     constructor(
  {
    name: 'the head of a class as ktlint_official has it',
    fits: (line, placer) =>
      (line.kind === CONSTRUCTOR || line.kind === SUPERTYPE_ARGUMENT) &&
      placer.settings.indentClassHeads &&
      isIndented(line, placer),
    place: ({ kind, anchor }, placer) =>
      placer.under(anchor).plus(placer.step * (kind === CONSTRUCTOR ? 1 : 2), 'indentClassHeads'),
  },
];

export const KOTLIN_PLACEMENT = placementWith({
  statement: STATEMENT,
  part: PART,
  closer: CLOSER,
  comment: COMMENT,
  empty: EMPTY,
  braces: BRACES,
  byStyle: BY_STYLE,
});

/** ktfmt writes that where a continuation is two levels. */
function isContinuedBody({ token, parent }: CodeLine, placer: Placer): boolean {
  const { code, original, settings, step } = placer;
  if (!code.isBody(token) || original.indentOf(token) !== original.indentOf(code.previousCode(token)) + 2 * step) {
    return false;
  }
  const isTwoLevels = (settings.assignmentIndent ?? settings.argumentIndent) === 2 * step;
  return (isTwoLevels || !code.isStatement(parent)) && placer.isLaidOut(token);
}

/** Where its author put the closing brace over the dot, or else as the style has it. */
function beforeChain({ opener }: Block, placer: Placer): Place | undefined {
  const { code, original, support, settings } = placer;
  const closer = code.closerOf(opener);
  if (closer === NONE || closer === support.typedCloser || !original.startsLine(closer)) return undefined;
  const dot = dotAfterBlock(code, original, closer);
  if (dot === NONE) return undefined;
  const head = placer.continuations.lineOf(code.previousPart(opener));
  if (code.role(support.lineFirst(head)) === Role.Dot) return undefined;
  if (code.role(support.lineFirst(head)) === Role.CloseBlock) {
    return code.role(opener) === Role.Block ? placer.under(head) : undefined;
  }
  const depth = original.indentOf(closer) - original.indentOf(head);
  if (depth > 0 && original.indentOf(closer) === original.indentOf(dot) && settings.alignment !== 'strict') {
    return depth % placer.step === 0 ? placer.under(head).plus(depth) : undefined;
  }
  const isFlat = original.indentOf(firstInBlock(code, opener)) <= original.indentOf(closer);
  return isFlat && settings.deepenBeforeChain && !support.writer.keystroke ? underChain(placer, dot) : undefined;
}

function awaitsGetter({ previous }: CodeLine | EmptyLine, { code }: Placer): boolean {
  return mayEndItem(code, previous) && needsGetter(code, code.headOf(previous));
}

/** Whether Enter has ended a line of annotations right under the property, which its author has left indented. */
function isAnnotationJustTyped({ token, previous }: CodeLine, { code, original, support }: Placer): boolean {
  const { keystroke } = support.writer;
  if (keystroke?.text !== '\n' || support.breaksBefore(token) > 1) return false;
  const isIndented = original.indentOf(token) > original.indentOf(code.statementOf(previous));
  return isIndented && code.endsAnnotation(code.tokens.indexAt(keystroke.caret - 1));
}

function placeGetter({ previous }: CodeLine | EmptyLine, placer: Placer): Place {
  return placer.under(placer.code.statementOf(previous)).plus(placer.step, 'indentSize');
}

/** Whether the shared rules would indent the line from its anchor, and not put it under or align it with another. */
function isIndented({ kind, sibling, alignWith }: Continuation, { settings }: Placer): boolean {
  return sibling === NONE && (alignWith === NONE || !kind.align || !settings[kind.align]);
}
