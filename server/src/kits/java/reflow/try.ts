import { Role } from '../../../braces/role.js';
import { Wrap } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { block, Edges } from './blocks.js';
import { expression } from './expressions.js';
import { allModifiers, pastModifiers } from './modifiers.js';
import { type, typeEnd } from './types.js';
import { bareVariable, declaredName, parameter, wrapOfAnnotations } from './variables.js';
import { Indent, type Walker } from './walker.js';

export function tryStatement(w: Walker): void {
  w.open();
  w.take();
  w.space();
  if (w.kind === Kind.LeftParen) resources(w);
  clauseBlock(w, Edges.Collapses);
  while (w.kind === Kind.Catch || w.kind === Kind.Finally) {
    w.space();
    if (w.accept(Kind.Catch)) caught(w);
    else w.take();
    w.space();
    clauseBlock(w, Edges.Plain);
  }
  w.close();
}

function clauseBlock(w: Walker, edgesIfLast: Edges): void {
  const after: Kind = w.code.kind[w.code.next[w.at]];
  const isLast = after !== Kind.Catch && after !== Kind.Finally;
  block(w, Edges.BlankAtStart | (isLast ? edgesIfLast : Edges.BlankAtEnd));
}

/** Each resource gets a line. */
function resources(w: Walker): void {
  const { code } = w;
  const closer = code.next[w.at] - 1;
  w.take();
  let firstEnd = w.at;
  while (firstEnd < closer && code.kind[firstEnd] !== Kind.Semicolon) firstEnd = code.next[firstEnd];
  w.open(firstEnd < closer - 1 ? Indent.Continuation : Indent.None);
  for (;;) {
    if (code.role[declaredName(code, w.at)] === Role.DeclaredLocal) parameter(w, wrapOfAnnotations(w));
    else expression(w);
    if (!w.accept(Kind.Semicolon)) break;
    w.space();
    if (w.kind === Kind.RightParen) break;
    w.hardLine();
  }
  w.expect(Kind.RightParen);
  w.close();
  w.space();
}

/** ` (A | B name)` */
function caught(w: Walker): void {
  w.space();
  w.expect(Kind.LeftParen);
  w.open(Indent.Continuation);
  const isUnion = isAlternative(w);
  if (!isUnion) w.softFill();
  w.open();
  if (isUnion) allModifiers(w, Wrap.Together);
  while (isAlternative(w)) {
    type(w);
    w.line();
    w.expect(Kind.Bar);
    w.space();
  }
  bareVariable(w, wrapOfAnnotations(w));
  w.close(2);
  w.expect(Kind.RightParen);
}

function isAlternative({ code, at }: Walker): boolean {
  return code.kind[typeEnd(code, pastModifiers(code, at))] === Kind.Bar;
}
