import { Role } from '../../../braces/role.js';
import { Wrap } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { pastAnnotations, stackedAnnotations } from './annotations.js';
import { argumentList } from './arguments.js';
import { Blank } from './blank-lines.js';
import { closeBody, members, pastSemicolons, straySemicolons, tolerantly, typeBody } from './members.js';
import { type } from './types.js';
import { Indent, type Walker } from './walker.js';

/** An enum, from its keyword on. */
export function enumDeclaration(w: Walker): void {
  w.open(Indent.Continuation);
  w.take();
  w.line();
  w.name();
  w.close();
  if (w.kind === Kind.Implements) {
    w.open(Indent.Continuation);
    w.line();
    w.open(Indent.Continuation);
    w.take();
    w.line();
    w.open();
    w.commaList(type, Wrap.Fill);
    w.close(3);
  }
  w.space();
  enumBody(w);
}

function enumBody(w: Walker): void {
  const opener = w.at;
  w.openBrace();
  w.blank(Blank.Never);
  if (w.kind === Kind.RightBrace) {
    w.open();
    w.closeBrace(Indent.None);
    return w.close();
  }
  w.open(Indent.Block);
  w.hardLine();
  w.open();
  constants(w);
  w.close(2);
  if (w.kind === Kind.Semicolon) {
    w.open(Indent.Block);
    w.take();
    w.hardLine();
    straySemicolons(w);
    w.close();
  }
  w.open();
  if (w.code.kind[pastSemicolons(w.code, w.at)] === Kind.RightBrace) w.hardLine();
  else members(w, opener);
  closeBody(w, opener);
  w.close();
}

/** One a line. After a last comma, the `;` gets a line too. */
function constants(w: Walker): void {
  while (isConstant(w) || w.kind === Kind.Comma) {
    if (w.kind !== Kind.Comma) tolerantly(w, constant);
    if (!w.accept(Kind.Comma)) return;
    w.hardLine();
    if (isConstant(w)) w.blank(Blank.AsWritten);
  }
}

function isConstant({ code, at }: Walker): boolean {
  return code.role[pastAnnotations(code, at)] === Role.DeclaredEnumConstant;
}

function constant(w: Walker): void {
  stackedAnnotations(w);
  w.name();
  if (w.kind === Kind.LeftParen) argumentList(w, Indent.Continuation);
  if (w.kind === Kind.LeftBrace) typeBody(w);
}
