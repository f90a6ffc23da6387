import { Votes, type LearnedStyle } from '../../../format/habits.js';
import { SCHEMA, type SettingName, type Settings } from '../../../settings/schema.js';
import { Shape } from '../../../syntax/token-store.js';
import type { JavaTree } from '../java-tree.js';
import { Kind } from '../kind.js';
import { isCloser, Role } from '../role.js';
import type { Geometry } from './java-format-support.js';
import { isSloppyGap } from './sloppiness.js';
import { spacingRuleBefore, type SpaceSetting } from './spacing-rules.js';

/** A minority larger than this is a second taste, not a few slips. */
const SLIP_SHARE = 0.2;
const SECOND_HABIT = 5;
/** This many samples that all agree are no habit yet, but they settle a line that shows no taste of its own. */
const HINT_SAMPLES = 3;

type Taste = SpaceSetting | 'indentCaseLabels' | 'openUpWithNextLineBraces';

class Tally {
  readonly votes = new Votes<boolean>();
  /** Samples on sloppy lines. They do not vote, but formatting makes them agree with the outcome. */
  sloppy = 0;
}

/** An operator or a pair of brackets has two gaps, but is one sample. */
function isSecondOfPair(java: JavaTree, token: number): boolean {
  const before = java.role(token - 1);
  return isCloser(java.role(token)) || before === Role.Binary || before === Role.AnnotationAssign;
}

/** Learns the yes-or-no matters on which projects differ: certain spaces, case labels and brace placement. */
export class TasteReader {
  private readonly tallies = new Map<Taste, Tally>();
  private readonly gaps: number[] = [];

  constructor(
    private readonly java: JavaTree,
    private readonly geometry: Geometry,
  ) {}

  readLine(first: number, end: number): void {
    const { java, gaps } = this;
    const { blanks, shape, kind } = java.tokens;
    let gapCount = 0;
    let isSloppy = false;
    if (kind[first] === Kind.LeftBrace) this.readBrace(first);
    else if (java.role(first) === Role.CaseKeyword) this.readCaseLabel(first);
    if (end - 1 > first && kind[end - 1] === Kind.LeftBrace) this.readBrace(end - 1);
    for (let token = first + 1; token < end; token++) {
      const space = spacingRuleBefore(java, token)?.space;
      if (typeof space !== 'string') isSloppy ||= isSloppyGap(blanks[token], space);
      else if (blanks[token] <= 1 && !(shape[token] & Shape.InnerTab) && !isSecondOfPair(java, token))
        gaps[gapCount++] = token;
    }
    for (let i = 0; i < gapCount; i++) {
      const taste = spacingRuleBefore(java, gaps[i])?.space as SpaceSetting;
      // Where the default is to leave the gap alone, tidying a line must not turn it into a new vote.
      if (isSloppy && SCHEMA[taste].default !== null) this.tallyOf(taste).sloppy++;
      else this.tallyOf(taste).votes.add(blanks[gaps[i]] > 0);
    }
  }

  /** `fewestDissenters` is how many samples against a default make it tentative. */
  style(fewestDissenters: number): LearnedStyle {
    const keywordParens = new Votes<boolean>();
    for (const [taste, { votes }] of this.tallies) if (SCHEMA[taste].follows) keywordParens.addAll(votes);
    const values: Partial<Settings> = { spaceBeforeKeywordParen: keywordParens.habit() };
    const tentative: SettingName[] = [];
    for (const [taste, { votes, sloppy }] of this.tallies) {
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

  private tallyOf(taste: Taste): Tally {
    let tally = this.tallies.get(taste);
    if (!tally) this.tallies.set(taste, (tally = new Tally()));
    return tally;
  }

  private readBrace(brace: number): void {
    const { java, geometry } = this;
    const role = java.role(brace);
    const isPlainBlock = role === Role.TypeBody || role === Role.MethodBody || role === Role.Block;
    if (!isPlainBlock || java.isItem(brace) || !geometry.startsLine(brace + 1)) return;
    this.tallyOf('openUpWithNextLineBraces').votes.add(geometry.startsLine(brace));
  }

  private readCaseLabel(label: number): void {
    const { java, geometry } = this;
    const body = java.parent(label);
    if (java.role(body) !== Role.SwitchBody) return;
    const offset = geometry.indentOf(label) - geometry.indentOf(java.previousPart(body));
    const tally = this.tallyOf('indentCaseLabels');
    if (offset >= 0 && geometry.indentOf(label) > 0) tally.votes.add(offset > 0);
    else tally.sloppy++;
  }
}
