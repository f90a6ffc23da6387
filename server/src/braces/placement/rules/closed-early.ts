import { Role } from '../../role.js';
import { TokenClass } from '../../token-class.js';
import type { CodeLine, Placer, Rules } from '../line.js';

const CLOSED_EARLY = [TokenClass.RightParen, TokenClass.RightBracket, TokenClass.Semicolon];
const BEFORE_OPERAND = [
  Role.Comma,
  Role.Binary,
  Role.Dot,
  Role.Arrow,
  Role.Assign,
  Role.AnnotationAssign,
  Role.TernaryQuestion,
  Role.TernaryColon,
  Role.ForEachColon,
];

/** These come first for any line of code, whatever the parser has made of its first token. */
export const CLOSED_EARLY_RULES: Rules<CodeLine> = [
  // send(a,
  //         ‸);
  {
    name: 'Enter before a closer makes room for more code',
    fits: awaitsCode,
    place: ({ previous, token }, placer) => placer.placeEmpty(previous, token),
  },
];

function awaitsCode({ token, parent, previous }: CodeLine, { code, support }: Placer): boolean {
  const { keystroke, document } = support.writer;
  if (keystroke?.text !== '\n' || !CLOSED_EARLY.includes(code.classOf(token))) return false;
  if (document.lineAt(keystroke.caret) !== document.lineAt(support.tokens.start[token])) return false;
  if (code.classOf(token) === TokenClass.Semicolon) return !code.isStatement(token);
  if (previous === parent || code.classOf(previous) === TokenClass.Semicolon) return true;
  const first = support.lineFirst(previous);
  const leadsWithOperator = first > parent && BEFORE_OPERAND.includes(code.role(first));
  return leadsWithOperator || BEFORE_OPERAND.includes(code.role(previous));
}
