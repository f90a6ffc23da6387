import { colour, Modifier, type Colour } from '../../../highlight/colour.js';
import { NONE } from '../../../braces/brace-tree.js';
import type { LazyTree } from '../../../braces/lazy-tree.js';
import { Kind } from '../kind.js';
import { isBlockOpener, Role } from '../../../braces/role.js';
import { complete } from '../../../util/steps.js';
import type { Declaration, JavaType } from './declaration.js';
import { isMemberName, nameBefore, readHead, readMemberHead, type Head } from '../../../braces/java-family/heads.js';
import { declare, declaredType, declareMember, readParameters, resolveType } from './heads.js';
import { PatternFlow } from './pattern-flow.js';
import { reachOf, type Reach, type Scope } from './scope.js';
import { TypeReader } from './type-reader.js';

/** Hears of a name, what it stands for, and its colour. A label has none. */
export type NameVisitor = (token: number, declaration: Declaration, colour: Colour | undefined) => void;

/** Brings each declared name into scope, for as far as it reaches. */
export class Declarer {
  readonly patterns: PatternFlow;
  /** By the first token of the type's declaration. */
  private readonly namedTypes = new Map<number, JavaType>();
  private readonly typeParameters = new Map<number, Declaration>();
  /** By the lambda's arrow. */
  private readonly lambdaEnds = new Map<number, number>();
  private headItem = NONE;
  private head: Head | undefined;

  constructor(
    private readonly tree: LazyTree,
    private readonly scope: Scope,
    private readonly visit: NameVisitor,
  ) {
    this.patterns = new PatternFlow(tree);
  }

  declare(token: number, role: Role): void {
    if (isMemberName(role)) return this.declareMember(token, role);
    if (role === Role.DeclaredLabel) return this.declareLabel(token);
    const declaration =
      role === Role.DeclaredTypeParameter ? this.declareTypeParameter(token) : this.declareVariable(token, role);
    this.visit(token, declaration, colourAsDeclared(declaration));
  }

  /** Enters a `TypeBody` or an `AnonymousBody`. */
  enterBody(body: number): void {
    const { tree, scope } = this;
    const named = tree.role(body) === Role.TypeBody && this.namedTypes.get(tree.parent(body));
    if (named) return scope.enter(named, body);
    const reader = new TypeReader(tree, scope.findType);
    const type = reader.createType();
    type.superclass = this.anonymousSupertype(body);
    if (type.superclass) type.ancestors.push(type.superclass);
    else type.inheritsForeign = true;
    for (const item of tree.items(body)) complete(reader.readMember(item, type));
    complete(reader.finish());
    scope.enter(type, body);
  }

  private anonymousSupertype(body: number): JavaType | undefined {
    const { tree, scope } = this;
    const before = tree.stepBack(body);
    const name = tree.role(before) === Role.Arguments ? nameBefore(tree, before) : before;
    if (tree.role(name) === Role.DeclaredEnumConstant) return scope.type;
    return tree.role(name) === Role.TypeName ? resolveType(tree, name, scope.findType) : undefined;
  }

  private declareMember(token: number, role: Role): void {
    const { tree, scope } = this;
    const item = tree.itemOf(token);
    const list = tree.parent(item);
    let owner: JavaType | undefined;
    if (role === Role.DeclaredComponent) owner = this.namedTypes.get(tree.parent(list));
    else if (tree.holdsMembers(list)) owner = scope.type;
    const own = declareMember(tree, token, this.headOf(item, readMemberHead), owner);

    const name = tree.name(token);
    let declaration: Declaration | undefined;
    if (role === Role.DeclaredType) {
      declaration = owner ? owner.types.get(name) : this.declareLocalType(item, token);
      if (declaration?.type) this.namedTypes.set(item, declaration.type);
    } else if (role === Role.DeclaredMethod) declaration = owner?.declaredMethod(name, ...readParameters(tree, token));
    else if (role === Role.DeclaredConstructor) declaration = owner?.declaration;
    else declaration = owner?.fields.get(name);
    this.visit(token, declaration ?? own, colourAsDeclared(own));
  }

  private declareLocalType(item: number, token: number): Declaration {
    const { tree, scope } = this;
    const reader = new TypeReader(tree, scope.findType);
    complete(reader.readMember(item, undefined));
    const { declaration } = reader.members[0];
    scope.types.add(tree.name(token), declaration, reachOf(token, this.blockOf(item)));
    complete(reader.finish());
    return declaration;
  }

  /** A bound may name a later parameter, so the first of a list declares them all. */
  private declareTypeParameter(token: number): Declaration {
    const { tree, typeParameters } = this;
    if (!typeParameters.has(token)) {
      const list = tree.parent(tree.itemOf(token));
      for (const item of tree.items(list)) {
        const name = tree.findIn(item, Role.DeclaredTypeParameter);
        if (name === NONE) continue;
        const declaration = declare('typeParameter', 0);
        typeParameters.set(name, declaration);
        this.scope.types.add(tree.name(name), declaration, reachOf(list, tree.itemOf(list)));
      }
    }
    return typeParameters.get(token) as Declaration;
  }

  /** A label is an item of its own, in front of its statement. */
  private declareLabel(token: number): void {
    const { tree } = this;
    const declaration = declare('variable', 0);
    this.scope.labels.add(tree.name(token), declaration, reachOf(token, Math.max(0, tree.parent(token))));
    this.visit(token, declaration, undefined);
  }

  private declareVariable(token: number, role: Role): Declaration {
    const { tree, scope } = this;
    const name = tree.name(token);
    const next = tree.nextCode(token);
    if (role === Role.DeclaredParameter && tree.role(next) === Role.Arrow) {
      const parameter = declare('parameter', 0);
      scope.variables.add(name, parameter, this.lambdaReach(token, next));
      return parameter;
    }

    const item = tree.itemOf(token);
    const head = role === Role.DeclaredPattern ? this.patternHead(item, token) : this.headOf(item, readHead);
    const isInferred = head.typeName !== NONE && tree.kind(head.typeName) === Kind.Var;
    const type = isInferred ? this.createdType(next) : declaredType(tree, token, head, scope.findType);
    const declaration = declare(role === Role.DeclaredParameter ? 'parameter' : 'variable', head.modifiers, type);
    if (role !== Role.DeclaredPattern) scope.variables.add(name, declaration, this.reach(item, token, next));
    else for (const reach of this.patterns.reachesOf(token)) scope.variables.add(name, declaration, reach);
    return declaration;
  }

  /** Remembers the last head, since one declaration can have thousands of names. */
  private headOf(item: number, read: (tree: LazyTree, item: number) => Head): Head {
    if (this.headItem !== item || !this.head) this.head = read(this.tree, item);
    this.headItem = item;
    return this.head;
  }

  private patternHead(item: number, token: number): Head {
    const { tree } = this;
    let first = token;
    while (first !== item && tree.kind(first) !== Kind.Instanceof && tree.role(first) !== Role.Comma) {
      first = tree.stepBack(first);
    }
    return readHead(tree, item, first);
  }

  /** The type of a `var` that is given `new T(…)`, from its `=` on. */
  private createdType(assign: number): JavaType | undefined {
    const { tree } = this;
    let token = tree.nextCode(assign);
    if (tree.role(assign) !== Role.Assign || tree.kind(token) !== Kind.New) return undefined;
    do token = tree.nextCode(token);
    while (tree.role(token) === Role.TypeQualifier || tree.role(token) === Role.Dot);
    if (tree.role(token) !== Role.TypeName) return undefined;
    let after = tree.nextCode(token);
    if (tree.role(after) === Role.TypeArguments) after = tree.codeFrom(tree.end(after));
    if (tree.role(after) !== Role.Arguments || tree.role(tree.codeFrom(tree.end(after))) === Role.Dot) return undefined;
    return resolveType(tree, token, this.scope.findType);
  }

  /** Of a local variable, or of a parameter in parentheses. */
  private reach(item: number, token: number, next: number): Reach {
    const { tree } = this;
    if (tree.isStatement(item)) return reachOf(token, this.blockOf(item));
    const list = tree.parent(item);
    const owner = tree.itemOf(list);
    if (tree.role(list) === Role.Parameters) return reachOf(token, owner);
    if (tree.kind(owner) === Kind.For && tree.role(list) === Role.Header) {
      return reachOf(tree.role(next) === Role.ForEachColon ? tree.end(item) : token, owner);
    }
    const after = tree.codeFrom(tree.bracketEnd(list));
    if (tree.role(after) === Role.Arrow) return this.lambdaReach(token, after);
    return reachOf(token, tree.role(after) === Role.Block && !tree.isItem(after) ? after : list);
  }

  private blockOf(statement: number): number {
    const parent = this.tree.parent(statement);
    return isBlockOpener(this.tree.role(parent)) ? parent : statement;
  }

  private lambdaReach(token: number, arrow: number): Reach {
    const { tree } = this;
    const body = tree.nextCode(arrow);
    if (tree.role(body) === Role.LambdaBody) return reachOf(token, body);
    if (!this.lambdaEnds.has(arrow)) this.findLambdaEnds(arrow);
    return reachOf(token, tree.parent(arrow), this.lambdaEnds.get(arrow));
  }

  /** An expression lambda ends at a comma, or at the colon of a conditional around it. One pass serves nested ones. */
  private findLambdaEnds(first: number): void {
    const { tree } = this;
    const end = tree.end(tree.parent(first));
    const open: number[] = [];
    let token = first;
    for (; token < end && tree.role(token) !== Role.Comma; token = tree.end(token)) {
      const role = tree.role(token);
      if (role === Role.Arrow || role === Role.TernaryQuestion) open.push(token);
      if (role !== Role.TernaryColon) continue;
      for (let last = open.pop(); last !== undefined && tree.role(last) === Role.Arrow; last = open.pop()) {
        this.lambdaEnds.set(last, token);
      }
      if (open.length === 0) return;
    }
    for (const arrow of open) this.lambdaEnds.set(arrow, token);
  }
}

function colourAsDeclared({ kind, modifiers }: Declaration): Colour {
  return colour(kind, modifiers | Modifier.Declaration);
}
