import type { Kit } from '../kit.js';
import { KotlinFormatter } from './format/kotlin-formatter.js';

export const KOTLIN_KIT: Kit = {
  id: 'kotlin',
  extensions: ['.kt', '.kts'],
  formatter: new KotlinFormatter(),
  comment: { start: '//' },
};
