import { SETTING_NAMES, type SettingName } from '../settings/schema.js';
import { formOf, key, snakeCase, words, type Key, type ValueForm } from './keys.js';

/** What `indent_size = tab` reads as, until the tab width is known. */
export const ONE_TAB = Symbol('one tab');

const columns = formOf('indentSize');

export const STANDARD_KEYS: readonly Key[] = [
  key('indent_style', 'useTabs', words({ space: false, tab: true })),
  key('indent_size', 'indentSize', {
    allowed: `${columns.allowed}, tab`,
    parse: (text) => (text.toLowerCase() === 'tab' ? ONE_TAB : columns.parse(text)),
  }),
  key('tab_width', 'tabWidth'),
  key('max_line_length', 'lineWidth'),
  key('trim_trailing_whitespace', 'trimTrailingWhitespace'),
  key('insert_final_newline', 'insertFinalNewline'),
  key('end_of_line', 'endOfLine'),
  key('charset', 'charset'),
];

/** The styles that Plumbline cannot produce leave the braces where they are. */
const braceStyle = words({
  end_of_line: 'sameLine',
  next_line: 'nextLine',
  next_line_if_wrapped: 'keep',
  whitesmiths: 'keep',
  gnu: 'keep',
});

function java(name: string, setting: SettingName, form?: ValueForm): Key {
  return { ...key(`ij_java_${name}`, setting, form), kit: 'java' };
}

export const INTELLIJ_KEYS: readonly Key[] = [
  key('ij_continuation_indent_size', 'continuationIndent'),
  java('indent_case_from_switch', 'indentCaseLabels'),
  java('align_multiline_parameters_in_calls', 'alignArguments'),
  java('align_multiline_parameters', 'alignParameters'),
  java('align_multiline_chained_methods', 'alignChains'),
  java('align_multiline_binary_operation', 'alignOperators'),
  java('space_after_type_cast', 'spaceAfterCast'),
  java('space_before_method_parentheses', 'spaceBeforeDeclarationParen'),
  java('space_before_method_call_parentheses', 'spaceBeforeCallParen'),
  java('space_before_if_parentheses', 'spaceBeforeIfParen'),
  java('space_before_for_parentheses', 'spaceBeforeForParen'),
  java('space_before_while_parentheses', 'spaceBeforeWhileParen'),
  java('space_before_switch_parentheses', 'spaceBeforeSwitchParen'),
  java('space_before_try_parentheses', 'spaceBeforeTryParen'),
  java('space_before_catch_parentheses', 'spaceBeforeCatchParen'),
  java('space_before_synchronized_parentheses', 'spaceBeforeSynchronizedParen'),
  java('spaces_within_method_call_parentheses', 'spaceInsideParens'),
  java('spaces_within_array_initializer_braces', 'spaceInsideInitializerBraces'),
  java('space_before_array_initializer_left_brace', 'spaceBeforeInitializerBrace'),
  java('spaces_around_annotation_eq', 'spaceAroundAnnotationEquals'),
  java('space_before_colon_in_foreach', 'spaceBeforeForEachColon'),
  java('space_after_comma_in_type_arguments', 'spaceAfterTypeArgumentComma'),
  java('class_brace_style', 'typeBraces', braceStyle),
  java('method_brace_style', 'methodBraces', braceStyle),
  java('block_brace_style', 'blockBraces', braceStyle),
  java('else_on_new_line', 'elseOnNewLine'),
  java('catch_on_new_line', 'catchOnNewLine'),
  java('finally_on_new_line', 'finallyOnNewLine'),
  java('keep_blank_lines_in_code', 'maxBlankLines'),
  { ...key('ij_xml_keep_blank_lines', 'maxBlankLines'), kit: 'xml' },
  { ...key('ij_html_keep_blank_lines', 'maxBlankLines'), kit: 'html' },
  { ...key('ij_json_keep_blank_lines_in_code', 'maxBlankLines'), kit: 'json' },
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
  ...OWN_KEYS,
];
