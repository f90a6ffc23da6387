import { Shape, type TokenStore } from '../syntax/token-store.js';

/** Where tokens stand: in the document, or after the layers so far. */
export interface Geometry {
  startsLine(token: number): boolean;
  lineFirst(token: number): number;
  indentOf(token: number): number;
  columnOf(token: number): number;
  widthBefore(token: number): number;
  hasInnerTabBefore(token: number): boolean;
}

/** Where the author put the tokens. */
export class DocumentGeometry implements Geometry {
  constructor(
    private readonly tokens: TokenStore,
    private readonly tabWidth: number,
  ) {}

  startsLine(token: number): boolean {
    return this.tokens.startsLine(token);
  }

  lineFirst(token: number): number {
    return this.tokens.lineFirst[token];
  }

  indentOf(token: number): number {
    return this.tokens.indent(token, this.tabWidth);
  }

  columnOf(token: number): number {
    return this.tokens.column(token, this.tabWidth);
  }

  widthBefore(token: number): number {
    return this.tokens.blanks[token];
  }

  hasInnerTabBefore(token: number): boolean {
    return (this.tokens.shape[token] & Shape.InnerTab) !== 0;
  }
}
