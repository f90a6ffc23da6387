import { FAMILY_LEXICON } from '../../braces/java-family/lexicon.js';
import type { Lexicon } from '../../braces/lexicon.js';
import { Kind } from './kind.js';

export const JAVA_LEXICON: Lexicon = {
  ...FAMILY_LEXICON,
  quoted: { [Kind.Character]: 'character literal', [Kind.String]: 'string', [Kind.TextBlock]: 'text block' },
};
