import type { Dialect } from '../../../braces/dialect.js';
import { PLACEMENT } from '../../../braces/placement/tables.js';
import { SpacingTable } from '../../../braces/spacing/spacing-table.js';
import { JAVA } from '../language.js';
import { JAVA_CLASSES } from '../../../braces/java-family/token-classes.js';
import { SPACING_RULES } from '../../../braces/java-family/spacing-rules.js';

export const JAVA_DIALECT: Dialect = {
  language: JAVA,
  classes: JAVA_CLASSES,
  spacing: new SpacingTable(SPACING_RULES),
  placement: PLACEMENT,
};
