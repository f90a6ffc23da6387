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
import {
  annotationOfOperand,
  callsSupertypeAfterParen,
  constructorAround,
  constructorOnOwnLine,
  endsContext,
  isBranch,
  needsGetter,
} from './declaration-heads.js';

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
];

const PART: Rules<CodeLine> = [
  // all.map {
  //         item ->
  {
    name: 'the parameters of a lambda that their author put two levels in',
    fits: ({ token, parent }, placer) =>
      placer.code.role(parent) === Role.LambdaBody &&
      placer.code.isInBracket(token) &&
      startsTwoLevelsIn(parent, placer),
    place: ({ parent }, placer) =>
      placer
        .under(parent)
        .plus(2 * placer.step)
        .asContinuation(),
  },
  // for (
  // goat in barn
  {
    name: 'the variable of a loop where ktlint puts it',
    fits: ({ token, parent, previous }, { code, settings, original }) =>
      settings.keepTidyLines &&
      previous === parent &&
      code.kind(parent - 1) === Kind.For &&
      original.indentOf(token) > 0 &&
      original.indentOf(token) === original.indentOf(parent),
    place: ({ parent }, placer) => placer.under(parent),
  },
  // fun adder(a: Int) =
  //     { b: Int -> a + b }
  {
    name: 'a lambda that is a value',
    fits: ({ token, previous }, { code }) =>
      code.role(token) === Role.LambdaBody &&
      !code.isItem(token) &&
      [Role.Assign, Role.Binary].includes(code.role(previous)),
    place: continued,
  },
  // val size = if (isLarge) 2
  //            else 1
  { name: 'an else that its author set in from its statement', fits: isElseOfOperand, place: elseByAuthor },
  // class A
  // @Inject
  // constructor(
  {
    name: 'a primary constructor on its own line',
    fits: ({ token }, { code }) => constructorAround(code, token) !== NONE,
    place: continued,
  },
  // val a =
  //     @Suppress("UNCHECKED_CAST")
  //     b as A
  { name: 'an operand under its annotation', fits: followsOperandAnnotation, place: underOperandAnnotation },
  // context(logger: Logger)
  // fun f()
  { name: 'under its context parameters', fits: followsContext, place: underContext },
  // 1,
  // 2 -> go()
  {
    name: 'one more condition of a branch',
    fits: ({ token, parent, previous }, { code }) =>
      !code.isInBracket(token) && code.role(previous) === Role.Comma && isBranch(code, parent),
    place: ({ parent }, placer) => placer.under(parent),
  },
  // 1,
  // -> go()
  {
    name: 'an arrow after a trailing comma',
    fits: ({ token, previous }, { code }) => code.role(token) === Role.Arrow && code.role(previous) === Role.Comma,
    place: ({ parent, token }, placer) => placer.placeInBlock(placer.code.parent(parent), token),
  },
  // is Goat if
  //   (isFed)
  //  -> go()            (ktfmt adds one space, and ktlint none)
  {
    name: 'an arrow that its author put under its branch',
    fits: ({ token, parent }, { code }) => code.role(token) === Role.Arrow && isBranch(code, parent),
    place: ({ token, parent }, placer) => {
      const offset = placer.original.indentOf(token) - placer.original.indentOf(parent);
      return offset === 0 || offset === 1 ? placer.under(parent).plus(offset) : undefined;
    },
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
  {
    name: 'after a property that needs a getter',
    fits: ({ previous }, { code }) => mayEndItem(code, previous) && needsGetter(code, code.headOf(previous)),
    place: ({ previous }, placer) => placer.under(placer.code.statementOf(previous)).plus(placer.step, 'indentSize'),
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

function continued({ token }: CodeLine, placer: Placer): Place {
  const continuation = placer.continuations.of(token);
  const byAuthor = placer.isLaidOut(token) ? placer.placeByAuthor(token, continuation) : undefined;
  return (byAuthor ?? placer.placeByStyle(continuation)).asContinuation();
}

/** ktfmt writes that where a continuation is two levels. */
function isContinuedBody({ token, parent }: CodeLine, placer: Placer): boolean {
  const { code, original, settings, step } = placer;
  if (!code.isBody(token) || original.indentOf(token) !== original.indentOf(code.previousCode(token)) + 2 * step) {
    return false;
  }
  const isTwoLevels = (settings.assignmentIndent ?? settings.argumentIndent) === 2 * step;
  return (isTwoLevels || !code.isStatement(parent)) && placer.isLaidOut(token);
}

/** Whether the line starts with an `else` whose `if` stands in the middle of a line. */
function isElseOfOperand({ token, parent, previous }: CodeLine, placer: Placer): boolean {
  const { code, original } = placer;
  if (code.kind(token) !== Kind.Else || code.kind(parent) !== Kind.If || original.startsLine(parent)) return false;
  const followsBlock = code.role(original.lineFirst(previous)) === Role.CloseBlock;
  return !code.isBody(parent) && !followsBlock && placer.isLaidOut(token);
}

/** The first `else` may be under its `if` or one level in. The shared rules put the others under it. */
function elseByAuthor({ token, parent }: CodeLine, placer: Placer): Place | undefined {
  const { original, step } = placer;
  if (underClause(placer, token).anchor !== parent) return undefined;
  const indent = original.indentOf(token);
  if (indent === original.indentOf(parent) + step) return placer.under(parent).plus(step);
  return indent === original.columnOf(parent) ? placer.inColumnOf(parent).asContinuation() : undefined;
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

function followsOperandAnnotation({ previous }: CodeLine | EmptyLine, { code, support }: Placer): boolean {
  return annotationOfOperand(code, support, previous) !== NONE;
}

function underOperandAnnotation({ previous }: CodeLine | EmptyLine, placer: Placer): Place {
  return placer.under(annotationOfOperand(placer.code, placer.support, previous));
}

function followsContext({ previous }: CodeLine, { code }: Placer): boolean {
  return endsContext(code, previous);
}

function underContext({ previous }: CodeLine, placer: Placer): Place {
  return placer.under(placer.code.parent(previous));
}

/** Whether the list in `bracket` starts two levels further in than the bracket's line. */
function startsTwoLevelsIn(bracket: number, { support, step }: Placer): boolean {
  return support.startsLine(bracket + 1) && support.indentOf(bracket + 1) === support.indentOf(bracket) + 2 * step;
}

/** Whether the shared rules would indent the line from its anchor, and not put it under or align it with another. */
function isIndented({ kind, sibling, alignWith }: Continuation, { settings }: Placer): boolean {
  return sibling === NONE && (alignWith === NONE || !kind.align || !settings[kind.align]);
}
