import { Role } from '../../../braces/role.js';
import { Wrap } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { body, condition, Edges } from './blocks.js';
import type { Code } from './code.js';
import { expression } from './expressions.js';
import { declaredName, forEachVariable, localVariables } from './variables.js';
import { Indent, type Walker } from './walker.js';

export function whileLoop(w: Walker): void {
  w.take();
  condition(w);
  body(w, Edges.Collapses | Edges.BlankAtStart);
}

export function doLoop(w: Walker): void {
  w.take();
  if (body(w, Edges.Collapses | Edges.BlankAtStart | Edges.BlankAtEnd)) w.space();
  else w.line();
  w.expect(Kind.While);
  condition(w);
  w.expect(Kind.Semicolon);
}

export function forLoop(w: Walker): void {
  const isForEach = partHas(w.code, w.at + 2, Role.ForEachColon);
  w.take();
  w.space();
  w.expect(Kind.LeftParen);
  if (isForEach) forEachVariable(w);
  else threeParts(w);
  w.expect(Kind.RightParen);
  body(w, Edges.Collapses | Edges.BlankAtStart);
}

function threeParts(w: Walker): void {
  w.open(Indent.Continuation);
  if (w.code.role[declaredName(w.code, w.at)] === Role.DeclaredLocal && w.kind !== Kind.Semicolon) {
    localVariables(w, Wrap.Together);
  } else {
    if (w.kind !== Kind.Semicolon) expressions(w, Wrap.Together);
    w.expect(Kind.Semicolon);
  }
  w.line();
  if (w.kind !== Kind.Semicolon) expression(w);
  w.expect(Kind.Semicolon);
  if (w.kind === Kind.RightParen) {
    w.space();
  } else {
    w.line();
    expressions(w, Wrap.Fill);
  }
  w.close();
}

function expressions(w: Walker, wrap: Wrap): void {
  w.open(partHas(w.code, w.at, Role.Comma) ? Indent.Continuation : Indent.None);
  w.commaList(expression, wrap);
  w.close();
}

/** Whether a token of that role stands between `at` and the next `;` or `)` of a header. */
function partHas({ role, kind, next }: Code, at: number, wanted: Role): boolean {
  for (; kind[at] !== Kind.Semicolon && kind[at] !== Kind.RightParen && kind[at] !== Kind.EndOfText; at = next[at]) {
    if (role[at] === wanted) return true;
  }
  return false;
}
