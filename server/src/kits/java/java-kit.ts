import type { Kit } from '../kit.js';
import { JavaFormatter } from './format/java-formatter.js';
import { JavaHighlighter } from './highlight/java-highlighter.js';
import { hoverOnLiteral } from './literals.js';
import { STRING_ACTIONS } from './string-actions.js';

export const JAVA_KIT: Kit = {
  id: 'java',
  extensions: ['.java'],
  formatter: new JavaFormatter(),
  comment: { start: '//' },
  actions: STRING_ACTIONS,
  hover: hoverOnLiteral,
  createHighlighter: (syntax) => new JavaHighlighter(syntax),
};
