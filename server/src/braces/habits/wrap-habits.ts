import type { LearnedStyle, StyleContext } from '../../format/style/learner.js';
import { Tally, Votes } from '../../format/style/votes.js';
import { SCHEMA, type SettingName, type Settings } from '../../settings/schema.js';
import type { WrapKind, Wrapping } from '../placement/continuation.js';
import {
  beforeChainTopic,
  coincidenceTopic,
  countOffset,
  isNested,
  SET_OFF_TYPES,
  unpackDepths,
} from './wrap-votes.js';

/** One line at an odd indent is a slip. This many that all agree are a better guess than the default. */
const ODD_PRECEDENTS = 2;
/** spring-javaformat sets off the members of nearly every type: this share of them. */
const SET_OFF_SHARE = 0.8;

/** What the votes on continuation lines decide, in a text with that `indentation`. */
export function decideWraps(
  tally: Tally,
  context: StyleContext,
  wrapping: Wrapping,
  indentation: Partial<Settings>,
): LearnedStyle {
  return new WrapHabits(tally, context, wrapping, indentation).decide();
}

class WrapHabits {
  private readonly style: Record<string, unknown> = {};
  private readonly tentative: SettingName[] = [];
  private readonly level: number;

  constructor(
    private tally: Tally,
    private readonly context: StyleContext,
    private readonly wrapping: Wrapping,
    private readonly indentation: Partial<Settings>,
  ) {
    this.level = indentation.indentSize ?? context.usualTabWidth;
  }

  decide(): LearnedStyle {
    const { style, tentative, level } = this;
    this.settleCoincidences();
    for (const kind of this.wrapping.kinds) {
      this.choose(
        kind.indent,
        this.tally.find(kind.indent),
        isNested(kind) ? [0, level, 2 * level] : [level, 2 * level],
      );
      if (kind.align) this.choose(kind.align, this.tally.find(kind.align), [true, false]);
    }
    // Aligned arguments suggest aligned parameters, but not the reverse: IntelliJ aligns only parameters.
    if (style.alignArguments) this.guess('alignParameters', true);
    this.chooseFromFirstArgument();
    if (this.isSpringStyle()) this.guess('chainIndent', level);
    else if (style.chainIndent) this.guess('continuationIndent', style.chainIndent);
    this.choose('deepenBeforeChain', this.votesOnDeepening(), [true, false]);
    if (this.isGoogleStyle()) this.guess('deepenBeforeChain', true);
    return Object.assign(style, { tentative });
  }

  /** A new line has to go somewhere, so short of a habit even one line that is written in a `usual` way decides. */
  private choose(name: SettingName, votes: Votes<unknown> | undefined, usual: readonly unknown[]): void {
    if (!votes || this.style[name] !== undefined) return;
    const habit = votes.habit();
    if (habit !== undefined) return void (this.style[name] = habit);
    // In a whole document, lines at an odd indent are being formatted themselves, and must not excuse each other.
    const odd = this.context.isWholeDocument ? undefined : votes.habit(ODD_PRECEDENTS, 1);
    // Four levels are more likely two nested continuations, as in `f(g(⏎ a))`, than the indent of this kind of line.
    const isDouble = odd === 4 * this.level && name !== 'continuationIndent';
    this.guess(name, (isDouble ? undefined : odd) ?? votes.commonestOf(usual));
  }

  /** One line may hang from the first argument by chance, unless arguments are aligned, which that style goes with. */
  private chooseFromFirstArgument(): void {
    const votes = this.tally.find<boolean>('indentFromFirstArgument');
    const mayBeSo = this.style.alignArguments === true || (votes?.countOf(true) ?? 0) >= ODD_PRECEDENTS;
    this.choose('indentFromFirstArgument', votes, mayBeSo ? [true, false] : [false]);
  }

  private guess(name: SettingName, value: unknown): void {
    if (value === undefined || this.style[name] !== undefined) return;
    this.style[name] = value;
    this.tentative.push(name);
  }

  /** A line that is both aligned and whole levels in counts as indented, unless the other lines have another indent. */
  private settleCoincidences(): void {
    const { tally, level } = this;
    const levels = [level, 2 * level];
    const usual = tally.find('continuationIndent')?.commonestOf(levels);
    for (const kind of this.wrapping.kinds) {
      tally.find<number>(coincidenceTopic(kind))?.forEach((offset, times) => {
        if (this.tally === tally) this.tally = new Tally().addAll(tally);
        const isIndented = usual === undefined ? levels.includes(offset) : offset === usual;
        if (isIndented) countOffset(this.tally, kind, offset, times);
        else if (kind.align) this.tally.on(kind.align).add(true, times);
      });
    }
  }

  /** spring-javaformat puts chains at one level and all else at two. It is known by its tabs and its set-off types. */
  private isSpringStyle(): boolean {
    const { continuationIndent = 2 * this.level } = this.style;
    const types = this.tally.find(SET_OFF_TYPES);
    // In the middle of a long file no type begins or ends.
    const isSetOff = types ? types.habit(1, SET_OFF_SHARE) === true : this.style.chainIndent === this.level;
    return isSetOff && this.indentation.useTabs === true && continuationIndent === 2 * this.level;
  }

  /** google-java-format and its kin indent by two levels of spaces, and wrap a list right after its parenthesis. */
  private isGoogleStyle(): boolean {
    const { tally, level, style } = this;
    const isTwoLevels = tally.find('continuationIndent')?.habit() === 2 * level && style.chainIndent !== level;
    const wrapsLater = tally.find('alignArguments')?.total || tally.find('alignParameters')?.total;
    return isTwoLevels && this.indentation.useTabs === false && !wrapsLater;
  }

  private votesOnDeepening(): Votes<unknown> {
    const votes = new Votes<unknown>();
    this.tally.find('deepenBeforeChain')?.forEach((value, times) => votes.add(value, times));
    for (const kind of this.wrapping.kinds) {
      this.tally.find<number>(beforeChainTopic(kind))?.forEach((depths, times) => {
        const [chain, offset] = unpackDepths(depths);
        const added = offset - this.widthOf(kind);
        if (added === 0 || added === chain) votes.add(added > 0, times);
      });
    }
    return votes;
  }

  private widthOf({ indent, levels }: WrapKind): number {
    const width = this.style[indent] ?? this.style[SCHEMA[indent].follows ?? indent];
    return (width as number | undefined) ?? this.level * (levels ?? this.wrapping.levels);
  }
}
