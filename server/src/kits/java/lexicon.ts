import type { Lexicon } from '../../braces/lexicon.js';
import { isName, Kind } from './kind.js';
import { JAVA_CLASSES } from '../../braces/java-family/token-classes.js';

export const JAVA_LEXICON: Lexicon = {
  classes: JAVA_CLASSES,
  isName,
  docComment: Kind.DocComment,
  importKeyword: Kind.Import,
  leftBracket: Kind.LeftBracket,
  increment: Kind.Increment,
  quoted: { [Kind.Character]: 'character literal', [Kind.String]: 'string', [Kind.TextBlock]: 'text block' },
};
