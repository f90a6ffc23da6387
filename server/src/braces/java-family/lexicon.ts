import type { Lexicon } from '../lexicon.js';
import { isName, Kind } from './kind.js';
import { JAVA_CLASSES } from './token-classes.js';

/** What the lexicons of Java and Groovy share: all but their kinds of string. */
export const FAMILY_LEXICON: Omit<Lexicon, 'quoted'> = {
  classes: JAVA_CLASSES,
  isName,
  docComment: Kind.DocComment,
  importKeyword: Kind.Import,
  leftBracket: Kind.LeftBracket,
  increment: Kind.Increment,
};
