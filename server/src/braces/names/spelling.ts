import { unicodePattern } from '../../util/unicode-pattern.js';

export const enum Spelling {
  /** `name` */
  Lower,
  /** `Name` */
  Capitalized,
  /** `NAME` */
  Upper,
}

const capitalIn = unicodePattern(/^[_$`]*[A-Z]/, () => /^[_$`]*\p{Lu}/u);
const smallLetterIn = unicodePattern(/[a-z]/, () => /\p{Ll}/u);

/** Types have no underscores, so `Op_add` counts as a constant. */
export function spellingOf(name: string): Spelling {
  if (!capitalIn(name).test(name)) return Spelling.Lower;
  return smallLetterIn(name).test(name) && !name.includes('_') ? Spelling.Capitalized : Spelling.Upper;
}
