import { NONE } from '../../../braces/brace-tree.js';
import type { Block, CodeLine, EmptyLine, Placer, Rules } from '../../../braces/placement/line.js';
import type { Place } from '../../../braces/placement/rule.js';
import { AFTER_LINE_END_RULES } from '../../../braces/placement/rules/line-ends.js';
import { placementWith } from '../../../braces/placement/tables.js';
import { Role } from '../../../braces/role.js';
import { constructorAround, constructorBefore, isBranch } from './declaration-heads.js';

const PART: Rules<CodeLine> = [
  // class A
  // @Inject
  // constructor(
  {
    name: 'a primary constructor on its own line',
    fits: ({ token }, { code }) => constructorAround(code, token) !== NONE,
    place: continued,
  },
  // 1,
  // 2 -> go()
  {
    name: 'one more condition of a branch',
    fits: (line, placer) => followsInHead(line, placer) && isBranch(placer.code, line.parent),
    place: ({ parent }, placer) => placer.under(parent),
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
  ...AFTER_LINE_END_RULES,
];

const BRACES: Rules<Block> = [
  // class A
  //     constructor() {
  //         fun f()
  {
    name: 'from the line of its constructor',
    fits: ({ opener }, { code }) => code.role(opener) === Role.TypeBody && constructorBefore(code, opener) !== NONE,
    place: ({ opener }, placer) => placer.under(constructorBefore(placer.code, opener)),
  },
];

export const KOTLIN_PLACEMENT = placementWith({ part: PART, empty: EMPTY, braces: BRACES });

function continued({ token }: CodeLine, placer: Placer): Place {
  const continuation = placer.continuations.of(token);
  const byAuthor = placer.isLaidOut(token) ? placer.placeByAuthor(token, continuation) : undefined;
  return (byAuthor ?? placer.placeByStyle(continuation)).asContinuation();
}

/** After a comma, or at the arrow, of a branch or lambda. */
function followsInHead({ token, previous }: CodeLine, { code }: Placer): boolean {
  return !code.isInBracket(token) && (code.role(previous) === Role.Comma || code.role(token) === Role.Arrow);
}
