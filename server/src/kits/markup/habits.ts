import type { StyleSample } from '../../format/habits.js';
import type { Settings } from '../../settings/schema.js';
import { ROOT } from '../../syntax/token-tree.js';
import { hashName, Kind } from './tokens.js';

const OFTEN_UNINDENTED = ['html', 'head', 'body'];
const HASHES = OFTEN_UNINDENTED.map((name) => hashName(name));

/** Which of `html`, `head` and `body` have their children level with them. A page with no indentation tells nothing. */
export function learnUnindentedElements({ syntax, runs }: StyleSample): Partial<Settings> {
  const { tokens, tree } = syntax;
  const { kind, breaks, blanks, value, lineFirst } = tokens;
  const isSampled = (token: number): boolean => token < runs[0].first || runs.some((run) => isIn(run, token));
  /** For each of the three, its level children minus its indented ones. */
  const leads = OFTEN_UNINDENTED.map(() => 0);
  let indentsOthers = false;
  for (const { first, end } of runs) {
    for (let token = first; token < end; token++) {
      const parent = tree.parent[token];
      if (kind[token] !== Kind.StartTag || breaks[token] === 0 || parent === ROOT) continue;
      const step = Math.sign(blanks[token] - blanks[lineFirst[parent]]);
      const which = HASHES.indexOf(value[parent]);
      if (which < 0) indentsOthers ||= step > 0;
      else if (step >= 0 && isSampled(parent)) leads[which] += step > 0 ? -1 : 1;
    }
  }
  const level = OFTEN_UNINDENTED.filter((_, which) => leads[which] > 0);
  const indents = indentsOthers || leads.some((lead) => lead < 0);
  return indents && level.length > 0 ? { unindentedElements: level.join(', ') } : {};
}

function isIn(run: StyleSample['runs'][number], token: number): boolean {
  return token >= run.first && token < run.end;
}
