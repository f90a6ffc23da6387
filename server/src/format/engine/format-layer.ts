export type { FormatLayer } from '../api/ext-formatter.js';
