import { controlStatement, label } from '../../../braces/java-family/control.js';
import { Contents, Place, PUNCTUATION, type Grammar, type Parser } from '../../../braces/java-family/grammar.js';
import { isName, Kind } from '../../../braces/java-family/kind.js';
import { isMember, NO_MATCH, pastAnnotations } from '../../../braces/java-family/lookahead.js';
import { acceptName, annotations, argumentList } from '../../../braces/java-family/types.js';
import {
  closeBlock,
  isAtBlockEnd,
  isOutdented,
  lacksCloser,
  openBlock,
  readFile,
} from '../../../braces/parse/blocks.js';
import { Cursor } from '../../../braces/parse/cursor.js';
import { endLine, isAtLineEnd } from '../../../braces/parse/line-ends.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import type { StructurePass } from '../../../syntax/structure-pass.js';
import { closureParameters, declaration, enumConstants, headerPart, parameters } from './declarations.js';
import { argument, command, expression, Mode } from './expressions.js';
import { isClosureParameters, isDeclaration, isWord } from './lookahead.js';

const WITH_CLOSURES = { ...PUNCTUATION, hasBraceOperands: true };

class GroovyCursor extends Cursor<Kind, Grammar> {
  /** A backslash joins two lines. */
  override startsLine(token = this.at): boolean {
    return super.startsLine(token) && this.kindOf(token - 1) !== Kind.Backslash;
  }

  override mayStartStatement(): boolean {
    return this.startsLine();
  }
}

export function parseGroovy(pass: StructurePass): void {
  const grammar = { expression: argument, parameters, headerPart, statement, block, anonymousBodyAt: NO_MATCH };
  const p = new GroovyCursor(pass, WITH_CLOSURES, grammar);
  readFile(p, () => statement(p, Place.File));
}

function block(p: Parser, role: Role, contents = Contents.Ordinary): void {
  const place = role === Role.TypeBody || role === Role.AnonymousBody ? Place.Type : Place.Block;
  const isInExpression = role === Role.LambdaBody || role === Role.AnonymousBody || role === Role.SwitchBody;
  const opener = openBlock(p, role, isInExpression);
  if (contents === Contents.EnumConstants) enumConstants(p);
  else if (role === Role.LambdaBody && isClosureParameters(p)) closureParameters(p);
  p.resumeList(opener);
  while (!isAtBlockEnd(p) && !(place === Place.Block && belongsOutside(p, role) && lacksCloser(p))) {
    p.checkpoint();
    statement(p, place);
  }
  closeBlock(p);
}

/** Whether a member or a case label starts here, which suggests that the block's `}` is missing. */
function belongsOutside(p: Parser, role: Role): boolean {
  if (!isOutdented(p)) return false;
  if (p.is(Kind.Case)) return role !== Role.SwitchBody;
  if (p.is(Kind.Def)) return p.kindOf(p.after(p.after(p.at))) === Kind.LeftParen;
  return isDeclaration(p, Place.File) && isMember(p);
}

/** Reads one statement or member, of at least one token. */
function statement(p: Parser, place: Place, flags = 0): void {
  const start = p.at;
  const outerIndent = p.statementIndent;
  const item = p.beginItem(ItemFlag.Statement | flags);
  p.statementIndent = p.indentOf(start);
  if (p.is(Kind.At) && isAnnotatedStatement(p)) annotations(p);
  const hasEnded = controlStatement(p) || label(p) || simpleStatement(p, place);
  const isStrayCloser = p.at === start && p.is(Kind.RightBrace);
  if (p.at === start) p.take(Role.Error);
  if (!hasEnded && !isStrayCloser && !p.is(Kind.Else) && !p.is(Kind.Case)) endLine(p, skipBrackets);
  p.statementIndent = outerIndent;
  p.endItem(item);
}

function isAnnotatedStatement(p: Parser): boolean {
  const kind = p.kindOf(pastAnnotations(p, p.at));
  return kind === Kind.Import || kind === Kind.Package || kind === Kind.For || kind === Kind.While || kind === Kind.Do;
}

/** Says whether it has ended itself, with a brace or a colon. */
function simpleStatement(p: Parser, place: Place): boolean {
  const { kind } = p;
  const endsLabel = (): boolean => p.peek() === Kind.Colon || p.peek() === Kind.Arrow;
  if (kind === Kind.Case || (kind === Kind.Default && endsLabel())) return caseLabel(p);
  if (kind === Kind.Import || kind === Kind.Package) directive(p);
  else if (kind === Kind.Break || kind === Kind.Continue) {
    takeJump(p);
    if (!p.startsLine()) acceptName(p, Role.UsedLabel);
  } else if (kind === Kind.Return || kind === Kind.Throw || kind === Kind.Assert) valueStatement(p);
  else if (place === Place.Type && kind === Kind.LeftBrace) p.grammar.block(p, Role.Block);
  else if (isDeclaration(p, place)) return declaration(p, place);
  else command(p);
  return false;
}

/** A keyword that ends its line is a whole statement, as a value is. */
function takeJump(p: Parser): void {
  const standsAlone =
    !p.is(Kind.Throw) && !p.is(Kind.Assert) && (p.startsLine(p.after(p.at)) || p.peek() === Kind.EndOfText);
  p.take(standsAlone ? Role.Value : Role.Keyword);
}

/** `return a`, `throw a` or `assert a : message`. */
function valueStatement(p: Parser): void {
  takeJump(p);
  if (isAtLineEnd(p)) return;
  expression(p, Mode.Line);
  if (p.accept(Kind.Colon, Role.TernaryColon) || p.accept(Kind.Comma, Role.Comma)) expression(p, Mode.Line);
}

function caseLabel(p: Parser): boolean {
  p.take(Role.CaseKeyword);
  do expression(p, Mode.BeforeArrow);
  while (p.accept(Kind.Comma, Role.Comma));
  if (p.accept(Kind.Colon, Role.LabelColon)) return true;
  if (!p.accept(Kind.Arrow, Role.Arrow)) return false;
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.Block);
  else if (p.is(Kind.Throw) || p.is(Kind.Assert)) valueStatement(p);
  else command(p);
  return false;
}

/** `package a.b` or `import static a.B.c as d`. */
function directive(p: Parser): void {
  p.take(Role.Keyword);
  if (p.is(Kind.Static) || (p.is(Kind.Module) && isName(p.peek()))) p.take(Role.Keyword);
  do if (!p.startsLine() && (isWord(p.kind) || p.is(Kind.Star))) p.take(Role.PathName);
  while (p.accept(Kind.Dot, Role.Dot) || p.accept(Kind.As, Role.Keyword));
}

function skipBrackets(p: Parser): boolean {
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.LambdaBody);
  else if (p.is(Kind.LeftParen)) argumentList(p);
  else return false;
  return true;
}
