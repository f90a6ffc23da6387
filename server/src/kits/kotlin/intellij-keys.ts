import type { Construct } from '../../braces/constructs.js';
import { count, key, mapped, words, type Key, type ValueForm } from '../../settings/keys.js';
import type { SettingName } from '../../settings/schema.js';
import { isNot, unmodelled, type UnmodelledKeys } from '../../settings/unmodelled-keys.js';
import type { LongIndent } from './settings.js';

const PREFIX = 'ij_kotlin_';

function kotlin(name: string, setting: SettingName, form?: ValueForm): Key {
  return { ...key(PREFIX + name, setting, form), kit: 'kotlin' };
}

function longIndent(name: string, where: LongIndent): Key {
  return kotlin(`continuation_indent_${name}`, 'longIndents', words({ true: where, false: '' }));
}

export const KOTLIN_INTELLIJ_KEYS: readonly Key[] = [
  kotlin('indent_size', 'indentSize'),
  kotlin('continuation_indent_size', 'longIndentWidth'),
  longIndent('in_argument_lists', 'arguments'),
  longIndent('in_parameter_lists', 'parameters'),
  longIndent('for_chained_calls', 'chains'),
  longIndent('for_expression_bodies', 'assignments'),
  longIndent('in_supertype_lists', 'supertypes'),
  longIndent('in_if_conditions', 'conditions'),
  longIndent('in_elvis', 'elvis'),
  kotlin('align_multiline_parameters_in_calls', 'alignArguments'),
  kotlin('align_multiline_parameters', 'alignParameters'),
  kotlin('align_multiline_binary_operation', 'alignOperators'),
  kotlin('space_before_if_parentheses', 'spaceBeforeIfParen'),
  kotlin('space_before_for_parentheses', 'spaceBeforeForParen'),
  kotlin('space_before_while_parentheses', 'spaceBeforeWhileParen'),
  kotlin('space_before_when_parentheses', 'spaceBeforeSwitchParen'),
  kotlin('space_before_catch_parentheses', 'spaceBeforeCatchParen'),
  kotlin('space_before_type_colon', 'spaceBeforeTypeColon'),
  kotlin('space_before_extend_colon', 'spaceBeforeSupertypeColon'),
  kotlin('spaces_around_range', 'spaceAroundRange'),
  kotlin('insert_whitespaces_in_simple_one_line_method', 'spaceInsideBraces'),
  kotlin('keep_blank_lines_in_code', 'maxBlankLinesInCode'),
  // Whatever the limit, IntelliJ puts a blank line around functions that have a body.
  kotlin(
    'keep_blank_lines_in_declarations',
    'maxBlankLinesInDeclarations',
    mapped(count(0, 100), (most) => Math.max(1, most)),
  ),
  kotlin('keep_blank_lines_before_right_brace', 'maxBlankLinesBeforeClosingBrace'),
];

function leave(names: string, ours: boolean, ...constructs: Construct[]): UnmodelledKeys {
  return { ...unmodelled(names.replace(/\S+/g, `${PREFIX}$&`), isNot(`${ours}`), ...constructs), kit: 'kotlin' };
}

export const KOTLIN_UNMODELLED_INTELLIJ_KEYS: readonly UnmodelledKeys[] = [
  leave('space_before_comma', false, 'before-comma'),
  leave('space_after_comma', true, 'after-comma', 'type-argument-comma'),
  leave('space_after_type_colon space_after_extend_colon', true, 'type-colon'),
  leave('spaces_around_assignment_operators', true, 'assignment-operator'),
  leave(
    'spaces_around_additive_operators spaces_around_multiplicative_operators spaces_around_logical_operators spaces_around_equality_operators spaces_around_relational_operators spaces_around_elvis',
    true,
    'binary-operator',
  ),
  leave('spaces_around_unary_operator', false, 'unary-operator'),
  leave('space_before_lambda_arrow spaces_around_when_arrow spaces_around_function_type_arrow', true, 'arrow'),
];
