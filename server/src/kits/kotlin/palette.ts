import { FORMAT_SPECIFIER } from '../../braces/colours/inside-token.js';
import { KEYWORD, lexicalColours, type Palette } from '../../braces/colours/palette.js';
import { Role } from '../../braces/role.js';
import { colour } from '../../highlight/colour.js';
import { isName, Kind } from './kind.js';
import { KOTLIN_LEXICON } from './language.js';

const STRING_PARTS = new RegExp(String.raw`\\(?:u[0-9a-fA-F]{4}|[btnr"'\\$])|${FORMAT_SPECIFIER}`, 'g');
const RAW_STRING_PARTS = new RegExp(FORMAT_SPECIFIER, 'g');

const isHardKeyword = (kind: Kind): boolean => kind >= Kind.Class && kind <= Kind.Constant;

const colourOf = lexicalColours(KOTLIN_LEXICON, (kind: Kind) => (isHardKeyword(kind) ? KEYWORD : undefined));

export const KOTLIN_PALETTE: Palette = {
  colourOf(kind: Kind, role) {
    if (role === Role.At) return colour('decorator');
    // `a to b` calls a function. The other words among the operators are keywords: `in`, `is`, `as` and `by`.
    if (role === Role.Binary || role === Role.Assign) {
      if (isName(kind) && role === Role.Binary) return undefined;
      if (kind <= Kind.In) return KEYWORD;
    }
    const isSoftKeyword = role === Role.DeclaredConstructor || (role === Role.ClauseKeyword && kind === Kind.Where);
    return isSoftKeyword ? KEYWORD : colourOf(kind, role);
  },
  partsOf: (kind) => (kind === Kind.RawString ? RAW_STRING_PARTS : STRING_PARTS),
};
