import type { BodyKind, Construct } from '../../braces/constructs.js';
import { count, key, mapped, words, type Key, type ValueForm } from '../../settings/keys.js';
import type { SettingName } from '../../settings/schema.js';
import { exceeds, is, isNot, unlike, unmodelled, type UnmodelledKeys } from '../../settings/unmodelled-keys.js';
import './settings.js';

const PREFIX = 'ij_java_';

/** The styles that Plumbline cannot produce from any other leave the braces on their lines. */
const braceStyle = words({
  end_of_line: 'sameLine',
  next_line: 'nextLine',
  next_line_if_wrapped: 'keep',
  whitesmiths: 'keep',
  gnu: 'keep',
});

const flag = words({ true: true, false: false });

function java(name: string, setting: SettingName, form?: ValueForm): Key {
  return { ...key(PREFIX + name, setting, form), kit: 'java' };
}

function indentedBraces(name: string, ...kinds: BodyKind[]): Key[] {
  const inStyle = (style: string): ValueForm =>
    mapped(braceStyle, (_, text) => (text === style ? kinds.join(', ') : ''));
  return [java(name, 'whitesmithsBraces', inStyle('whitesmiths')), java(name, 'gnuBraces', inStyle('gnu'))];
}

export const JAVA_INTELLIJ_KEYS: readonly Key[] = [
  java('indent_case_from_switch', 'indentCaseLabels'),
  java(
    'do_not_indent_top_level_class_members',
    'unindentedBodies',
    mapped(flag, (on) => (on ? 'top-level' : '')),
  ),
  java('align_multiline_parameters_in_calls', 'alignArguments'),
  java('align_multiline_parameters', 'alignParameters'),
  java('align_multiline_resources', 'alignResources'),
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
  java('spaces_within_method_call_parentheses', 'spaceInsideCallParens'),
  java('spaces_within_method_parentheses', 'spaceInsideDeclarationParens'),
  java('spaces_within_annotation_parentheses', 'spaceInsideAnnotationParens'),
  java('spaces_within_if_parentheses', 'spaceInsideKeywordParens'),
  java('spaces_within_try_parentheses', 'spaceInsideTryParens'),
  java('spaces_within_catch_parentheses', 'spaceInsideCatchParens'),
  java('spaces_within_parentheses', 'spaceInsideGroupParens'),
  java('spaces_within_cast_parentheses', 'spaceInsideCastParens'),
  java('spaces_within_brackets', 'spaceInsideIndexBrackets'),
  java('spaces_within_array_initializer_braces', 'spaceInsideInitializerBraces'),
  java('space_before_array_initializer_left_brace', 'spaceBeforeInitializerBrace'),
  java('spaces_around_annotation_eq', 'spaceAroundAnnotationEquals'),
  java('space_before_colon_in_foreach', 'spaceBeforeForEachColon'),
  java('space_after_comma_in_type_arguments', 'spaceAfterTypeArgumentComma'),
  java('space_after_closing_angle_bracket_in_type_argument', 'spaceAfterCallTypeArguments'),
  java('class_brace_style', 'typeBraces', braceStyle),
  ...indentedBraces('class_brace_style', 'type', 'enum', 'record', 'annotation', 'anonymous'),
  java('method_brace_style', 'methodBraces', braceStyle),
  ...indentedBraces('method_brace_style', 'method', 'constructor'),
  java('block_brace_style', 'blockBraces', braceStyle),
  ...indentedBraces('block_brace_style', 'block', 'switch'),
  ...indentedBraces('lambda_brace_style', 'lambda'),
  java('else_on_new_line', 'elseOnNewLine'),
  java('catch_on_new_line', 'catchOnNewLine'),
  java('finally_on_new_line', 'finallyOnNewLine'),
  java('keep_blank_lines_in_code', 'maxBlankLinesInCode'),
  // Whatever the limit, IntelliJ puts a blank line around methods and imports.
  java(
    'keep_blank_lines_in_declarations',
    'maxBlankLinesInDeclarations',
    mapped(count(0, 100), (most) => Math.max(1, most)),
  ),
  java('keep_blank_lines_before_right_brace', 'maxBlankLinesBeforeClosingBrace'),
  java(
    'keep_indents_on_empty_lines',
    'trimTrailingWhitespace',
    mapped(flag, (on) => (on ? false : '')),
  ),
  java(
    'wrap_long_lines',
    'lineWidth',
    mapped(flag, (on) => (on ? '' : null)),
  ),
];

const [ON, OFF] = [isNot('true'), isNot('false')];
const isOn = (text: string): boolean => text === 'true';

function leave(names: string, condition: Parameters<typeof unmodelled>[1], ...constructs: Construct[]): UnmodelledKeys {
  return { ...unmodelled(names.replace(/\S+/g, `${PREFIX}$&`), condition, ...constructs), kit: 'java' };
}

export const JAVA_UNMODELLED_INTELLIJ_KEYS: readonly UnmodelledKeys[] = [
  leave('space_before_comma', OFF, 'before-comma'),
  leave('space_after_comma', ON, 'after-comma'),
  leave('space_before_for_semicolon', OFF, 'before-semicolon'),
  leave('space_after_for_semicolon', ON, 'after-semicolon'),
  leave('spaces_around_assignment_operators', ON, 'assignment-operator'),
  leave(
    'spaces_around_additive_operators spaces_around_multiplicative_operators spaces_around_bitwise_operators spaces_around_shift_operators spaces_around_logical_operators spaces_around_equality_operators spaces_around_relational_operators spaces_around_type_bounds_in_type_parameters',
    ON,
    'binary-operator',
  ),
  leave('spaces_around_unary_operator', OFF, 'unary-operator'),
  leave('space_before_quest space_after_quest space_before_colon space_after_colon', ON, 'conditional-operator'),
  leave('spaces_around_lambda_arrow', ON, 'arrow'),
  leave('spaces_around_method_ref_dbl_colon', OFF, 'double-colon'),
  leave(
    'spaces_within_angle_brackets space_before_opening_angle_bracket_in_type_parameter space_before_type_parameter_list',
    OFF,
    'angle-brackets',
  ),
  leave(
    'space_before_class_left_brace space_before_method_left_brace space_before_if_left_brace space_before_else_left_brace space_before_for_left_brace space_before_while_left_brace space_before_do_left_brace space_before_switch_left_brace space_before_try_left_brace space_before_catch_left_brace space_before_finally_left_brace space_before_synchronized_left_brace',
    ON,
    'before-brace',
  ),
  leave('spaces_within_braces space_inside_one_line_enum_braces', ON, 'inside-braces'),
  leave('space_before_*_keyword', ON, 'after-brace'),
  leave('space_before_annotation_array_initializer_left_brace', OFF, 'initializer-padding'),
  leave('space_within_empty_method_parentheses space_within_empty_method_call_parentheses', OFF, 'empty-parens'),
  leave('space_before_annotation_parameter_list', OFF, 'before-annotation-paren'),
  leave(
    'spaces_within_for_parentheses spaces_within_while_parentheses spaces_within_switch_parentheses spaces_within_synchronized_parentheses',
    unlike('spaceInsideKeywordParens', isOn, 'false'),
    'keyword-parens',
  ),
  leave('spaces_within_record_header', unlike('spaceInsideDeclarationParens', isOn, 'false'), 'record-parens'),

  // The key does not reach a block that stands by itself, as after `case 1:`.
  leave('block_brace_style', is('end_of_line'), 'case-braces'),
  leave('indent_break_from_case', ON, 'case-statements'),
  leave('keep_first_column_comment', is('true'), 'margin-comments'),
  leave('keep_multiple_expressions_in_one_line', is('true'), 'one-line-blocks'),
  leave(
    'blank_lines_* keep_blank_lines_between_package_declaration_and_header',
    exceeds('maxBlankLinesInDeclarations'),
    'blank-lines',
  ),

  leave('align_multiline_annotation_parameters', unlike('alignArguments', isOn, 'false'), 'wrapped-annotations'),
  leave(
    'align_multiline_array_initializer_expression',
    unlike('alignArguments', isOn, 'false'),
    'wrapped-initializers',
  ),
  leave('align_multiline_records', unlike('alignParameters', isOn), 'wrapped-parameters'),
  leave('align_multiline_chained_methods', OFF, 'wrapped-chains'),
  leave(
    'align_multiline_binary_operation align_multiline_ternary_operation align_multiline_parenthesized_expression align_multiline_for',
    OFF,
    'wrapped-operators',
  ),
  leave('align_multiline_assignment', OFF, 'wrapped-assignments'),
  leave('align_multiline_extends_list align_multiline_throws_list align_throws_keyword', OFF, 'wrapped-clauses'),
  leave('use_relative_indents', OFF, 'wrapped-arguments', 'wrapped-creations', 'wrapped-chains', 'wrapped-operators'),

  leave('call_parameters_wrap', is('off'), 'long-arguments', 'long-creations'),
  leave('annotation_parameter_wrap', is('off'), 'long-annotations'),
  leave('method_parameters_wrap', is('off'), 'long-parameters'),
  leave('resource_list_wrap', is('off'), 'long-resources'),
  leave('method_call_chain_wrap', is('off'), 'long-chains'),
  leave('binary_operation_wrap ternary_operation_wrap', is('off'), 'long-operators'),
  leave('assignment_wrap', is('off'), 'long-assignments'),
  leave('extends_keyword_wrap throws_keyword_wrap extends_list_wrap throws_list_wrap', is('off'), 'long-clauses'),
  leave('array_initializer_wrap', is('off'), 'long-initializers'),
];
