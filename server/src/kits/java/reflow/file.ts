import { Role } from '../../../braces/role.js';
import { Kind } from '../kind.js';
import { annotation, pastAnnotations } from './annotations.js';
import { Blank } from './blank-lines.js';
import { typeDeclaration } from './classes.js';
import { importDeclaration, moduleDeclaration, noteImport, packageDeclaration } from './directives.js';
import { expression } from './expressions.js';
import { hasJavadoc, member, straySemicolons, tolerantly, typeBody } from './members.js';
import { statement } from './statements.js';
import { type } from './types.js';
import { declaredName } from './variables.js';
import type { Constructs, Walker } from './walker.js';

export const JAVA_CONSTRUCTS: Constructs = { annotation, expression, statement, type, typeBody, typeDeclaration };

/** Of what stands at the top of a file, only imports and plain fields may touch their like. */
const enum Run {
  None,
  Imports,
  Fields,
}

/** A whole file. A compact source file has members at its top. */
export function file(w: Walker): void {
  const { code } = w;
  let previous = Run.None;
  w.open();
  for (straySemicolons(w); w.at < code.end; straySemicolons(w)) {
    const construct = constructAt(w);
    const isField = code.role[declaredName(code, w.at)] === Role.DeclaredField && !hasJavadoc(code, w.at);
    const run = construct === importDeclaration ? Run.Imports : isField ? Run.Fields : Run.None;
    if (w.at > 0 && (run === Run.None || run !== previous)) w.blank(Blank.Always);
    if (run === Run.Imports) {
      w.blank(Blank.AsWritten);
      noteImport(w);
    }
    previous = run;
    tolerantly(w, construct);
    w.hardLine();
  }
  // A needless `;` after a type is set apart from the last comments.
  if (code.kind[w.at - 1] === Kind.Semicolon && code.role[w.at - 2] === Role.CloseBlock) w.blank(Blank.Always);
  w.take();
  w.close();
}

function constructAt({ code, at }: Walker): (w: Walker) => void {
  const keyword = pastAnnotations(code, at);
  const kind: Kind = code.kind[keyword];
  if (kind === Kind.Import) return importDeclaration;
  if (kind === Kind.Package) return packageDeclaration;
  const isModule = (kind === Kind.Module || kind === Kind.Open) && code.role[keyword] >= Role.Keyword;
  return isModule ? moduleDeclaration : member;
}
