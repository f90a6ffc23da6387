import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { stackedAnnotations } from './annotations.js';
import { Blank } from './blank-lines.js';
import { dottedName } from './chains.js';
import { Indent, UNREADABLE, type Walker } from './walker.js';

/** Annotations that qualify a type and not a declaration, so that they follow the modifiers on their line. */
const TYPE_ANNOTATION =
  /^org\.(?:jspecify\.annotations|checkerframework\.checker\.nullness\.qual)\.(Nullable|NonNull)$/;

export function packageDeclaration(w: Walker): void {
  stackedAnnotations(w);
  w.open(Indent.Continuation);
  w.expect(Kind.Package);
  w.space();
  unbrokenPath(w);
  w.close();
  w.expect(Kind.Semicolon);
}

export function importDeclaration(w: Walker): void {
  keywords(w);
  unbrokenPath(w);
  w.expect(Kind.Semicolon);
}

/** Hears of the import at the walker's position, whether or not it is added. */
export function noteImport({ code, at, typeAnnotations }: Walker): void {
  if (code.textAt(at + 1) !== 'org') return;
  let path = '';
  for (at++; code.role[at] === Role.PathName || code.role[at] === Role.Dot; at++) path += code.textAt(at);
  const name = TYPE_ANNOTATION.exec(path)?.[1];
  if (name) typeAnnotations.add(name);
}

/** A blank line stands between directives of different kinds, and nowhere else. */
export function moduleDeclaration(w: Walker): void {
  stackedAnnotations(w);
  if (w.accept(Kind.Open)) w.space();
  keywords(w);
  dottedName(w);
  w.space();
  if (w.code.kind[w.at + 1] === Kind.RightBrace) {
    w.openBrace();
    w.blank(Blank.Never);
    return w.closeBrace();
  }
  w.open(Indent.Block);
  w.expect(Kind.LeftBrace);
  for (let previous = w.code.textAt(w.at); w.kind !== Kind.RightBrace; directive(w)) {
    const keyword = w.code.textAt(w.at);
    w.blank(keyword === previous ? Blank.Never : Blank.Always);
    w.hardLine();
    previous = keyword;
  }
  w.close();
  w.hardLine();
  w.closeBrace(Indent.None);
}

function directive(w: Walker): void {
  if (w.kind !== Kind.ModuleWord) throw UNREADABLE;
  keywords(w);
  dottedName(w);
  if (w.role !== Role.Keyword) return w.expect(Kind.Semicolon);
  w.open(Indent.Continuation);
  w.space();
  w.take();
  do {
    w.hardLine();
    dottedName(w);
  } while (w.accept(Kind.Comma));
  w.expect(Kind.Semicolon);
  w.close();
}

function keywords(w: Walker): void {
  do {
    w.take();
    w.space();
  } while (w.role === Role.Keyword && !w.code.startsStatement(w.at));
}

function unbrokenPath(w: Walker): void {
  w.name();
  while (w.accept(Kind.Dot) && !w.accept(Kind.Star)) w.name();
}
