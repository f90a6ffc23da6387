import { GROOVY_FILES } from '../file-types.js';
import type { Kit } from '../kit.js';
import { GroovyFormatter } from './format/groovy-formatter.js';

export const GROOVY_KIT: Kit = {
  ...GROOVY_FILES,
  formatter: new GroovyFormatter(),
  comment: { start: '//' },
};
