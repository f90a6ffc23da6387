import { Role } from '../../../braces/role.js';
import { Wrap } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { Binding } from './binding.js';
import type { Code } from './code.js';
import { itemBounds, wrapOfItems } from './lists.js';
import { tableColumns } from './tables.js';
import { Indent, type Walker } from './walker.js';

const PLACEHOLDER = /%|\{\d\}/;

/** `(a, b)`: all on this line, all on the next, or one a line. */
export function argumentList(w: Walker, indent: Indent): void {
  const { code } = w;
  const opener = w.at;
  w.open(indent);
  w.expect(Kind.LeftParen);
  if (w.kind !== Kind.RightParen) {
    const bounds = itemBounds(code, opener);
    const count = bounds.length - 1;
    if (count % 2 === 0 && tableColumns(code, bounds) === 2) pairs(w);
    else if (count > 1 && isTemplate(code, bounds[0], bounds[1] - 1)) templateAndValues(w, bounds);
    else {
      w.softLine();
      w.open();
      w.commaList(w.constructs.expression, wrapOfItems(code, bounds));
      w.close();
    }
  }
  w.expect(Kind.RightParen);
  w.close();
}

/** Keys and values that the author wrote two a line stay so. */
function pairs(w: Walker): void {
  w.hardLine();
  w.open();
  for (;;) {
    w.open(Indent.Continuation);
    w.constructs.expression(w);
    w.expect(Kind.Comma);
    w.line();
    w.constructs.expression(w);
    w.close();
    if (!w.accept(Kind.Comma)) break;
    w.hardLine();
  }
  w.close();
}

/** A format string gets a line, and its values share the next if they fit. */
function templateAndValues(w: Walker, bounds: readonly number[]): void {
  w.softLine();
  w.open();
  w.constructs.expression(w);
  w.expect(Kind.Comma);
  w.line();
  w.open();
  w.commaList(w.constructs.expression, wrapOfItems(w.code, bounds, 1));
  w.close(2);
}

/** Whether the argument is a sum of strings with a placeholder in one of them. */
function isTemplate(code: Code, start: number, end: number): boolean {
  let hasPlaceholder = false;
  for (let at = start; at < end; at++) {
    const kind: Kind = code.kind[at];
    if (kind === Kind.String || kind === Kind.TextBlock) hasPlaceholder ||= PLACEHOLDER.test(code.textAt(at));
    else if (code.role[at] !== Role.Binary || code.binding[at] !== Binding.Sum) return false;
  }
  return hasPlaceholder;
}

/** The `<A, B>` in front of a called method or constructor. */
export function explicitTypeArguments(w: Walker, indent: Indent): void {
  w.expect(Kind.Less);
  w.open(indent);
  w.commaList(w.constructs.type, Wrap.Fill);
  w.close();
  w.expect(Kind.Greater);
}
