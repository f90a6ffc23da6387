import { Role } from '../../../braces/role.js';
import { Wrap } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { chain } from './chains.js';
import type { Code } from './code.js';
import { value } from './initializers.js';
import { itemBounds } from './lists.js';
import { Indent, type Walker } from './walker.js';

export function isAnnotation(code: Code, at: number): boolean {
  return code.kind[at] === Kind.At && code.kind[at + 1] !== Kind.Interface;
}

/** The position after the name of the annotation at `at`. */
export function annotationNameEnd(code: Code, at: number): number {
  for (at += 2; code.kind[at] === Kind.Dot;) at += 2;
  return Math.min(at, code.end);
}

export function annotationEnd(code: Code, at: number): number {
  at = annotationNameEnd(code, at);
  return code.role[at] === Role.AnnotationArguments ? code.next[at] : at;
}

export function pastAnnotations(code: Code, at: number): number {
  while (isAnnotation(code, at)) at = annotationEnd(code, at);
  return at;
}

/** Annotations that share the line of what they qualify, each with the space after it. */
export function inlineAnnotations(w: Walker): void {
  while (isAnnotation(w.code, w.at)) {
    annotation(w);
    w.fill();
  }
}

/** Annotations that get a line each. */
export function stackedAnnotations(w: Walker): void {
  while (isAnnotation(w.code, w.at)) {
    annotation(w);
    w.hardLine();
  }
}

export function annotation(w: Walker): void {
  const { code } = w;
  const opener = annotationNameEnd(code, w.at);
  const hasParens = code.role[opener] === Role.AnnotationArguments;
  const isEmpty = !hasParens || code.kind[opener + 1] === Kind.RightParen;
  const isNamed = !isEmpty && (code.role[opener + 1] === Role.AnnotationElement || itemBounds(code, opener).length > 2);
  const hugsArray = code.kind[opener + 1] === Kind.LeftBrace;
  w.descend();
  w.open(isEmpty || isNamed || hugsArray ? Indent.None : Indent.Continuation);
  w.expect(Kind.At);
  chain(w, opener);
  if (isNamed) elements(w);
  else if (hasParens) w.take();
  if (!isNamed && !isEmpty) {
    if (!hugsArray) w.softLine();
    value(w, true);
  }
  w.close();
  if (hasParens && !isNamed) w.expect(Kind.RightParen);
  w.ascend();
}

/** `(a = 1, b = 2)`. If one value is an array, each element gets a line. */
function elements(w: Walker): void {
  const { code } = w;
  const starts = itemBounds(code, w.at).slice(0, -1);
  const wrap = starts.some((start) => code.kind[start + 2] === Kind.LeftBrace) ? Wrap.Hard : Wrap.Together;
  w.open(Indent.Continuation);
  w.take();
  w.softLine();
  for (element(w); w.accept(Kind.Comma); element(w)) w.break(wrap, wrap !== Wrap.Hard);
  w.expect(Kind.RightParen);
  w.close();
}

function element(w: Walker): void {
  if (w.role !== Role.AnnotationElement) return value(w, true);
  const isArray = w.code.kind[w.at + 2] === Kind.LeftBrace;
  w.open(isArray ? Indent.None : Indent.Continuation);
  w.name();
  w.space();
  w.expect(Kind.Assign);
  if (isArray) w.space();
  else w.line();
  value(w, true);
  w.close();
}
