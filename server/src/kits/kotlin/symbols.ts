import { NONE } from '../../braces/brace-tree.js';
import type { LazyTree } from '../../braces/lazy-tree.js';
import { SymbolFinder } from '../../braces/outline/symbol-finder.js';
import { Role } from '../../braces/role.js';
import { Modifier } from '../../highlight/colour.js';
import type { Steps } from '../../util/steps.js';
import type { OutlineSymbol, SymbolKind } from '../kit.js';
import { kindOfType, readHead } from './declarations.js';
import { Kind } from './kind.js';

const AFTER_TYPE = [Role.Assign, Role.MethodBody, Role.ClauseKeyword, Role.Semicolon, Role.Trivia];

/** The package, and the types, functions and properties. Local functions and objects stand under their member. */
export function findSymbols(tree: LazyTree): Steps<OutlineSymbol[]> {
  return new KotlinSymbols(tree).find();
}

class KotlinSymbols extends SymbolFinder {
  protected override visit(token: number, role: Role): void {
    if (role === Role.Keyword) this.keyword(token, this.tree.kind(token));
    else if (role >= Role.DeclaredType && role <= Role.DeclaredComponent) this.declaration(token, role);
  }

  private keyword(token: number, kind: Kind): void {
    const { tree } = this;
    if (kind === Kind.Package) this.directive(token, 'package');
    else if (kind === Kind.Init) this.symbol(token, 'init', 'constructor', '');
    else if (kind === Kind.Object && tree.role(tree.nextCode(token)) !== Role.DeclaredType) {
      const isCompanion = tree.kind(tree.stepBack(token)) === Kind.Companion;
      const supertype = tree.findIn(tree.itemOf(token), Role.TypeName);
      const detail = supertype === NONE ? '' : `: ${tree.syntax.textOf(supertype)}`;
      this.symbol(token, isCompanion ? 'companion object' : 'object', 'object', detail);
    }
  }

  private declaration(token: number, role: Role): void {
    const { tree } = this;
    const item = tree.itemOf(token);
    if (role === Role.DeclaredTypeParameter) return;
    // A primary constructor is part of its class's head.
    if (role === Role.DeclaredConstructor && tree.findIn(item, Role.DeclaredType) !== NONE) return;
    const { modifiers, keyword } = readHead(tree, token);
    const type = this.typeAfter(item, token);
    let kind: SymbolKind = modifiers & Modifier.Static ? 'constant' : 'property';
    let detail = type;
    if (role === Role.DeclaredType) {
      kind = keyword === Kind.Object ? 'object' : kindOfType(keyword);
      detail = this.bracketAfter(token, Role.TypeArguments);
    } else if (role === Role.DeclaredEnumConstant) {
      kind = 'enumMember';
    } else if (role === Role.DeclaredMethod || role === Role.DeclaredConstructor) {
      const isMember = tree.role(tree.bracketOf(item)) === Role.TypeBody;
      kind = role === Role.DeclaredConstructor ? 'constructor' : isMember ? 'method' : 'function';
      detail = this.bracketAfter(token, Role.Parameters) + (type && `: ${type}`);
    }
    this.symbol(token, this.withReceiver(token), kind, detail, (modifiers & Modifier.Deprecated) !== 0);
  }

  private symbol(token: number, name: string, kind: SymbolKind, detail: string, deprecated = false): void {
    const { tree } = this;
    const item = tree.itemOf(token);
    this.enclosing(token);
    this.add({
      name,
      kind,
      ...(detail && { detail }),
      ...(deprecated && { deprecated }),
      ...this.spanOf(this.withDocumentation(item), tree.end(item)),
      nameSpan: tree.span(token),
      children: [],
    });
  }

  /** `List<T>.second` for an extension. */
  private withReceiver(name: number): string {
    const { tree } = this;
    let first = name;
    if (tree.role(tree.stepBack(name)) !== Role.Dot) return tree.syntax.textOf(name);
    for (let before; (before = tree.stepBack(first)) !== NONE; first = before) {
      if (tree.role(before) === Role.Keyword || tree.role(before) === Role.MethodTypeParameters) break;
    }
    return this.textOf(first, name + 1);
  }

  private typeAfter(item: number, name: number): string {
    const { tree } = this;
    let colon = tree.nextCode(name);
    if (tree.role(colon) === Role.Parameters) colon = tree.codeFrom(tree.end(colon));
    if (tree.role(colon) !== Role.TypeColon) return '';
    let end = tree.nextCode(colon);
    while (end < tree.end(item) && !tree.isItem(end) && !AFTER_TYPE.includes(tree.role(end))) end = tree.end(end);
    return this.textOf(colon + 1, end);
  }
}
