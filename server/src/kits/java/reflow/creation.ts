import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { argumentList, explicitTypeArguments } from './arguments.js';
import type { Code } from './code.js';
import { arrayInitializer } from './initializers.js';
import { dimensions, dimensionsEnd, elementType, elementTypeEnd } from './types.js';
import { Indent, UNREADABLE, type Walker } from './walker.js';

/** The position after the expression that the `new` at `at` starts. */
export function creationEnd(code: Code, at: number): number {
  const { role, next } = code;
  at = createdTypeEnd(code, at);
  at = role[at] === Role.Arguments ? next[at] : dimensionsEnd(code, at);
  return role[at] === Role.AnonymousBody || role[at] === Role.Initializer ? next[at] : at;
}

/** `new A(b) {}` or `new A[] {b}`. `outer` adds what stands before a `.new`. */
export function creation(w: Walker, outer?: () => void): void {
  if (!outer && w.code.role[createdTypeEnd(w.code, w.at)] !== Role.Arguments) return arrayCreation(w);
  w.open();
  if (outer) {
    outer();
    w.softLine();
    w.expect(Kind.Dot);
  }
  w.expect(Kind.New);
  w.space();
  if (w.kind === Kind.Less) explicitTypeArguments(w, Indent.Continuation);
  elementType(w);
  argumentList(w, Indent.Continuation);
  w.close();
  if (w.role === Role.AnonymousBody) w.constructs.typeBody(w);
}

function arrayCreation(w: Walker): void {
  w.open(Indent.Continuation);
  w.take();
  w.space();
  elementType(w);
  if (dimensionsEnd(w.code, w.at) === w.at) throw UNREADABLE;
  w.open();
  dimensions(w);
  w.close(2);
  if (w.role !== Role.Initializer) return;
  w.space();
  arrayInitializer(w);
}

function createdTypeEnd(code: Code, at: number): number {
  return elementTypeEnd(code, code.kind[at + 1] === Kind.Less ? code.next[at + 1] : at + 1);
}
