import type { BraceSupport } from '../brace-support.js';
import { NONE } from '../brace-tree.js';
import { Role } from '../role.js';
import { startsContinuation } from '../statement-parts.js';
import { SEARCH_LIMIT, type Continuation, type Continuations } from './continuation.js';

/** One statement off its block's level is a slip. This many in a row are how the block is written. */
const AGREEING_STATEMENTS = 2;

interface Follower {
  readonly token: number;
  /** That of the first line of its kind. */
  readonly first: Continuation;
}

/** The lines just outside a range or keystroke. They will not move, so the lines inside had better join them. */
export class OutsideLines {
  private followers: Follower[] | undefined;
  private readonly statements = new Map<number, number>();

  constructor(
    private readonly support: BraceSupport,
    private readonly continuations: Continuations,
  ) {}

  /** The start of a line below that continues the same construct in the same way, or `NONE`. */
  followerOf({ kind, anchor }: Continuation): number {
    this.followers ??= this.findFollowers();
    const isSame = ({ first }: Follower): boolean =>
      first.anchor === anchor && (first.kind.align ?? first.kind) === (kind.align ?? kind);
    return this.followers.find(isSame)?.token ?? NONE;
  }

  /** A statement of the block on whose indent the nearest ones agree, or `NONE`. */
  statementIn(opener: number): number {
    if (opener >= this.support.first) return NONE;
    let statement = this.statements.get(opener);
    if (statement === undefined) this.statements.set(opener, (statement = this.findStatement(opener)));
    return statement;
  }

  /** The first token of code below, or `NONE`. */
  firstLineBelow(): number {
    return this.support.code.nextCode(this.end - 1);
  }

  /** Where the lines below begin. */
  private get end(): number {
    const { support } = this;
    let token = support.last;
    while (token > support.first && !support.isWritable(token) && token > support.last - SEARCH_LIMIT) token--;
    return support.isWritable(token) ? token + 1 : token;
  }

  private findFollowers(): Follower[] {
    const { continuations, support } = this;
    const { code, original } = support;
    const followers: Follower[] = [];
    for (let token = this.end; token <= code.readableTo; token++) {
      if (!original.startsLine(token) || !startsContinuation(code, token)) continue;
      let first = continuations.of(token);
      for (let left = SEARCH_LIMIT; first.sibling !== NONE && left > 0; left--) {
        if (!support.isWritable(first.sibling) || code.isStatement(first.sibling)) break;
        first = continuations.of(first.sibling);
      }
      if (first.sibling === NONE) followers.push({ token, first });
    }
    return followers;
  }

  private findStatement(opener: number): number {
    const { code, original, first } = this.support;
    const isOfBlock = (token: number): boolean =>
      code.parent(token) === opener &&
      code.isStatement(token) &&
      code.role(token) !== Role.DeclaredLabel &&
      original.startsLine(token) &&
      !this.support.isWritable(token);
    const above: number[] = [];
    for (let token = first, left = SEARCH_LIMIT; above.length < AGREEING_STATEMENTS && left > 0; left--) {
      if (token <= opener || token >= code.links.end[opener]) break;
      token = code.links.childToward(opener, token);
      if (isOfBlock(token)) above.push(token);
      token--;
    }
    let below = this.end;
    while (below <= code.readableTo && !isOfBlock(below)) below++;
    const nearest = below <= code.readableTo ? [...above, below] : above;
    const agree = nearest.every((token) => original.indentOf(token) === original.indentOf(nearest[0]));
    return nearest.length >= AGREEING_STATEMENTS && agree ? nearest[0] : NONE;
  }
}
