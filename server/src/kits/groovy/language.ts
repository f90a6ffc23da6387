import { isComment, Kind } from '../../braces/java-family/kind.js';
import type { Language } from '../../syntax/language.js';
import { lexGroovy } from './lexer.js';
import { parseGroovy } from './parser/statements.js';

export const GROOVY: Language = {
  lex: lexGroovy,
  parse: parseGroovy,
  isComment,
  kindName: (kind) => Kind[kind],
  imbalance: (kindCounts) => kindCounts[Kind.LeftBrace] - kindCounts[Kind.RightBrace],
};
