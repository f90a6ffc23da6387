import type { BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import { TokenClass } from '../token-class.js';
import type { SpaceSetting } from '../spacing/spacing-rule.js';
import { Space, type SpacingTable } from '../spacing/spacing-table.js';
import { Votes, type LearnedStyle } from '../../format/style/habits.js';
import { SCHEMA, type SettingName, type Settings } from '../../settings/schema.js';
import { isCloser, Role } from '../role.js';
import { isSloppyGap } from '../spacing/sloppiness.js';
import { isPlainBlock, keywordOfSwitch } from '../statement-parts.js';

/** With 7 × `(int) n` and 3 × `(int)n`, both are meant. With 9 and 1, the one is a slip. */
const SLIP_SHARE = 0.2;
/** This many against the majority are meant, however large that is. */
const SECOND_HABIT = 5;
/** This many samples that all agree are no habit yet, but they settle a line that shows no taste of its own. */
const HINT_SAMPLES = 3;

type Taste = SpaceSetting | 'indentCaseLabels' | 'openUpWithNextLineBraces';

/** The counts that are kept for each taste. Samples on sloppy lines do not vote, but formatting makes them agree. */
const enum Count {
  No,
  Yes,
  SloppyNo,
  SloppyYes,
  PerTaste,
}

interface Tally {
  readonly taste: Taste;
  readonly votes: Votes<boolean>;
  readonly sloppy: number;
}

/** An operator or a pair of brackets has two gaps, but is one sample. */
function isSecondOfPair(before: Role, after: Role): boolean {
  return isCloser(after) || before === Role.Binary || before === Role.AnnotationAssign;
}

/** Learns the yes-or-no matters on which projects differ: certain spaces, case labels and brace placement. */
export class TasteReader {
  /** The spaces come first, in the order of the spacing table. */
  private readonly tastes: readonly Taste[];
  private readonly counts: number[];
  /** The counts that the current line adds to, once it is known whether it is sloppy. */
  private readonly pending: number[] = [];

  constructor(
    private readonly code: BraceTree,
    private readonly geometry: Geometry,
    private readonly spacing: SpacingTable,
  ) {
    this.tastes = [...spacing.settings, 'indentCaseLabels', 'openUpWithNextLineBraces'];
    this.counts = new Array<number>(this.tastes.length * Count.PerTaste).fill(0);
  }

  /** Reads the tokens from `first` up to `end`. */
  read(first: number, end: number): void {
    const { code, counts, pending, spacing } = this;
    const { blanks, breaks, role } = code.tokens;
    for (let token = first; token < end;) {
      const line = token;
      let samples = 0;
      let isSloppy = false;
      for (token++; token < end && breaks[token] === 0; token++) {
        let space = spacing.between(role[token - 1], role[token]);
        if (space <= Space.One && space === blanks[token]) continue;
        if (space >= Space.Conditional) space = spacing.before(code, token);
        isSloppy ||= isSloppyGap(blanks[token], space);
        if (space >= Space.FirstSetting && !isSecondOfPair(role[token - 1], role[token])) {
          pending[samples++] = (space - Space.FirstSetting) * Count.PerTaste + Math.min(blanks[token], Count.Yes);
        }
      }
      for (let i = 0; i < samples; i++) counts[isSloppy ? pending[i] + Count.SloppyNo : pending[i]]++;
      if (code.classOf(line) === TokenClass.LeftBrace) this.readBrace(line);
      else if (role[line] === Role.CaseKeyword) this.readCaseLabel(line);
      if (token - 1 > line && code.classOf(token - 1) === TokenClass.LeftBrace) this.readBrace(token - 1);
    }
  }

  /** `fewestDissenters` is how many samples against a default make it tentative. */
  style(fewestDissenters: number): LearnedStyle {
    const keywordParens = new Votes<boolean>();
    const tallies = this.tastes.map((_, index) => this.tally(index)).filter((tally) => tally !== undefined);
    for (const { taste, votes } of tallies) {
      if (!SCHEMA[taste].follows) continue;
      keywordParens.add(true, votes.countOf(true));
      keywordParens.add(false, votes.countOf(false));
    }
    const values: Partial<Settings> = { spaceBeforeKeywordParen: keywordParens.habit() };
    const tentative: SettingName[] = [];
    for (const { taste, votes, sloppy } of tallies) {
      const { default: byDefault, follows } = SCHEMA[taste];
      // Careful authors write `i+1` here and there, but that is never a reason to take spaces out.
      const habit = taste === 'spaceAroundArithmetic' ? true : votes.habit();
      const hint = votes.habit(HINT_SAMPLES, 1) ?? (follows ? values.spaceBeforeKeywordParen : undefined);
      const value = habit ?? hint ?? byDefault;
      if (value === null) continue;
      const dissenters = votes.countOf(!value);
      const isLargeShare =
        dissenters >= (habit === undefined ? fewestDissenters : 2) && dissenters > (votes.total + sloppy) * SLIP_SHARE;
      const isDivided = (isLargeShare && taste !== 'spaceAroundArithmetic') || (dissenters >= SECOND_HABIT && !follows);
      if (isDivided && byDefault === null) continue;
      const isTentative = isDivided || (habit === undefined && value !== byDefault);
      if (isTentative) tentative.push(taste);
      if (isTentative || habit !== undefined) values[taste] = value;
    }
    return Object.assign(values, { tentative });
  }

  /** Nothing if the taste has no sample. */
  private tally(index: number): Tally | undefined {
    const { counts } = this;
    const at = index * Count.PerTaste;
    const sloppy = counts[at + Count.SloppyNo] + counts[at + Count.SloppyYes];
    if (counts[at + Count.No] + counts[at + Count.Yes] + sloppy === 0) return undefined;
    const taste = this.tastes[index];
    const votes = new Votes<boolean>();
    votes.add(false, counts[at + Count.No]);
    votes.add(true, counts[at + Count.Yes]);
    if (SCHEMA[taste].default !== null) return { taste, votes, sloppy };
    // Where the default is to leave the gap alone, tidying a line must not turn it into a new vote.
    votes.add(false, counts[at + Count.SloppyNo]);
    votes.add(true, counts[at + Count.SloppyYes]);
    return { taste, votes, sloppy: 0 };
  }

  private readBrace(brace: number): void {
    const { code, geometry } = this;
    if (!isPlainBlock(code.role(brace)) || code.isItem(brace) || !geometry.startsLine(brace + 1)) return;
    this.counts[
      this.tastes.indexOf('openUpWithNextLineBraces') * Count.PerTaste +
        (geometry.startsLine(brace) ? Count.Yes : Count.No)
    ]++;
  }

  private readCaseLabel(label: number): void {
    const { code, geometry } = this;
    const body = code.parent(label);
    if (code.role(body) !== Role.SwitchBody) return;
    const offset = geometry.indentOf(label) - geometry.indentOf(keywordOfSwitch(code, body));
    const isSloppy = offset < 0 || geometry.indentOf(label) === 0;
    this.counts[
      this.tastes.indexOf('indentCaseLabels') * Count.PerTaste +
        (isSloppy ? Count.SloppyNo : offset > 0 ? Count.Yes : Count.No)
    ]++;
  }
}
