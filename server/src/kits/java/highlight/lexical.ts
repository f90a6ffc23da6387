import { colour, Modifier, type Colour } from '../../colour.js';
import { isModifier, isName, isQuoted, Kind } from '../kind.js';
import { Role } from '../../../braces/role.js';

const KEYWORD = colour('keyword');
const MODIFIER = colour('modifier');

const BY_KIND = Array.from({ length: Kind.Unknown + 1 }, (_, kind: Kind): Colour | undefined => {
  if (kind === Kind.LineComment || kind === Kind.BlockComment) return colour('comment');
  if (kind === Kind.MarkdownComment || kind === Kind.DocComment) return colour('comment', Modifier.Documentation);
  if (isModifier(kind) || (kind >= Kind.Primitive && kind <= Kind.Constant)) return KEYWORD;
  if (kind === Kind.Number) return colour('number');
  if (isQuoted(kind)) return colour('string');
  if (kind === Kind.At) return colour('decorator');
  return undefined;
});

const BY_ROLE = Array.from({ length: Role.Count }, (_, role: Role): Colour | undefined => {
  if (role === Role.Keyword) return KEYWORD;
  if (role === Role.Modifier) return MODIFIER;
  return role >= Role.Binary && role <= Role.Postfix ? colour('operator') : undefined;
});

/** The colour of a token that needs no name resolved. Punctuation and names have none. */
export function lexicalColour(kind: Kind, role: Role): Colour | undefined {
  if (isName(kind) && role === Role.TypeName) return kind === Kind.Var ? KEYWORD : undefined;
  return BY_ROLE[role] ?? BY_KIND[kind];
}
