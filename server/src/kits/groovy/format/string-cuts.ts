import type { BraceSupport } from '../../../braces/brace-support.js';
import { Kind } from '../../../braces/java-family/kind.js';
import { Role } from '../../../braces/role.js';
import type { StringCuts } from '../../../braces/typing/split-string.js';

/** After the string, what shows that it is a whole operand of nothing that binds tighter than `+`. */
const ENDS_OPERAND = /^\s*(?:$|[,;)\]}+]|\/[/*]|[=!]=|&&|\|\|)/;
const BEFORE_OPERAND = [Role.Assign, Role.Comma, Role.TypeColon, Role.Arrow, Role.Call];

/**
 * Parentheses cannot help here: `say 'ab'.size()` and `say ('a' + 'b').size()` are different programs. A string can
 * also be a key, the name of a method or the description of a block. So one is only split where it is plainly a value.
 */
export const STRING_CUTS: StringCuts = {
  kind: Kind.String,
  isInsideEscape,
  mayJoin: (support, literal, following) => ENDS_OPERAND.test(following) && startsValue(support, literal),
  needsParens: () => false,
};

/**
 * Also in a `$name.part`, or before the first template: `"a" + "$b"` is a plain String, and code that tells it from a
 * GString, as a query does for its parameters, would get the value pasted in.
 */
function isInsideEscape(firstHalf: string, secondHalf: string): boolean {
  const text = firstHalf.replace(/\\[\\$]/g, '  ');
  if (/\\(?:u+[0-9a-fA-F]{0,3}|[0-7]{1,2})?$/.test(text)) return true;
  if (!text.startsWith('"')) return false;
  if (!text.includes('$')) return /^(?:[^"\\$]|\\.)*\$/.test(secondHalf);
  return /\$[\p{L}\p{N}_.]*$/u.test(text) && /^[\p{L}\p{N}_.{]/u.test(secondHalf);
}

function startsValue(support: BraceSupport, literal: number): boolean {
  const { code } = support;
  const before = code.previousCode(literal);
  if (code.isStatement(literal) || code.role(code.bracketOf(literal)) === Role.AnnotationArguments) return false;
  if (code.isItem(literal) || BEFORE_OPERAND.includes(code.role(before))) return true;
  if (code.kind(before) === Kind.Return) return true;
  // `all + 'ab'` adds one element to a list, and `all + 'a' + 'b'` would add two.
  return code.kind(code.previousCode(before)) === Kind.String && support.imageOf(before) === '+';
}
