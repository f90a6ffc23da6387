import { isDeclaredName, Role } from '../../../braces/role.js';
import { Wrap } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { inlineAnnotations } from './annotations.js';
import { dottedName } from './chains.js';
import { Binding } from './binding.js';
import type { Code } from './code.js';
import { value } from './initializers.js';
import { countAnnotations, hasOwnAnnotations, modifiers } from './modifiers.js';
import { dimensions, elementType, type } from './types.js';
import { Indent, type Walker } from './walker.js';

/** A field has annotations on its line if none has arguments. Otherwise a blank line sets it apart. */
export function field(w: Walker): void {
  const wrap = wrapOfAnnotations(w);
  if (declaresSeveral(w.code, w.at)) return severalVariables(w, wrap);
  const annotationBreak = w.flow.newSignal();
  w.blankLines.wantIf(annotationBreak);
  w.open();
  modifiers(w, wrap, annotationBreak);
  typeAndName(w, Kind.Semicolon);
  w.close();
  w.blankLines.wantIf(annotationBreak);
}

/** A local variable may have one annotation without arguments on its line. */
export function localVariables(w: Walker, wrap?: Wrap): void {
  const { all, withArguments } = countAnnotations(w.code, w.at);
  wrap ??= all > 1 || withArguments > 0 ? Wrap.Hard : Wrap.Together;
  if (declaresSeveral(w.code, w.at)) return severalVariables(w, wrap);
  w.open();
  modifiers(w, wrap);
  typeAndName(w, Kind.Semicolon);
  w.close();
}

/** A parameter, resource or pattern. What follows its annotations is a continuation of them. */
export function parameter(w: Walker, wrap = Wrap.Together, terminator?: Kind): void {
  w.open(hasOwnAnnotations(w) ? Indent.Continuation : Indent.None);
  modifiers(w, wrap);
  typeAndName(w, terminator);
  w.close();
}

/** `Type name : values` */
export function forEachVariable(w: Walker): void {
  w.open();
  if (w.kind !== Kind.At) w.holdComments();
  modifiers(w, Wrap.Together);
  typeAndName(w);
  w.close();
}

/** The variable of a lambda or a `catch`. */
export function bareVariable(w: Walker, wrap = Wrap.Together): void {
  w.open();
  modifiers(w, wrap);
  typeAndName(w);
  w.close();
}

export function wrapOfAnnotations(w: Walker): Wrap {
  return countAnnotations(w.code, w.at).withArguments > 0 ? Wrap.Hard : Wrap.Together;
}

/** The position of the name that the declaration at `at` declares. If there is none, of where the search gave up. */
export function declaredName(code: Code, at: number): number {
  const { role, binding, next } = code;
  while (!isDeclaredName(role[at]) && code.kind[at] !== Kind.LeftBrace) {
    at = next[at];
    if (binding[at] !== Binding.Operand) break;
  }
  return at;
}

/** `Type name = value`: the value moves down first, then the name. */
function typeAndName(w: Walker, terminator?: Kind): void {
  const nameBreak = w.flow.newSignal();
  w.open(Indent.Continuation);
  w.open();
  w.open();
  inlineAnnotations(w);
  type(w);
  // A line comment after the type moves the name down, and so indents the value. One after `[]` does not.
  if (w.code.kind[w.at - 1] !== Kind.RightBracket) w.holdComments();
  w.close();
  w.fill(nameBreak);
  w.openIf(nameBreak);
  // A receiver parameter is named `this` or `Outer.this`.
  dottedName(w);
  dimensions(w);
  w.close(2);
  if (w.kind === Kind.Assign || w.role === Role.ForEachColon) {
    w.space();
    w.take();
    if (w.kind === Kind.LeftBrace) {
      w.open(-Indent.Continuation);
      w.space();
    } else {
      w.openIf(nameBreak);
      w.fill();
    }
    value(w);
    w.close();
  }
  if (terminator === Kind.Semicolon || w.kind === terminator) w.expect(terminator);
  w.close();
}

function declaresSeveral({ role, next, kind }: Code, at: number): boolean {
  while (kind[at] !== Kind.Semicolon && kind[at] !== Kind.EndOfText && kind[at] !== Kind.RightBrace) {
    if (role[at] === Role.Comma) return true;
    at = next[at];
  }
  return false;
}

function severalVariables(w: Walker, wrap: Wrap): void {
  w.open();
  modifiers(w, wrap);
  w.open(Indent.Continuation);
  w.open();
  inlineAnnotations(w);
  elementType(w);
  dimensions(w);
  w.line();
  declarator(w);
  w.close();
  while (w.accept(Kind.Comma)) {
    w.line();
    declarator(w);
  }
  w.expect(Kind.Semicolon);
  w.close(2);
}

function declarator(w: Walker): void {
  w.open();
  w.name();
  dimensions(w);
  if (w.kind === Kind.Assign) {
    w.space();
    w.take();
    w.open(Indent.Continuation);
    w.line();
    value(w);
    w.close();
  }
  w.close();
}
