import type { FormatWriter } from '../format/api/ext-formatter.js';
import { FormatSupport } from '../format/chain/format-support.js';
import { itemsOf } from '../settings/lists.js';
import { BraceTree, NONE } from './brace-tree.js';
import type { Construct } from './constructs.js';
import { DocumentGeometry, type Geometry } from './geometry.js';
import type { TokenClasses } from './token-class.js';

/** What a layer of a brace language works with. Its own geometry is that of the layers so far. */
export class BraceSupport extends FormatSupport implements Geometry {
  readonly code: BraceTree;
  /** Where the author put things. */
  readonly original: Geometry;
  /** The `}` that the keystroke typed, or `NONE`. Its indentation is only where the cursor happened to be. */
  readonly typedCloser: number;

  constructor(writer: FormatWriter, classes: TokenClasses) {
    super(writer);
    this.code = new BraceTree(writer.syntax, classes, writer.readableTo);
    this.original = new DocumentGeometry(this.tokens, this.settings.tabWidth);
    this.typedCloser = writer.keystroke?.text === '}' ? this.tokens.indexAt(writer.keystroke.caret - 1) : NONE;
  }

  /** Whether a setting says to leave that construct as it is typed. */
  leaves(construct: Construct): boolean {
    return itemsOf(this.settings.leaveAsTyped).has(construct);
  }

  /** How far the token's line has moved to the right. */
  shiftOf(token: number): number {
    return this.indentOf(token) - this.original.indentOf(token);
  }
}
