import { key, words, type Key, type ValueForm } from '../../settings/keys.js';
import type { SettingName } from '../../settings/schema.js';
import './settings.js';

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

export const JAVA_INTELLIJ_KEYS: readonly Key[] = [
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
];
