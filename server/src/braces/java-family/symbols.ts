import { Modifier } from '../../highlight/colour.js';
import type { SymbolKind } from '../../syntax/outline.js';
import { NONE } from '../brace-tree.js';
import { SymbolFinder } from '../outline/symbol-finder.js';
import { Role } from '../role.js';
import { isMemberName, kindOfType, nameBefore, readMemberHead, STATIC_FINAL, type Head } from './heads.js';
import { Kind } from './kind.js';

/** What the names of one declaration share. */
interface Shared {
  readonly item: number;
  readonly head: Head;
  readonly type: string;
}

/** The package or module, and the types with their members. Local and anonymous classes stand under their member. */
export class MemberSymbols extends SymbolFinder {
  /** By nesting, since an anonymous class can stand between two names of one field declaration. */
  private readonly shared: Shared[] = [];

  protected override visit(token: number, role: Role): void {
    const { tree } = this;
    if (isMemberName(role)) this.member(token, role);
    else if (role === Role.AnonymousBody) this.anonymousClass(token);
    else if (role === Role.Keyword && tree.kind(token) === Kind.Package) this.directive(token, 'package');
    else if (role === Role.Keyword && tree.kind(token) === Kind.Module) this.directive(token, 'module');
  }

  protected nameOf(token: number): string {
    return this.tree.syntax.textOf(token);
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
      name: this.nameOf(token),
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
}
