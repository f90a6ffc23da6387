import { namingByRoles } from '../../braces/names/role-resolver.js';
import { braceReaders } from '../brace-readers.js';
import { KOTLIN_FILES } from '../file-types.js';
import type { Kit } from '../kit.js';
import { KOTLIN_COMPARISON } from './comparison.js';
import { KOTLIN_NAMES } from './declarations.js';
import { KotlinFormatter } from './format/kotlin-formatter.js';
import { KOTLIN_LEXICON } from './language.js';
import { KOTLIN_PALETTE } from './palette.js';
import { findSymbols } from './symbols.js';

export const KOTLIN_KIT: Kit = {
  ...KOTLIN_FILES,
  formatter: new KotlinFormatter(),
  comment: { start: '//' },
  comparison: KOTLIN_COMPARISON,
  ...braceReaders(KOTLIN_LEXICON, KOTLIN_PALETTE, namingByRoles(KOTLIN_NAMES), findSymbols),
};
