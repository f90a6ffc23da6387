export const enum Spelling {
  /** `name` */
  Lower,
  /** `Name` */
  Capitalized,
  /** `NAME` */
  Upper,
}

const CAPITAL = /^[_$`]*\p{Lu}/u;
const SMALL_LETTER = /\p{Ll}/u;

/** Types have no underscores, so `Op_add` counts as a constant. */
export function spellingOf(name: string): Spelling {
  if (!CAPITAL.test(name)) return Spelling.Lower;
  return SMALL_LETTER.test(name) && !name.includes('_') ? Spelling.Capitalized : Spelling.Upper;
}
