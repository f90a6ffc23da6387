import { Flag, type TokenStore } from './token-store.js';
import { ROOT, type TokenTree } from './token-tree.js';

/** How many tokens past a checkpoint the parser may have seen on its way there. */
export const PEEK = 2;

const READ_AHEAD = 192;

/** Unwinds the parser from a checkpoint. */
export const PASS_STOPPED = new Error('The structure pass stopped at a checkpoint.');

/** The tokens whose structure is out of date. */
export interface Damage {
  /** The first token that may differ from the last complete structure. */
  start: number;
  /** The structure is right below this token. */
  parsedTo: number;
  /** The checkpoint, at or before `parsedTo`, where the next run starts. */
  resumeAt: number;
  /** From this token on, the roles are those of the last complete structure. */
  end: number;
  /** The lowest depth that any token from `start` to `end` has had. */
  lowestDepth: number;
}

/** A token whose reading depends on whether the document's imbalance has this sign. */
export interface Doubt {
  readonly token: number;
  readonly sign: number;
}

/**
 * One run of a language's parser, from a checkpoint to a later one.
 *
 * The parser reports a checkpoint before each element of a list. What it does from there on may depend only on the
 * tokens that follow and on the element's ancestors, never on earlier elements. A recursive parser starts at token 0
 * and lets `skipElements` take each list to the place that matters; an iterative one starts at `resumeAt` and rebuilds
 * its stack from that token's ancestors in `tree`.
 */
export class StructurePass {
  /** Whether the run ended because the rest of the old structure still holds. */
  converged = false;
  /** The token after the last one that this run assigned. */
  assignedTo: number;
  readonly doubts: Doubt[] = [];
  private furthest = 0;
  private checkpointAt = -1;

  /** @internal */
  constructor(
    readonly tokens: TokenStore,
    /** Linked up to and including `resumeAt`, unless that is 0. */
    readonly tree: TokenTree,
    readonly resumeAt: number,
    private readonly wantedTo: number,
    private readonly damage: Damage,
    private readonly imbalance: number,
  ) {
    this.assignedTo = resumeAt;
  }

  /** The kind of `token`. Call it before reading anything else of a token; never pass `END_OF_TEXT`. */
  kindAt(token: number): number {
    if (token > this.furthest) {
      this.furthest = token;
      if (token >= this.tokens.flatCount) this.tokens.reach(token + READ_AHEAD);
    }
    return this.tokens.kind[token];
  }

  assign(token: number, role: number, depth: number, flags: number): void {
    if (token < this.resumeAt) return;
    const { tokens, damage } = this;
    if (token === this.checkpointAt) flags |= Flag.Checkpoint;
    const oldDepth = tokens.depth[token];
    this.assignedTo = token + 1;
    if (token < damage.start) {
      if (tokens.role[token] === role && oldDepth === depth && tokens.flags[token] === flags) return;
      damage.start = token;
    }
    const lowest = oldDepth < depth ? oldDepth : depth;
    if (lowest < damage.lowestDepth) damage.lowestDepth = lowest;
    tokens.role[token] = role;
    tokens.depth[token] = depth;
    tokens.flags[token] = flags;
  }

  /** Says that `token`, the next to be assigned, starts an element at `depth`. Does not return if the run is over. */
  checkpoint(token: number, depth: number): void {
    if (this.furthest > token + PEEK) return;
    this.checkpointAt = token;
    if (token <= this.resumeAt) return;
    const { tokens, damage } = this;
    // No token of the damage was shallower, so the old and the new element have the same, untouched ancestors.
    this.converged =
      token >= damage.end &&
      (tokens.flags[token] & Flag.Checkpoint) !== 0 &&
      tokens.depth[token] === depth &&
      depth <= damage.lowestDepth;
    if (this.converged || token >= this.wantedTo) throw PASS_STOPPED;
  }

  /** Where to go on in the list under `parent` whose elements lie at `depth`, the first of them being `first`. */
  skipElements(parent: number, depth: number, first: number): number {
    if (first >= this.resumeAt) return first;
    const { tree, tokens } = this;
    const last = parent === ROOT ? this.resumeAt : Math.min(this.resumeAt, tree.end[parent] - 1);
    for (let child = tree.childToward(parent, last); child > first; child = tree.previousSibling(child)) {
      if (tokens.flags[child] & Flag.Checkpoint && tokens.depth[child] === depth) return child;
    }
    return first;
  }

  /** Whether the document has too many openers (1) or closers (-1). When that changes, `token` is parsed again. */
  hasImbalance(sign: 1 | -1, token: number): boolean {
    this.doubts.push({ token, sign });
    return this.imbalance === sign;
  }
}
