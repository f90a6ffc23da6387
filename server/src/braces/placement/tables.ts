import type { PlacementTables } from './line.js';
import { AUTHOR_RULES } from './rules/by-author.js';
import { BRACES_RULES, CASE_LABEL_RULES } from './rules/blocks.js';
import { STYLE_RULES } from './rules/by-style.js';
import { CLOSER_RULES } from './rules/closers.js';
import { COMMENT_RULES } from './rules/comments.js';
import { EMPTY_LINE_RULES } from './rules/empty-lines.js';
import { PART_RULES } from './rules/parts.js';
import { STATEMENT_RULES } from './rules/statements.js';

/** The rules that all brace languages share. A rule about a role that a language lacks never fits its lines. */
export const PLACEMENT: PlacementTables = {
  closer: CLOSER_RULES,
  statement: STATEMENT_RULES,
  part: PART_RULES,
  comment: COMMENT_RULES,
  empty: EMPTY_LINE_RULES,
  braces: BRACES_RULES,
  caseLabels: CASE_LABEL_RULES,
  byAuthor: AUTHOR_RULES,
  byStyle: STYLE_RULES,
};

/** The shared tables, with a language's own rules at their heads. */
export function placementWith(own: Partial<PlacementTables>): PlacementTables {
  const joined = Object.entries(own).map(([name, rules]): [string, unknown] => [
    name,
    [...rules, ...PLACEMENT[name as keyof PlacementTables]],
  ]);
  return { ...PLACEMENT, ...Object.fromEntries(joined) };
}
