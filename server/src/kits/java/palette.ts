import { FORMAT_SPECIFIER } from '../../braces/colours/inside-token.js';
import { KEYWORD, lexicalColours, type Palette } from '../../braces/colours/palette.js';
import { Role } from '../../braces/role.js';
import { colour } from '../../highlight/colour.js';
import { isModifier, isName, Kind } from './kind.js';
import { JAVA_LEXICON } from './lexicon.js';

const ESCAPE = String.raw`\\(?:u+[0-9a-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[btnfrs"'\\]|(?=[\r\n]))`;
const STRING_PARTS = new RegExp(`${ESCAPE}|${FORMAT_SPECIFIER}`, 'g');

const colourOf = lexicalColours(JAVA_LEXICON, (kind: Kind) => {
  if (isModifier(kind) || (kind >= Kind.Primitive && kind <= Kind.Constant)) return KEYWORD;
  return kind === Kind.At ? colour('decorator') : undefined;
});

export const JAVA_PALETTE: Palette = {
  colourOf(kind: Kind, role) {
    if (isName(kind) && role === Role.TypeName) return kind === Kind.Var ? KEYWORD : undefined;
    return colourOf(kind, role);
  },
  partsOf: () => STRING_PARTS,
};
