import { key, type Key } from '../settings/keys.js';
import type { UnmodelledKeys } from '../settings/unmodelled-keys.js';
import { groovyKeys, groovyUnmodelledKeys } from './groovy/intellij-keys.js';
import { JAVA_INTELLIJ_KEYS, JAVA_UNMODELLED_INTELLIJ_KEYS } from './java/intellij-keys.js';
import { JSON_INTELLIJ_KEYS } from './json/intellij-keys.js';
import { KOTLIN_INTELLIJ_KEYS, KOTLIN_UNMODELLED_INTELLIJ_KEYS } from './kotlin/intellij-keys.js';
import { MARKUP_INTELLIJ_KEYS } from './markup/intellij-keys.js';
import './settings.js';

const GROOVY_INTELLIJ_KEYS = groovyKeys(JAVA_INTELLIJ_KEYS);

/** The `ij_` keys of every built-in kit, without loading any kit. */
export const INTELLIJ_KEYS: readonly Key[] = [
  key('ij_formatter_enabled', 'formatterEnabled'),
  // In Kotlin, IntelliJ uses that width only where another key asks for it.
  { ...key('ij_continuation_indent_size', 'continuationIndent'), settingIn: { kotlin: 'longIndentWidth' } },
  ...JAVA_INTELLIJ_KEYS,
  ...KOTLIN_INTELLIJ_KEYS,
  ...GROOVY_INTELLIJ_KEYS,
  ...MARKUP_INTELLIJ_KEYS,
  ...JSON_INTELLIJ_KEYS,
  key('ij_formatter_off_tag', 'formatterOffTag'),
  key('ij_formatter_on_tag', 'formatterOnTag'),
];

export const UNMODELLED_INTELLIJ_KEYS: readonly UnmodelledKeys[] = [
  ...JAVA_UNMODELLED_INTELLIJ_KEYS,
  ...KOTLIN_UNMODELLED_INTELLIJ_KEYS,
  ...groovyUnmodelledKeys(JAVA_UNMODELLED_INTELLIJ_KEYS, GROOVY_INTELLIJ_KEYS),
];
