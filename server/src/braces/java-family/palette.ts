import { colour } from '../../highlight/colour.js';
import { KEYWORD, lexicalColours, type Palette } from '../colours/palette.js';
import type { Lexicon } from '../lexicon.js';
import { Role } from '../role.js';
import { isModifier, isName, Kind } from './kind.js';

/** A pattern for an escape in a string. */
export const ESCAPE = String.raw`\\(?:u+[0-9a-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[btnfrs"'\\]|(?=[\r\n]))`;

export function familyColours(lexicon: Lexicon): Palette['colourOf'] {
  const colourOf = lexicalColours(lexicon, (kind: Kind) => {
    if (isModifier(kind) || (kind >= Kind.Primitive && kind <= Kind.Constant)) return KEYWORD;
    return kind === Kind.At ? colour('decorator') : undefined;
  });
  return (kind: Kind, role) => {
    if (isName(kind) && role === Role.TypeName) return kind === Kind.Var ? KEYWORD : undefined;
    return colourOf(kind, role);
  };
}
