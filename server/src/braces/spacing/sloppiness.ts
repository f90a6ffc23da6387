import type { BraceTree } from '../brace-tree.js';
import { Role } from '../role.js';
import { Space, type SpacingTable } from './spacing-table.js';

/** Whether a gap of `width` breaks a rule on which everybody agrees. */
export function isSloppyGap(width: number, space: Space): boolean {
  return space >= Space.FirstSetting ? width > 1 : space === (width === 0 ? Space.One : Space.None);
}

/** Whether the gap before `token` is the second of a pair and unlike the first, as in `f( a)` and `a +b`. */
export function isLopsided(tree: BraceTree, token: number): boolean {
  const { blanks, breaks, role } = tree.tokens;
  let first: number;
  if (role[token] >= Role.CloseParen && role[token] <= Role.CloseIndex) first = tree.parent(token) + 1;
  else if (role[token - 1] === Role.Binary || role[token - 1] === Role.AnnotationAssign) first = token - 1;
  else return false;
  return blanks[first] !== blanks[token] && breaks[first] === 0 && !tree.isTrivia(first) && !tree.isTrivia(first - 1);
}

/** Tells the lines, such as `if(a){b=1;}`, whose author did not attend to spaces. Those say nothing about taste. */
export class SloppyLines {
  private line = -1;
  private isSloppy = false;
  private flat = { line: -1, answer: false };

  constructor(
    private readonly tree: BraceTree,
    private readonly spacing: SpacingTable,
  ) {}

  /** What the table's `isSloppyLine` says of the line of `token`. */
  isFlat(token: number): boolean {
    const line = this.tree.tokens.lineFirst[token];
    if (line !== this.flat.line) this.flat = { line, answer: this.spacing.isSloppyLine?.(this.tree, line) ?? false };
    return this.flat.answer;
  }

  has(token: number): boolean {
    const { tree } = this;
    const { lineFirst, breaks, blanks } = tree.tokens;
    if (lineFirst[token] === this.line) return this.isSloppy;
    this.line = lineFirst[token];
    this.isSloppy = false;
    for (let at = this.line + 1; at <= tree.readableTo && breaks[at] === 0 && !this.isSloppy; at++) {
      const space = this.spacing.before(tree, at);
      this.isSloppy = isSloppyGap(blanks[at], space) || (space >= Space.FirstSetting && isLopsided(tree, at));
    }
    return this.isSloppy;
  }
}
