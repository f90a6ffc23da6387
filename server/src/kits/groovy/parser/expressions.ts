// Expressions are read flat, operand after operator: no role depends on precedence, and length costs no stack.

import { switchConstruct } from '../../../braces/java-family/control.js';
import type { Parser } from '../../../braces/java-family/grammar.js';
import { isBinaryOperator, isLiteral, isName, Kind } from '../../../braces/java-family/kind.js';
import { isCast, isTypeOperand, pastType } from '../../../braces/java-family/lookahead.js';
import { cast, creation, greaterOrShift, lambdaHead } from '../../../braces/java-family/operands.js';
import { annotations, argumentList, typeArguments, typeUse } from '../../../braces/java-family/types.js';
import { innerItem, isAtLineEnd } from '../../../braces/parse/line-ends.js';
import { recoversInList } from '../../../braces/parse/lists.js';
import { Role } from '../../../braces/role.js';
import { isNextDeclaration, isWord, startsCommandArgument } from './lookahead.js';

/** What surrounds an expression. */
export const enum Mode {
  /** A name may be a command, whose arguments have no parentheses. A line end usually ends the expression. */
  Command,
  /** The same, with no commands. */
  Line,
  /** The same, and an arrow ends it. */
  BeforeArrow,
  /** In `(` or `[`, where line ends mean nothing. */
  List,
}

/**
 * An expression with the arguments of any commands in it: `take 2.pills of quinine after 6.hours`. Unless it
 * `ownsCommas`, a comma that is not among such arguments ends it.
 */
export function command(p: Parser, ownsCommas = true): void {
  do {
    const start = p.at;
    const isCommand = expression(p, Mode.Command);
    if (p.at === start) return;
    if (isCommand) innerItem(p, 0, argument, Mode.Line);
    // Also where the first argument was read as a call or an index, as in `f (a), b`.
    while ((isCommand || ownsCommas) && p.accept(Kind.Comma, Role.Comma)) innerItem(p, 0, argument, Mode.Line);
  } while (startsCommandArgument(p, p.at));
}

/** An element of a list or of a call's arguments, which may have a key. */
export function argument(p: Parser, mode = Mode.List): void {
  if (isWord(p.kind) && p.peek() === Kind.Colon) p.take(Role.AnnotationElement);
  else if (p.is(Kind.Star) && p.peek() === Kind.Colon) p.take(Role.Joint);
  else if (p.is(Kind.Colon)) return p.take(Role.Joint);
  else expression(p, mode);
  if (p.accept(Kind.Colon, Role.TypeColon)) expression(p, mode);
}

/** Says whether it ends with the name of a command. */
export function expression(p: Parser, mode: Mode): boolean {
  for (let openTernaries = 0; ;) {
    let last = prefixes(p, mode) ? closure(p) : primary(p, mode);
    if (last === undefined || (last = suffixes(p, last, mode)) === undefined) return false;
    if (last === Role.Call) return true;
    while (p.accept(Kind.As, Role.Binary) || p.accept(Kind.Instanceof, Role.Binary)) typeUse(p);
    const { kind } = p;
    if (mode !== Mode.List && p.startsLine() && !continuesLine(kind)) return false;
    if (mode === Mode.Command && (last === Role.Name || last === Role.Member) && isLopsided(p)) {
      if (!doubtfulOperator(p)) return false;
    } else if (kind === Kind.Greater) greaterOrShift(p);
    else if (isBinaryOperator(kind) || kind === Kind.In) p.take(Role.Binary);
    else if (kind === Kind.Assign || kind === Kind.CompoundAssign) p.take(Role.Assign);
    else if (p.accept(Kind.Question, Role.TernaryQuestion)) openTernaries++;
    else if (kind === Kind.Colon && openTernaries-- > 0) p.take(Role.TernaryColon);
    else return false;
  }
}

/** Whether a line that starts with it goes on with the statement above. A sign starts a new one, and `<` a method. */
export function continuesLine(kind: Kind): boolean {
  if (isBinaryOperator(kind)) return kind !== Kind.Sign && kind !== Kind.Less;
  return (kind >= Kind.Dot && kind <= Kind.CompoundAssign && kind !== Kind.At) || kind === Kind.In;
}

/** At the operator of `f -1`, `f *args` or `f /a/`, whose author may mean it as the start of an argument. */
function isLopsided(p: Parser): boolean {
  const mayStartOperand = p.is(Kind.Sign) || p.is(Kind.Star) || p.is(Kind.Slash);
  return mayStartOperand && !p.startsLine() && !p.isAttached() && p.isAttached(p.after(p.at));
}

/** Leaves the gaps beside it as they are. After a slash, that is all the text up to the next. Says if an operand follows. */
function doubtfulOperator(p: Parser): boolean {
  const mayQuote = p.is(Kind.Slash);
  p.take(Role.Joint);
  if (!mayQuote) return true;
  let end = p.at;
  while (!p.startsLine(end) && p.kindOf(end) !== Kind.Slash && p.kindOf(end) !== Kind.Slashy) {
    if (p.kindOf(end) === Kind.EndOfText) return true;
    end = p.after(end);
  }
  if (p.startsLine(end)) return true;
  while (p.at <= end) p.take(Role.Error);
  return !isAtLineEnd(p);
}

/** Reads the signs, casts and lambda heads before an operand. Says whether that operand is a lambda's block. */
function prefixes(p: Parser, mode: Mode): boolean {
  for (;;) {
    const { kind } = p;
    if (kind === Kind.Sign || kind === Kind.Not || kind === Kind.Increment || kind === Kind.Star) {
      p.take(Role.Prefix);
    } else if (kind === Kind.At && (mode === Mode.List || !p.startsLine()) && p.peek() !== Kind.Interface) {
      annotations(p);
    } else if (mode !== Mode.BeforeArrow && lambdaHead(p)) {
      if (p.is(Kind.LeftBrace)) return true;
    } else if (kind === Kind.LeftParen && isCast(p) && !p.startsLine(p.after(pastType(p, p.after(p.at))))) {
      cast(p);
    } else {
      return false;
    }
  }
}

/** Reads the start of an operand. Returns the role of its last token, or nothing if there is no operand. */
function primary(p: Parser, mode: Mode): Role | undefined {
  const { kind } = p;
  if (mode !== Mode.List && isNextDeclaration(p) && !p.isAtItemStart()) return undefined;
  if ((kind === Kind.Capitalized && mayBeTypeOperand(p) && isTypeOperand(p)) || kind === Kind.Primitive) {
    typeUse(p);
    return Role.TypeName;
  }
  if (isName(kind) || kind === Kind.In || (kind === Kind.Static && p.peek() === Kind.Dot)) {
    return nameOrCall(p, Role.Name, mode);
  }
  if (kind === Kind.LeftBrace) return closure(p);
  if (kind === Kind.LeftBracket) brackets(p, Role.Initializer, Role.CloseInitializer);
  else if (kind === Kind.LeftParen) argumentList(p, Role.Group);
  else if (kind === Kind.Switch) switchConstruct(p);
  else if (kind === Kind.New) instance(p);
  else if (kind === Kind.This || kind === Kind.Super) return nameOrCall(p, Role.Value, Mode.Line);
  else if (isLiteral(kind)) p.take(Role.Value);
  else return undefined;
  return Role.Value;
}

function mayBeTypeOperand(p: Parser): boolean {
  return p.peek() === Kind.Less || p.peek() === Kind.LeftBracket;
}

/** Returns `Call` only for the name of a command. */
function nameOrCall(p: Parser, role: Role, mode: Mode): Role {
  const next = p.after(p.at);
  const isCommand = mode === Mode.Command && startsCommandArgument(p, next);
  const hasParens = p.kindOf(next) === Kind.LeftParen && (mode === Mode.List || !p.startsLine(next));
  p.take(isCommand || hasParens || p.kindOf(next) === Kind.LeftBrace ? Role.Call : role);
  return isCommand ? Role.Call : role;
}

/** Calls, closures, indexes, members and postfix operators after a token with the role `last`. */
function suffixes(p: Parser, last: Role | undefined, mode: Mode): Role | undefined {
  while (last !== undefined && last !== Role.Call) {
    const { kind } = p;
    if (kind === Kind.Dot || kind === Kind.DoubleColon) {
      p.take(kind === Kind.Dot ? Role.Dot : Role.DoubleColon);
      last = member(p, mode);
      continue;
    }
    const isOnNewLine = mode !== Mode.List && p.startsLine();
    if (kind === Kind.LeftBrace && !(isOnNewLine && last === Role.Value)) p.grammar.block(p, Role.LambdaBody);
    else if (isOnNewLine) break;
    else if (kind === Kind.LeftParen) argumentList(p);
    else if (kind === Kind.LeftBracket) brackets(p, Role.Index, Role.CloseIndex);
    else if (kind === Kind.Increment) p.take(Role.Postfix);
    else break;
    last = Role.CloseParen;
  }
  return last;
}

/** After a dot: a word, a field such as `@size`, a string, or an expression in parentheses. */
function member(p: Parser, mode: Mode): Role | undefined {
  if (p.is(Kind.Less)) typeArguments(p, Role.CallTypeArguments);
  else if (!p.startsLine()) p.accept(Kind.At, Role.At);
  if (p.startsLine() && (!isName(p.kind) || isNextDeclaration(p))) return undefined;
  if (p.is(Kind.LeftParen) || (p.is(Kind.New) && isName(p.peek()) && !p.startsLine(p.after(p.at)))) {
    return primary(p, mode);
  }
  return isWord(p.kind) || isLiteral(p.kind) ? nameOrCall(p, Role.Member, mode) : undefined;
}

function closure(p: Parser): Role {
  p.grammar.block(p, Role.LambdaBody);
  return Role.CloseBlock;
}

/** On the next line, a brace after `new Barn()` opens a closure, and on the same line a class. */
function instance(p: Parser): void {
  creation(p);
  if (p.at === p.grammar.anonymousBodyAt && !p.startsLine()) p.grammar.block(p, Role.AnonymousBody);
}

/** A list, a map or an index. */
function brackets(p: Parser, role: Role, closerRole: Role): void {
  p.resumeList(p.open(role));
  for (let goesOn = true; goesOn;) {
    const start = p.at;
    if (startsElement(p)) p.checkpoint();
    const item = p.beginItem();
    argument(p);
    p.endItem(item);
    goesOn = p.accept(Kind.Comma, Role.Comma) || recoversInList(p, start, Kind.LeftBracket, Kind.RightBracket);
  }
  p.close(Kind.RightBracket, closerRole);
}

function startsElement({ kind }: Parser): boolean {
  return isName(kind) || isLiteral(kind) || kind === Kind.LeftBracket || kind === Kind.New;
}
