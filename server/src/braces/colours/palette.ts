import { colour, Modifier, type Colour } from '../../highlight/colour.js';
import type { Lexicon } from '../lexicon.js';
import { Role } from '../role.js';
import { TokenClass } from '../token-class.js';

/** The colours of a language that need no name resolved. */
export interface Palette {
  /** Punctuation and names have none. */
  colourOf(kind: number, role: Role): Colour | undefined;
  /** A global pattern for the escapes and format specifiers in a kind of literal. */
  partsOf(kind: number): RegExp;
}

export const KEYWORD = colour('keyword');
export const STRING = colour('string');
export const DOCUMENTATION = colour('comment', Modifier.Documentation);

const BY_ROLE = Array.from({ length: Role.Count }, (_, role: Role): Colour | undefined => {
  if (role === Role.Keyword || role === Role.HeaderKeyword) return KEYWORD;
  if (role === Role.Modifier) return colour('modifier');
  return role >= Role.Binary && role <= Role.Postfix ? colour('operator') : undefined;
});

/** Colours by role, and then by kind. `own` gives the colours of the kinds that are no comment, number or string. */
export function lexicalColours(lexicon: Lexicon, own: (kind: number) => Colour | undefined): Palette['colourOf'] {
  const byKind = Array.from(lexicon.classes, (tokenClass: TokenClass, kind): Colour | undefined => {
    if (kind === lexicon.docComment || tokenClass === TokenClass.DocLine) return DOCUMENTATION;
    if (tokenClass === TokenClass.LineComment || tokenClass === TokenClass.BlockComment) return colour('comment');
    if (tokenClass === TokenClass.Number) return colour('number');
    return lexicon.quoted[kind] ? STRING : own(kind);
  });
  return (kind, role) => BY_ROLE[role] ?? byKind[kind];
}
