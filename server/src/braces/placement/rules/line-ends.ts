// Rules for a language whose statements end with their line. Such a kit puts them at the heads of its tables.

import { ROOT } from '../../../syntax/token-tree.js';
import { NONE, type BraceTree } from '../../brace-tree.js';
import { isBlockOpener, isCloser, isDeclaredName, Role } from '../../role.js';
import { firstInBlock } from '../../statement-parts.js';
import type { Block, CommentLine, EmptyLine, Placer, Rules } from '../line.js';
import { Place } from '../rule.js';

export const AFTER_LINE_END_RULES: Rules<EmptyLine> = [
  // all.map { item ->
  //     ‸
  {
    name: 'after the parameters of a lambda',
    fits: ({ previous }, { code }) => endsLambdaParameters(code, previous),
    place: ({ previous, next }, placer) => placer.placeInBlock(placer.code.bracketOf(previous), next),
  },
  // val size = all
  //     .count()
  // ‸
  {
    name: 'after a line that may end its statement',
    fits: (line, placer) => mayEndItem(placer.code, line.previous) && isAmongStatements(line, placer),
    place: ({ previous, next }, placer) => placer.placeInBlock(bracketAround(placer.code, previous), next),
  },
  // send(
  //     all.map { it.id }
  //     ‸
  {
    name: 'after a line that may end its argument',
    fits: ({ previous }, { code }) =>
      mayEndItem(code, previous) && code.role(bracketAround(code, previous)) !== Role.Header,
    place: ({ previous }, placer) =>
      placer.placeByStyle(placer.continuations.nextIn(bracketAround(placer.code, previous), previous)).asContinuation(),
  },
];

export const LAMBDA_RULES: Rules<Block> = [
  //     @Test
  // fun feeds() = runTest {       (pasted without its indent)
  //         feed()
  //     }
  {
    name: 'from a head that had lost its indent',
    fits: ({ opener }, { code, original, support }) =>
      code.role(opener) === Role.LambdaBody &&
      original.indentOf(opener) < original.indentOf(code.statementOf(opener)) &&
      support.shiftOf(opener) > 0,
    place: ({ opener }, placer) => placer.under(placer.continuations.lineOf(opener)),
  },
  // all.each {
  //     goat ->
  //         feed(goat)
  // }
  {
    name: 'from parameters that its statements hang from',
    fits: ({ opener, token }, placer) => token > opener + 1 && hangsFromParameters(opener, placer),
    place: ({ opener, token }, placer) => {
      const isCloser = placer.code.closerOf(opener) === token || token === placer.support.typedCloser;
      return placer.under(opener + 1).plus(isCloser ? -placer.step : 0);
    },
  },
];

function hangsFromParameters(opener: number, { code, original, step, settings }: Placer): boolean {
  const parameters = opener + 1;
  if (code.role(opener) !== Role.LambdaBody || !code.isItem(parameters) || code.isStatement(parameters)) return false;
  const first = firstInBlock(code, opener);
  if (first === NONE || !original.startsLine(parameters) || !original.startsLine(first)) return false;
  const isHanging = code.isStatement(first) && original.indentOf(first) === original.indentOf(parameters) + step;
  return (
    isHanging && original.indentOf(parameters) === original.indentOf(opener) + step && settings.alignment === 'keep'
  );
}

/** IntelliJ and ktlint leave these alone. */
export const MARGIN_COMMENT_RULES: Rules<CommentLine> = [
  //     feed()
  // // tag::milk[]
  //     milk()
  {
    name: 'a comment at the margin amid indented code',
    fits: ({ indent, previous, next }, placer) =>
      indent === 0 &&
      placer.settings.alignment === 'keep' &&
      !placer.support.writer.keystroke &&
      placer.original.indentOf(isCloser(placer.code.role(next)) ? previous : next) > 0,
    place: () => new Place(0),
  },
];

/** The innermost bracket that is still open after `token`. */
function bracketAround(code: BraceTree, token: number): number {
  return code.bracketOf(code.headOf(token));
}

function isAmongStatements({ previous }: EmptyLine, { code }: Placer): boolean {
  const bracket = bracketAround(code, previous);
  return bracket === ROOT || isBlockOpener(code.role(bracket));
}

function endsLambdaParameters(code: BraceTree, token: number): boolean {
  if (code.role(token) !== Role.Arrow) return false;
  const item = code.itemOf(token);
  return !code.isStatement(item) && code.isInBracket(item) && isBlockOpener(code.role(code.parent(item)));
}

/** Whether a statement or argument can end with this token. An operator, a header or an annotation needs more. */
export function mayEndItem(code: BraceTree, token: number): boolean {
  if (token < 0 || code.endsAnnotation(token)) return false;
  const role = code.role(token);
  if (isCloser(role)) return role !== Role.CloseHeader;
  return (
    isDeclaredName(role) ||
    (role >= Role.TypeName && role <= Role.Value) ||
    role === Role.Postfix ||
    role === Role.Error
  );
}
