import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { Blank } from './blank-lines.js';
import { block, condition, Edges, statements } from './blocks.js';
import { Binding } from './binding.js';
import type { Code } from './code.js';
import { pattern } from './patterns.js';
import { Indent, UNREADABLE, type Walker } from './walker.js';

/** A `switch`, as a statement or an expression. */
export function switchBlock(w: Walker): void {
  w.take();
  condition(w);
  w.space();
  w.openBrace();
  w.blank(Blank.Never);
  w.open(Indent.Block);
  while (w.kind !== Kind.RightBrace) {
    w.blank(Blank.AsWritten);
    w.hardLine();
    switchCase(w);
  }
  w.close();
  w.hardLine();
  w.blank(Blank.Never);
  w.closeBrace(Indent.Continuation);
}

function switchCase(w: Walker): void {
  if (w.role !== Role.CaseKeyword) throw UNREADABLE;
  const isRule = hasArrow(w.code, w.at);
  w.open(isRule ? Indent.Continuation : Indent.None);
  if (!w.accept(Kind.Default)) {
    w.take();
    w.open();
    w.space();
    w.commaList(label);
    w.close();
  }
  if (w.kind === Kind.When) {
    w.fill();
    w.take();
    w.space();
    w.constructs.expression(w);
  }
  if (isRule) return rule(w);
  w.expect(Kind.Colon);
  w.open(Indent.Block);
  statements(w);
  w.close(2);
}

/** From the arrow on. It closes the group of the labels. */
function rule(w: Walker): void {
  w.space();
  w.expect(Kind.Arrow);
  if (w.kind === Kind.LeftBrace) {
    w.close();
    w.space();
    return block(w, Edges.Collapses);
  }
  w.line();
  if (w.accept(Kind.Throw)) w.space();
  w.constructs.expression(w);
  w.expect(Kind.Semicolon);
  w.close();
}

function label(w: Walker): void {
  const { role } = w;
  if (w.accept(Kind.Default)) return;
  const isPattern = role === Role.TypeName || role === Role.TypeQualifier || role === Role.Modifier || role === Role.At;
  if (isPattern) pattern(w);
  else w.constructs.expression(w);
}

function hasArrow({ role, kind, binding, next }: Code, at: number): boolean {
  do at = next[at];
  while (
    binding[at] !== Binding.End ||
    role[at] === Role.Comma ||
    role[at] === Role.TernaryColon ||
    kind[at] === Kind.When
  );
  return role[at] === Role.Arrow;
}
