import { Role } from '../../../braces/role.js';
import { tokensWith } from '../../../syntax/find-tokens.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Edit } from '../../../text/edit.js';

/** The order of the Java Language Specification. */
export const MODIFIERS: readonly string[] = (
  'public protected private abstract default static sealed non-sealed final ' +
  'transient volatile synchronized native strictfp'
).split(' ');

/** Sorts each run of modifiers. Comments stay where they are, and an annotation ends a run. */
export function orderModifiers(syntax: Syntax): Edit[] {
  const { tokens, document } = syntax;
  const { role } = tokens;
  const changes: Edit[] = [];
  let next = 0;
  for (const first of tokensWith(tokens, 'role', Role.Modifier)) {
    if (first < next) continue;
    const run: number[] = [];
    for (next = first; role[next] === Role.Modifier || role[next] === Role.Trivia; next++) {
      if (role[next] === Role.Modifier) run.push(next);
    }
    if (run.length === 1) continue;
    const ranks = run.map((modifier) => MODIFIERS.indexOf(syntax.textOf(modifier)));
    if (ranks.includes(-1) || ranks.every((rank, i) => i === 0 || ranks[i - 1] <= rank)) continue;
    const gapBefore = (i: number): string =>
      i === 0 ? '' : document.slice(tokens.end(run[i - 1]), tokens.start[run[i]]);
    const words = ranks.sort((a, b) => a - b).map((rank, i) => gapBefore(i) + MODIFIERS[rank]);
    changes.push({ start: tokens.start[run[0]], end: tokens.end(run[run.length - 1]), text: words.join('') });
  }
  return changes;
}
