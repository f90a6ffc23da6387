import { isBlank, Scan } from '../../../syntax/language.js';
import type { Span } from '../../../text/edit.js';
import { isComment, isName, isTrivia, Kind } from '../kind.js';
import { lexJava } from '../../../braces/java-family/lexer.js';

/** From `import` to just after its `;`. */
export interface Import extends Span {
  readonly kind: 'static' | 'module' | 'plain';
  /** Such as `java.util.List` or `java.util.*`. */
  readonly name: string;
  /** The end of the comments that follow on its line, or else its own. */
  readonly remarkEnd: number;
}

export interface ImportList {
  /** Empty in the unnamed package. */
  readonly packageName: string;
  /** Just after the `;` of the package declaration, or 0. */
  readonly packageEnd: number;
  readonly imports: readonly Import[];
  /** Where the first token after the imports that is no comment ends. Nothing beyond has been read. */
  readonly headEnd: number;
}

const LINE_END = /[\r\n]/;

/** The imports of a file, unless one of them is incomplete or holds a comment or an escape. */
export function readImports(text: string): ImportList | undefined {
  const head = new HeadReader(text);
  head.skipAnnotations();
  let [packageName, packageEnd] = ['', 0];
  if (head.accept(Kind.Package)) {
    packageName = head.takeName();
    packageEnd = head.end;
    if (!head.accept(Kind.Semicolon)) return undefined;
  }
  const imports: Import[] = [];
  while (head.is(Kind.Import)) {
    const { start, comments } = head;
    head.next();
    let kind: Import['kind'] = head.accept(Kind.Static) ? 'static' : 'plain';
    let name = head.takeName();
    if (name === 'module' && !head.is(Kind.Semicolon)) [kind, name] = ['module', head.takeName()];
    const { end } = head;
    if (name === '' || name.includes('\\') || head.comments !== comments || !head.accept(Kind.Semicolon)) {
      return undefined;
    }
    imports.push({ kind, name, start, end, remarkEnd: head.remarkEnd });
  }
  return { packageName, packageEnd, imports, headEnd: head.end };
}

/** `List` of `java.util.List`. */
export function simpleName({ name }: Import): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export function isSameImport(one: Import, other: Import): boolean {
  return one.kind === other.kind && one.name === other.name;
}

export function compareNames(one: Import, other: Import): number {
  return Number(one.name > other.name) - Number(one.name < other.name);
}

/** Whether nothing but blanks follows on the line, so that a line comment may be put there. */
export function endsLine(text: string, offset: number): boolean {
  while (text[offset] === ' ' || text[offset] === '\t') offset++;
  return offset === text.length || LINE_END.test(text[offset]);
}

/** Steps through the code tokens at the top of a file. */
class HeadReader {
  start = 0;
  end = 0;
  /** How many comments have been passed. */
  comments = 0;
  /** Where the previous token ends, with the comments that follow it on its line. */
  remarkEnd = 0;
  private kind = Kind.EndOfText;
  private readonly scan: Scan;

  constructor(private readonly text: string) {
    this.scan = new Scan(text);
    this.next();
  }

  is(kind: Kind): boolean {
    return this.kind === kind;
  }

  accept(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  next(): void {
    const { scan, text } = this;
    this.remarkEnd = this.end;
    do {
      const previousEnd = scan.position;
      while (scan.position < text.length && isBlank(text.charCodeAt(scan.position))) scan.position++;
      this.start = scan.position;
      this.kind = scan.position < text.length ? lexJava(scan) : Kind.EndOfText;
      this.end = scan.position;
      if (!isComment(this.kind)) continue;
      this.comments++;
      const isRemark = previousEnd === this.remarkEnd && !LINE_END.test(text.slice(previousEnd, this.end));
      if (isRemark) this.remarkEnd = this.end;
    } while (isTrivia(this.kind));
  }

  /** A dotted name that may end in a star, or nothing if there is no whole one. */
  takeName(): string {
    for (let name = ''; isName(this.kind) || (this.is(Kind.Star) && name !== ''); name += '.') {
      name += this.text.slice(this.start, this.end);
      this.next();
      if (!this.accept(Kind.Dot)) return name;
    }
    return '';
  }

  /** Passes over the annotations of a package. In a file without one they belong to a type, and no import follows. */
  skipAnnotations(): void {
    while (this.accept(Kind.At)) {
      this.takeName();
      for (let open = 0; !this.is(Kind.EndOfText) && (open > 0 || this.is(Kind.LeftParen)); this.next()) {
        if (this.is(Kind.LeftParen)) open++;
        else if (this.is(Kind.RightParen)) open--;
      }
    }
  }
}
