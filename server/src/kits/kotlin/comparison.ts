import { Role } from '../../braces/role.js';
import type { Comparison } from '../kit.js';
import { Kind } from './kind.js';

const LINE_END = /[\r\n]/;

/**
 * A line end can finish a statement, so none may come or go between two tokens. Nor may a space beside the `@` of a
 * label, or after the name of an annotation. Any other space with a meaning changes the tokens: `a?.b`, `List<T> =`.
 */
export const KOTLIN_COMPARISON: Comparison = {
  sameGaps(syntax) {
    syntax.parseTo();
    const { kind, role } = syntax.tokens;
    return (token, before, after) => {
      if (token === 0 || kind[token] === Kind.EndOfText) return true;
      if (LINE_END.test(before) !== LINE_END.test(after)) return false;
      if ((before === '') === (after === '')) return true;
      const left: Kind = kind[token - 1];
      const right: Kind = kind[token];
      if (left === Kind.At) return role[token - 1] === Role.At;
      if (right === Kind.At) return left < Kind.Identifier || left > Kind.Super;
      return role[token - 1] !== Role.AnnotationName || (right !== Kind.LeftParen && right !== Kind.Less);
    };
  },
};
