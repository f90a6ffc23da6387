import { LazyTree } from '../../../braces/lazy-tree.js';
import { JAVA_LEXICON } from '../lexicon.js';
import { Role } from '../../../braces/role.js';
import type { Syntax } from '../../../syntax/syntax.js';
import { complete } from '../../../util/steps.js';
import { Kind } from '../kind.js';
import { findProblems } from '../../../braces/outline/problems.js';

/** Whether a parsed file has a fault that may hide code from the parser, or make text look like code. */
export function isBroken(syntax: Syntax): boolean {
  const { role, kind, length, count } = syntax.tokens;
  // One side of a merge conflict is a single token.
  if (kind.subarray(0, count).some((each: Kind, token) => each === Kind.Invisible && length[token] > 1)) return true;
  return (
    role.subarray(0, count).includes(Role.Error) ||
    complete(findProblems(new LazyTree(syntax, JAVA_LEXICON))).length > 0
  );
}
