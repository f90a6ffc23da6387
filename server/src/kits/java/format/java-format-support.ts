import { FormatSupport } from '../../../format/chain/format-support.js';
import type { FormatWriter } from '../../../format/engine/format-writer.js';
import { Shape } from '../../../syntax/token-store.js';
import { JavaTree, NONE } from '../java-tree.js';

/** Where tokens stand: in the document, or after the layers so far. */
export interface Geometry {
  startsLine(token: number): boolean;
  lineFirst(token: number): number;
  indentOf(token: number): number;
  columnOf(token: number): number;
  widthBefore(token: number): number;
  hasInnerTabBefore(token: number): boolean;
}

export class DocumentGeometry implements Geometry {
  constructor(
    private readonly tree: JavaTree,
    private readonly tabWidth: number,
  ) {}

  startsLine(token: number): boolean {
    return this.tree.tokens.startsLine(token);
  }

  lineFirst(token: number): number {
    return this.tree.tokens.lineFirst[token];
  }

  indentOf(token: number): number {
    return this.tree.tokens.indent(token, this.tabWidth);
  }

  columnOf(token: number): number {
    return this.tree.tokens.column(token, this.tabWidth);
  }

  widthBefore(token: number): number {
    return this.tree.tokens.blanks[token];
  }

  hasInnerTabBefore(token: number): boolean {
    return (this.tree.tokens.shape[token] & Shape.InnerTab) !== 0;
  }
}

export class JavaFormatSupport extends FormatSupport implements Geometry {
  readonly java: JavaTree;
  /** Where the author put things. */
  readonly original: Geometry;
  /** The `}` that the keystroke typed, or `NONE`. Its indentation is only where the cursor happened to be. */
  readonly typedCloser: number;

  constructor(writer: FormatWriter) {
    super(writer);
    this.java = new JavaTree(writer.syntax, writer.readableTo);
    this.original = new DocumentGeometry(this.java, this.settings.tabWidth);
    this.typedCloser = writer.keystroke?.text === '}' ? this.tokens.indexAt(writer.keystroke.caret - 1) : NONE;
  }

  /** How far the token's line has moved to the right. */
  shiftOf(token: number): number {
    return this.indentOf(token) - this.original.indentOf(token);
  }
}
