import { Role } from '../../../braces/role.js';
import { Wrap } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { Binding } from './binding.js';
import type { Code } from './code.js';
import { isShort } from './lists.js';
import { operand } from './operands.js';
import { pattern } from './patterns.js';
import { Indent, type Walker } from './walker.js';

export function expression(w: Walker): void {
  const { code } = w;
  if (w.role === Role.Name && code.binding[w.at + 1] === Binding.End) return w.take();
  const after: Binding = code.binding[operationEnd(code, w.at, Binding.Or)];
  if (after === Binding.End) return operation(w, Binding.Or);
  w.descend();
  w.open(Indent.Continuation);
  operation(w, Binding.Or);
  if (after === Binding.Assignment) assignedValue(w);
  else branches(w);
  w.close();
  w.ascend();
}

function assignedValue(w: Walker): void {
  w.space();
  w.operator();
  w.line();
  expression(w);
}

/** `? a : b` */
function branches(w: Walker): void {
  w.line();
  w.expect(Kind.Question);
  w.space();
  expression(w);
  w.line();
  w.expect(Kind.Colon);
  w.space();
  expression(w);
}

/** Where the operands and operators from `at` on end, if no operator binds looser than `loosest`. */
function operationEnd({ binding, next }: Code, at: number, loosest: Binding): number {
  do at = next[at];
  while (binding[at] >= loosest);
  return at;
}

/** Operands with operators that bind at least as tightly as `atLeast`. The loosest of them break first, together. */
function operation(w: Walker, atLeast: Binding): void {
  const { binding, next } = w.code;
  let loosest = Binding.Operand;
  for (let at = next[w.at]; binding[at] >= atLeast; at = next[at]) if (binding[at] < loosest) loosest = binding[at];
  if (loosest === Binding.Operand) return operand(w);
  const wrap = loosest === Binding.Instanceof ? Wrap.Together : wrapOfOperands(w.code, w.at, loosest);
  w.open(Indent.Continuation);
  operation(w, loosest + 1);
  while (binding[w.at] === loosest) {
    w.break(wrap, true);
    if (loosest === Binding.Instanceof) {
      typeTest(w);
    } else {
      w.operator();
      w.space();
      operation(w, loosest + 1);
    }
  }
  w.close();
}

function typeTest(w: Walker): void {
  w.open();
  w.take();
  w.line();
  pattern(w);
  w.close();
}

function wrapOfOperands(code: Code, start: number, operator: Binding): Wrap {
  for (;;) {
    const end = operationEnd(code, start, operator + 1);
    if (!isShort(code, start, end)) return Wrap.Together;
    if (code.binding[end] !== operator) return Wrap.Fill;
    for (start = end + 1; code.role[start] === Role.OperatorRest;) start++;
  }
}
