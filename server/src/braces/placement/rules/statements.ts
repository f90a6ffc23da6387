import { NONE } from '../../brace-tree.js';
import { Role } from '../../role.js';
import { underClause } from '../clauses.js';
import type { CodeLine, Placer, Rules } from '../line.js';
import { anyLine, type Place } from '../rule.js';
import { CLOSED_EARLY_RULES } from './closed-early.js';

/** For a line that starts a statement, member, label or enum constant. */
export const STATEMENT_RULES: Rules<CodeLine> = [
  ...CLOSED_EARLY_RULES,
  // if (a)
  //     go();
  {
    name: 'a body without braces',
    fits: ({ token }, { code }) => code.isBody(token),
    place: ({ token }, placer) => underClause(placer, token).plus(placer.step, 'indentSize'),
  },
  // outer:
  //     for (;;) {
  {
    name: 'a label that its author put left of its statement',
    fits: ({ token }, placer) => placer.code.role(token) === Role.DeclaredLabel && placer.isLaidOut(token),
    place: outdentedLabel,
  },
  // case 1:
  // {
  {
    name: 'the brace of a case under its label',
    fits: isBraceUnderLabel,
    place: ({ parent, token }, placer) => placer.placeInBlock(parent, token, true),
  },
  // switch (a) {
  //     case 1:
  {
    name: 'a case label',
    fits: ({ token }, { code }) => code.role(token) === Role.CaseKeyword,
    place: ({ parent, token }, placer) => placer.placeInBlock(parent, token, true),
  },
  // case 1:
  // break;
  {
    name: 'a statement that a setting leaves under its case label',
    fits: isLeftUnderLabel,
    place: ({ parent, token }, placer) => placer.placeInBlock(parent, token, true),
  },
  // void f() {
  //     go();
  {
    name: 'a statement or member',
    fits: anyLine,
    place: ({ parent, token }, placer) => placer.placeInBlock(parent, token),
  },
];

function outdentedLabel({ token, parent }: CodeLine, placer: Placer): Place | undefined {
  const { code, original, support } = placer;
  const labelled = code.nextCode(code.nextCode(token));
  if (labelled === NONE || !code.isStatement(labelled) || !original.startsLine(labelled)) return undefined;
  const outdent = original.indentOf(labelled) - original.indentOf(token);
  return outdent > 0 && support.isWritable(labelled) ? placer.placeInBlock(parent, token).plus(-outdent) : undefined;
}

/** Its author may also put it with the statements. Left to us, it follows the brace of the switch. */
function isBraceUnderLabel({ token, parent, previous: colon }: CodeLine, placer: Placer): boolean {
  const { code, original, support } = placer;
  if (code.role(token) !== Role.Block || code.role(parent) !== Role.SwitchBody) return false;
  if (code.role(colon) !== Role.LabelColon || code.role(code.parent(colon)) !== Role.CaseKeyword) return false;
  return placer.isLaidOut(token) && original.indentOf(token) > 0
    ? original.indentOf(token) === original.indentOf(colon)
    : support.startsLine(parent);
}

function isLeftUnderLabel({ token, parent }: CodeLine, placer: Placer): boolean {
  const { code, original, support } = placer;
  if (code.role(parent) !== Role.SwitchBody || !support.leaves('case-statements')) return false;
  const indent = original.indentOf(token);
  return indent > 0 && indent === original.indentOf(code.nextCode(parent)) && placer.isLaidOut(token);
}
