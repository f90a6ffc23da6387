import { NONE } from '../../../braces/brace-tree.js';
import { underClause } from '../../../braces/placement/clauses.js';
import type { CodeLine, EmptyLine, Placer, Rules } from '../../../braces/placement/line.js';
import type { Place } from '../../../braces/placement/rule.js';
import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { annotationOfOperand, constructorAround, endsContext, isBranch } from './declaration-heads.js';

/** For a line that starts in the middle of a statement. */
export const PART: Rules<CodeLine> = [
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

function continued({ token }: CodeLine, placer: Placer): Place {
  const continuation = placer.continuations.of(token);
  const byAuthor = placer.isLaidOut(token) ? placer.placeByAuthor(token, continuation) : undefined;
  return (byAuthor ?? placer.placeByStyle(continuation)).asContinuation();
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

export function followsOperandAnnotation({ previous }: CodeLine | EmptyLine, { code, support }: Placer): boolean {
  return annotationOfOperand(code, support, previous) !== NONE;
}

export function underOperandAnnotation({ previous }: CodeLine | EmptyLine, placer: Placer): Place {
  return placer.under(annotationOfOperand(placer.code, placer.support, previous));
}

function followsContext({ previous }: CodeLine, { code }: Placer): boolean {
  return endsContext(code, previous);
}

function underContext({ previous }: CodeLine, placer: Placer): Place {
  return placer.under(placer.code.parent(previous));
}

/** Whether the list in `bracket` starts two levels further in than the bracket's line. */
export function startsTwoLevelsIn(bracket: number, { support, step }: Placer): boolean {
  return support.startsLine(bracket + 1) && support.indentOf(bracket + 1) === support.indentOf(bracket) + 2 * step;
}
