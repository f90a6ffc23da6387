import { Role } from '../../../braces/role.js';
import { NO_SIGNAL, Wrap, type Signal } from '../../../format/reflow/flow.js';
import { Kind } from '../kind.js';
import { argumentList, explicitTypeArguments } from './arguments.js';
import { typePrefixLength } from './chain-heads.js';
import type { Code } from './code.js';
import { itemBounds } from './lists.js';
import { Indent, UNREADABLE, type Walker } from './walker.js';

/** One step of `a.b().c[0]`. */
interface Link {
  readonly name: number;
  readonly end: number;
  readonly isCall: boolean;
  readonly isIndexed: boolean;
}

/** A call that starts a pipeline stays on the line of what it is called on. */
const PIPELINE_STARTS = new Set(['stream', 'parallelStream', 'toBuilder']);

/** The calls of the Flogger library. */
const LOG_CALLS = new Set(
  'at atConfig atDebug atFine atFiner atFinest atInfo atMostEvery atSevere atWarning every log logVarargs perUnique withCause withStackTrace'.split(
    ' ',
  ),
);

/** A first call with a name this short, as in `when(x).then(y)`, does not break before its only argument. */
const SHORT_CALL = 4;

/** A chain that starts with a name, up to `end`. */
export function chain(w: Walker, end: number): void {
  if (end === w.at + 1) return linkName(w);
  if (w.code.role[w.at + 1] === Role.Arguments && w.code.next[w.at + 1] === end) {
    w.open(Indent.Continuation);
    linkName(w);
    argumentList(w, Indent.None);
    return w.close();
  }
  links(w, w.at, end, false, false);
}

/** `a.b.c`, or just `a`. */
export function dottedName(w: Walker): void {
  let end = w.at + 1;
  while (w.code.kind[end] === Kind.Dot) end += 2;
  chain(w, end);
}

/** A chain up to `end` that starts with some other expression, which `root` adds. */
export function rootedChain(w: Walker, end: number, root: () => void, hasBody = false): void {
  const start = w.at;
  w.open(hasBody ? Indent.None : Indent.Continuation);
  root();
  // After an anonymous class, the chain goes on behind its brace.
  if (hasBody && w.kind === Kind.Dot) w.take();
  else w.softLine();
  indices(w, end);
  if (w.at < end) links(w, start, end, true, w.kind === Kind.Dot);
  w.close();
}

function links(w: Walker, start: number, end: number, hasRoot: boolean, startsAtDot: boolean): void {
  const all = readLinks(w.code, startsAtDot ? w.at + 1 : w.at, end);
  if (!hasRoot && isLogStatement(w.code, all)) return headedChain(w, all, [all.length - 1], false, Wrap.Fill);
  const pipelineEnds = all.length > 1 || hasRoot ? pipelineHeads(w.code, all) : [];
  let heads = plainHeads(w.code, all, hasRoot);
  if (heads.length > 1 || pipelineEnds.length > 0) {
    heads = [...new Set(heads.concat(pipelineEnds))].sort((a, b) => a - b);
  }
  if (heads.length === 0) evenChain(w, all, start, startsAtDot);
  else headedChain(w, all, heads, startsAtDot, pipelineEnds.length > 0 ? Wrap.Together : Wrap.Fill);
}

function readLinks({ role, kind, next }: Code, start: number, end: number): Link[] {
  const all: Link[] = [];
  for (let at = start; ; at++) {
    const name = role[at] === Role.CallTypeArguments ? next[at] : at;
    at = name + 1;
    const isCall = at < end && role[at] === Role.Arguments;
    if (isCall) at = next[at];
    const isIndexed = at < end && role[at] === Role.Index;
    while (at < end && role[at] === Role.Index) at = next[at];
    all.push({ name, end: at, isCall, isIndexed });
    if (at === end) return all;
    if (at > end || kind[at] !== Kind.Dot) throw UNREADABLE;
  }
}

/** The last links of the runs at a chain's start that read as one thing: a type's member, or a lone call's receiver. */
function plainHeads(code: Code, all: readonly Link[], hasRoot: boolean): number[] {
  const heads: number[] = [];
  const names: number[] = [];
  for (const link of all) {
    names.push(link.name);
    if (link.isCall || link.isIndexed) break;
  }
  const typeLength = typePrefixLength(code, names);
  if (typeLength > 0) heads.push(typeLength - 1);

  const isPlainCall = (link: Link): boolean => link.isCall && !link.isIndexed;
  const firstCall = all.findIndex(isPlainCall);
  if (firstCall > 0 && all.findLastIndex(isPlainCall) === firstCall) heads.push(firstCall);

  const first = all[0];
  const isSelf = code.kind[first.name] === Kind.This || code.kind[first.name] === Kind.Super;
  if (heads.length === 0 && isSelf && !hasRoot && !first.isCall && !first.isIndexed) heads.push(1);
  return heads;
}

/** As in `logger.atInfo().withCause(e).log(`, which stays together in front of its message. */
function isLogStatement(code: Code, all: readonly Link[]): boolean {
  if (all.length < 2 || all[0].isCall || code.textAt(all[all.length - 1].name) !== 'log') return false;
  return all.every(
    ({ name, isCall, isIndexed }, index) => !isIndexed && (index === 0 || (isCall && LOG_CALLS.has(code.textAt(name)))),
  );
}

function pipelineHeads(code: Code, all: readonly Link[]): number[] {
  const heads: number[] = [];
  all.forEach(({ name, isCall, isIndexed }, index) => {
    if (isCall && !isIndexed && PIPELINE_STARTS.has(code.textAt(name))) heads.push(index);
  });
  return heads;
}

/** Every dot breaks, except after a start so short that the next line would begin to the right of it. */
function evenChain(w: Walker, all: readonly Link[], start: number, startsAtDot: boolean): void {
  const overhang = Indent.Continuation * w.indentSize;
  let length = startsAtDot ? overhang : 0;
  if (!startsAtDot) w.open(Indent.Continuation);
  for (let index = 0; index < all.length; index++) {
    const link = all[index];
    if (index > 0 || startsAtDot) {
      if (length++ > overhang) w.softLine();
      w.expect(Kind.Dot);
    }
    if (w.at === start && all.length > 1 && isShortCall(w.code, link)) shortCall(w);
    else linkRest(w, link, linkStart(w), all.length > 1 || startsAtDot ? Indent.Continuation : Indent.None, NO_SIGNAL);
    length += w.code.sourceLength(start, link.end, overhang + 1 - length);
  }
  if (!startsAtDot) w.close();
}

/** The dots inside a head break only when it is too long by itself. */
function headedChain(w: Walker, all: readonly Link[], heads: number[], startsAtDot: boolean, headWrap: Wrap): void {
  const hasTail = heads[heads.length - 1] < all.length - 1;
  const dotBreak = w.flow.newSignal();
  let closed = 0;
  w.open(Indent.Continuation);
  for (let head = 0; head < heads.length; head++) w.open();
  for (let index = 0; index < all.length; index++) {
    if (index > 0 || startsAtDot) {
      w.break(closed < heads.length ? headWrap : Wrap.Together, false, Indent.None, dotBreak);
      w.expect(Kind.Dot);
    }
    const typeBreak = linkStart(w);
    if (index === heads[closed]) {
      w.close();
      closed++;
    }
    linkRest(w, all[index], typeBreak, hasTail ? Indent.Continuation : Indent.None, hasTail ? NO_SIGNAL : dotBreak);
  }
  w.close(1 + heads.length - closed);
}

function isShortCall(code: Code, { name, isCall, isIndexed }: Link): boolean {
  if (!isCall || isIndexed || code.tokens.length[code.token[name]] > SHORT_CALL) return false;
  return itemBounds(code, name + 1).length === 2;
}

function shortCall(w: Walker): void {
  w.open();
  w.open();
  linkName(w);
  w.expect(Kind.LeftParen);
  w.constructs.expression(w);
  w.close();
  w.expect(Kind.RightParen);
  w.close();
}

/** Adds a link up to its name. Returns the signal of the break after its type arguments, if it has any. */
function linkStart(w: Walker): Signal {
  let typeBreak = NO_SIGNAL;
  if (w.role === Role.CallTypeArguments) {
    typeBreak = w.flow.newSignal();
    w.open(Indent.Continuation);
    explicitTypeArguments(w, Indent.None);
    w.break(Wrap.Together, false, Indent.None, typeBreak);
    w.close();
  }
  linkName(w);
  return typeBreak;
}

function linkName(w: Walker): void {
  const { kind } = w;
  if (kind === Kind.This || kind === Kind.Super || kind === Kind.Class) w.expect(kind);
  else w.name();
}

/** The arguments and indices of a link. The arguments get `indent`, and one more for each break that was taken. */
function linkRest(w: Walker, link: Link, typeBreak: Signal, indent: Indent, dotBreak: Signal): void {
  if (link.isCall) {
    if (typeBreak !== NO_SIGNAL) w.openIf(typeBreak);
    if (dotBreak !== NO_SIGNAL) w.openIf(dotBreak);
    argumentList(w, indent);
    w.close(Number(typeBreak !== NO_SIGNAL) + Number(dotBreak !== NO_SIGNAL));
  }
  indices(w, link.end);
}

function indices(w: Walker, end: number): void {
  if (w.at >= end || w.role !== Role.Index) return;
  w.open();
  while (w.at < end && w.accept(Kind.LeftBracket)) {
    w.softFill();
    w.constructs.expression(w);
    w.expect(Kind.RightBracket);
  }
  w.close();
}
