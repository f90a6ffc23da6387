import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { pastModifiers } from './modifiers.js';
import { type, typeEnd } from './types.js';
import { parameter } from './variables.js';
import { Indent, type Walker } from './walker.js';

/** What follows `instanceof`: a type, `Type name`, `Type(patterns)` or `_`. */
export function pattern(w: Walker): void {
  const { code } = w;
  if (w.role === Role.DeclaredPattern) return w.name();
  const end = typeEnd(code, pastModifiers(code, w.at));
  if (code.role[end] === Role.DeclaredPattern) return parameter(w);
  type(w);
  if (w.role !== Role.Arguments) return;
  w.descend();
  w.open(Indent.Continuation);
  w.take();
  w.softLine();
  if (w.kind !== Kind.RightParen) w.commaList(pattern);
  w.close();
  w.expect(Kind.RightParen);
  w.ascend();
}
