import { controlStatement, endStatement, label } from '../../../braces/java-family/control.js';
import { Place, type Parser } from '../../../braces/java-family/grammar.js';
import {
  isLocalVariable,
  isPattern,
  nameAfterType,
  NO_MATCH,
  pastType,
  startsUnsignedOperand,
} from '../../../braces/java-family/lookahead.js';
import { acceptName, isAtModifier, modifiers, typeUse } from '../../../braces/java-family/types.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import { isName, Kind } from '../kind.js';
import { declaration, directive, variables } from './declarations.js';
import { expression, pattern } from './expressions.js';

/** Reads one statement or member, of at least one token. */
export function statement(p: Parser, place: Place, flags = 0): void {
  const start = p.at;
  const outerIndent = p.statementIndent;
  const item = p.beginItem(ItemFlag.Statement | flags);
  p.statementIndent = p.indentOf(start);
  if (!controlStatement(p) && !keywordStatement(p) && !label(p)) {
    if (isDeclaration(p, place)) {
      declaration(p, place === Place.Block ? Role.DeclaredLocal : Role.DeclaredField);
    } else {
      expression(p);
      if (p.at > start) endStatement(p);
    }
  }
  if (p.at === start) {
    const isStrayCloser = p.is(Kind.RightBrace);
    p.take(Role.Error);
    if (!isStrayCloser) endStatement(p);
  }
  p.statementIndent = outerIndent;
  p.endItem(item);
}

/** Reads a statement that its first token gives away, and says whether it was one. */
function keywordStatement(p: Parser): boolean {
  switch (p.kind) {
    case Kind.Default:
    case Kind.Case:
      if (p.is(Kind.Default) && p.peek() !== Kind.Colon && p.peek() !== Kind.Arrow) return false;
      caseLabel(p);
      return true;
    case Kind.Yield:
    case Kind.Return:
    case Kind.Throw:
    case Kind.Assert:
      if (p.is(Kind.Yield) && !isYield(p)) return false;
      p.take(Role.Keyword);
      expression(p);
      if (p.accept(Kind.Colon, Role.TernaryColon)) expression(p);
      endStatement(p);
      return true;
    case Kind.Break:
    case Kind.Continue:
      p.take(Role.Keyword);
      if (!p.startsLine() || p.peek() === Kind.Semicolon) acceptName(p, Role.UsedLabel);
      endStatement(p);
      return true;
    case Kind.Import:
    case Kind.Package:
      directive(p);
      return true;
    case Kind.LeftBrace:
      p.grammar.block(p, Role.Block);
      return true;
    default:
      return false;
  }
}

function isDeclaration(p: Parser, place: Place): boolean {
  const { kind } = p;
  if (kind === Kind.At || kind === Kind.Less || isAtModifier(p)) return true;
  if (kind === Kind.Class || kind === Kind.Interface || kind === Kind.Enum) return true;
  if (kind === Kind.Primitive) return pastType(p, p.at) !== NO_MATCH && p.peek() !== Kind.DoubleColon;
  if (place === Place.Block) return isLocalVariable(p);
  return nameAfterType(p, p.at) !== NO_MATCH || isConstructor(p, place);
}

/** Whether a constructor without modifiers starts here. Outside a type, `f(x)` is more likely a call in a snippet. */
function isConstructor(p: Parser, place: Place): boolean {
  if (!isName(p.kind)) return false;
  if (p.peek() !== Kind.LeftParen) return p.peek() === Kind.LeftBrace;
  const first = p.after(p.after(p.at));
  const kind = p.kindOf(first);
  if (kind === Kind.RightParen) {
    return p.kindOf(p.after(first)) !== Kind.Semicolon && p.kindOf(p.after(first)) !== Kind.Dot;
  }
  if (kind === Kind.Final || kind === Kind.At || kind === Kind.Primitive) return true;
  const end = pastType(p, first);
  if (end === NO_MATCH) return place === Place.Type && !startsUnsignedOperand(kind);
  const after = p.kindOf(end);
  return isName(after) || after === Kind.This || after === Kind.Ellipsis || after === Kind.At;
}

function isYield(p: Parser): boolean {
  const next = p.after(p.at);
  const kind = p.kindOf(next);
  if (kind === Kind.Increment) return p.kindOf(p.after(next)) !== Kind.Semicolon;
  return kind === Kind.Sign || startsUnsignedOperand(kind);
}

export function headerPart(p: Parser): void {
  if (p.is(Kind.Final) || p.is(Kind.At) || isLocalVariable(p)) {
    modifiers(p);
    typeUse(p);
    variables(p, Role.DeclaredLocal);
  } else {
    expression(p);
  }
  if (p.accept(Kind.Colon, Role.ForEachColon)) expression(p);
}

function caseLabel(p: Parser): void {
  p.take(Role.CaseKeyword);
  do {
    if (isPattern(p)) pattern(p);
    else if (!p.accept(Kind.Default, Role.Value)) expression(p, true);
  } while (p.accept(Kind.Comma, Role.Comma));
  if (p.accept(Kind.When, Role.Keyword)) expression(p, true);
  if (p.accept(Kind.Colon, Role.LabelColon)) return;
  if (p.accept(Kind.Arrow, Role.Arrow)) {
    if (p.is(Kind.LeftBrace)) return p.grammar.block(p, Role.Block);
    p.accept(Kind.Throw, Role.Keyword);
    expression(p);
  }
  endStatement(p);
}
