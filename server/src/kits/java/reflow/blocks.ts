import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { Blank } from './blank-lines.js';
import { leadingStart } from './comments.js';
import { Indent, type Walker } from './walker.js';

/** How a block treats its edges. */
export const enum Edges {
  Plain = 0,
  /** Without statements it is `{}`. */
  Collapses = 1,
  /** A blank line after its `{` stays. */
  BlankAtStart = 2,
  /** A blank line before its `}` stays, since a clause follows. */
  BlankAtEnd = 4,
}

export function block(w: Walker, edges: Edges): void {
  if (edges & Edges.Collapses && w.code.kind[w.at + 1] === Kind.RightBrace) {
    w.openBrace();
    w.blank(Blank.Never);
    return w.closeBrace();
  }
  w.open();
  w.open(Indent.Block);
  w.openBrace();
  w.blank(edges & Edges.BlankAtStart ? Blank.AsWritten : Blank.Never);
  statements(w);
  w.close();
  w.hardLine();
  w.close();
  w.blank(edges & Edges.BlankAtEnd ? Blank.AsWritten : Blank.Never);
  w.closeBrace();
}

/** The statements up to the end of a block or of a `case`. */
export function statements(w: Walker): void {
  for (let isFirst = true; w.kind !== Kind.RightBrace && w.role !== Role.CaseKeyword; isFirst = false) {
    w.hardLine();
    if (!isFirst) w.blank(Blank.AsWritten);
    w.constructs.statement(w);
  }
}

/** The body of an `if` or a loop. One without braces stays on the line if it fits and is not empty. Says whether it was a block. */
export function body(w: Walker, edges: Edges): boolean {
  if (w.kind === Kind.LeftBrace) {
    w.space();
    block(w, edges);
    return true;
  }
  w.open(Indent.Block);
  if (w.kind === Kind.Semicolon) w.hardLine();
  else w.line();
  if (leadingStart(w.code, w.at) < w.code.token[w.at]) w.holdComments();
  w.constructs.statement(w);
  w.close();
  return false;
}

/** ` (condition)` after a keyword. */
export function condition(w: Walker): void {
  w.space();
  w.expect(Kind.LeftParen);
  w.constructs.expression(w);
  w.expect(Kind.RightParen);
}
