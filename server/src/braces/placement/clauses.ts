import type { BraceTree } from '../brace-tree.js';
import { Role } from '../role.js';
import { TokenClass } from '../token-class.js';
import type { Placer } from './line.js';
import type { Place } from './rule.js';

/** Under the `if`, `else`, `catch` or statement that `part` of a compound statement belongs to. */
export function underClause(placer: Placer, part: number): Place {
  const { code, support } = placer;
  const statement = code.itemOf(code.isBody(part) ? code.parent(part) : part);
  if (code.classOf(statement) === TokenClass.If) {
    let keyword = part;
    do keyword = code.previousPart(keyword);
    while (keyword > statement && !isClauseKeyword(code, keyword));
    const first = support.lineFirst(keyword);
    if (keyword > statement && code.parent(code.headOf(first)) === statement) return placer.under(keyword);
  }
  // In `if (a ⏎ && b) for (…) {`, the `for` counts from the line of the `if`.
  const isAfterHeader = code.isBody(statement) && !support.startsLine(statement);
  return isAfterHeader ? underClause(placer, statement) : placer.under(statement);
}

/** A braceless body may start with `if` or `for` too, and is no clause of the statement around it. */
function isClauseKeyword(code: BraceTree, part: number): boolean {
  return !code.isBody(part) && (code.classOf(part) === TokenClass.Else || code.role(part) === Role.HeaderKeyword);
}
