import type { OutlineSymbol, SymbolKind } from '../../syntax/outline.js';
import type { Span } from '../../text/edit.js';
import { endsStep, type Steps } from '../../util/steps.js';
import { NONE } from '../brace-tree.js';
import type { LazyTree } from '../lazy-tree.js';
import { Role } from '../role.js';
import { TokenClass } from '../token-class.js';

/** A longer type or parameter list is cut off. */
const MAX_DETAIL_TOKENS = 100;

/** Builds an outline in one walk over the tokens. For each symbol, a kit's `visit` calls `enclosing` and then `add`. */
export abstract class SymbolFinder {
  private readonly roots: OutlineSymbol[] = [];
  protected readonly open: OutlineSymbol[] = [];

  constructor(protected readonly tree: LazyTree) {}

  *find(): Steps<OutlineSymbol[]> {
    const { tree } = this;
    tree.syntax.parseTo();
    for (let token = 0; token < tree.tokens.count; token++) {
      this.visit(token, tree.role(token));
      if (endsStep(token)) yield;
    }
    return this.roots;
  }

  protected abstract visit(token: number, role: Role): void;

  /** `package a.b`, from its keyword. */
  protected directive(keyword: number, kind: SymbolKind): void {
    const { tree } = this;
    const item = tree.itemOf(keyword);
    const first = tree.nextCode(keyword);
    if (tree.kind(item) === tree.lexicon.importKeyword || tree.role(first) !== Role.PathName) return;
    let end = first;
    while (tree.role(end) === Role.PathName || tree.role(end) === Role.Dot) end++;
    this.enclosing(keyword);
    const span = this.spanOf(item, tree.end(item));
    this.add({ name: this.textOf(first, end), kind, ...span, nameSpan: this.spanOf(first, end), children: [] });
  }

  /** Closes the symbols that have ended before `token`, and returns the one that is left around it. */
  protected enclosing(token: number): OutlineSymbol | undefined {
    const { open } = this;
    while (open.length > 0 && open[open.length - 1].end <= this.tree.tokens.start[token]) open.pop();
    return open.at(-1);
  }

  protected add(symbol: OutlineSymbol): void {
    (this.open.at(-1)?.children ?? this.roots).push(symbol);
    this.open.push(symbol);
  }

  protected withDocumentation(item: number): number {
    const { tree } = this;
    if (tree.kind(item - 1) === tree.lexicon.docComment) return item - 1;
    while (tree.classOf(item - 1) === TokenClass.DocLine) item--;
    return item;
  }

  protected bracketAfter(name: number, role: Role): string {
    const opener = this.tree.nextCode(name);
    return this.tree.role(opener) === role ? this.textOf(opener, this.tree.end(opener)) : '';
  }

  /** The code on one line, without comments. */
  protected textOf(first: number, end: number): string {
    const { tree } = this;
    const { tokens, syntax } = tree;
    let text = '';
    for (let token = first, previous = NONE; token < end; token++) {
      if (tree.isTrivia(token)) continue;
      if (token > first + MAX_DETAIL_TOKENS) return `${text}…`;
      const hugs = tree.classOf(previous) === TokenClass.LeftParen || tree.classOf(token) === TokenClass.RightParen;
      if (previous !== NONE && tokens.end(previous) < tokens.start[token] && !hugs) text += ' ';
      text += syntax.textOf(token);
      previous = token;
    }
    return text;
  }

  protected spanOf(first: number, end: number): Span {
    return { start: this.tree.tokens.start[first], end: this.tree.tokens.end(end - 1) };
  }
}
