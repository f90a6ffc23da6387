import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { Blank } from './blank-lines.js';
import { block, Edges } from './blocks.js';
import type { Code } from './code.js';
import { leadingStart } from './comments.js';
import { method } from './methods.js';
import { declaredName, field } from './variables.js';
import { Indent, UNREADABLE, type Walker } from './walker.js';

/** ` { members }` */
export function typeBody(w: Walker): void {
  const opener = w.at;
  w.space();
  w.openBrace();
  w.open();
  if (pastSemicolons(w.code, w.at) === w.code.next[opener] - 1) {
    w.blank(Blank.Never);
    if (w.kind === Kind.Semicolon) members(w, opener);
  } else {
    w.blank(Blank.AsWritten);
    members(w, opener);
  }
  closeBody(w, opener);
  w.close();
}

/** The members of the body at `opener`, each on a new line. Only plain fields may touch each other. */
export function members(w: Walker, opener: number): void {
  const end = bodyEnd(w.code, opener);
  let wasSetApart = false;
  w.descend();
  w.open(Indent.Block);
  for (straySemicolons(w); w.at < end; straySemicolons(w)) {
    const declared: Role = w.code.role[declaredName(w.code, w.at)];
    const isSetApart = declared !== Role.DeclaredField || hasJavadoc(w.code, w.at);
    w.hardLine();
    if (isSetApart || wasSetApart) w.blank(Blank.Always);
    wasSetApart = isSetApart;
    tolerantly(w, member);
  }
  w.close();
  w.hardLine();
  w.ascend();
}

/** Takes the `}` of a body, unless the file lacks it. */
export function closeBody(w: Walker, opener: number): void {
  if (w.code.next[opener] === opener + 1) {
    w.isBroken = true;
    return;
  }
  w.blank(Blank.Never);
  w.closeBrace();
}

export function member(w: Walker): void {
  const declared: Role = w.code.role[declaredName(w.code, w.at)];
  if (declared === Role.DeclaredField) return field(w);
  if (declared === Role.DeclaredMethod || declared === Role.DeclaredConstructor) return method(w);
  if (declared === Role.DeclaredType) return w.constructs.typeDeclaration(w);
  if (w.accept(Kind.Static)) w.space();
  block(w, Edges.Plain);
}

/** Adds a member, or passes over one that is outside the window or unreadable. Of a type, only the header is lost. */
export function tolerantly(w: Walker, construct: (w: Walker) => void): void {
  const { code, window, at: start } = w;
  const end = code.itemEnd(start);
  if (code.token[end] < window.first || leadingStart(code, start) > window.last) return w.passOver(end);
  const isRead = w.attempt(() => {
    construct(w);
    // A block that lacks its `}` has taken that of the body around it.
    if (w.at < end || (w.at > end && code.kind[w.at - 1] === Kind.RightBrace)) throw UNREADABLE;
  });
  if (isRead) return;
  w.blank(Blank.AsWritten);
  let opener = start;
  while (opener < end && code.role[opener] !== Role.TypeBody) opener = code.next[opener];
  if (opener >= end || !holdsOnlyMembers(code, start, opener)) return w.passOver(end);
  w.passOver(opener + 1);
  w.blank(Blank.AsWritten);
  members(w, opener);
  closeBody(w, opener);
}

/** Each `;` that ends nothing gets a line. */
export function straySemicolons(w: Walker): void {
  while (w.kind === Kind.Semicolon) {
    w.hardLine();
    w.take();
    w.hardLine();
  }
}

export function pastSemicolons(code: Code, at: number): number {
  while (code.kind[at] === Kind.Semicolon) at++;
  return at;
}

function holdsOnlyMembers(code: Code, start: number, opener: number): boolean {
  const name = declaredName(code, start);
  return code.role[name] === Role.DeclaredType && code.kind[name - 1] !== Kind.Enum && name < opener;
}

/** The position of the body's `}`, or of what follows a body that lacks one. */
function bodyEnd(code: Code, opener: number): number {
  return code.next[opener] > opener + 1 ? code.next[opener] - 1 : code.itemEnd(opener);
}

/** Whether a documentation comment leads the member. Unlike for `isJavadoc`, a banner of stars counts too. */
export function hasJavadoc(code: Code, at: number): boolean {
  for (let comment = leadingStart(code, at); comment < code.token[at]; comment++) {
    if (code.tokens.kind[comment] === Kind.DocComment) return true;
  }
  return false;
}
