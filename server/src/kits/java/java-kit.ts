import type { Kit } from '../kit.js';
import { stepwise } from '../../util/steps.js';
import { JAVA_COMPARISON } from './comparison.js';
import { JavaFormatter } from './format/java-formatter.js';
import { JavaHighlighter } from './highlight/java-highlighter.js';
import { ORGANIZE_IMPORTS } from './imports/organize-action.js';
import { hoverOnLiteral } from './literals.js';
import { findFolds } from './outline/folds.js';
import { findOccurrences } from './outline/occurrences.js';
import { findProblems } from './outline/problems.js';
import { findSymbols } from './outline/symbols.js';
import { STRING_ACTIONS } from './string-actions.js';

export const JAVA_KIT: Kit = {
  id: 'java',
  extensions: ['.java'],
  formatter: new JavaFormatter(),
  comment: { start: '//' },
  comparison: JAVA_COMPARISON,
  actions: [...STRING_ACTIONS, ORGANIZE_IMPORTS],
  hover: hoverOnLiteral,
  createHighlighter: (syntax) => new JavaHighlighter(syntax),
  occurrences: stepwise(findOccurrences),
  folds: stepwise(findFolds),
  symbols: stepwise(findSymbols),
  problems: stepwise(findProblems),
};
