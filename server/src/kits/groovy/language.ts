import { isComment, Kind } from '../../braces/java-family/kind.js';
import { FAMILY_LEXICON } from '../../braces/java-family/lexicon.js';
import type { Lexicon } from '../../braces/lexicon.js';
import type { Language } from '../../syntax/language.js';
import { lexGroovy } from './lexer.js';
import { parseGroovy } from './parser/statements.js';
import { STRINGS } from './strings.js';

export const GROOVY: Language = {
  lex: lexGroovy,
  parse: parseGroovy,
  isComment,
  kindName: (kind) => Kind[kind],
  imbalance: (kindCounts) => kindCounts[Kind.LeftBrace] - kindCounts[Kind.RightBrace],
};

export const GROOVY_LEXICON: Lexicon = {
  ...FAMILY_LEXICON,
  quoted: { [Kind.String]: 'string', [Kind.Slashy]: 'slashy string', [Kind.TextBlock]: 'multi-line string' },
  endsAtLineEnd: true,
  strings: STRINGS,
};
