import { Role } from '../../braces/role.js';
import { lineEndComparison } from '../line-end-comparison.js';
import { Kind } from './kind.js';

/** A space matters beside the `@` of a label, and after the name of an annotation. */
export const KOTLIN_COMPARISON = lineEndComparison(({ tokens: { kind, role } }, token) => {
  const left: Kind = kind[token - 1];
  const right: Kind = kind[token];
  if (left === Kind.At) return role[token - 1] !== Role.At;
  if (right === Kind.At) return left >= Kind.Identifier && left <= Kind.Super;
  return role[token - 1] === Role.AnnotationName && (right === Kind.LeftParen || right === Kind.Less);
});
