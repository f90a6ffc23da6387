import { NONE, type BraceTree } from '../../brace-tree.js';
import { Role } from '../../role.js';
import { underClause } from '../clauses.js';
import { SEARCH_LIMIT } from '../continuation.js';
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
  // case 1: {
  // }
  // break;
  {
    name: 'the last statement of a case under the brace before it',
    fits: (line, placer) => endsCaseAfterBlock(placer.code, line.token) && isUnderCaseBrace(line, placer),
    place: ({ previous }, placer) => placer.under(previous),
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

/** Whether the `{` after `case 1:` goes under the label. It does not if its author has put it elsewhere. */
function isBraceUnderLabel({ token, parent, previous: colon }: CodeLine, placer: Placer): boolean {
  const { code, original } = placer;
  if (code.role(token) !== Role.Block || code.role(parent) !== Role.SwitchBody) return false;
  if (code.role(colon) !== Role.LabelColon || code.role(code.parent(colon)) !== Role.CaseKeyword) return false;
  const isLaidOut = placer.isLaidOut(token) && original.indentOf(token) > 0;
  return !isLaidOut || original.indentOf(token) === original.indentOf(colon);
}

/** Whether the statement is all that follows the block in `case 1: { … }`. */
function endsCaseAfterBlock(code: BraceTree, statement: number): boolean {
  const closer = code.previousCode(statement);
  if (code.role(closer) !== Role.CloseBlock || code.role(code.parent(statement)) !== Role.SwitchBody) return false;
  const colon = code.previousCode(code.parent(closer));
  if (code.role(colon) !== Role.LabelColon || code.role(code.parent(colon)) !== Role.CaseKeyword) return false;
  const next = code.nextCode(Math.min(code.links.end[statement] - 1, code.readableTo));
  return next === NONE || !code.isStatement(next) || code.role(next) === Role.CaseKeyword;
}

/** Whether a `break` stands under the `}` before it: as its author has it, or else as in the nearest such case above. */
function isUnderCaseBrace({ token, parent, previous }: CodeLine, placer: Placer): boolean {
  const { code, original, support, settings } = placer;
  if (!support.startsLine(previous) || settings.alignment === 'strict') return false;
  const isBodyIndented = original.indentOf(code.previousCode(previous)) > original.indentOf(previous);
  if (isBodyIndented && placer.isLaidOut(token)) return original.indentOf(token) === original.indentOf(previous);
  for (let above = code.previousPart(token), left = SEARCH_LIMIT; above > parent && left > 0; left--) {
    if (support.startsLine(above) && code.role(above) !== Role.CaseKeyword && endsCaseAfterBlock(code, above)) {
      return support.indentOf(above) === support.indentOf(code.previousCode(above));
    }
    above = code.previousPart(above);
  }
  return false;
}

function isLeftUnderLabel({ token, parent }: CodeLine, placer: Placer): boolean {
  const { code, original, support } = placer;
  if (code.role(parent) !== Role.SwitchBody || !support.leaves('case-statements')) return false;
  const indent = original.indentOf(token);
  return indent > 0 && indent === original.indentOf(code.nextCode(parent)) && placer.isLaidOut(token);
}
