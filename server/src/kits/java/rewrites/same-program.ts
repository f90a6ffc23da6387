import type { Harm } from '../../../format/rewrite/harm.js';
import { isBlank, Scan } from '../../../syntax/language.js';
import type { Syntax } from '../../../syntax/syntax.js';
import { readImports, simpleName, type Import } from '../imports/import-list.js';
import { isImplied } from '../imports/style-imports.js';
import { unusedNames } from '../imports/unused-names.js';
import { isComment, Kind } from '../kind.js';
import { lexJava } from '../../../braces/java-family/lexer.js';
import { MODIFIERS } from './modifier-order.js';
import { saysTheSame } from './same-comments.js';
import { haveSameValue } from './string-sums.js';

/**
 * Compares a document with its rewritten text, each rewrite in its own terms. Imports may move, and go if nothing needs
 * them. Modifiers may change places. Strings and text blocks must keep their values, and comments their words.
 */
export function findHarm(syntax: Syntax, edited: string): Harm | undefined {
  syntax.parseTo();
  const [before, after] = [new TokenReader(syntax.document.getText()), new TokenReader(edited)];
  return harmInHead(syntax, before, after) ?? harmInBody(syntax, before, after);
}

/** If there are imports, it reads to their end. */
function harmInHead(syntax: Syntax, before: TokenReader, after: TokenReader): Harm | undefined {
  const [oldList, list] = [readImports(before.text), readImports(after.text)];
  if (!oldList || oldList.imports.length === 0) return undefined;
  const offset = oldList.imports[0].start;
  if (!list || !keepsImports(syntax, oldList.imports, list.imports, oldList.packageName)) {
    return { what: 'an import that is needed', offset };
  }
  // Comments move with their imports, so those of the head are compared in any order.
  const [oldHead, head] = [before.headUpTo(oldList.headEnd), after.headUpTo(list.headEnd)];
  if (oldHead.code !== head.code) return { what: 'more than the imports', offset };
  const hasSameWords =
    saysTheSame(oldHead.comments, head.comments) || lettersOf(oldHead.comments) === lettersOf(head.comments);
  return hasSameWords ? undefined : { what: 'the words of a comment', offset };
}

function harmInBody(syntax: Syntax, before: TokenReader, after: TokenReader): Harm | undefined {
  const skipSameLine = lineSkipper(syntax, before, after);
  for (; ; before.next(), after.next()) {
    skipSameLine();
    const offset = before.start;
    if (before.isAtComment() || after.isAtComment()) {
      if (!saysTheSame(before.takeComments(), after.takeComments())) return { what: 'the words of a comment', offset };
    }
    if (before.kind === Kind.EndOfText && after.kind === Kind.EndOfText) return undefined;
    if (before.kind === Kind.String && after.kind === Kind.String) {
      const [old, now] = [before.readSum(), after.readSum()];
      if (old.join() !== now.join() && !haveSameValue(old, now)) return { what: 'a string', offset };
    } else if (!before.isSameAs(after)) {
      const what = harmAt(before, after);
      if (what) return { what, offset };
    }
  }
}

/** Most lines only move. Where the rest of one is the same letter for letter, both readers go on at its last token. */
function lineSkipper(syntax: Syntax, before: TokenReader, after: TokenReader): () => void {
  const { start, breaks, length, count } = syntax.tokens;
  let last = -1;
  return () => {
    if (last >= 0 && before.start <= start[last]) return;
    while (last + 1 < count && (start[last + 1] <= before.start || breaks[last + 1] === 0)) last++;
    const distance = start[last] - before.start;
    if (distance <= 0 || before.ahead(distance + length[last]) !== after.ahead(distance + length[last])) return;
    before.skip(distance);
    after.skip(distance);
  };
}

/** The two tokens differ. If that is no harm, it reads on to the last token that belongs with them. */
function harmAt(before: TokenReader, after: TokenReader): string | undefined {
  if (before.kind === Kind.TextBlock && after.kind === Kind.TextBlock) {
    return haveSameValue([before.image()], [after.image()]) ? undefined : 'a text block';
  }
  if (!MODIFIERS.includes(before.image())) return 'more than the layout';
  const [old, now] = [before.readModifiers(), after.readModifiers()];
  return old.words === now.words && saysTheSame(old.comments, now.comments) ? undefined : 'a modifier';
}

function keepsImports(syntax: Syntax, old: readonly Import[], now: readonly Import[], packageName: string): boolean {
  const keyOf = ({ kind, name }: Import): string => `${kind} ${name}`;
  const [oldKeys, keys] = [new Set(old.map(keyOf)), new Set(now.map(keyOf))];
  if (!now.every((entry) => oldKeys.has(keyOf(entry)))) return false;
  const gone = old.filter((entry) => !keys.has(keyOf(entry)) && !isImplied(entry, packageName));
  if (gone.length === 0) return true;
  if (gone.some(({ kind, name }) => kind === 'module' || name.endsWith('*'))) return false;
  const unused = unusedNames(syntax, gone.map(simpleName), false);
  return gone.every((entry) => unused.has(simpleName(entry)));
}

function lettersOf(comments: string): string {
  return [...comments.toLowerCase().replace(/<\/?p\s*\/?>|<\/(?:li|dt|dd)>|[\s*/]/g, '')].sort().join('');
}

type Place = [kind: Kind, start: number, end: number];

class TokenReader {
  kind = Kind.EndOfText;
  start = 0;
  private end = 0;
  private readonly scan: Scan;

  constructor(readonly text: string) {
    this.scan = new Scan(text);
    this.next();
  }

  next(): void {
    const { scan, text } = this;
    let at = this.end;
    while (at < text.length && (isBlank(text.charCodeAt(at)) || text[at] === '\f')) at++;
    scan.position = this.start = at;
    this.kind = at < text.length ? lexJava(scan) : Kind.EndOfText;
    this.end = scan.position;
  }

  /** Goes to the token that starts `distance` characters after this one. */
  skip(distance: number): void {
    this.end = this.start + distance;
    this.next();
  }

  ahead(length: number): string {
    return this.text.slice(this.start, this.start + length);
  }

  image(): string {
    return this.text.slice(this.start, this.end);
  }

  isAtComment(): boolean {
    return isComment(this.kind);
  }

  isSameAs(other: TokenReader): boolean {
    const length = this.end - this.start;
    if (length !== other.end - other.start) return false;
    for (let i = 0; i < length; i++) {
      if (this.text.charCodeAt(this.start + i) !== other.text.charCodeAt(other.start + i)) return false;
    }
    return true;
  }

  /** The text of the comments that stand here. It stops at the code after them. */
  takeComments(): string {
    const { start } = this;
    while (this.isAtComment()) this.next();
    return this.text.slice(start, this.start);
  }

  /** The comments, and the code but for the imports, before the token that ends at `end`. */
  headUpTo(end: number): { code: string; comments: string } {
    let [code, comments, isInImport] = ['', '', false];
    for (; this.end < end; this.next()) {
      if (this.isAtComment()) comments += this.image();
      else if (isInImport || this.kind === Kind.Import) isInImport = this.kind !== Kind.Semicolon;
      else code += `${this.image()} `;
    }
    return { code, comments };
  }

  /** The literals that only `+` separates. It stops on the last. */
  readSum(): string[] {
    const literals = [this.image()];
    for (;;) {
      const last = this.place();
      this.next();
      const isPlus = this.image() === '+';
      this.next();
      if (!isPlus || this.kind !== Kind.String) return this.backTo(last, literals);
      literals.push(this.image());
    }
  }

  /** The modifiers that only comments separate, sorted. It stops on the last. */
  readModifiers(): { words: string; comments: string } {
    const words = [this.image()];
    for (let comments = ''; ; words.push(this.image())) {
      const last = this.place();
      this.next();
      const passed = this.takeComments();
      if (!MODIFIERS.includes(this.image())) return this.backTo(last, { words: words.sort().join(), comments });
      comments += passed;
    }
  }

  private place(): Place {
    return [this.kind, this.start, this.end];
  }

  private backTo<Result>(place: Place, result: Result): Result {
    [this.kind, this.start, this.end] = place;
    return result;
  }
}
