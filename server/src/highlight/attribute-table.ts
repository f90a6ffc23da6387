/** What a highlight says about its text: a plain object. */
export type Attributes = Readonly<Record<string, unknown>>;

/** Gives equal attribute sets one number and one frozen object. Values are compared as `Map` keys are. */
export class AttributeTable<A extends object> {
  private readonly sets: A[] = [];
  private readonly byIdentity = new WeakMap<A, number>();
  private readonly byContent = new Map<string, number>();
  /** A number for each name and value, from which the keys of `byContent` are made. */
  private readonly atoms = new Map<unknown, number>();
  /** By the lower set and then the upper one. */
  private readonly merges: (Map<number, number> | undefined)[] = [];
  private mergeCount = 0;

  /** How much the table holds: its sets and remembered merges. */
  get size(): number {
    return this.sets.length + this.mergeCount;
  }

  get(id: number): A {
    return this.sets[id];
  }

  /** The number of a set. One that is not frozen is copied, since its owner may change it. */
  intern(attributes: A): number {
    return this.byIdentity.get(attributes) ?? this.internByContent(attributes);
  }

  /** The number of the union of two sets, in which the upper one's values win. */
  merge(lower: number, upper: number): number {
    const known = (this.merges[lower] ??= new Map<number, number>());
    let id = known.get(upper);
    if (id === undefined) {
      id = this.intern({ ...this.sets[lower], ...this.sets[upper] });
      known.set(upper, id);
      this.mergeCount++;
    }
    return id;
  }

  private internByContent(attributes: A): number {
    const frozen = Object.isFrozen(attributes) ? attributes : Object.freeze({ ...attributes });
    const key = Reflect.ownKeys(frozen)
      .map((name) => `${this.atom(name)}=${this.atom(Reflect.get(frozen, name))}`)
      .sort()
      .join();
    let id = this.byContent.get(key);
    if (id === undefined) {
      id = this.sets.push(frozen) - 1;
      this.merges.push(undefined);
      this.byContent.set(key, id);
    }
    if (frozen === attributes) this.byIdentity.set(attributes, id);
    return id;
  }

  private atom(value: unknown): number {
    let atom = this.atoms.get(value);
    if (atom === undefined) this.atoms.set(value, (atom = this.atoms.size));
    return atom;
  }
}
