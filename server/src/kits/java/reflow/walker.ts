import { Role } from '../../../braces/role.js';
import { Flow, NO_SIGNAL, TOO_WIDE, Wrap, type Signal } from '../../../format/reflow/flow.js';
import { isName, Kind } from '../kind.js';
import { BlankLines, type Blank } from './blank-lines.js';
import type { Code } from './code.js';
import { addLeading, addTrailing, leadingStart } from './comments.js';

/** In levels of the style's indentation. */
export const enum Indent {
  None = 0,
  Block = 1,
  Continuation = 2,
}

/** The constructs that hold each other. They are reached through the walker, so that their files form no cycle. */
export interface Constructs {
  readonly expression: (walker: Walker) => void;
  readonly type: (walker: Walker) => void;
  readonly annotation: (walker: Walker) => void;
  readonly statement: (walker: Walker) => void;
  readonly typeBody: (walker: Walker) => void;
  readonly typeDeclaration: (walker: Walker) => void;
}

/** Thrown where the tokens are not Java. It is made once, since a broken file may throw it for every line. */
export const UNREADABLE = new Error('The code cannot be reflowed.');

/** A member that nests constructs deeper than this counts as unreadable, so no input overflows the stack. */
const MAX_DEPTH = 400;

/** Goes through the code of a file once, and adds its tokens with the comments that cling to them. */
export class Walker {
  readonly flow = new Flow();
  readonly blankLines: BlankLines;
  /** The position of the next token. */
  at = 0;
  /** Whether some code was unreadable. */
  isBroken = false;
  /** Whether unreadable code ends the walk, and leaves the flow as far as it got. */
  stopsAtFault = false;
  /** The simple names of the imported annotations that are known to qualify types. */
  readonly typeAnnotations = new Set<string>();
  private depth = 0;
  /** Whether the last token's comments wait until its groups are closed. */
  private hasTrailing = false;
  private trailingIndent = 0;

  constructor(
    readonly code: Code,
    readonly constructs: Constructs,
    readonly indentSize: number,
    /** The tokens that matter. A member outside them is passed over. */
    readonly window: { readonly first: number; readonly last: number },
  ) {
    this.blankLines = new BlankLines(code);
  }

  get kind(): Kind {
    return this.code.kind[this.at];
  }

  get role(): Role {
    return this.code.role[this.at];
  }

  /** Adds the next token, whatever it is. Comments in front of it get `commentIndent`. */
  take(commentIndent = Indent.None): void {
    if (this.hasTrailing) this.flushTrailing();
    const { code, at } = this;
    const token = code.token[at];
    if (token === (at === 0 ? 0 : code.token[at - 1] + 1)) this.blankLines.grant(token, token);
    else this.takeLeading(token, commentIndent);
    this.flow.text(token, code.kind[at] === Kind.TextBlock ? TOO_WIDE : code.tokens.length[token]);
    this.hasTrailing = code.token[at + 1] > token + 1;
    this.trailingIndent = 0;
    this.at = at + 1;
  }

  expect(kind: Kind, commentIndent = Indent.None): void {
    if (this.kind !== kind || this.role === Role.Error) throw UNREADABLE;
    this.take(commentIndent);
  }

  accept(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.expect(kind);
    return true;
  }

  name(): void {
    if (!isName(this.kind) || this.role === Role.Error) throw UNREADABLE;
    this.take();
  }

  /** Takes an operator, which may be several tokens. */
  operator(): void {
    do this.take();
    while (this.role === Role.OperatorRest);
  }

  /** Takes a `{`. A block comment after it moves to the next line. */
  openBrace(commentIndent = Indent.None): void {
    this.expect(Kind.LeftBrace, commentIndent);
    this.trailingIndent = this.indentSize;
  }

  /** Takes a `}`. Comments in front of it stay indented with the block's content. */
  closeBrace(commentIndent = Indent.Block): void {
    this.expect(Kind.RightBrace, commentIndent);
  }

  open(indent = Indent.None): void {
    if (this.hasTrailing) this.flushTrailing();
    this.flow.open(indent * this.indentSize);
  }

  /** Starts a group that is a continuation only if a break was taken. */
  openIf(signal: Signal): void {
    if (this.hasTrailing) this.flushTrailing();
    this.flow.open(Indent.Continuation * this.indentSize, signal);
  }

  close(groups = 1): void {
    for (; groups > 0; groups--) this.flow.close();
  }

  /** Keeps the next token's comments inside the open groups. Otherwise they go in front of those that start with it. */
  holdComments(): void {
    const { code, at } = this;
    if (at > 0 && code.token[at] === code.token[at - 1] + 1) return;
    this.open();
    this.close();
  }

  space(): void {
    if (this.hasTrailing) this.flushTrailing();
    this.flow.space();
  }

  break(wrap: Wrap, spaced: boolean, indent: number = Indent.None, signal = NO_SIGNAL): void {
    if (this.hasTrailing) this.flushTrailing();
    this.flow.break(wrap, spaced, indent * this.indentSize, signal);
  }

  /** A space, or a new line if the group is broken. */
  line(): void {
    this.break(Wrap.Together, true);
  }

  /** Nothing, or a new line if the group is broken. */
  softLine(): void {
    this.break(Wrap.Together, false);
  }

  /** A space, or a new line if what follows does not fit. */
  fill(signal = NO_SIGNAL): void {
    this.break(Wrap.Fill, true, Indent.None, signal);
  }

  /** Nothing, or a new line if what follows does not fit. */
  softFill(): void {
    this.break(Wrap.Fill, false);
  }

  hardLine(): void {
    this.break(Wrap.Hard, false);
  }

  blank(wish: Blank): void {
    this.blankLines.want(wish);
  }

  /** Adds one or more items with commas between them, and a break after each comma. */
  commaList(item: (walker: Walker) => void, wrap = Wrap.Together): void {
    for (item(this); this.accept(Kind.Comma); item(this)) this.break(wrap, true);
  }

  /** Every construct that can hold itself goes between `descend` and `ascend`. */
  descend(): void {
    if (++this.depth > MAX_DEPTH) throw UNREADABLE;
  }

  ascend(): void {
    this.depth--;
  }

  /** Adds a construct, and says whether it was readable. If not, nothing of it is left. */
  attempt(construct: (walker: Walker) => void): boolean {
    if (this.hasTrailing) this.flushTrailing();
    const { at, depth } = this;
    const { length } = this.flow;
    try {
      construct(this);
      return true;
    } catch (error) {
      if (error !== UNREADABLE || this.stopsAtFault) throw error;
      this.flow.truncate(length);
      this.blankLines.forget();
      this.isBroken = true;
      this.hasTrailing = false;
      this.depth = depth;
      this.at = at;
      return false;
    }
  }

  /** Places the next token, and leaves the others before `end` to the layers of the `keep` style. */
  passOver(end: number): void {
    this.take();
    this.hasTrailing = false;
    this.at = end;
  }

  private takeLeading(token: number, indent: Indent): void {
    const { code, flow } = this;
    const first = leadingStart(code, this.at);
    this.blankLines.grant(first, token);
    if (first < token) flow.beforeOpenGroups(() => addLeading(code, flow, first, token, indent * this.indentSize));
  }

  private flushTrailing(): void {
    const { code, at } = this;
    this.hasTrailing = false;
    addTrailing(code, this.flow, code.token[at - 1] + 1, leadingStart(code, at), this.trailingIndent);
  }
}
