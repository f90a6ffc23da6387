import { ROOT } from '../../../syntax/token-tree.js';
import { colour, Modifier } from '../../../highlight/colour.js';
import type { LazyTree } from '../../../braces/lazy-tree.js';
import { isName, Kind } from '../kind.js';
import { isBlockOpener, isCloser, isDeclaredName, isOpener, Role } from '../../../braces/role.js';
import { EMPTY_HASH, hashOfName, hashWith } from '../../../braces/lex/words.js';
import { JavaType, type Declaration } from './declaration.js';
import { Declarer, type NameVisitor } from './declarer.js';
import type { FileIndex } from './file-index.js';
import { ARRAY_LENGTH, ForeignNames, METHOD, PACKAGE, STATIC_METHOD, TYPE, VARIABLE } from './foreign.js';
import { Scope } from './scope.js';

/** What stands before a dot. */
const enum Qualifier {
  Value,
  Type,
  Package,
}

/** What a cast to a type from another file gives: nothing is known of its members. */
const FOREIGN_TYPE = new JavaType(-1);
const LENGTH = hashOfName('length');

/**
 * Visits the names from the token `from` on, in order. On the way there it reads only the heads of the enclosing
 * declarations and the earlier statements of the enclosing blocks. An edit ends its use.
 */
export class Resolver {
  /** The next token to read. */
  private at: number | undefined;
  private visit: NameVisitor = () => {};
  private readonly scope: Scope;
  private readonly declarer: Declarer;
  private readonly foreign: ForeignNames;

  /** The type of the operand so far, if the file declares it. */
  private type: JavaType | undefined;
  private qualifier = Qualifier.Value;
  /** The names of the package so far, as in `FileIndex.packageName`. */
  private packageName = EMPTY_HASH;
  private isQualified = false;
  /** What the operand is after each open bracket has closed, by the depth of its closer. */
  private readonly typesAfter: (JavaType | undefined)[] = [];
  private readonly qualifiersAfter: Qualifier[] = [];
  /** The type that is switched on, by the switch's body. */
  private readonly selectors = new Map<number, JavaType>();

  constructor(
    private readonly tree: LazyTree,
    private readonly index: FileIndex,
    private readonly from: number,
  ) {
    this.scope = new Scope(tree, index.file);
    this.foreign = new ForeignNames(tree, index);
    this.declarer = new Declarer(tree, this.scope, (token, declaration, colour) => {
      if (token >= from) this.visit(token, declaration, colour);
    });
  }

  /** Goes on up to the token `to`, and returns how many tokens it read. */
  run(to: number, visit: NameVisitor): number {
    const { tree, from } = this;
    tree.syntax.parseTo(to + 1);
    this.visit = visit;
    const roles = tree.tokens.role;
    let read = 0;
    let token = this.at ?? tree.links.childToward(ROOT, from);
    for (; token < to; read++) {
      const role: Role = roles[token];
      if (token < from && tree.links.end[token] <= from && this.declaresNothingAfter(token, role)) {
        token = tree.links.end[token];
        this.setOperand(undefined);
        continue;
      }
      if (role !== Role.Trivia) this.read(token, role);
      const isUnordered = token < from && (role === Role.Initializer || tree.holdsMembers(token));
      token = isUnordered ? tree.links.childToward(token, from) : token + 1;
    }
    this.at = token;
    return read;
  }

  /** Braces, and statements that start as an expression does. */
  private declaresNothingAfter(token: number, role: Role): boolean {
    if (isBlockOpener(role) || role === Role.Initializer) return true;
    return (role === Role.Name || role === Role.Call || role === Role.Value) && this.tree.isStatement(token);
  }

  private read(token: number, role: Role): void {
    const { tree } = this;
    const isQualified = this.isQualified && !tree.isItem(token);
    this.isQualified = role === Role.Dot || role === Role.DoubleColon || role === Role.CloseCallAngle;
    if (role > Role.CloseBlock) {
      if (!this.isQualified) this.setOperand(undefined);
      return;
    }
    if (isCloser(role)) return this.close(token, role);
    this.scope.moveTo(token);
    if (isOpener(role)) return this.open(token, role);
    const kind = tree.kind(token);
    if (kind === Kind.This || kind === Kind.Super) return this.self(kind, isQualified);
    if (isDeclaredName(role)) this.declarer.declare(token, role);
    else if (role < Role.Value && role > Role.Error && isName(kind)) return this.use(token, role, isQualified);
    else if (role === Role.CaseKeyword || (role === Role.Keyword && kind === Kind.Instanceof)) {
      this.declarer.patterns.analyse(token);
    }
    this.setOperand(undefined);
  }

  private setOperand(type: JavaType | undefined, qualifier = Qualifier.Value): void {
    this.type = type;
    this.qualifier = qualifier;
  }

  private self(kind: Kind, isQualified: boolean): void {
    const type = isQualified ? this.type : this.scope.type;
    this.setOperand(kind === Kind.This || (isQualified && type?.isInterface) ? type : type?.superclass);
  }

  private open(token: number, role: Role): void {
    const depth = this.tree.innerDepth(token);
    const isAngle = role === Role.TypeArguments || role === Role.CallTypeArguments;
    const after = role === Role.Index ? this.type?.element : this.type;
    this.typesAfter[depth] = isAngle || role === Role.Index || role === Role.Arguments ? after : undefined;
    this.qualifiersAfter[depth] = isAngle ? this.qualifier : Qualifier.Value;
    if (role === Role.SwitchBody && this.type) this.selectors.set(token, this.type);
    else if (role === Role.TypeBody || role === Role.AnonymousBody) this.declarer.enterBody(token);
    this.setOperand(undefined);
  }

  private close(token: number, role: Role): void {
    const { tree, typesAfter } = this;
    const opener = tree.parent(token);
    const depth = tree.tokens.depth[token];
    if (role === Role.CloseCast && tree.isItem(opener) && tree.role(tree.parent(opener)) === Role.Group) {
      typesAfter[tree.tokens.depth[opener]] = this.type ?? FOREIGN_TYPE;
    }
    const yieldsContents = role === Role.CloseHeader || tree.role(opener) === Role.Group;
    this.setOperand(typesAfter[depth] ?? (yieldsContents ? this.type : undefined), this.qualifiersAfter[depth]);
  }

  private use(token: number, role: Role, isQualified: boolean): void {
    const { tree } = this;
    if (role === Role.TypeName && tree.kind(token) === Kind.Var) return this.setOperand(undefined);
    const declaration = this.resolve(token, role, isQualified);
    const { kind, modifiers, type } = declaration;
    if (kind === 'namespace') {
      this.packageName = hashWith(isQualified ? this.packageName : EMPTY_HASH, tree.name(token));
      this.setOperand(undefined, Qualifier.Package);
    } else {
      this.setOperand(type, isType(declaration) ? Qualifier.Type : Qualifier.Value);
    }
    if (token < this.from) return;
    if (role === Role.UsedLabel) this.visit(token, declaration, undefined);
    else if (role !== Role.AnnotationName) this.visit(token, declaration, colour(kind, modifiers));
    else this.visit(token, declaration, colour('decorator', modifiers & Modifier.Deprecated));
  }

  private resolve(token: number, role: Role, isQualified: boolean): Declaration {
    const name = this.tree.name(token);
    switch (role) {
      case Role.Name:
        return this.simpleName(token, name);
      case Role.Member:
        return this.member(token, name);
      case Role.Call:
        return this.call(token, name, isQualified);
      case Role.ReferencedMethod:
        return this.type?.findMethod(name) ?? METHOD;
      case Role.AnnotationElement:
        return this.annotationType(token)?.findMethod(name) ?? METHOD;
      case Role.UsedLabel:
        return this.scope.labels.find(name, token)?.declaration ?? VARIABLE;
      case Role.PathName:
        return this.pathName(token, name, isQualified);
      default: {
        const type = isQualified ? this.memberType(name) : this.scope.findType(name);
        const mayBePackage = role === Role.TypeQualifier && (!isQualified || this.qualifier === Qualifier.Package);
        return type ?? (mayBePackage && !this.index.importedTypes.has(name) ? this.foreign.packageOrType(token) : TYPE);
      }
    }
  }

  private simpleName(token: number, name: number): Declaration {
    const { tree, scope, foreign } = this;
    if (this.isCaseLabel(token)) {
      const selector = this.selectors.get(tree.parent(tree.parent(token)));
      return selector?.findField(name) ?? scope.findVariable(name) ?? foreign.caseLabel(token, scope.mayInherit);
    }
    return scope.findVariable(name) ?? this.typeInScope(token, name) ?? foreign.simpleName(token, scope.mayInherit);
  }

  /** On its own, a type's name is no operand: it is a field that this file does not declare, or still being typed. */
  private typeInScope(token: number, name: number): Declaration | undefined {
    const next = this.tree.role(this.tree.nextCode(token));
    const isType = next === Role.Dot || next === Role.DoubleColon || !this.scope.mayInherit;
    return isType ? this.scope.findType(name) : undefined;
  }

  private isCaseLabel(token: number): boolean {
    const { tree } = this;
    if (tree.isItem(token) || tree.role(tree.parent(token)) !== Role.CaseKeyword) return false;
    const before = tree.role(tree.previousCode(token));
    return (before === Role.CaseKeyword || before === Role.Comma) && tree.role(tree.nextCode(token)) !== Role.Dot;
  }

  private member(token: number, name: number): Declaration {
    const { type, qualifier, foreign } = this;
    if (qualifier === Qualifier.Package) return this.memberType(name) ?? foreign.packageOrType(token);
    if (qualifier === Qualifier.Type) {
      return type?.findField(name) ?? type?.findType(name) ?? foreign.staticMember(token);
    }
    if (type?.element && name === LENGTH) return ARRAY_LENGTH;
    return type?.findField(name) ?? foreign.instanceMember(token);
  }

  private memberType(name: number): Declaration | undefined {
    if (this.qualifier !== Qualifier.Package) return this.type?.findType(name);
    return this.packageName === this.index.packageName ? this.index.file.types.get(name) : undefined;
  }

  private call(token: number, name: number, isQualified: boolean): Declaration {
    const { tree } = this;
    const owner = isQualified ? this.type : this.scope.findMethodOwner(name);
    const method = owner?.hasMethod(name) && owner.findMethod(name, tree.items(tree.nextCode(token)).length);
    if (method) return method;
    const isStatic = isQualified ? this.qualifier === Qualifier.Type : this.index.staticImports.has(name);
    return isStatic ? STATIC_METHOD : METHOD;
  }

  /** The type of the annotation that holds `element`, if it has a simple name that the file declares. */
  private annotationType(element: number): JavaType | undefined {
    const { tree } = this;
    const name = tree.previousCode(tree.parent(element));
    return tree.role(tree.previousCode(name)) === Role.At ? this.scope.findType(tree.name(name))?.type : undefined;
  }

  private pathName(token: number, name: number, isQualified: boolean): Declaration {
    const { tree, type, foreign } = this;
    const item = tree.itemOf(token);
    const isImport = tree.kind(item) === Kind.Import;
    if (tree.kind(item) === Kind.Package) return PACKAGE;
    const isLast = tree.role(tree.nextCode(token)) !== Role.Dot;
    const second = tree.nextCode(item);
    if (isImport && isLast && isQualified && tree.kind(second) === Kind.Static) {
      return type?.findField(name) ?? type?.findType(name) ?? type?.findMethod(name) ?? foreign.importedMember(token);
    }
    const ownType = isQualified ? this.memberType(name) : undefined;
    const endsTypeImport = isImport && isLast && isQualified && tree.role(second) !== Role.Keyword;
    return ownType ?? (endsTypeImport ? TYPE : foreign.packageOrType(token));
  }
}

function isType({ kind }: Declaration): boolean {
  return (
    kind !== 'property' && kind !== 'variable' && kind !== 'parameter' && kind !== 'method' && kind !== 'enumMember'
  );
}
