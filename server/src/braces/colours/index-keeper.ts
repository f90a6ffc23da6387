import { spanWithChange, type Span } from '../../text/edit.js';
import { NONE } from '../brace-tree.js';
import type { LazyTree } from '../lazy-tree.js';
import type { NameIndex, Naming } from '../names/naming.js';
import { complete, type Steps } from '../../util/steps.js';
import { mentionsOf, type Surroundings } from './affected.js';

const MAX_SPANS = 64;

/** Keeps a file's index across edits, and reads the file again only if one of them reaches outside a body of code. */
export class IndexKeeper {
  private index: NameIndex | undefined;
  /** Whether the index was read after the last edit. */
  private isFresh = false;
  /** Whether a reading has been found necessary, and has not ended. An edit can cut one short. */
  private isOwed = true;
  /** The edits that the offsets of the index's bodies do not know of yet, and by how much they grew the text. */
  private edited: Span | undefined;
  private growth = 0;
  /** The place in the index's `bodies` of the one that holds the last edits, or `NONE`. */
  private editedBody = NONE;

  /** `work.indexed` counts the readings of the file. */
  constructor(
    private readonly tree: LazyTree,
    private readonly naming: Naming,
    private readonly work: { indexed: number },
  ) {
    tree.syntax.document.addChangeListener((change) => {
      this.isFresh = false;
      this.edited = spanWithChange(this.edited, change);
      this.growth += change.newEnd - change.oldEnd;
    });
  }

  /** Right once `update` has heard of every change. */
  get current(): NameIndex {
    return this.index ?? this.adopt(complete(this.naming.readIndex(this.tree)));
  }

  /** Returns the spans whose names mean something else after a change. */
  *update(change: Surroundings): Steps<Span[]> {
    const old = this.index;
    if (this.isFresh) return [];
    if (old && !this.isOwed) {
      if (this.edited) this.followEdits(old.bodies, this.edited);
      if (this.editedBody !== NONE && (!change.isIndexed || this.staysInBody(old.bodies, change))) return [];
    }
    this.isOwed = true;
    const index = yield* this.naming.readIndex(this.tree);
    const names = old && index.namesChangedSince(old);
    const spans = names
      ? yield* mentionsOf(this.tree, names, 0, this.tree.tokens.count, MAX_SPANS)
      : [{ start: 0, end: this.tree.syntax.document.length }];
    this.adopt(index);
    return spans;
  }

  private adopt(index: NameIndex): NameIndex {
    this.index = index;
    this.isOwed = false;
    this.isFresh = true;
    this.edited = undefined;
    this.growth = 0;
    this.work.indexed++;
    return this.index;
  }

  private followEdits(bodies: number[], { start, end }: Span): void {
    let body = bodies.length - 2;
    for (; body >= 0 && bodies[body] >= start; body -= 2) {
      bodies[body] += this.growth;
      bodies[body + 1] += this.growth;
    }
    if (body >= 0) bodies[body + 1] += this.growth;
    this.editedBody = body >= 0 && end <= bodies[body + 1] ? body : NONE;
    this.edited = undefined;
    this.growth = 0;
  }

  /** A change at either end of a body takes in its brace, and is still harmless if the braces are the same two. */
  private staysInBody(bodies: number[], { before, after }: Surroundings): boolean {
    const { tree } = this;
    const opener = tree.syntax.tokenAt(bodies[this.editedBody]);
    const closer = tree.closerOf(opener);
    return (
      closer !== NONE &&
      tree.tokens.start[closer] === bodies[this.editedBody + 1] &&
      before >= tree.previousCode(opener) &&
      after <= tree.nextCode(closer)
    );
  }
}
