import type { Language } from '../../syntax/language.js';
import { isComment, Kind } from './kind.js';
import { lexJava } from '../../braces/java-family/lexer.js';
import { parseJava } from './parser/java-parser.js';
import './settings.js';

export const JAVA: Language = {
  lex: lexJava,
  parse: parseJava,
  isComment,
  kindName: (kind) => Kind[kind],
  imbalance: (kindCounts) => kindCounts[Kind.LeftBrace] - kindCounts[Kind.RightBrace],
};
