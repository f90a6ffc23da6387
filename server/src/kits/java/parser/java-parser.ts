import { closeBlock, isAtBlockEnd, isOutdented, lacksCloser, openBlock } from '../../../braces/parse/blocks.js';
import { Cursor, type Punctuation } from '../../../braces/parse/cursor.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import type { StructurePass } from '../../../syntax/structure-pass.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { Kind } from '../kind.js';
import { directive, enumConstants } from './declarations.js';
import { expression } from './expressions.js';
import { Contents, type Parser } from './grammar.js';
import { isMember, NO_MATCH } from './lookahead.js';
import { Place, statement } from './statements.js';

const PUNCTUATION: Punctuation<Kind> = {
  lastTrivia: Kind.Invisible,
  leftParen: Kind.LeftParen,
  rightParen: Kind.RightParen,
  leftBrace: Kind.LeftBrace,
  rightBrace: Kind.RightBrace,
  comma: Kind.Comma,
  semicolon: Kind.Semicolon,
  hasBraceOperands: false,
};

export function parseJava(pass: StructurePass): void {
  const p: Parser = new Cursor(pass, PUNCTUATION, { expression, block, anonymousBodyAt: NO_MATCH });
  p.resumeList(ROOT);
  while (!p.is(Kind.EndOfText)) {
    p.checkpoint();
    statement(p, Place.File);
  }
  p.take(Role.EndOfText);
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
