import { NONE } from '../../../braces/brace-tree.js';
import type { LazyTree } from '../../../braces/lazy-tree.js';
import { Kind } from '../kind.js';
import { NameIndex } from '../../../braces/names/naming.js';
import { Role } from '../../../braces/role.js';
import { EMPTY_HASH, hashOfName, hashWith } from '../../../braces/lex/words.js';
import { endsStep, type Steps } from '../../../util/steps.js';
import type { JavaType } from './declaration.js';
import { readParameters } from './heads.js';
import { MEMBERS_PER_STEP, TypeReader, type Member } from './type-reader.js';

const WELL_KNOWN_ROOTS = ['java', 'javax', 'jakarta', 'jdk', 'sun', 'com', 'org'].map(hashOfName);

/** What a file imports, and declares outside its bodies of code. Names are hashes. */
export class FileIndex extends NameIndex {
  readonly importedTypes = new Set<number>();
  readonly staticImports = new Set<number>();
  /** The first names of packages. */
  readonly packageRoots = new Set<number>(WELL_KNOWN_ROOTS);
  /** The file's package: the hashes of its names, chained by `hashWith`. */
  packageName = EMPTY_HASH;

  /** `file` holds the top-level types, and the members of a compact source file. It inherits what is imported on demand. */
  private constructor(readonly file: JavaType) {
    super();
  }

  static *read(tree: LazyTree): Steps<FileIndex> {
    yield* tree.syntax.parseInSteps();
    const reader = new TypeReader(tree);
    const index = new FileIndex(reader.createType());
    yield* index.fill(tree, reader);
    return index;
  }

  private *fill(tree: LazyTree, reader: TypeReader): Steps {
    const imports: number[] = [];
    for (let item = 0; item < tree.tokens.count; item = tree.end(item)) {
      if (!tree.isItem(item)) continue;
      if (tree.kind(item) === Kind.Import) imports.push(item);
      else if (tree.kind(item) === Kind.Package) this.readPackage(tree, item);
      else yield* reader.readMember(item, this.file);
    }
    for (const item of imports) this.readImport(tree, item);
    yield* reader.finish();

    this.shape += `${this.packageName} ${describeType(this.file)}`;
    for (let i = 0; i < reader.members.length; i++) {
      this.noteMember(tree, reader.members[i]);
      if (endsStep(i, MEMBERS_PER_STEP)) yield;
    }
    for (const opener of reader.bodies) {
      const closer = tree.closerOf(opener);
      if (closer !== NONE) this.bodies.push(tree.tokens.start[opener], tree.tokens.start[closer]);
    }
  }

  private readPackage(tree: LazyTree, item: number): void {
    this.packageName = this.readPath(tree, item).reduce((hash, token) => hashWith(hash, tree.name(token)), EMPTY_HASH);
  }

  private readImport(tree: LazyTree, item: number): void {
    const second = tree.nextCode(item);
    if (tree.kind(second) === Kind.Module && tree.role(second) === Role.Keyword) return;
    const path = this.readPath(tree, item);
    const last = path.pop();
    if (last === undefined) return;
    const isStatic = tree.kind(second) === Kind.Static;
    const holder = this.ownType(path.map((token) => tree.name(token)));
    if (holder) {
      if (!this.file.ancestors.includes(holder)) this.file.ancestors.push(holder);
    } else if (tree.kind(last) === Kind.Star) {
      this.file.inheritsForeign ||= isStatic;
    } else {
      (isStatic ? this.staticImports : this.importedTypes).add(tree.name(last));
      this.note(tree.name(last), isStatic ? 'static import' : 'import');
    }
  }

  private readPath(tree: LazyTree, item: number): number[] {
    const path: number[] = [];
    for (let token = item, end = tree.end(item); token < end; token++) {
      if (tree.role(token) === Role.PathName) path.push(token);
    }
    if (path.length > 0 && !this.packageRoots.has(tree.name(path[0]))) {
      this.packageRoots.add(tree.name(path[0]));
      this.note(tree.name(path[0]), 'package');
    }
    return path;
  }

  /** The type of this file that a fully qualified name stands for. */
  private ownType(path: number[]): JavaType | undefined {
    let at = 0;
    for (let hash = EMPTY_HASH; hash !== this.packageName; hash = hashWith(hash, path[at++])) {
      if (at === path.length) return undefined;
    }
    let type: JavaType | undefined = this.file;
    for (const name of path.slice(at)) type = type?.types.get(name)?.type;
    return type === this.file ? undefined : type;
  }

  private noteMember(tree: LazyTree, { token, owner, head, declaration }: Member): void {
    const { kind, modifiers, type } = declaration;
    const role = tree.role(token);
    const fact = `${role} ${kind} ${modifiers} ${owner?.id}`;
    if (role === Role.DeclaredType) {
      this.shape += `;${tree.name(token)} ${fact} ${type ? describeType(type) : ''}`;
      return;
    }
    let dimensions = 0;
    for (let element = type?.element; element; element = element.element) dimensions++;
    const parameters = role === Role.DeclaredMethod ? readParameters(tree, token).join() : '';
    this.note(tree.name(token), `${fact} ${head.modifiers} ${type?.id} ${dimensions} ${parameters}`);
  }
}

function describeType({ id, superclass, inheritsForeign, ancestors }: JavaType): string {
  return `${id} ${superclass?.id} ${inheritsForeign} ${ancestors.map((ancestor) => ancestor.id).join()}`;
}
