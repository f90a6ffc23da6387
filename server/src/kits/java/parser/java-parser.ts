import {
  closeBlock,
  isAtBlockEnd,
  isOutdented,
  lacksCloser,
  openBlock,
  readFile,
} from '../../../braces/parse/blocks.js';
import { Cursor } from '../../../braces/parse/cursor.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import type { StructurePass } from '../../../syntax/structure-pass.js';
import { Kind } from '../kind.js';
import { directive, enumConstants } from './declarations.js';
import { expression, parameters } from './expressions.js';
import { Contents, Place, PUNCTUATION, type Parser } from '../../../braces/java-family/grammar.js';
import { isMember, NO_MATCH } from '../../../braces/java-family/lookahead.js';
import { headerPart, statement } from './statements.js';

export function parseJava(pass: StructurePass): void {
  const p: Parser = new Cursor(pass, PUNCTUATION, {
    expression,
    parameters,
    headerPart,
    statement,
    block,
    anonymousBodyAt: NO_MATCH,
  });
  readFile(p, () => statement(p, Place.File));
}

function block(p: Parser, role: Role, contents = Contents.Ordinary): void {
  const place = role === Role.TypeBody || role === Role.AnonymousBody ? Place.Type : Place.Block;
  const opener = openBlock(
    p,
    role,
    role === Role.LambdaBody || role === Role.AnonymousBody || role === Role.SwitchBody,
  );
  if (contents === Contents.EnumConstants) enumConstants(p);
  p.resumeList(opener);
  while (!isAtBlockEnd(p) && !(place === Place.Block && belongsOutside(p, role) && lacksCloser(p))) {
    p.checkpoint();
    if (contents === Contents.ModuleDirectives && p.is(Kind.ModuleWord)) moduleDirective(p);
    else statement(p, place);
  }
  closeBlock(p);
}

function moduleDirective(p: Parser): void {
  const item = p.beginItem(ItemFlag.Statement);
  directive(p);
  p.endItem(item);
}

/** Whether a member or a case label starts here, which suggests that the block's `}` is missing. */
function belongsOutside(p: Parser, role: Role): boolean {
  if (p.is(Kind.Case)) return isOutdented(p) && role !== Role.SwitchBody;
  return p.is(Kind.Access) || (isOutdented(p) && isMember(p));
}
