import { Role } from '../../../braces/role.js';
import { NO_SIGNAL, Wrap, type Signal } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { annotation, annotationEnd, annotationNameEnd, isAnnotation } from './annotations.js';
import type { Code } from './code.js';
import { Indent, type Walker } from './walker.js';

/** What the annotations of a declaration are like. */
export interface AnnotationCount {
  readonly all: number;
  readonly withArguments: number;
}

const NO_ANNOTATIONS: AnnotationCount = { all: 0, withArguments: 0 };

export function pastModifiers(code: Code, at: number): number {
  for (;;) {
    if (code.role[at] === Role.Modifier) at++;
    else if (isAnnotation(code, at)) at = annotationEnd(code, at);
    else return at;
  }
}

export function countAnnotations(code: Code, at: number): AnnotationCount {
  let all = 0;
  let withArguments = 0;
  for (const end = pastModifiers(code, at); at < end;) {
    if (code.role[at] === Role.Modifier) {
      at++;
      continue;
    }
    const nameEnd = annotationNameEnd(code, at);
    at = annotationEnd(code, at);
    all++;
    if (at > nameEnd + 2) withArguments++;
  }
  return all === 0 ? NO_ANNOTATIONS : { all, withArguments };
}

/**
 * The annotations and modifiers of a declaration, with the space after them. The annotations in front wrap as `wrap`
 * says, and report to `signal`. Those at the end that are known to qualify a type are left for it.
 */
export function modifiers(w: Walker, wrap: Wrap, signal = NO_SIGNAL): void {
  modifiersUpTo(w, ownModifiersEnd(w), wrap, signal);
}

/** The modifiers of a declaration that has no type for annotations to qualify. */
export function allModifiers(w: Walker, wrap: Wrap): void {
  modifiersUpTo(w, pastModifiers(w.code, w.at), wrap, NO_SIGNAL);
}

function modifiersUpTo(w: Walker, end: number, wrap: Wrap, signal: Signal): void {
  if (w.at === end) return;
  if (w.kind === Kind.At) {
    w.open();
    for (annotation(w); w.at < end && w.kind === Kind.At; annotation(w)) {
      w.break(wrap, wrap !== Wrap.Hard, Indent.None, signal);
    }
    w.close();
    w.break(wrap, wrap !== Wrap.Hard, Indent.None, signal);
    if (w.at === end) return;
  } else {
    w.holdComments();
  }
  w.open();
  for (;;) {
    if (w.kind === Kind.At) annotation(w);
    else w.take();
    if (w.at >= end) break;
    loneFill(w);
  }
  w.close();
  loneFill(w);
}

/** Whether the next declaration has an annotation that is not left for its type. */
export function hasOwnAnnotations(w: Walker): boolean {
  let at = w.at;
  while (w.code.role[at] === Role.Modifier) at++;
  return w.code.kind[at] === Kind.At && at < ownModifiersEnd(w);
}

/** A space that breaks only if the very next word does not fit. */
function loneFill(w: Walker): void {
  w.open();
  w.fill();
  w.close();
}

function ownModifiersEnd({ code, at, typeAnnotations }: Walker): number {
  if (typeAnnotations.size === 0) return pastModifiers(code, at);
  for (let end = at; ;) {
    if (code.role[at] === Role.Modifier) {
      end = ++at;
    } else if (isAnnotation(code, at)) {
      const qualifiesType = code.kind[at + 2] !== Kind.Dot && typeAnnotations.has(code.textAt(at + 1));
      at = annotationEnd(code, at);
      if (!qualifiesType) end = at;
    } else {
      return end;
    }
  }
}
