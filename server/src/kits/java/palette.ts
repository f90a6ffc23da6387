import { FORMAT_SPECIFIER } from '../../braces/colours/inside-token.js';
import type { Palette } from '../../braces/colours/palette.js';
import { ESCAPE, familyColours } from '../../braces/java-family/palette.js';
import { JAVA_LEXICON } from './lexicon.js';

const STRING_PARTS = new RegExp(`${ESCAPE}|${FORMAT_SPECIFIER}`, 'g');

export const JAVA_PALETTE: Palette = { colourOf: familyColours(JAVA_LEXICON), partsOf: () => STRING_PARTS };
