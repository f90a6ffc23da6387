import { Role } from '../../../braces/role.js';
import { Wrap, type Signal } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { annotation, inlineAnnotations, isAnnotation, pastAnnotations } from './annotations.js';
import { Blank } from './blank-lines.js';
import { statements } from './blocks.js';
import { value } from './initializers.js';
import { allModifiers, modifiers } from './modifiers.js';
import { dimensions, elementType, type, typeParameters } from './types.js';
import { declaredName, parameter } from './variables.js';
import { Indent, type Walker } from './walker.js';

/** A method or constructor. Each of its return type and name that moves to a new line pushes the rest further in. */
export function method(w: Walker): void {
  const typeBreak = w.flow.newSignal();
  const nameBreak = w.flow.newSignal();
  const isConstructor = w.code.role[declaredName(w.code, w.at)] === Role.DeclaredConstructor;
  (isConstructor ? allModifiers : modifiers)(w, Wrap.Hard);
  w.open(Indent.Continuation);
  const hasParens = head(w, typeBreak, nameBreak);
  w.openIf(nameBreak);
  w.openIf(typeBreak);
  w.open();
  if (hasParens) parameters(w);
  dimensions(w);
  if (w.kind === Kind.Throws) throwsClause(w);
  if (w.kind === Kind.Default) defaultValue(w);
  w.close(3);
  if (w.accept(Kind.Semicolon)) return w.close();
  w.space();
  w.openBrace(Indent.Block);
  w.close();
  methodBody(w);
}

/** The parameters of a method or record, from after the `(`. */
export function parameters(w: Walker): void {
  if (w.kind !== Kind.RightParen) {
    w.softFill();
    w.open();
    for (;;) {
      parameter(w, Wrap.Together, Kind.Comma);
      if (w.code.kind[w.at - 1] !== Kind.Comma) break;
      w.line();
    }
    w.close();
  }
  w.expect(Kind.RightParen);
}

/** Up to the `(`. Says whether there was one, which a compact constructor lacks. */
function head(w: Walker, typeBreak: Signal, nameBreak: Signal): boolean {
  const { code } = w;
  const isGeneric = code.kind[pastAnnotations(code, w.at)] === Kind.Less;
  w.open();
  if (isGeneric) {
    inlineAnnotations(w);
    w.take();
    typeParameters(w, Indent.Continuation);
  }
  if (code.role[pastAnnotations(code, w.at)] === Role.DeclaredConstructor) {
    if (isGeneric) w.fill(nameBreak);
    for (; isAnnotation(code, w.at); w.fill(nameBreak)) annotation(w);
    w.open();
  } else {
    if (isGeneric) w.fill(typeBreak);
    w.openIf(typeBreak);
    w.open();
    inlineAnnotations(w);
    elementType(w);
    dimensions(w);
    w.close();
    w.fill(nameBreak);
  }
  w.name();
  const hasParens = w.accept(Kind.LeftParen);
  w.close(2);
  return hasParens;
}

function throwsClause(w: Walker): void {
  w.fill();
  w.open(Indent.Continuation);
  w.take();
  w.fill();
  w.commaList(type);
  w.close();
}

function defaultValue(w: Walker): void {
  w.space();
  w.take();
  if (w.kind === Kind.LeftBrace) {
    w.open(-Indent.Continuation);
    w.space();
  } else {
    w.open();
    w.fill();
  }
  value(w);
  w.close();
}

function methodBody(w: Walker): void {
  if (w.kind !== Kind.RightBrace) {
    w.open(Indent.Block);
    w.blank(Blank.AsWritten);
    statements(w);
    w.close();
    w.hardLine();
  }
  w.blank(Blank.Never);
  w.closeBrace();
}
