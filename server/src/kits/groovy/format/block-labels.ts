// Spock's `given:`, `when:` and `then:`, which divide a method into blocks.

import { NONE, type BraceTree } from '../../../braces/brace-tree.js';
import type { Geometry } from '../../../braces/geometry.js';
import { hashOfName } from '../../../braces/lex/words.js';
import { Role } from '../../../braces/role.js';
import type { LearnedStyle, StyleSample } from '../../../format/style/learner.js';
import type { Tally } from '../../../format/style/votes.js';

const BLOCK_LABELS = new Set(
  'given setup when then expect cleanup where filter combined and'.split(' ').map(hashOfName),
);

/** The topic of the votes on how far a label stands from the start of its method. */
const LABEL_DEPTH = 'label depth';

/** By method, the last search: all from its label to its statement are one block. Lines are placed in order, so each is short. */
const lastAnswers = new WeakMap<BraceTree, Map<number, { statement: number; label: number }>>();

export function isBlockLabel(code: BraceTree, token: number): boolean {
  if (code.role(token) !== Role.DeclaredLabel || !BLOCK_LABELS.has(code.tokens.value[token])) return false;
  return code.role(code.parent(token)) === Role.MethodBody;
}

/** The label of the block that `statement` is in or starts, or `NONE`. */
export function labelOf(code: BraceTree, statement: number): number {
  const body = code.parent(statement);
  if (code.role(body) !== Role.MethodBody) return NONE;
  let answers = lastAnswers.get(code);
  if (!answers) lastAnswers.set(code, (answers = new Map<number, { statement: number; label: number }>()));
  const last = answers.get(body);
  if (last && statement >= last.label && statement <= last.statement) return last.label;
  let label = statement;
  while (label !== NONE && !isBlockLabel(code, label)) {
    label = label === last?.statement ? last.label : code.links.previousSibling(label);
  }
  answers.set(body, { statement, label });
  return label;
}

/** The first statement after `label` that starts a line, or `NONE` if its block has none. */
export function firstLineAfter(code: BraceTree, label: number): number {
  for (let next = code.links.end[label]; next <= code.readableTo; next = code.links.end[next]) {
    if (code.parent(next) !== code.parent(label) || isBlockLabel(code, next)) break;
    if (code.isStatement(next) && code.tokens.startsLine(next)) return next;
  }
  return NONE;
}

export function countLabels({ runs }: StyleSample, tally: Tally, code: BraceTree, geometry: Geometry): void {
  for (const { first, end } of runs) {
    for (let label = first; label < end; label++) {
      if (!isBlockLabel(code, label) || !geometry.startsLine(label)) continue;
      const depth = geometry.indentOf(label) - geometry.indentOf(code.statementOf(code.parent(label)));
      if (depth <= 0) continue;
      tally.on(LABEL_DEPTH).add(depth);
      const statement = firstLineAfter(code, label);
      const offset =
        statement === NONE || statement >= end ? -1 : geometry.indentOf(statement) - geometry.indentOf(label);
      if (offset >= 0) tally.on('labelledIndent').add(offset);
    }
  }
}

/** One label is enough. Where the blocks differ, as tables often do, each may keep its own way. */
export function decideLabels(tally: Tally, { indentSize }: LearnedStyle): LearnedStyle {
  const offsets = tally.find<number>('labelledIndent');
  const labelledIndent = offsets?.habit(1, 1 / 2);
  const depth = tally.find<number>(LABEL_DEPTH)?.habit(1);
  if (!offsets || labelledIndent === undefined) return {};
  const outdentLabels = labelledIndent > 0 && depth !== undefined && depth + labelledIndent === indentSize;
  const isDivided = offsets.countOf(labelledIndent) < offsets.total;
  return { labelledIndent, outdentLabels, tentative: isDivided ? ['labelledIndent'] : [] };
}
