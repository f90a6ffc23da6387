import { Role } from '../../../braces/role.js';
import { Wrap } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { enumDeclaration } from './enums.js';
import { typeBody } from './members.js';
import { parameters } from './methods.js';
import { allModifiers } from './modifiers.js';
import { type, typeEnd, typeParameters } from './types.js';
import { Indent, UNREADABLE, type Walker } from './walker.js';

/** A class, interface, record, enum or annotation type. */
export function typeDeclaration(w: Walker): void {
  allModifiers(w, Wrap.Hard);
  if (w.kind !== Kind.Enum && w.kind !== Kind.At) {
    header(w);
    return typeBody(w);
  }
  if (w.kind === Kind.Enum) enumDeclaration(w);
  else annotationType(w);
  // Only these two keep a needless `;` on their line.
  w.accept(Kind.Semicolon);
}

function annotationType(w: Walker): void {
  w.open();
  w.take();
  w.expect(Kind.Interface);
  w.line();
  w.name();
  w.close();
  typeBody(w);
}

function header(w: Walker): void {
  const { code, kind } = w;
  if (kind !== Kind.Class && kind !== Kind.Interface && kind !== Kind.Record) throw UNREADABLE;
  w.take();
  w.space();
  w.name();
  let clauses = w.kind === Kind.Less ? code.next[w.at] : w.at;
  if (kind === Kind.Record) clauses = code.next[clauses];
  const isGeneric = w.accept(Kind.Less);
  w.open(Indent.Continuation);
  // Type parameters stand further in than the clauses after them.
  if (isGeneric) typeParameters(w, code.role[clauses] === Role.ClauseKeyword ? Indent.Continuation : Indent.None);
  if (kind === Kind.Record) {
    w.expect(Kind.LeftParen);
    parameters(w);
  }
  while (w.role === Role.ClauseKeyword) clause(w);
  w.close();
}

/** `extends`, `implements` or `permits`, and its types. */
function clause(w: Walker): void {
  const { code } = w;
  const hasSeveral = code.kind[typeEnd(code, w.at + 1)] === Kind.Comma;
  w.fill();
  w.open(hasSeveral ? Indent.Continuation : Indent.None);
  w.take();
  w.space();
  w.commaList(type);
  w.close();
}
