import { key, type Key } from '../settings/keys.js';
import { JAVA_INTELLIJ_KEYS } from './java/intellij-keys.js';
import { JSON_INTELLIJ_KEYS } from './json/intellij-keys.js';
import { MARKUP_INTELLIJ_KEYS } from './markup/intellij-keys.js';
import './settings.js';

/** The `ij_` keys of every built-in kit, without loading any kit. */
export const INTELLIJ_KEYS: readonly Key[] = [
  key('ij_formatter_enabled', 'formatterEnabled'),
  key('ij_continuation_indent_size', 'continuationIndent'),
  ...JAVA_INTELLIJ_KEYS,
  ...MARKUP_INTELLIJ_KEYS,
  ...JSON_INTELLIJ_KEYS,
];
