import { innerItem, isAtLineEnd } from '../../../braces/parse/line-ends.js';
import { parenthesized, surplusParens } from '../../../braces/parse/lists.js';
import { ItemFlag, Role } from '../../../braces/role.js';
import { isDeclarationKeyword, isDot, isName, Kind, mayBeModifier } from '../kind.js';
import { argumentList, expression } from './expressions.js';
import { Contents, Mode, type Parser } from './grammar.js';
import { isAccessor, isDeclaration, kindAfterParens, pastModifiers } from './lookahead.js';
import {
  acceptName,
  annotations,
  namedType,
  nullable,
  typeAnnotation,
  typeArguments,
  typeParameters,
  typeUse,
} from './types.js';

/** Reads the annotations and modifiers that start a statement. If a declaration follows, reads it and says so. */
export function declaration(p: Parser, isMember: boolean, mode: Mode): boolean {
  annotations(p);
  const keyword = pastModifiers(p);
  if (!declares(p, keyword, isMember)) return false;
  const isEnum = modifiersUpTo(p, keyword);
  if (p.is(Kind.Fun) && p.peek() === Kind.Interface) p.take(Role.Modifier);
  switch (p.kind) {
    case Kind.Fun:
      functionDeclaration(p, mode);
      break;
    case Kind.Val:
    case Kind.Var:
      property(p, isMember, mode);
      break;
    case Kind.Constructor:
      secondaryConstructor(p);
      break;
    case Kind.Init:
      p.take(Role.Keyword);
      p.grammar.block(p, Role.MethodBody);
      break;
    default:
      typeDeclaration(p, isEnum ? Contents.EnumEntries : Contents.Members);
  }
  return true;
}

function declares(p: Parser, keyword: number, isMember: boolean): boolean {
  const kind = p.kindOf(keyword);
  if (kind === Kind.Constructor) return isMember && p.kindOf(p.after(keyword)) === Kind.LeftParen;
  if (kind === Kind.Init) return isMember && p.kindOf(p.after(keyword)) === Kind.LeftBrace;
  // A bare `object : A {}` is an operand, and `.also {}` may follow it.
  return kind === Kind.Object ? keyword > p.at || isDeclaration(p) : isDeclarationKeyword(kind);
}

/** Takes what `pastModifiers` has passed over, and says whether `enum` was among it. */
function modifiersUpTo(p: Parser, end: number): boolean {
  let isEnum = false;
  for (annotations(p); p.at < end && (mayBeModifier(p.kind) || p.is(Kind.Context)); annotations(p)) {
    const { kind } = p;
    isEnum ||= kind === Kind.Enum;
    p.take(Role.Modifier);
    if (kind === Kind.Context && p.is(Kind.LeftParen)) parenthesized(p, Role.Parameters, contextParameter);
  }
  return isEnum;
}

function contextParameter(p: Parser): void {
  annotations(p);
  if (p.peek() === Kind.Colon) variable(p, Role.DeclaredParameter);
  else namedType(p);
}

/** A class, interface, object or type alias, from its keyword on. */
export function typeDeclaration(p: Parser, contents: Contents): void {
  const { kind } = p;
  if (!isDeclarationKeyword(kind)) return;
  p.take(Role.Keyword);
  // A `companion object` needs no name, so the word on the next line is not one.
  if (!p.startsLine() || kind !== Kind.Object) declaredName(p, Role.DeclaredType);
  typeParameters(p, Role.TypeArguments);
  if (kind === Kind.Typealias) {
    if (p.accept(Kind.Assign, Role.Assign)) typeUse(p);
    return;
  }
  if (kind === Kind.Class) primaryConstructor(p);
  if (p.accept(Kind.Colon, Role.ClauseKeyword)) {
    do supertype(p);
    while (p.accept(Kind.Comma, Role.Comma));
  }
  constraints(p);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.TypeBody, contents);
}

function declaredName(p: Parser, role: Role): void {
  if (!p.startsLine() || !isDeclaration(p)) acceptName(p, role);
}

function primaryConstructor(p: Parser): void {
  const keyword = pastModifiers(p);
  if (p.kindOf(keyword) === Kind.Constructor) {
    modifiersUpTo(p, keyword);
    p.accept(Kind.Constructor, Role.DeclaredConstructor);
  }
  parameters(p);
}

function secondaryConstructor(p: Parser): void {
  p.take(Role.DeclaredConstructor);
  parameters(p);
  if (p.accept(Kind.Colon, Role.ClauseKeyword) && (p.is(Kind.This) || p.is(Kind.Super))) {
    p.take(Role.Call);
    if (p.is(Kind.LeftParen)) argumentList(p);
  }
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.MethodBody);
}

function supertype(p: Parser): void {
  typeUse(p);
  if (p.is(Kind.LeftParen) && !p.startsLine()) argumentList(p);
  if (p.accept(Kind.By, Role.Keyword)) expression(p, Mode.Delegate);
}

/** `where T : A, T : B` */
function constraints(p: Parser): void {
  if (!p.is(Kind.Where) || (p.startsLine() && !isName(p.peek()))) return;
  p.take(Role.ClauseKeyword);
  do {
    annotations(p);
    acceptName(p, Role.TypeName);
    if (p.accept(Kind.Colon, Role.ClauseKeyword)) typeUse(p);
  } while (p.accept(Kind.Comma, Role.Comma));
}

/** Named or anonymous, from `fun` on. */
export function functionDeclaration(p: Parser, mode: Mode): void {
  p.take(Role.Keyword);
  typeParameters(p, Role.MethodTypeParameters);
  receiver(p);
  declaredName(p, Role.DeclaredMethod);
  signatureAndBody(p, mode);
}

function signatureAndBody(p: Parser, mode: Mode): void {
  parameters(p);
  if (mode !== Mode.List) surplusParens(p);
  typeAnnotation(p);
  constraints(p);
  if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.MethodBody);
  else if (p.accept(Kind.Assign, Role.Assign)) expression(p, mode);
}

/** The `List<T>?.` before the name of an extension. */
function receiver(p: Parser): void {
  if (p.is(Kind.At) && !p.startsLine()) annotations(p, true);
  for (;;) {
    if (p.is(Kind.LeftParen) && followsReceiver(kindAfterParens(p, p.at))) {
      parenthesized(p, Role.LambdaParameters, namedType);
    } else if (isName(p.kind) && (followsReceiver(p.peek()) || p.peek() === Kind.Less)) {
      p.take(Role.TypeName);
      if (p.is(Kind.Less)) typeArguments(p);
    } else {
      return;
    }
    nullable(p);
    if (!isDot(p.kind)) return;
    p.take(Role.Dot);
  }
}

function followsReceiver(kind: Kind): boolean {
  return isDot(kind) || kind === Kind.Question;
}

function parameters(p: Parser): void {
  if (p.is(Kind.LeftParen)) parenthesized(p, Role.Parameters, parameter);
}

export function parameter(p: Parser): void {
  for (annotations(p); isParameterModifier(p); annotations(p)) p.take(Role.Modifier);
  const isProperty = p.accept(Kind.Val, Role.Keyword) || p.accept(Kind.Var, Role.Keyword);
  if (!isName(p.kind)) return;
  variable(p, isProperty ? Role.DeclaredComponent : Role.DeclaredParameter);
  if (p.accept(Kind.Assign, Role.Assign)) expression(p, Mode.List);
}

/** In `value: Int` the word is the name. In `f( ⏎ private fun g()`, the list has yet to be closed. */
function isParameterModifier(p: Parser): boolean {
  if (!mayBeModifier(p.kind)) return false;
  const next = p.peek();
  return isName(next) || next === Kind.Val || next === Kind.Var || next === Kind.At;
}

/** A name or `(a, b)`, with its type. */
export function variable(p: Parser, role: Role): void {
  annotations(p);
  if (p.is(Kind.LeftParen)) parenthesized(p, Role.Group, () => variable(p, role));
  else declaredName(p, role);
  typeAnnotation(p);
}

function property(p: Parser, isMember: boolean, mode: Mode): void {
  p.take(Role.Keyword);
  typeParameters(p, Role.MethodTypeParameters);
  receiver(p);
  variable(p, isMember ? Role.DeclaredField : Role.DeclaredLocal);
  constraints(p);
  if (p.accept(Kind.Assign, Role.Assign) || (isDelegate(p) && p.accept(Kind.By, Role.Assign))) expression(p, mode);
  while (isMember && isAccessor(p, p.is(Kind.Semicolon) ? p.after(p.at) : p.at)) {
    const start = p.at;
    p.accept(Kind.Semicolon, Role.Semicolon);
    innerItem(p, ItemFlag.Statement | ItemFlag.Body, accessor, mode);
    if (p.at === start) return;
  }
}

function isDelegate(p: Parser): boolean {
  return p.is(Kind.By) && (!p.startsLine() || isName(p.peek()));
}

function accessor(p: Parser, mode: Mode): void {
  modifiersUpTo(p, pastModifiers(p));
  if (acceptName(p, Role.Keyword) && !isAtLineEnd(p)) signatureAndBody(p, mode);
}

/** The entries that an enum's body starts with. */
export function enumEntries(p: Parser): void {
  for (;;) {
    if (p.accept(Kind.Comma, Role.Comma)) continue;
    if (!isEnumEntry(p)) return;
    const item = p.beginItem(ItemFlag.Statement);
    annotations(p);
    acceptName(p, Role.DeclaredEnumConstant);
    if (p.is(Kind.LeftParen)) argumentList(p);
    if (p.is(Kind.LeftBrace)) p.grammar.block(p, Role.TypeBody, Contents.Members);
    p.endItem(item);
  }
}

function isEnumEntry(p: Parser): boolean {
  return (isName(p.kind) || p.is(Kind.At)) && !isDeclaration(p);
}

/** `package a.b` or `import a.b.C as D`. */
export function directive(p: Parser): void {
  p.take(Role.Keyword);
  do {
    if (p.accept(Kind.Star, Role.PathName) || (p.is(Kind.Import) && p.startsLine())) return;
    declaredName(p, Role.PathName);
  } while (p.accept(Kind.Dot, Role.Dot));
  if (p.accept(Kind.As, Role.Keyword)) acceptName(p, Role.PathName);
}
