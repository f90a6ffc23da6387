import type { Cursor, Punctuation } from '../parse/cursor.js';
import type { Role } from '../role.js';
import { Kind } from './kind.js';

/** What a pair of braces holds besides statements and members. */
export const enum Contents {
  Ordinary,
  EnumConstants,
  ModuleDirectives,
}

/** Where a statement stands. Any of them takes both statements and members, so that snippets and broken code parse. */
export const enum Place {
  File,
  Type,
  Block,
  /** In the parentheses of a `for` or `try`. */
  Header,
}

/** The rules in which the languages differ, or that the shared modules need from later ones. */
export interface Grammar {
  /** In brackets, where a line end means nothing. */
  readonly expression: (p: Parser) => void;
  readonly parameters: (p: Parser, role: Role, nameRole: Role) => void;
  /** What stands between two separators in the header of a `for` or `try`. */
  readonly headerPart: (p: Parser) => void;
  readonly statement: (p: Parser, place: Place, flags?: number) => void;
  readonly block: (p: Parser, role: Role, contents?: Contents) => void;
  /** The brace of an anonymous class, which `expression` reads itself so that each level of nesting costs less stack. */
  anonymousBodyAt: number;
}

export type Parser = Cursor<Kind, Grammar>;

export const PUNCTUATION: Punctuation<Kind> = {
  lastTrivia: Kind.Invisible,
  leftParen: Kind.LeftParen,
  rightParen: Kind.RightParen,
  leftBrace: Kind.LeftBrace,
  rightBrace: Kind.RightBrace,
  comma: Kind.Comma,
  semicolon: Kind.Semicolon,
  hasBraceOperands: false,
};
