import type { Kit } from '../kit.js';
import { JavaFormatter } from './format/java-formatter.js';
import { JavaHighlighter } from './highlight/java-highlighter.js';

export const JAVA_KIT: Kit = {
  id: 'java',
  extensions: ['.java'],
  formatter: new JavaFormatter(),
  comment: { start: '//' },
  createHighlighter: (syntax) => new JavaHighlighter(syntax),
};
