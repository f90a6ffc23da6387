import { Role } from '../../../braces/role.js';
import { TO_MARGIN, Wrap } from '../../../format/reflow/flow.js';
import { isLiteral, isQuoted, Kind, UNTERMINATED } from '../kind.js';
import { inlineAnnotations, pastAnnotations } from './annotations.js';
import { explicitTypeArguments } from './arguments.js';
import { chain, rootedChain } from './chains.js';
import { Binding } from './binding.js';
import { creation, creationEnd } from './creation.js';
import { lambda } from './lambdas.js';
import { switchBlock } from './switches.js';
import { intersection, type, typeEnd } from './types.js';
import { Indent, UNREADABLE, type Walker } from './walker.js';

/** A line of a text block, other than its first, that has no indentation. */
const AT_MARGIN = /[\r\n][^\s]/;

/** An expression without binary operators. */
export function operand(w: Walker): void {
  const { code, role } = w;
  w.descend();
  if (role === Role.Prefix) prefixed(w);
  else if (role === Role.Cast) cast(w);
  else if (role === Role.LambdaParameters || role === Role.DeclaredParameter) lambda(w);
  else {
    let end = code.next[w.at];
    while (code.binding[end] === Binding.Operand) end = code.next[end];
    suffixed(w, end);
  }
  w.ascend();
}

function prefixed(w: Walker): void {
  const { code, at } = w;
  w.take();
  // `- -x` must not become `--x`.
  const sign = code.firstCharacter(at);
  if (w.role === Role.Prefix && code.kind[at] !== Kind.Not && code.firstCharacter(at + 1) === sign) w.space();
  operand(w);
}

function cast(w: Walker): void {
  const { code } = w;
  const isIntersection = code.kind[typeEnd(code, w.at + 1)] === Kind.Ampersand;
  w.open(Indent.Continuation);
  w.take();
  if (isIntersection) intersection(w);
  else type(w);
  w.expect(Kind.RightParen);
  w.line();
  operand(w);
  w.close();
}

/** The operand up to `end`, from its last suffix inward: `a.new B().c::d` is a reference to a chain on a creation. */
function suffixed(w: Walker, end: number): void {
  const { code } = w;
  let reference = -1;
  let innerNew = -1;
  for (let at = code.next[w.at]; at < end; at = code.next[at]) {
    if (code.role[at] === Role.DoubleColon) reference = at;
    else if (code.kind[at] === Kind.New && code.kind[at - 1] === Kind.Dot) innerNew = at;
  }
  if (code.role[end - 1] === Role.Postfix && end > w.at + 1) {
    nested(w, end - 1);
    w.take();
  } else if (reference >= 0) {
    methodReference(w, reference);
  } else if (innerNew >= 0) {
    selectFrom(w, creationEnd(code, innerNew), end, () => creation(w, () => nested(w, innerNew - 1)));
  } else {
    primary(w, end);
  }
  if (w.at !== end) throw UNREADABLE;
}

function nested(w: Walker, end: number): void {
  w.descend();
  suffixed(w, end);
  w.ascend();
}

function methodReference(w: Walker, colons: number): void {
  w.open(Indent.Continuation);
  nested(w, colons);
  w.softLine();
  w.take();
  if (w.kind === Kind.Less) explicitTypeArguments(w, Indent.Continuation);
  if (!w.accept(Kind.New)) w.name();
  w.close();
}

function primary(w: Walker, end: number): void {
  const { code, at, kind, role } = w;
  if (isLiteral(kind)) return end === at + 1 ? literal(w) : rootedChain(w, end, () => literal(w));
  if (role === Role.Name || role === Role.Call || role === Role.Value) return chain(w, end);
  if (role === Role.Group) return selectFrom(w, code.next[at], end, () => parenthesized(w));
  if (kind === Kind.New) return selectFrom(w, creationEnd(code, at), end, () => creation(w));
  if (kind === Kind.Switch) return selectFrom(w, code.next[code.next[at + 1]], end, () => switchBlock(w));
  if (role === Role.At && code.role[pastAnnotations(code, at)] === Role.Name) {
    inlineAnnotations(w);
    return chain(w, end);
  }
  if (role !== Role.TypeName && role !== Role.TypeQualifier && role !== Role.At) throw UNREADABLE;
  selectFrom(w, typeEnd(code, at), end, () => type(w));
}

function selectFrom(w: Walker, rootEnd: number, end: number, root: () => void): void {
  if (rootEnd >= end) return root();
  const hasBody = w.code.role[rootEnd - 1] === Role.CloseBlock && w.kind !== Kind.Switch;
  rootedChain(w, end, root, hasBody);
}

function parenthesized(w: Walker): void {
  w.take();
  w.constructs.expression(w);
  w.expect(Kind.RightParen);
}

function literal(w: Walker): void {
  const { code, at, kind } = w;
  if (isQuoted(kind) && code.tokens.value[code.token[at]] === UNTERMINATED) throw UNREADABLE;
  // A text block whose content starts at the margin has its opening quotes there too.
  if (kind === Kind.TextBlock && AT_MARGIN.test(code.textAt(at))) {
    w.break(Wrap.Together, false, TO_MARGIN / w.indentSize);
  }
  w.expect(kind);
}
