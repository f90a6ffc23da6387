import { MemberSymbols } from '../../braces/java-family/symbols.js';
import { braceReaders } from '../brace-readers.js';
import { JAVA_FILES } from '../file-types.js';
import type { Kit } from '../kit.js';
import { JAVA_COMPARISON } from './comparison.js';
import { JavaFormatter } from './format/java-formatter.js';
import { ORGANIZE_IMPORTS } from './imports/organize-action.js';
import { hoverOnLiteral } from './literals.js';
import { JAVA_LEXICON } from './lexicon.js';
import { JAVA_NAMING } from './names/naming.js';
import { JAVA_PALETTE } from './palette.js';
import { STRING_ACTIONS } from './string-actions.js';

export const JAVA_KIT: Kit = {
  ...JAVA_FILES,
  formatter: new JavaFormatter(),
  comment: { start: '//' },
  comparison: JAVA_COMPARISON,
  actions: [...STRING_ACTIONS, ORGANIZE_IMPORTS],
  hover: hoverOnLiteral,
  ...braceReaders(JAVA_LEXICON, JAVA_PALETTE, JAVA_NAMING, (tree) => new MemberSymbols(tree).find()),
};
