import type { BraceTree } from '../brace-tree.js';
import { Space, type SpacingTable } from './spacing-table.js';

/** Whether a gap of `width` breaks a rule on which everybody agrees. */
export function isSloppyGap(width: number, space: Space): boolean {
  return space >= Space.FirstSetting ? width > 1 : space === (width === 0 ? Space.One : Space.None);
}

/** Tells the lines, such as `if(a){b=1;}`, whose author did not attend to spaces. Those say nothing about taste. */
export class SloppyLines {
  private line = -1;
  private isSloppy = false;

  constructor(
    private readonly tree: BraceTree,
    private readonly spacing: SpacingTable,
  ) {}

  has(token: number): boolean {
    const { tree } = this;
    const { lineFirst, breaks, blanks } = tree.tokens;
    if (lineFirst[token] === this.line) return this.isSloppy;
    this.line = lineFirst[token];
    this.isSloppy = false;
    for (let at = this.line + 1; at <= tree.readableTo && breaks[at] === 0 && !this.isSloppy; at++) {
      this.isSloppy = isSloppyGap(blanks[at], this.spacing.before(tree, at));
    }
    return this.isSloppy;
  }
}
