import { Votes, type LearnedStyle } from '../../../format/habits.js';
import { SCHEMA, type SettingName, type Settings } from '../../../settings/schema.js';
import type { JavaTree } from '../java-tree.js';
import { Kind } from '../kind.js';
import { isCloser, Role } from '../role.js';
import type { Geometry } from './java-format-support.js';
import { isSloppyGap } from './sloppiness.js';
import type { SpaceSetting } from './spacing-rules.js';
import { nextNotableGap, Space, SPACE_SETTINGS, spaceBefore } from './spacing-table.js';
import { isPlainBlock, keywordOfSwitch } from './statement-parts.js';

/** A minority larger than this is a second taste, not a few slips. */
const SLIP_SHARE = 0.2;
const SECOND_HABIT = 5;
/** This many samples that all agree are no habit yet, but they settle a line that shows no taste of its own. */
const HINT_SAMPLES = 3;

type Taste = SpaceSetting | 'indentCaseLabels' | 'openUpWithNextLineBraces';

const TASTES: readonly Taste[] = [...SPACE_SETTINGS, 'indentCaseLabels', 'openUpWithNextLineBraces'];
const CASE_LABELS = TASTES.indexOf('indentCaseLabels');
const NEXT_LINE_BRACES = TASTES.indexOf('openUpWithNextLineBraces');

/** The counts that are kept for each taste. Samples on sloppy lines do not vote, but formatting makes them agree. */
const enum Count {
  No,
  Yes,
  SloppyNo,
  SloppyYes,
  PerTaste,
}

/** An operator or a pair of brackets has two gaps, but is one sample. */
function isSecondOfPair(before: Role, after: Role): boolean {
  return isCloser(after) || before === Role.Binary || before === Role.AnnotationAssign;
}

/** Learns the yes-or-no matters on which projects differ: certain spaces, case labels and brace placement. */
export class TasteReader {
  private readonly counts = new Int32Array(TASTES.length * Count.PerTaste);
  /** The counts that the current line adds to, once it is known whether it is sloppy. */
  private readonly pending: number[] = [];

  constructor(
    private readonly java: JavaTree,
    private readonly geometry: Geometry,
  ) {}

  readLine(first: number, end: number): void {
    const { java, counts, pending } = this;
    const { blanks, kind, role } = java.tokens;
    let samples = 0;
    let isSloppy = false;
    if (kind[first] === Kind.LeftBrace) this.readBrace(first);
    else if (role[first] === Role.CaseKeyword) this.readCaseLabel(first);
    if (end - 1 > first && kind[end - 1] === Kind.LeftBrace) this.readBrace(end - 1);
    for (let token = first + 1; (token = nextNotableGap(java.tokens, token, end)) < end; token++) {
      const space = spaceBefore(java, token);
      isSloppy ||= isSloppyGap(blanks[token], space);
      if (space >= Space.FirstSetting && !isSecondOfPair(role[token - 1], role[token])) {
        pending[samples++] = (space - Space.FirstSetting) * Count.PerTaste + Math.min(blanks[token], Count.Yes);
      }
    }
    for (let i = 0; i < samples; i++) counts[isSloppy ? pending[i] + Count.SloppyNo : pending[i]]++;
  }

  /** `fewestDissenters` is how many samples against a default make it tentative. */
  style(fewestDissenters: number): LearnedStyle {
    const keywordParens = new Votes<boolean>();
    const tallies = TASTES.map((_, index) => this.tally(index));
    for (const { taste, votes } of tallies) {
      if (SCHEMA[taste].follows) for (const value of [true, false]) keywordParens.add(value, votes.countOf(value));
    }
    const values: Partial<Settings> = { spaceBeforeKeywordParen: keywordParens.habit() };
    const tentative: SettingName[] = [];
    for (const { taste, votes, sloppy } of tallies) {
      if (votes.total + sloppy === 0) continue;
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
    return { ...values, tentative };
  }

  private tally(index: number): { taste: Taste; votes: Votes<boolean>; sloppy: number } {
    const taste = TASTES[index];
    const countOf = (count: Count): number => this.counts[index * Count.PerTaste + count];
    const votes = new Votes<boolean>();
    votes.add(false, countOf(Count.No));
    votes.add(true, countOf(Count.Yes));
    if (SCHEMA[taste].default !== null) {
      return { taste, votes, sloppy: countOf(Count.SloppyNo) + countOf(Count.SloppyYes) };
    }
    // Where the default is to leave the gap alone, tidying a line must not turn it into a new vote.
    votes.add(false, countOf(Count.SloppyNo));
    votes.add(true, countOf(Count.SloppyYes));
    return { taste, votes, sloppy: 0 };
  }

  private readBrace(brace: number): void {
    const { java, geometry } = this;
    if (!isPlainBlock(java.role(brace)) || java.isItem(brace) || !geometry.startsLine(brace + 1)) return;
    this.counts[NEXT_LINE_BRACES * Count.PerTaste + (geometry.startsLine(brace) ? Count.Yes : Count.No)]++;
  }

  private readCaseLabel(label: number): void {
    const { java, geometry } = this;
    const body = java.parent(label);
    if (java.role(body) !== Role.SwitchBody) return;
    const offset = geometry.indentOf(label) - geometry.indentOf(keywordOfSwitch(java, body));
    const isSloppy = offset < 0 || geometry.indentOf(label) === 0;
    this.counts[CASE_LABELS * Count.PerTaste + (isSloppy ? Count.SloppyNo : offset > 0 ? Count.Yes : Count.No)]++;
  }
}
