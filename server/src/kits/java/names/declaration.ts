import type { TokenType } from '../../../highlight/colour.js';

/** What a name stands for. */
export interface Declaration {
  readonly kind: TokenType;
  /** `Modifier` bits. */
  modifiers: number;
  /** The type that it is, holds or returns, if that is declared in this file. */
  type: JavaType | undefined;
  /** Whether it is declared elsewhere, so that its kind comes from an import, its position or its spelling. */
  readonly isForeign: boolean;
}

/** The methods of one name that take the same number of arguments. Without types, calls cannot tell them apart. */
interface Overloads {
  readonly arity: number;
  readonly isVariadic: boolean;
  readonly declaration: Declaration;
}

/** Bounds a lookup, whatever the hierarchy. */
const MAX_ANCESTORS = 32;

/** A type that the file declares, or the file itself. Names are hashes. It holds no position, so it outlives edits. */
export class JavaType {
  readonly fields = new Map<number, Declaration>();
  readonly types = new Map<number, Declaration>();
  /** The supertypes that the file declares, nearest first. */
  ancestors: JavaType[] = [];
  superclass: JavaType | undefined;
  /** Whether it may inherit members from another file. */
  inheritsForeign = false;
  /** Of an array type. */
  element: JavaType | undefined;
  private readonly methods = new Map<number, Overloads[]>();
  private arrayType: JavaType | undefined;

  /** `id` tells the types of one file apart. */
  constructor(
    readonly id: number,
    readonly outer?: JavaType,
    readonly declaration?: Declaration,
  ) {}

  get isInterface(): boolean {
    return this.declaration?.kind === 'interface';
  }

  /** The type of an array of this. */
  get array(): JavaType {
    this.arrayType ??= Object.assign(new JavaType(this.id), { element: this });
    return this.arrayType;
  }

  /** Overloads of one arity keep only what they have in common. */
  addMethod(name: number, arity: number, isVariadic: boolean, declaration: Declaration): void {
    let overloads = this.methods.get(name);
    if (!overloads) this.methods.set(name, (overloads = []));
    const twin = overloads.find((other) => other.arity === arity && other.isVariadic === isVariadic)?.declaration;
    if (!twin) return void overloads.push({ arity, isVariadic, declaration });
    twin.modifiers &= declaration.modifiers;
    if (twin.type !== declaration.type) twin.type = undefined;
  }

  /** Extends `ancestors` from the direct supertypes to all of them. */
  closeAncestors(): void {
    const all = new Set<JavaType>(this.ancestors.slice(0, MAX_ANCESTORS));
    for (const ancestor of all) {
      this.inheritsForeign ||= ancestor.inheritsForeign;
      for (const further of ancestor.ancestors) {
        if (all.size < MAX_ANCESTORS) all.add(further);
        else this.inheritsForeign = true;
      }
    }
    this.ancestors = [...all];
  }

  findField(name: number): Declaration | undefined {
    let found = this.fields.get(name);
    for (let i = 0; !found && i < this.ancestors.length; i++) found = this.ancestors[i].fields.get(name);
    return found;
  }

  findType(name: number): Declaration | undefined {
    let found = this.types.get(name);
    for (let i = 0; !found && i < this.ancestors.length; i++) found = this.ancestors[i].types.get(name);
    return found;
  }

  hasMethod(name: number): boolean {
    return this.methods.has(name) || this.ancestors.some((ancestor) => ancestor.methods.has(name));
  }

  /** The method that takes `count` arguments or, without a count, the first of that name. */
  findMethod(name: number, count?: number): Declaration | undefined {
    let found = this.ownMethod(name, count);
    for (let i = 0; !found && i < this.ancestors.length; i++) found = this.ancestors[i].ownMethod(name, count);
    return found;
  }

  /** The method that was added with this very signature. */
  declaredMethod(name: number, arity: number, isVariadic: boolean): Declaration | undefined {
    return this.methods.get(name)?.find((other) => other.arity === arity && other.isVariadic === isVariadic)
      ?.declaration;
  }

  private ownMethod(name: number, count: number | undefined): Declaration | undefined {
    const overloads = this.methods.get(name);
    if (!overloads || count === undefined) return overloads?.[0].declaration;
    return (
      this.declaredMethod(name, count, false) ??
      overloads.find(({ arity, isVariadic }) => isVariadic && count >= arity - 1)?.declaration
    );
  }
}
