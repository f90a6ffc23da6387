import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { explicitTypeArguments } from './arguments.js';
import { block, Edges } from './blocks.js';
import { ifChain } from './conditionals.js';
import { expression } from './expressions.js';
import { doLoop, forLoop, whileLoop } from './loops.js';
import { switchBlock } from './switches.js';
import { tryStatement } from './try.js';
import { declaredName, localVariables } from './variables.js';
import { Indent, type Walker } from './walker.js';

const BY_KEYWORD: ((w: Walker) => void)[] = [];
BY_KEYWORD[Kind.If] = ifChain;
BY_KEYWORD[Kind.While] = whileLoop;
BY_KEYWORD[Kind.Do] = doLoop;
BY_KEYWORD[Kind.For] = forLoop;
BY_KEYWORD[Kind.Try] = tryStatement;
BY_KEYWORD[Kind.Switch] = switchBlock;
BY_KEYWORD[Kind.Synchronized] = synchronizedBlock;
BY_KEYWORD[Kind.Return] = BY_KEYWORD[Kind.Throw] = BY_KEYWORD[Kind.Yield] = keywordAndValue;
BY_KEYWORD[Kind.Break] = BY_KEYWORD[Kind.Continue] = jump;
BY_KEYWORD[Kind.Assert] = assertion;

export function statement(w: Walker): void {
  const { kind, role } = w;
  const byKeyword = role === Role.Keyword || role === Role.HeaderKeyword ? BY_KEYWORD[kind] : undefined;
  w.descend();
  if (byKeyword) byKeyword(w);
  else if (kind === Kind.LeftBrace) block(w, Edges.Plain);
  else if (kind === Kind.Semicolon) w.expect(kind);
  else if (role === Role.DeclaredLabel) labelled(w);
  else declarationOrExpression(w);
  w.ascend();
}

function declarationOrExpression(w: Walker): void {
  const declared = w.role === Role.Name || w.role === Role.Call ? w.role : w.code.role[declaredName(w.code, w.at)];
  if (declared === Role.DeclaredLocal) return localVariables(w);
  if (declared === Role.DeclaredType) return w.constructs.typeDeclaration(w);
  // As in `<T>this(a);`
  if (w.kind === Kind.Less) explicitTypeArguments(w, Indent.None);
  expression(w);
  w.expect(Kind.Semicolon);
}

function labelled(w: Walker): void {
  w.open();
  w.take();
  w.expect(Kind.Colon);
  w.hardLine();
  w.close();
  statement(w);
}

function keywordAndValue(w: Walker): void {
  w.take();
  if (w.kind !== Kind.Semicolon) {
    w.space();
    expression(w);
  }
  w.expect(Kind.Semicolon);
}

function jump(w: Walker): void {
  w.open(Indent.Continuation);
  w.take();
  if (w.kind !== Kind.Semicolon) {
    w.line();
    w.name();
  }
  w.close();
  w.expect(Kind.Semicolon);
}

function assertion(w: Walker): void {
  w.open();
  w.take();
  w.space();
  w.open(hasMessage(w) ? Indent.Continuation : Indent.None);
  expression(w);
  if (w.kind === Kind.Colon) {
    w.line();
    w.take();
    w.space();
    expression(w);
  }
  w.close(2);
  w.expect(Kind.Semicolon);
}

/** Whether an `assert` has one more `:` than its conditionals need. */
function hasMessage({ code, at }: Walker): boolean {
  let colons = 0;
  for (; at < code.end && code.kind[at] !== Kind.Semicolon; at = code.next[at]) {
    if (code.role[at] === Role.TernaryColon) colons++;
    else if (code.role[at] === Role.TernaryQuestion) colons--;
  }
  return colons > 0;
}

function synchronizedBlock(w: Walker): void {
  w.take();
  w.space();
  w.expect(Kind.LeftParen);
  w.open(Indent.Continuation);
  w.softLine();
  expression(w);
  w.close();
  w.expect(Kind.RightParen);
  w.space();
  block(w, Edges.Plain);
}
