import { FORMAT_SPECIFIER } from '../../braces/colours/inside-token.js';
import { KEYWORD, type Palette } from '../../braces/colours/palette.js';
import { isName, Kind } from '../../braces/java-family/kind.js';
import { ESCAPE, familyColours } from '../../braces/java-family/palette.js';
import { Role } from '../../braces/role.js';
import { colour, type Colour } from '../../highlight/colour.js';
import { GROOVY_LEXICON } from './language.js';
import { isWord } from './parser/lookahead.js';

const STRING_PARTS = new RegExp(String.raw`${ESCAPE}|\\\$|${FORMAT_SPECIFIER}`, 'g');
/** A slashy string is nearly always a pattern, whose escapes are those of a regular expression. */
const SLASHY_PARTS = /\\\S/g;

/** A keyword is a plain name after a dot or as a key: `task.default`, `[in: 1]`. */
const AS_NAME = new Map<Role, Colour>([
  [Role.Member, colour('property')],
  [Role.AnnotationElement, colour('parameter')],
  [Role.PathName, colour('namespace')],
]);

const colourOf = familyColours(GROOVY_LEXICON);

export const GROOVY_PALETTE: Palette = {
  colourOf(kind: Kind, role) {
    if (!isWord(kind) || isName(kind)) return colourOf(kind, role);
    if (role === Role.Binary || kind === Kind.Def || kind === Kind.Class) return KEYWORD;
    return AS_NAME.get(role) ?? colourOf(kind, role);
  },
  partsOf: (kind) => (kind === Kind.Slashy ? SLASHY_PARTS : STRING_PARTS),
};
