import type { Tally } from '../../format/style/votes.js';
import { NONE, type BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import { chainAfter, chainAfterBlock } from '../placement/chain-head.js';
import type { Continuations, WrapKind, Wrapping } from '../placement/continuation.js';
import { firstArgumentAround } from '../placement/first-argument.js';
import { indentWithoutPadding } from '../placement/number-rows.js';
import { ItemFlag, Role } from '../role.js';
import { hasLostIndent, headOfBlock, isExpressionBlock, startsContinuation } from '../statement-parts.js';
import {
  beforeChainTopic,
  countWrap,
  hangsFromFirstArgument,
  mayBeFlush,
  packDepths,
  SET_OFF_TYPES,
  type WrapSample,
} from './wrap-votes.js';

/** Measures where the file puts each continuation line. */
export class WrapReader {
  private readonly continuations: Continuations;
  private readonly samples = new Map<number, WrapSample>();
  private end = 0;

  constructor(
    private readonly code: BraceTree,
    private readonly geometry: Geometry,
    wrapping: Wrapping,
    private readonly tally: Tally,
  ) {
    this.continuations = wrapping.continuations(code, geometry);
  }

  /** Reads the lines that start from `first` up to `end`. */
  read(first: number, end: number): void {
    const { code } = this;
    const { breaks, flags, role } = code.tokens;
    this.end = end;
    for (let token = first; token < end; token++) {
      if (breaks[token] === 0) continue;
      const isCloser = role[token] === Role.CloseBlock;
      if (role[token - 1] === Role.TypeBody || (isCloser && role[code.parent(token)] === Role.TypeBody)) {
        // Before the first token may be the empty line that Enter has just made.
        if (token > first) this.tally.on(SET_OFF_TYPES).add(breaks[token] > 1);
      } else if (isCloser) {
        if (role[token + 1] === Role.CloseParen || role[token + 1] === Role.Comma) this.readEndOfArgument(token);
      } else if (!(flags[token] & ItemFlag.Statement) && startsContinuation(code, token)) {
        this.readContinuation(token);
      }
    }
  }

  private readContinuation(token: number): void {
    const { code, geometry } = this;
    const line = this.continuations.of(token);
    const { kind, anchor, alignWith, sibling } = line;
    const indent = geometry.indentOf(token);
    const depth = indent - geometry.indentOf(code.statementOf(anchor));
    if (indent === 0 || depth < 0 || (depth === 0 && !mayBeFlush(kind)) || hasLostIndent(code, anchor)) {
      if (sibling !== NONE) return;
      this.abstain(kind, alignWith !== NONE);
      if (firstArgumentAround(code, geometry, line) !== NONE) this.tally.on('indentFromFirstArgument').abstentions++;
      if (chainAfter(code, geometry, line) !== NONE) this.tally.on('deepenBeforeChain').abstentions++;
      return;
    }
    if (sibling !== NONE) {
      const sample = this.samples.get(sibling);
      if (sample && indent === geometry.indentOf(sibling)) this.count(token, sample);
      return;
    }
    // The indent of a right-aligned number is partly padding.
    if (indentWithoutPadding(code, geometry, token) < indent) return;
    const offset = indent - geometry.indentOf(anchor);
    const aligned = alignWith === NONE ? undefined : indent === geometry.columnOf(alignWith);
    const first = aligned ? NONE : firstArgumentAround(code, geometry, line);
    if (first !== NONE) {
      const fromFirst = indent - geometry.columnOf(first);
      const hangs = hangsFromFirstArgument(offset, fromFirst);
      this.tally.on('indentFromFirstArgument').add(hangs);
      if (hangs) return this.count(token, { kind, offset: fromFirst, aligned });
    }
    const chain = aligned ? 0 : this.depthOfChain(chainAfter(code, geometry, line), anchor);
    if (chain > 0 && offset > chain) return this.tally.on(beforeChainTopic(kind)).add(packDepths(chain, offset));
    if (chain > 0) this.tally.on('deepenBeforeChain').add(false);
    this.count(token, { kind, offset, aligned });
  }

  /** For the `}` of a lambda or the like. */
  private readEndOfArgument(closer: number): void {
    const { code, geometry } = this;
    if (!isExpressionBlock(code, code.parent(closer))) return;
    const head = headOfBlock(code, code.parent(closer));
    const chain = this.depthOfChain(chainAfterBlock(code, geometry, head), head);
    const offset = geometry.indentOf(closer) - geometry.indentOf(head);
    if (chain > 0 && (offset === 0 || offset === chain)) this.tally.on('deepenBeforeChain').add(offset > 0);
  }

  /** A statement that reaches beyond the lines being read may be the one being typed, and shows nothing yet. */
  private depthOfChain(dot: number, anchor: number): number {
    const { code, geometry } = this;
    if (dot === NONE || code.links.end[code.statementOf(dot)] > this.end) return 0;
    return geometry.indentOf(dot) - geometry.indentOf(anchor);
  }

  private count(token: number, sample: WrapSample): void {
    this.samples.set(token, sample);
    countWrap(this.tally, sample);
  }

  private abstain({ indent, align }: WrapKind, mayAlign: boolean): void {
    this.tally.on(indent).abstentions++;
    if (align && mayAlign) this.tally.on(align).abstentions++;
  }
}
