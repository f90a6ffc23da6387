import { NONE, type BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import type { StyleContext } from '../../format/style/learner.js';
import type { Tally, Votes } from '../../format/style/votes.js';
import { SCHEMA, type SettingName, type Settings } from '../../settings/schema.js';
import { ROOT } from '../../syntax/token-tree.js';
import { isBlockOpener, isCloser, ItemFlag } from '../role.js';
import { Continuations, WRAP, type WrapKind } from '../placement/continuation.js';
import { startsClause } from '../statement-parts.js';

const WIDEST_CONTINUATION = 16;

/** Some projects do not indent these at all. Any other line that is flush with its statement is a slip. */
const MAY_BE_FLUSH: readonly WrapKind[] = [WRAP.chain, WRAP.clause];

/** A new line has to go somewhere, and this many that all agree are a better guess than the default. */
const PRECEDENTS = 2;

/** The topic for arguments and parameters together, for when one of the two has too few samples. */
const ALIGNS_LISTS = 'aligned lists';

const WRAP_SETTINGS = [
  ...new Set(Object.values<WrapKind>(WRAP).flatMap(({ indent, align }) => [indent, align ?? indent])),
];

/** What one continuation line shows: its offset from its anchor's line, and whether it is aligned. */
interface WrapSample {
  readonly kind: WrapKind;
  readonly offset: number;
  readonly aligned: boolean | undefined;
}

/** Learns where the file puts each kind of continuation line. */
export class WrapReader {
  private readonly continuations: Continuations;
  private readonly samples = new Map<number, WrapSample>();

  constructor(
    private readonly code: BraceTree,
    private readonly geometry: Geometry,
    private readonly tally: Tally,
  ) {
    this.continuations = new Continuations(code, geometry);
  }

  /** Reads the lines that start from `first` up to `end`. */
  read(first: number, end: number): void {
    const { breaks, flags, role } = this.code.tokens;
    for (let token = first; token < end; token++) {
      if (breaks[token] === 0 || flags[token] & ItemFlag.Statement) continue;
      if (!this.code.isTrivia(token) && !isCloser(role[token]) && !isBlockOpener(role[token])) this.readLine(token);
    }
  }

  private readLine(first: number): void {
    const { code } = this;
    if (code.parent(first) === ROOT || startsClause(code, first)) return;
    if (!code.endsAnnotation(code.previousCode(first))) this.readContinuation(first);
  }

  private readContinuation(token: number): void {
    const { geometry } = this;
    const { kind, anchor, alignWith, sibling } = this.continuations.of(token);
    const indent = geometry.indentOf(token);
    const depth = indent - geometry.indentOf(this.code.statementOf(anchor));
    if (indent === 0 || depth < 0 || (depth === 0 && !MAY_BE_FLUSH.includes(kind))) {
      if (sibling === NONE) this.abstain(kind, alignWith !== NONE);
      return;
    }
    if (sibling !== NONE && indent !== geometry.indentOf(sibling)) return;
    const aligned = alignWith === NONE ? undefined : indent === geometry.columnOf(alignWith);
    const sample =
      sibling === NONE ? { kind, offset: indent - geometry.indentOf(anchor), aligned } : this.samples.get(sibling);
    if (!sample) return;
    this.samples.set(token, sample);
    this.count(sample);
  }

  private count({ kind, offset, aligned }: WrapSample): void {
    if (kind.align && aligned !== undefined) {
      this.vote(kind.align, aligned);
      if (kind === WRAP.argument || kind === WRAP.parameter) this.tally.on(ALIGNS_LISTS).add(aligned);
    }
    if (
      aligned ||
      offset < (kind === WRAP.nestedOperator || MAY_BE_FLUSH.includes(kind) ? 0 : 1) ||
      offset > WIDEST_CONTINUATION
    ) {
      return;
    }
    this.vote(kind.indent, offset);
    if (SCHEMA[kind.indent].follows && offset > 0) this.vote('continuationIndent', offset);
  }

  private vote(name: SettingName, value: number | boolean): void {
    this.tally.on(name).add(value);
  }

  private abstain({ indent, align }: WrapKind, mayAlign: boolean): void {
    this.tally.on(indent).abstentions++;
    if (align && mayAlign) this.tally.on(align).abstentions++;
  }
}

/** What the votes on continuation lines decide. */
export function decideWraps(tally: Tally, { isWholeDocument }: StyleContext): Partial<Settings> {
  const habitOrPrecedent = (votes: Votes<unknown> | undefined): unknown =>
    votes?.habit() ?? (isWholeDocument ? undefined : votes?.habit(PRECEDENTS, 1));
  const aligns = habitOrPrecedent(tally.find(ALIGNS_LISTS));
  const style: Record<string, unknown> = { alignArguments: aligns, alignParameters: aligns };
  for (const name of WRAP_SETTINGS) style[name] = habitOrPrecedent(tally.find(name)) ?? style[name];
  return style;
}
