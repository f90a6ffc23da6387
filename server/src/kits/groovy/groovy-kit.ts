import { BraceTree } from '../../braces/brace-tree.js';
import { namingByRoles } from '../../braces/names/role-resolver.js';
import { braceReaders } from '../brace-readers.js';
import { GROOVY_FILES } from '../file-types.js';
import type { Kit } from '../kit.js';
import { lineEndComparison } from '../line-end-comparison.js';
import { GROOVY_NAMES } from './declarations.js';
import { GroovyFormatter } from './format/groovy-formatter.js';
import { isInDoubt } from './format/spacing-rules.js';
import { GROOVY_LEXICON } from './language.js';
import { GROOVY_PALETTE } from './palette.js';
import { GroovySymbols } from './symbols.js';

export const GROOVY_KIT: Kit = {
  ...GROOVY_FILES,
  formatter: new GroovyFormatter(),
  comment: { start: '//' },
  comparison: lineEndComparison((syntax, token) => isInDoubt(new BraceTree(syntax, GROOVY_LEXICON.classes), token)),
  ...braceReaders(GROOVY_LEXICON, GROOVY_PALETTE, namingByRoles(GROOVY_NAMES), (tree) =>
    new GroovySymbols(tree).find(),
  ),
};
