import type { Syntax } from '../../../syntax/syntax.js';
import type { Span } from '../../../text/edit.js';
import { Modifier } from '../../colour.js';
import type { OutlineSymbol, SymbolKind } from '../../kit.js';
import { NONE } from '../java-tree.js';
import { isTrivia, Kind } from '../kind.js';
import { LazyTree } from '../lazy-tree.js';
import { STATIC_FINAL } from '../names/declaration.js';
import { kindOfType, nameBefore, readMemberHead, type Head } from '../names/heads.js';
import { isMemberName } from '../names/type-reader.js';
import { Role } from '../../../braces/role.js';
import { endsStep, type Steps } from '../../../util/steps.js';

/** A longer type or parameter list is cut off. */
const MAX_DETAIL_TOKENS = 100;

/** The package or module, and the types with their members. Local and anonymous classes stand under their member. */
export function findSymbols(syntax: Syntax): Steps<OutlineSymbol[]> {
  syntax.parseTo();
  return new SymbolFinder(new LazyTree(syntax)).find();
}

/** What the names of one declaration share. */
interface Shared {
  readonly item: number;
  readonly head: Head;
  readonly type: string;
}

class SymbolFinder {
  private readonly roots: OutlineSymbol[] = [];
  private readonly open: OutlineSymbol[] = [];
  /** By nesting, since an anonymous class can stand between two names of one field declaration. */
  private readonly shared: Shared[] = [];

  constructor(private readonly tree: LazyTree) {}

  *find(): Steps<OutlineSymbol[]> {
    const { tree } = this;
    for (let token = 0; token < tree.tokens.count; token++) {
      const role = tree.role(token);
      if (isMemberName(role)) this.member(token, role);
      else if (role === Role.AnonymousBody) this.anonymousClass(token);
      else if (role === Role.Keyword && tree.kind(token) === Kind.Package) this.directive(token, 'package');
      else if (role === Role.Keyword && tree.kind(token) === Kind.Module) this.directive(token, 'module');
      if (endsStep(token)) yield;
    }
    return this.roots;
  }

  private member(token: number, role: Role): void {
    const { tree } = this;
    const item = tree.itemOf(token);
    const parent = this.enclosing(token);
    const isFirst = this.shared[this.open.length]?.item !== item;
    if (isFirst) {
      this.shared[this.open.length] = { item, head: readMemberHead(tree, item), type: this.typeBefore(item, token) };
    }
    const { head, type } = this.shared[this.open.length];
    let kind: SymbolKind = 'field';
    let detail = type;
    let end = tree.end(item);
    if (role === Role.DeclaredType) {
      kind = kindOfType(tree, token);
      detail = this.bracketAfter(token, Role.TypeArguments);
    } else if (role === Role.DeclaredMethod || role === Role.DeclaredConstructor) {
      kind = role === Role.DeclaredMethod ? 'method' : 'constructor';
      detail = this.bracketAfter(token, Role.Parameters) + (type && `: ${type}`);
    } else if (role === Role.DeclaredEnumConstant) {
      kind = 'enumMember';
    } else {
      if ((head.modifiers & STATIC_FINAL) === STATIC_FINAL || parent?.kind === 'interface') kind = 'constant';
      end = this.declaratorEnd(item, token);
    }
    this.add({
      name: tree.syntax.textOf(token),
      kind,
      ...(detail && { detail }),
      ...(head.modifiers & Modifier.Deprecated && { deprecated: true }),
      ...this.spanOf(isFirst ? this.withDocumentation(item) : token, end),
      nameSpan: tree.span(token),
      children: [],
    });
  }

  private anonymousClass(body: number): void {
    const { tree } = this;
    const before = tree.stepBack(body);
    const name = tree.role(before) === Role.Arguments ? nameBefore(tree, before) : NONE;
    if (tree.role(name) !== Role.TypeName) return;
    this.enclosing(body);
    const span = this.spanOf(body, tree.end(body));
    const title = `new ${tree.syntax.textOf(name)}()`;
    this.add({ name: title, kind: 'class', ...span, nameSpan: tree.span(body), children: [] });
  }

  private directive(keyword: number, kind: SymbolKind): void {
    const { tree } = this;
    const item = tree.itemOf(keyword);
    const first = tree.nextCode(keyword);
    if (tree.kind(item) === Kind.Import || tree.role(first) !== Role.PathName) return;
    let end = first;
    while (tree.role(end) === Role.PathName || tree.role(end) === Role.Dot) end++;
    this.enclosing(keyword);
    const span = this.spanOf(item, tree.end(item));
    this.add({ name: this.textOf(first, end), kind, ...span, nameSpan: this.spanOf(first, end), children: [] });
  }

  /** Closes the symbols that have ended before `token`, and returns the one that is left around it. */
  private enclosing(token: number): OutlineSymbol | undefined {
    const { open } = this;
    while (open.length > 0 && open[open.length - 1].end <= this.tree.tokens.start[token]) open.pop();
    return open.at(-1);
  }

  private add(symbol: OutlineSymbol): void {
    (this.open.at(-1)?.children ?? this.roots).push(symbol);
    this.open.push(symbol);
  }

  private withDocumentation(item: number): number {
    const { tree } = this;
    if (tree.kind(item - 1) === Kind.DocComment) return item - 1;
    while (tree.kind(item - 1) === Kind.MarkdownComment) item--;
    return item;
  }

  private declaratorEnd(item: number, name: number): number {
    const end = this.tree.end(item);
    let token = name;
    while (token < end && this.tree.role(token) !== Role.Comma) token = this.tree.stepIn(item, token);
    return token;
  }

  /** The type between the modifiers and the name. */
  private typeBefore(item: number, name: number): string {
    const { tree } = this;
    let first = name;
    for (let token = item; token < name; token = tree.stepIn(item, token)) {
      const role = tree.role(token);
      if (role === Role.AnnotationName) first = name;
      else if (role === Role.TypeQualifier || role === Role.TypeName) first = Math.min(first, token);
      if (role === Role.TypeName) break;
    }
    return this.textOf(first, name);
  }

  private bracketAfter(name: number, role: Role): string {
    const opener = this.tree.nextCode(name);
    return this.tree.role(opener) === role ? this.textOf(opener, this.tree.end(opener)) : '';
  }

  /** The code on one line, without comments. */
  private textOf(first: number, end: number): string {
    const { tokens, syntax } = this.tree;
    let text = '';
    for (let token = first, previous = NONE; token < end; token++) {
      if (isTrivia(tokens.kind[token])) continue;
      if (token > first + MAX_DETAIL_TOKENS) return `${text}…`;
      const hugs = tokens.kind[previous] === Kind.LeftParen || tokens.kind[token] === Kind.RightParen;
      if (previous !== NONE && tokens.end(previous) < tokens.start[token] && !hugs) text += ' ';
      text += syntax.textOf(token);
      previous = token;
    }
    return text;
  }

  private spanOf(first: number, end: number): Span {
    return { start: this.tree.tokens.start[first], end: this.tree.tokens.end(end - 1) };
  }
}
