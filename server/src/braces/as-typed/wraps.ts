import type { BraceSupport } from '../brace-support.js';
import type { Wrappable } from '../constructs.js';
import { WRAP, type WrapKind } from '../placement/continuation.js';
import { Role } from '../role.js';
import { TokenClass } from '../token-class.js';

/** The construct that a line break before `token` wraps. `kind` is that of the line which it would start. */
export function wrappableAt(support: BraceSupport, token: number, kind: WrapKind): Wrappable | undefined {
  const { code } = support;
  if (code.isInBracket(token)) return listAt(support, code.parent(token));
  if (kind === WRAP.chain) return 'chains';
  if (kind === WRAP.operator || kind === WRAP.nestedOperator || kind === WRAP.condition) return 'operators';
  if (kind === WRAP.assignment) return 'assignments';
  const isInHead = code.role(token) === Role.TypeName || code.role(token) === Role.TypeQualifier;
  return kind === WRAP.clause || (isInHead && code.role(code.previousCode(token)) !== Role.Modifier)
    ? 'clauses'
    : undefined;
}

function listAt(support: BraceSupport, bracket: number): Wrappable | undefined {
  const { code } = support;
  switch (code.role(bracket)) {
    case Role.Arguments:
      return isMethodCall(support, code.previousCode(bracket)) ? 'arguments' : 'creations';
    case Role.AnnotationArguments:
      return 'annotations';
    case Role.Parameters:
    case Role.LambdaParameters:
      return 'parameters';
    case Role.Initializer:
      return 'initializers';
    case Role.Header:
      return code.classOf(code.previousCode(bracket)) === TokenClass.Try ? 'resources' : 'operators';
    default:
      return code.role(bracket) === Role.Group ? 'operators' : undefined;
  }
}

function isMethodCall(support: BraceSupport, name: number): boolean {
  return support.code.role(name) === Role.Call && !['this', 'super'].includes(support.imageOf(name));
}
