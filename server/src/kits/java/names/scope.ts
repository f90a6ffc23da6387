import { OPEN, ROOT } from '../../../syntax/token-tree.js';
import type { LazyTree } from '../../../braces/lazy-tree.js';
import type { Declaration, JavaType } from './declaration.js';

/** The tokens from `start` to the end of `owner`'s subtree, or to `end` if that comes first. */
export interface Reach {
  readonly start: number;
  readonly owner: number;
  end: number;
}

export function reachOf(start: number, owner: number, end = OPEN): Reach {
  return { start, owner, end };
}

interface Binding {
  readonly declaration: Declaration;
  readonly reach: Reach;
  shadowed: Binding | undefined;
}

/** The inside of a type. */
interface Frame {
  readonly type: JavaType;
  readonly start: number;
  readonly owner: number;
  readonly outer: Frame | undefined;
  readonly mayInherit: boolean;
}

/** The names of one sort that are declared in code. A binding is dropped when a lookup finds that it has ended. */
class Bindings {
  private readonly byName = new Map<number, Binding | undefined>();

  constructor(private readonly tree: LazyTree) {}

  add(name: number, declaration: Declaration, reach: Reach): void {
    this.byName.set(name, { declaration, reach, shadowed: this.byName.get(name) });
  }

  /** `at` never goes back between calls. */
  find(name: number, at: number): Binding | undefined {
    let newer: Binding | undefined;
    for (let binding = this.byName.get(name); binding; binding = binding.shadowed) {
      const { start, owner, end } = binding.reach;
      if (at < end && at < this.tree.links.end[owner]) {
        if (at >= start) return binding;
        newer = binding;
      } else if (newer) newer.shadowed = binding.shadowed;
      else this.byName.set(name, binding.shadowed);
    }
    return undefined;
  }
}

/** What the simple names mean at a token that moves forward through the file. */
export class Scope {
  readonly variables: Bindings;
  readonly types: Bindings;
  readonly labels: Bindings;
  private frame: Frame;
  private at = 0;

  constructor(
    private readonly tree: LazyTree,
    file: JavaType,
  ) {
    this.variables = new Bindings(tree);
    this.types = new Bindings(tree);
    this.labels = new Bindings(tree);
    this.frame = { type: file, start: ROOT, owner: ROOT, outer: undefined, mayInherit: file.inheritsForeign };
  }

  /** The type of `this`. */
  get type(): JavaType {
    return this.frame.type;
  }

  /** Whether a name that is not found could still be a field: inherited, or imported on demand. */
  get mayInherit(): boolean {
    return this.frame.mayInherit;
  }

  moveTo(token: number): void {
    this.at = token;
    while (this.frame.outer && token >= this.tree.links.end[this.frame.owner]) this.frame = this.frame.outer;
  }

  /** Brings the members of `type` into scope from here to the end of `owner`. */
  enter(type: JavaType, owner: number): void {
    const outer = this.frame;
    this.frame = { type, start: this.at, owner, outer, mayInherit: outer.mayInherit || type.inheritsForeign };
  }

  findVariable(name: number): Declaration | undefined {
    const local = this.variables.find(name, this.at);
    for (let frame: Frame | undefined = this.frame; isInside(frame, local); frame = frame.outer) {
      const field = frame.type.findField(name);
      if (field) return field;
    }
    return local?.declaration;
  }

  readonly findType = (name: number): Declaration | undefined => {
    const local = this.types.find(name, this.at);
    for (let frame: Frame | undefined = this.frame; isInside(frame, local); frame = frame.outer) {
      const member = frame.type.findType(name);
      if (member) return member;
    }
    return local?.declaration;
  };

  /** The innermost type that has a method of this name. */
  findMethodOwner(name: number): JavaType | undefined {
    let frame: Frame | undefined = this.frame;
    while (frame && !frame.type.hasMethod(name)) frame = frame.outer;
    return frame?.type;
  }
}

/** Whether the frame's members shadow the binding. */
function isInside(frame: Frame | undefined, binding: Binding | undefined): frame is Frame {
  return frame !== undefined && (!binding || frame.start > binding.reach.start);
}
