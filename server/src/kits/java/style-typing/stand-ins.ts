import type { BraceSupport } from '../../../braces/brace-support.js';
import { SEARCH_LIMIT } from '../../../braces/placement/continuation.js';
import { isBlockOpener, isCloser, Role } from '../../../braces/role.js';
import { endsStatement, isBareClause } from '../../../braces/statement-parts.js';

const ENDS_OPERAND = [Role.Name, Role.Member, Role.Value, Role.ReferencedMethod, Role.Postfix, Role.DeclaredPattern];
const ENDS_TYPE = [Role.TypeName, Role.DeclaredType, Role.CloseAngle];

/** What may be typed on an empty line after the token `previous`, the likeliest first. */
export function standInsAfter(support: BraceSupport, previous: number): string[] {
  const { code } = support;
  const role = code.role(previous);
  const part = code.headOf(previous);
  if (isBlockOpener(role)) return [role === Role.SwitchBody ? 'default:' : 'int x;'];
  if (endsStatement(code, previous)) {
    const endsCase = code.role(code.statementOf(part)) === Role.CaseKeyword && role !== Role.LabelColon;
    return [endsCase ? 'default:' : 'int x;'];
  }
  if (role === Role.CloseHeader || isBareClause(code, previous)) return ['x();'];
  if (code.endsAnnotation(previous)) return ['@X int x;'];
  if (isCloser(role) && code.role(part) === Role.Parameters) return ['throws X {}', 'implements X {}'];
  if (ENDS_TYPE.includes(role)) return ['implements X {}', 'x;', '|| x'];
  if (ENDS_OPERAND.includes(role) || (isCloser(role) && role !== Role.CloseCast)) return [nextStep(support, previous)];
  const bracket = role === Role.Parameters ? previous : code.bracketOf(previous);
  return [code.role(bracket) === Role.Parameters || role === Role.Modifier ? 'int x' : 'x'];
}

/** After a whole operand, an expression most likely goes on as its last line began. */
function nextStep(support: BraceSupport, previous: number): string {
  const { code } = support;
  const last = code.headOf(previous);
  const item = code.itemOf(last);
  for (let part = last, left = SEARCH_LIMIT; part > item && left > 0; part = code.previousPart(part), left--) {
    if (!support.startsLine(part)) continue;
    const role = code.role(part);
    if (role === Role.Dot) return '.x()';
    if (role === Role.TernaryQuestion) return ': x';
    if (role === Role.Binary) return `${support.imageOf(part)} x`;
  }
  return last === previous ? '|| x' : '.x()';
}
