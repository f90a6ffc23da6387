import { INTELLIJ_KEYS } from '../kits/intellij-keys.js';
import { KTLINT_KEYS } from '../kits/kotlin/ktlint-keys.js';
import { formOf, key, snakeCase, words, type Key } from '../settings/keys.js';
import { SETTING_NAMES } from '../settings/schema.js';

/** The `indent_size` that stands for the tab width. */
export const ONE_TAB = 'tab';

const columns = formOf('indentSize');

export const STANDARD_KEYS: readonly Key[] = [
  key('indent_style', 'useTabs', words({ space: false, tab: true })),
  key('indent_size', 'indentSize', {
    allowed: `${columns.allowed}, tab`,
    parse: (text) => (text.toLowerCase() === ONE_TAB ? ONE_TAB : columns.parse(text)),
  }),
  key('tab_width', 'tabWidth'),
  key('max_line_length', 'lineWidth'),
  key('trim_trailing_whitespace', 'trimTrailingWhitespace'),
  key('insert_final_newline', 'insertFinalNewline'),
  key('end_of_line', 'endOfLine'),
  key('charset', 'charset'),
];

/** IntelliJ also takes `ij_any_` in place of the language's name. */
const ANY_LANGUAGE_KEYS = INTELLIJ_KEYS.filter(({ kit }) => kit === 'java').map((javaKey) => ({
  ...javaKey,
  name: javaKey.name.replace('ij_java_', 'ij_any_'),
}));

export const OWN_PREFIX = 'plumbline_';

const OWN_KEYS: readonly Key[] = SETTING_NAMES.map((name) => key(OWN_PREFIX + snakeCase(name), name));

/** Where two keys of one file stand for the same setting, the later in this list counts. */
export const EDITORCONFIG_KEYS: readonly Key[] = [
  ...STANDARD_KEYS,
  ...ANY_LANGUAGE_KEYS,
  ...INTELLIJ_KEYS,
  ...KTLINT_KEYS,
  ...OWN_KEYS,
];
