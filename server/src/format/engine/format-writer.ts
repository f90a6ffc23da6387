export { FormatWriter } from '../api/ext-formatter.js';
export type { Keystroke } from './format-run.js';
