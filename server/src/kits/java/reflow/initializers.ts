import { Role } from '../../../braces/role.js';
import { Wrap } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { Binding } from './binding.js';
import { itemBounds, wrapOfItems } from './lists.js';
import { NO_TABLE, sortOf, tableColumns } from './tables.js';
import { Indent, type Walker } from './walker.js';

/** What may follow `=` in a declaration or annotation. */
export function value(w: Walker, isInAnnotation = false): void {
  if (w.kind === Kind.LeftBrace) arrayInitializer(w, isInAnnotation);
  else if (isOnlyAnnotation(w)) w.constructs.annotation(w);
  else w.constructs.expression(w);
}

/** Whether the value is an annotation, and not an annotated operand such as `@A B::new`. */
function isOnlyAnnotation({ code, at }: Walker): boolean {
  if (code.role[at] !== Role.At) return false;
  do at = code.next[at];
  while (code.binding[at] !== Binding.End && code.role[at] !== Role.DoubleColon);
  return code.binding[at] === Binding.End;
}

/** `{a, b}`. It opens like a block when it is too long, or when it ends in a comma. */
export function arrayInitializer(w: Walker, isInAnnotation = false): void {
  const { code } = w;
  if (code.kind[w.at + 1] === Kind.RightBrace || code.kind[w.at + 1] === Kind.Comma) {
    w.openBrace();
    w.accept(Kind.Comma);
    return w.closeBrace();
  }
  const bounds = itemBounds(code, w.at);
  const columns = tableColumns(code, bounds);
  w.descend();
  w.open(Indent.Block);
  if (columns === NO_TABLE) items(w, bounds, isInAnnotation);
  else rows(w, bounds, columns);
  w.break(Wrap.Together, false, -Indent.Block);
  w.close();
  w.closeBrace();
  w.ascend();
}

function items(w: Walker, bounds: readonly number[], isInAnnotation: boolean): void {
  const endsInComma = w.code.kind[bounds[bounds.length - 1] - 1] === Kind.Comma;
  const wrap = wrapOfItems(w.code, bounds);
  // The long values of an annotation get a line each as soon as the braces open up.
  const mayShareLine = wrap === Wrap.Fill || !isInAnnotation;
  w.openBrace();
  w.break(endsInComma ? Wrap.Hard : Wrap.Together, false);
  if (mayShareLine) w.open();
  run(w, bounds.length - 1, wrap);
  if (mayShareLine) w.close();
}

function rows(w: Walker, bounds: readonly number[], columns: number): void {
  const count = bounds.length - 1;
  w.expect(Kind.LeftBrace);
  for (let item = 0; item < count; item += columns) {
    const holdsArrays = sortOf(w.code, bounds[item], bounds[item + 1] - 1) === 'array';
    w.hardLine();
    w.open(holdsArrays || columns === 1 ? Indent.None : Indent.Continuation);
    run(w, Math.min(columns, count - item), Wrap.Fill);
    w.close();
  }
}

/** Some values, each with the comma after it. */
function run(w: Walker, count: number, wrap: Wrap): void {
  for (; count > 0; count--) {
    value(w);
    if (w.kind !== Kind.RightBrace) w.expect(Kind.Comma);
    if (count > 1) w.break(wrap, true);
  }
}
