import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { block, Edges } from './blocks.js';
import { bareVariable, wrapOfAnnotations } from './variables.js';
import { Indent, type Walker } from './walker.js';

export function lambda(w: Walker): void {
  if (w.kind === Kind.LeftParen) {
    w.open(Indent.Continuation);
    w.take();
    if (w.code.kind[w.at] !== Kind.RightParen) w.commaList(lambdaParameter);
    w.expect(Kind.RightParen);
    w.close();
  } else {
    w.name();
  }
  w.space();
  w.expect(Kind.Arrow);
  if (w.kind === Kind.LeftBrace) {
    w.open();
    w.space();
    block(w, Edges.Collapses);
  } else {
    w.open(Indent.Continuation);
    w.line();
    w.constructs.expression(w);
  }
  w.close();
}

function lambdaParameter(w: Walker): void {
  if (w.role === Role.DeclaredParameter) w.name();
  else bareVariable(w, wrapOfAnnotations(w));
}
