import type { Tally } from '../../format/style/votes.js';
import { SCHEMA } from '../../settings/schema.js';
import type { BraceTree } from '../brace-tree.js';
import type { Geometry } from '../geometry.js';
import { isCloser, Role } from '../role.js';
import { isLopsided, isSloppyGap } from '../spacing/sloppiness.js';
import type { SpaceSetting } from '../spacing/spacing-rule.js';
import { Space, type SpacingTable } from '../spacing/spacing-table.js';
import { isPlainBlock, keywordOfSwitch } from '../statement-parts.js';
import { TokenClass } from '../token-class.js';

export type Taste = SpaceSetting | 'indentCaseLabels' | 'openUpWithNextLineBraces';

/** The counts that are kept for each taste. Samples on sloppy lines do not vote, but formatting makes them agree. */
const enum Count {
  No,
  Yes,
  SloppyNo,
  SloppyYes,
  PerTaste,
}

/** The spaces come first, in the order of the spacing table. */
export function tastesOf(spacing: SpacingTable): readonly Taste[] {
  return [...spacing.settings, 'indentCaseLabels', 'openUpWithNextLineBraces'];
}

/** An operator or a pair of brackets has two gaps, but is one sample. */
function isSecondOfPair(before: Role, after: Role): boolean {
  return isCloser(after) || before === Role.Binary || before === Role.AnnotationAssign;
}

/** Counts the yes-or-no matters on which projects differ: certain spaces, case labels and brace placement. */
export class TasteReader {
  private readonly tastes: readonly Taste[];
  private readonly counts: number[];
  /** The counts that the current line adds to, once it is known whether it is sloppy. */
  private readonly pending: number[] = [];

  constructor(
    private readonly code: BraceTree,
    private readonly geometry: Geometry,
    private readonly spacing: SpacingTable,
  ) {
    this.tastes = tastesOf(spacing);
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
        if (space < Space.FirstSetting) continue;
        if (isSecondOfPair(role[token - 1], role[token])) isSloppy ||= isLopsided(code, token);
        else pending[samples++] = (space - Space.FirstSetting) * Count.PerTaste + Math.min(blanks[token], Count.Yes);
      }
      if (samples > 0 && spacing.isSloppyLine) isSloppy ||= spacing.isSloppyLine(code, line);
      for (let i = 0; i < samples; i++) counts[isSloppy ? pending[i] + Count.SloppyNo : pending[i]]++;
      if (code.classOf(line) === TokenClass.LeftBrace) this.readBrace(line);
      else if (role[line] === Role.CaseKeyword) this.readCaseLabel(line);
      if (token - 1 > line && code.classOf(token - 1) === TokenClass.LeftBrace) this.readBrace(token - 1);
      // Run-together code, whose braces formatting has to place: if(a){b();c();}
      else if (isSloppy && role[token - 1] === Role.CloseBlock) this.count('openUpWithNextLineBraces', Count.SloppyNo);
    }
  }

  /** Adds what has been read to `tally`. */
  vote(tally: Tally): void {
    const { counts } = this;
    this.tastes.forEach((taste, index) => {
      const at = index * Count.PerTaste;
      const sloppy = counts[at + Count.SloppyNo] + counts[at + Count.SloppyYes];
      if (counts[at + Count.No] + counts[at + Count.Yes] + sloppy === 0) return;
      const votes = tally.on<boolean>(taste);
      // Where the default is to leave the gap alone, tidying a line must not turn it into a new vote.
      const sloppyVote = SCHEMA[taste].default === null ? 1 : 0;
      votes.add(false, counts[at + Count.No] + sloppyVote * counts[at + Count.SloppyNo]);
      votes.add(true, counts[at + Count.Yes] + sloppyVote * counts[at + Count.SloppyYes]);
      if (!sloppyVote) votes.abstentions += sloppy;
    });
  }

  private count(taste: Taste, count: Count): void {
    this.counts[this.tastes.lastIndexOf(taste) * Count.PerTaste + count]++;
  }

  private readBrace(brace: number): void {
    const { code, geometry } = this;
    if (!isPlainBlock(code.role(brace)) || code.isItem(brace) || !geometry.startsLine(brace + 1)) return;
    this.count('openUpWithNextLineBraces', geometry.startsLine(brace) ? Count.Yes : Count.No);
  }

  private readCaseLabel(label: number): void {
    const { code, geometry } = this;
    const body = code.parent(label);
    if (code.role(body) !== Role.SwitchBody) return;
    const offset = geometry.indentOf(label) - geometry.indentOf(keywordOfSwitch(code, body));
    const isSloppy = offset < 0 || geometry.indentOf(label) === 0;
    this.count('indentCaseLabels', isSloppy ? Count.SloppyNo : offset > 0 ? Count.Yes : Count.No);
  }
}
