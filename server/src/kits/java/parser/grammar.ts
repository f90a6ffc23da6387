import type { Cursor } from '../../../braces/parse/cursor.js';
import type { Role } from '../../../braces/role.js';
import type { Kind } from '../kind.js';

/** What a pair of braces holds besides statements and members. */
export const enum Contents {
  Ordinary,
  EnumConstants,
  ModuleDirectives,
}

/** The rules that earlier modules need from later ones: lookahead, types, expressions, declarations, statements. */
export interface Grammar {
  readonly expression: (p: Parser) => void;
  readonly block: (p: Parser, role: Role, contents?: Contents) => void;
  /** The brace of an anonymous class, which `expression` reads itself so that each level of nesting costs less stack. */
  anonymousBodyAt: number;
}

export type Parser = Cursor<Kind, Grammar>;
