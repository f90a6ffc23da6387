import { anchorInAnyBlock } from '../../../braces/habits/lambda-indents.js';
import type { LineEndDialect } from '../../../braces/line-end-formatter.js';
import { SpacingTable } from '../../../braces/spacing/spacing-table.js';
import { continuesLine } from '../kind.js';
import { KOTLIN, KOTLIN_CLASSES } from '../language.js';
import '../settings.js';
import { KOTLIN_WRAPPING } from './continuations.js';
import { KOTLIN_PLACEMENT } from './placement-rules.js';
import { SPACING_RULES } from './spacing-rules.js';
import { isSuppressedPadding } from './suppressions.js';

export const KOTLIN_DIALECT: LineEndDialect = {
  language: KOTLIN,
  classes: KOTLIN_CLASSES,
  spacing: new SpacingTable(SPACING_RULES),
  placement: KOTLIN_PLACEMENT,
  wrapping: KOTLIN_WRAPPING,
  indentAnchor: anchorInAnyBlock,
  chosenByTyping: ['spaceBeforeTypeColon', 'spaceBeforeSupertypeColon'],
  keepsGap: isSuppressedPadding,
  leadingKeys: [...'.:&|]'],
  continuesLine,
};
