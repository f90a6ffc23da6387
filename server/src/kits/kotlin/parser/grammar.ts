import type { Cursor } from '../../../braces/parse/cursor.js';
import type { Role } from '../../../braces/role.js';
import type { Kind } from '../kind.js';

/** What surrounds an expression. */
export const enum Mode {
  /** A line end ends it, unless the next line starts with a dot or the like. */
  Statement,
  /** In parentheses or square brackets, where line ends mean nothing. */
  List,
  /** In `class A : B by c {`, the brace is the body of the class and no lambda. */
  Delegate,
}

/** What a list of statements holds. Any of them takes both statements and members, so that broken code parses. */
export const enum Contents {
  Code,
  /** Of a file or a type. */
  Members,
  EnumEntries,
  Branches,
}

/** The rules that earlier modules need from later ones: lookahead, types, expressions, declarations, statements. */
export interface Grammar {
  readonly argument: (p: Parser) => void;
  /** At a keyword that starts an operand: `if`, `when`, `try`, a loop, `object` or `fun`. */
  readonly construct: (p: Parser, mode: Mode) => void;
  readonly block: (p: Parser, role: Role, contents?: Contents) => void;
}

export type Parser = Cursor<Kind, Grammar>;
