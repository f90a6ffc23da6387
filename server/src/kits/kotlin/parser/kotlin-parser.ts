import {
  closeBlock,
  isAtBlockEnd,
  isOutdented,
  lacksCloser,
  openBlock,
  readFile,
} from '../../../braces/parse/blocks.js';
import { Cursor, type Punctuation } from '../../../braces/parse/cursor.js';
import { Role } from '../../../braces/role.js';
import type { StructurePass } from '../../../syntax/structure-pass.js';
import { Kind } from '../kind.js';
import { enumEntries } from './declarations.js';
import { argument } from './expressions.js';
import { Contents, type Grammar, type Parser } from './grammar.js';
import { isDeclaration, isLambdaParameters } from './lookahead.js';
import { construct, lambdaParameters, statement } from './statements.js';

const PUNCTUATION: Punctuation<Kind> = {
  lastTrivia: Kind.Invisible,
  leftParen: Kind.LeftParen,
  rightParen: Kind.RightParen,
  leftBrace: Kind.LeftBrace,
  rightBrace: Kind.RightBrace,
  comma: Kind.Comma,
  semicolon: Kind.Semicolon,
  hasBraceOperands: true,
};

const GRAMMAR: Grammar = { argument, construct, block };

export function parseKotlin(pass: StructurePass): void {
  const p: Parser = new Cursor(pass, PUNCTUATION, GRAMMAR);
  readFile(p, () => statement(p, Contents.Members));
}

function block(p: Parser, role: Role, contents = Contents.Code): void {
  if (!p.is(Kind.LeftBrace)) return;
  const opener = openBlock(p, role, role === Role.LambdaBody);
  if (contents === Contents.EnumEntries) enumEntries(p);
  // The branch of an `if` or `when` can be a lambda too.
  else if (contents === Contents.Code && role !== Role.MethodBody && isLambdaParameters(p)) lambdaParameters(p);
  p.resumeList(opener);
  while (!isAtBlockEnd(p) && !(role !== Role.TypeBody && isMember(p) && lacksCloser(p))) {
    p.checkpoint();
    statement(p, contents);
  }
  closeBlock(p);
}

/** Whether a member starts here, which suggests that the `}` of the code around it is missing. */
function isMember(p: Parser): boolean {
  if (p.is(Kind.Val) || p.is(Kind.Var)) return false;
  return (p.is(Kind.MemberModifier) || isOutdented(p)) && isDeclaration(p);
}
