import { Role } from '../../../braces/role.js';
import { isName, Kind } from '../kind.js';
import { inlineAnnotations, isAnnotation, pastAnnotations } from './annotations.js';
import { chain, rootedChain } from './chains.js';
import type { Code } from './code.js';
import { Indent, UNREADABLE, type Walker } from './walker.js';

/** The position after the type at `at`. */
export function typeEnd(code: Code, at: number): number {
  return dimensionsEnd(code, elementTypeEnd(code, at));
}

/** The position after the type at `at`, without its dimensions. */
export function elementTypeEnd(code: Code, at: number): number {
  const { kind, role, next } = code;
  for (; ; at++) {
    at = pastAnnotations(code, at) + 1;
    if (role[at] === Role.TypeArguments) at = next[at];
    if (kind[at] !== Kind.Dot || !(isName(kind[at + 1]) || kind[at + 1] === Kind.At)) return Math.min(at, code.end);
  }
}

/** The position after the dimensions at `at`, if there are any. */
export function dimensionsEnd(code: Code, at: number): number {
  for (;;) {
    const bracket = pastAnnotations(code, at);
    if (code.role[bracket] !== Role.Index && code.role[bracket] !== Role.Ellipsis) return at;
    at = code.next[bracket];
  }
}

export function type(w: Walker): void {
  if (w.role === Role.Wildcard || w.code.role[pastAnnotations(w.code, w.at)] === Role.Wildcard) return wildcard(w);
  const end = elementTypeEnd(w.code, w.at);
  if (dimensionsEnd(w.code, end) === end) return typeUpTo(w, end);
  w.open(Indent.Continuation);
  typeUpTo(w, end);
  dimensions(w);
  w.close();
}

export function elementType(w: Walker): void {
  typeUpTo(w, elementTypeEnd(w.code, w.at));
}

/** Any `[]`, `[size]` and `...`, with their annotations. */
export function dimensions(w: Walker): void {
  for (const end = dimensionsEnd(w.code, w.at); w.at < end;) {
    if (w.kind === Kind.At) {
      w.fill();
      inlineAnnotations(w);
    } else {
      w.softFill();
    }
    if (w.accept(Kind.Ellipsis)) continue;
    w.expect(Kind.LeftBracket);
    if (w.kind !== Kind.RightBracket) w.constructs.expression(w);
    w.expect(Kind.RightBracket);
  }
}

/** A type is added from its last part outward: `A<B>.C<D>` is `A<B>.C` with arguments. */
function typeUpTo(w: Walker, end: number): void {
  const { code } = w;
  if (end === w.at + 1) return w.kind === Kind.Primitive ? w.take() : w.name();
  let lastArguments = -1;
  let lastAnnotated = -1;
  for (let at = w.at; at < end; at = code.next[at]) {
    if (code.role[at] === Role.TypeArguments) lastArguments = at;
    else if (code.kind[at] === Kind.Dot && code.kind[at + 1] === Kind.At) lastAnnotated = at;
  }
  const annotatedEnd = lastAnnotated < 0 ? -1 : pastAnnotations(code, lastAnnotated + 1) + 1;
  const rootEnd = Math.max(annotatedEnd, lastArguments < 0 ? -1 : code.next[lastArguments]);
  w.descend();
  if (rootEnd < 0) {
    inlineAnnotations(w);
    if (w.kind === Kind.Primitive) w.take();
    else chain(w, end);
  } else if (rootEnd < end) {
    rootedChain(w, end, () => typeUpTo(w, rootEnd));
  } else if (rootEnd === annotatedEnd) {
    typeUpTo(w, lastAnnotated);
    w.expect(Kind.Dot);
    inlineAnnotations(w);
    w.name();
  } else {
    parameterizedType(w, lastArguments);
  }
  if (w.at !== end) throw UNREADABLE;
  w.ascend();
}

function parameterizedType(w: Walker, opener: number): void {
  const isDiamond = w.code.kind[opener + 1] === Kind.Greater;
  if (isAnnotation(w.code, w.at)) inlineAnnotations(w);
  if (!isDiamond) w.open(Indent.Continuation);
  typeUpTo(w, opener);
  w.expect(Kind.Less);
  if (!isDiamond) {
    w.softLine();
    w.open();
    w.commaList(type);
    w.close(2);
  }
  w.expect(Kind.Greater);
}

function wildcard(w: Walker): void {
  inlineAnnotations(w);
  w.open();
  w.take();
  if (w.kind === Kind.Extends || w.kind === Kind.Super) {
    w.open(Indent.Continuation);
    w.space();
    w.take();
    w.line();
    type(w);
    w.close();
  }
  w.close();
}

/** `A & B`, or just `A`. */
export function intersection(w: Walker): void {
  w.open(Indent.Continuation);
  for (type(w); w.kind === Kind.Ampersand; type(w)) {
    w.fill();
    w.take();
    w.space();
  }
  w.close();
}

/** The type parameters of a declaration, from after the `<`. */
export function typeParameters(w: Walker, indent: Indent): void {
  w.open(indent);
  w.softLine();
  w.open();
  w.commaList(typeParameter);
  w.expect(Kind.Greater);
  w.close(2);
}

function typeParameter(w: Walker): void {
  w.open();
  inlineAnnotations(w);
  w.name();
  if (w.kind === Kind.Extends) {
    w.space();
    w.take();
    w.open(Indent.Continuation);
    w.line();
    intersection(w);
    w.close();
  }
  w.close();
}
