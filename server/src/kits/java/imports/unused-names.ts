import { isDeclaredName, Role } from '../../../braces/role.js';
import type { Syntax } from '../../../syntax/syntax.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { once } from '../../../util/once.js';
import { hidesCode } from '../comments/comment-text.js';
import { JavaTree } from '../java-tree.js';
import { isComment, isName, Kind } from '../kind.js';
import { isBroken } from '../rewrites/broken.js';
import { hashOfName } from '../../../braces/lex/words.js';
import { namesInDoc } from './doc-references.js';

const ESCAPE = /\\u+([0-9a-fA-F]{4})/g;
const NOT_ASCII = /[\x80-\uffff]/;
const ignorable = once(() => /\p{Cf}/gu);

/**
 * Those of the simple `names` that a parsed file uses neither in its code nor in its documentation. In a broken file
 * there are none. A `lenient` reader also counts comments that document nothing, and references with a fault.
 */
export function unusedNames(syntax: Syntax, names: readonly string[], lenient: boolean): Set<string> {
  const unused = new Set(names);
  dropThoseInCode(unused, syntax);
  dropThoseInDocs(unused, syntax, lenient);
  if (unused.size > 0 && isBroken(syntax)) unused.clear();
  return unused;
}

function dropThoseInCode(unused: Set<string>, syntax: Syntax): void {
  const java = new JavaTree(syntax);
  const { kind, value, count } = syntax.tokens;
  const hashes = new Set(Array.from(unused, (name) => hashOfName(name)));
  const text = syntax.document.getText();
  const mayBeRespelled = text.includes('\\u') || NOT_ASCII.test(text);
  for (let token = 0; token < count && unused.size > 0; token++) {
    if (kind[token] === Kind.Import && java.parent(token) === ROOT) token = lastOfImport(java, token);
    else if (isName(kind[token]) && (mayBeRespelled || hashes.has(value[token])) && needsImport(java, token)) {
      unused.delete(plainName(syntax.textOf(token)));
    }
  }
}

function dropThoseInDocs(unused: Set<string>, syntax: Syntax, lenient: boolean): void {
  const java = new JavaTree(syntax);
  const { kind, count } = syntax.tokens;
  const text = syntax.document.getText();
  const hasEscapes = unused.size > 0 && text.includes('\\u');
  for (let token = 0; token < count && unused.size > 0; token++) {
    if (!isComment(kind[token])) continue;
    if (hasEscapes && hidesCode(syntax.textOf(token))) unused.clear();
    const first = token;
    while (continuesMarkdown(java, token + 1)) token++;
    if (!isDoc(kind[token]) || !(lenient || documentsSomething(java, token))) continue;
    const comment = text.slice(syntax.tokens.start[first], syntax.tokens.end(token));
    if (mentionsAny(comment, unused)) for (const name of namesInDoc(comment, lenient)) unused.delete(name);
  }
}

/** As the compiler reads it: without escapes, and without the invisible characters that it ignores. */
function plainName(name: string): string {
  if (name.includes('\\')) name = name.replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return NOT_ASCII.test(name) ? name.replace(ignorable(), '') : name;
}

function mentionsAny(comment: string, names: ReadonlySet<string>): boolean {
  for (const name of names) if (comment.includes(name)) return true;
  return false;
}

function lastOfImport(java: JavaTree, token: number): number {
  while (token < java.readableTo && java.kind(token) !== Kind.Semicolon) token++;
  return token;
}

/** Whether the name is looked up in the file's scope: it is not being declared, and is no member and no label. */
function needsImport(java: JavaTree, token: number): boolean {
  const before = java.previousCode(token);
  if (java.kind(before) === Kind.Dot || java.kind(before) === Kind.DoubleColon) return false;
  const role = java.role(token);
  if (role === Role.UsedLabel || (java.role(before) === Role.CloseCallAngle && role === Role.Call)) return false;
  // Where a `;` is missing, the first name of the next statement looks like a declaration.
  return !isDeclaredName(role) || java.kind(java.nextCode(token)) === Kind.Dot;
}

function isDoc(kind: Kind): boolean {
  return kind === Kind.DocComment || kind === Kind.MarkdownComment;
}

function continuesMarkdown({ tokens }: JavaTree, token: number): boolean {
  const { kind, breaks } = tokens;
  return kind[token - 1] === Kind.MarkdownComment && kind[token] === Kind.MarkdownComment && breaks[token] === 1;
}

/** Whether it is the last documentation comment before a package, module, type or member. */
function documentsSomething(java: JavaTree, comment: number): boolean {
  let next = comment + 1;
  for (; java.role(next) === Role.Trivia; next++) if (isDoc(java.kind(next))) return false;
  if (!java.isStatement(next) || java.kind(next) === Kind.Import) return false;
  const block = java.bracketOf(next);
  if (block === ROOT || java.role(block) === Role.TypeBody || java.role(block) === Role.AnonymousBody) return true;
  for (let part = next + 1; part <= java.readableTo && java.parent(part) === next; part = java.links.end[part]) {
    if (java.role(part) === Role.DeclaredType) return true;
  }
  return false;
}
