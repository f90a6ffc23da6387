import { SpareBuffer } from './spare-buffer.js';
import type { TokenStore } from './token-store.js';

/** The parent of a top-level token. */
export const ROOT = -1;

/** The `end` of a token whose last descendant has not been linked yet. */
export const OPEN = 0x3fffffff;

const spare = new SpareBuffer();
const NO_LINKS = new Int32Array(0);

/**
 * The tree that the tokens' depths spell out. Depths survive an edit and indices do not, so the links are derived
 * again, only as far as a request reads.
 */
export class TokenTree {
  parent = NO_LINKS;
  /** The index after the token's last descendant, which is its next sibling if it has one. */
  end = NO_LINKS;
  /** The tokens below this index are linked. */
  count = 0;

  constructor(private readonly tokens: TokenStore) {}

  /** The ancestor of `token`, or the token itself, whose parent is `parent`. */
  childToward(parent: number, token: number): number {
    while (this.parent[token] > parent) token = this.parent[token];
    return token;
  }

  /** The sibling before `token`, or -1. */
  previousSibling(token: number): number {
    const parent = this.parent[token];
    return token - 1 === parent ? -1 : this.childToward(parent, token - 1);
  }

  /** @internal */
  linkTo(count: number): void {
    if (count <= this.count) return;
    const { tokens } = this;
    tokens.reach(count - 1);
    if (this.parent.length < count) this.grow(tokens.capacity);
    const { parent, end } = this;
    const { depth } = tokens;
    const first = this.count;
    // Set before the loop: V8 compiles a long loop while it runs, and falls back at any step after it that has not run yet.
    this.count = count;
    for (let token = first; token < count; token++) {
      let open = token - 1;
      for (; open !== ROOT && depth[open] >= depth[token]; open = parent[open]) end[open] = token;
      parent[token] = open;
      end[token] = OPEN;
    }
  }

  /** @internal */
  unlinkFrom(token: number): void {
    if (token >= this.count) return;
    for (let open = token - 1; open !== ROOT; open = this.parent[open]) this.end[open] = OPEN;
    this.count = token;
  }

  /** @internal Lets another tree have the memory. */
  discard(): void {
    spare.giveBack(this.parent.buffer);
  }

  private grow(capacity: number): void {
    const { parent, end } = this;
    const both = new Int32Array(spare.take(2 * capacity * Int32Array.BYTES_PER_ELEMENT), 0, 2 * capacity);
    this.parent = both.subarray(0, capacity);
    this.parent.set(parent);
    this.end = both.subarray(capacity);
    this.end.set(end);
  }
}
