import { isLineEnd } from '../text/characters.js';
import type { StructurePass } from './structure-pass.js';

/** The kind of the empty token that ends every document. A language numbers its own kinds from 1 to 255. */
export const END_OF_TEXT = 0;

/** How far a lexer may read beyond the whitespace that follows its token. */
export const LEXER_LOOKAHEAD = 16;

/** A lexer's view of the text. Spaces, tabs and line ends between tokens are skipped for it. */
export class Scan {
  /** Starts at the token's first character; the lexer leaves it after the last. */
  position = 0;
  /** What the lexer needs to remember between tokens, from 0 to 255. It never looks back at the text. */
  state = 0;
  /** A number to keep with the token, such as the hash of a name. */
  value = 0;
  /** Set by the lexer when the token holds a line end. */
  multiline = false;
  /** @internal Where `text` starts in the document. */
  offset = 0;

  constructor(public text: string) {}
}

/** What the core needs in order to read a language. */
export interface Language {
  /** Reads one token of at least one character and returns its kind. */
  lex(scan: Scan): number;
  /** Gives every token up to and including `END_OF_TEXT` a role and a depth, in order. */
  parse(pass: StructurePass): void;
  isComment(kind: number): boolean;
  /** The name by which the token chain shows a kind. Without it, the kind's number. */
  kindName?(kind: number): string;
  /** Opening minus closing brackets, from the number of tokens of each kind. */
  imbalance?(kindCounts: Int32Array): number;
}

/** Ends the token at `end`, and notes whether it holds a line end. */
export function endTokenAt(scan: Scan, end: number): void {
  for (let at = scan.position; at < end && !scan.multiline; at++) scan.multiline = isLineEnd(scan.text.charCodeAt(at));
  scan.position = end;
}

export function isBlank(code: number): boolean {
  return code === 32 || code === 10 || code === 13 || code === 9;
}
