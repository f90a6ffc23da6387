import type { Construct, Wrappable } from '../../braces/constructs.js';
import type { SettingName } from '../../settings/schema.js';
import { exceeds, is, isNot, unlike, unmodelled, type UnmodelledKeys } from '../../settings/unmodelled-keys.js';
import { bracePosition, INDENT_BY_ONE, INDENT_ON_COLUMN, SPLIT_BITS } from './eclipse-keys.js';

type Condition = Parameters<typeof unmodelled>[1];

const NO_SPACE = 'do not insert';
const [SPACED, TIGHT] = [isNot('insert'), isNot(NO_SPACE)];

const leave: (names: string, condition: Condition, ...constructs: Construct[]) => UnmodelledKeys = unmodelled;

function withPrefix(prefix: string) {
  return (names: string, condition: Condition, ...constructs: Construct[]): UnmodelledKeys =>
    leave(names.replace(/\S+/g, `${prefix}$&`), condition, ...constructs);
}

const [space, brace, wrapping] = ['insert_space_', 'brace_position_for_', 'alignment_for_'].map(withPrefix);

function spacedUnlike(setting: SettingName, absent?: string): Condition {
  return unlike(setting, (text) => text === 'insert', absent);
}

function placedUnlike(setting: SettingName): Condition {
  return unlike(setting, (text) => bracePosition.parse(text), 'end_of_line');
}

/** Plumbline takes the indent of a whole kind from one key, and aligns only lists in the way that Eclipse does. */
function indentedUnlike(indent: SettingName, align?: SettingName): Condition {
  return {
    condition: `indents otherwise than \`${indent}\`${align ? ` and \`${align}\`` : ', or on column'}`,
    differs: (text, given) =>
      ((+text & INDENT_ON_COLUMN) !== 0) !== (align !== undefined && given[align] === true) ||
      ((+text & INDENT_BY_ONE) !== 0) !== indent in given,
  };
}

function neverSplit(names: string, kind: Wrappable): UnmodelledKeys {
  return wrapping(
    names,
    { condition: 'says "do not wrap"', differs: (text) => (+text & SPLIT_BITS) === 0 },
    `long-${kind}`,
  );
}

const CREATIONS =
  'arguments_in_*allocation_expression arguments_in_explicit_constructor_call arguments_in_enum_constant';
const OPERATORS = 'binary_expression *_operator string_concatenation conditional_expression';
const CLAUSES = 'throws_clause_in_* superclass_in_* superinterfaces_in_* permitted_types';

/** Checked against Eclipse's formatter, one key at a time. */
export const UNMODELLED_ECLIPSE_KEYS: readonly UnmodelledKeys[] = [
  space('before_comma_in_*', TIGHT, 'before-comma'),
  space(
    'after_comma_in_a* after_comma_in_c* after_comma_in_e* after_comma_in_f* after_comma_in_m* after_comma_in_permitted_types after_comma_in_r* after_comma_in_s*',
    SPACED,
    'after-comma',
  ),
  space('after_comma_in_type_*', spacedUnlike('spaceAfterTypeArgumentComma'), 'type-argument-comma'),
  space('before_semicolon*', TIGHT, 'before-semicolon'),
  space('after_semicolon_in_*', SPACED, 'after-semicolon'),
  space('*_assignment_operator', SPACED, 'assignment-operator'),
  space(
    '*_binary_operator *_additive_operator *_multiplicative_operator *_bitwise_operator *_shift_operator *_logical_operator *_relational_operator *_string_concatenation *_and_in_type_parameter',
    SPACED,
    'binary-operator',
  ),
  space('*_unary_operator *_prefix_operator *_postfix_operator after_not_operator', TIGHT, 'unary-operator'),
  space('after_postfix_operator', TIGHT, 'before-semicolon', 'before-comma', 'before-closing-paren'),
  space('*_in_conditional *_colon_in_assert', SPACED, 'conditional-operator'),
  space('before_colon_in_case before_colon_in_default before_colon_in_labeled_statement', TIGHT, 'colon'),
  space('after_colon_in_case after_colon_in_for after_colon_in_labeled_statement', SPACED, 'colon'),
  space('*_lambda_arrow *_arrow_in_switch_*', SPACED, 'arrow'),
  space('after_at_in_*', TIGHT, 'at-sign'),
  space('before_ellipsis', TIGHT, 'ellipsis'),
  space('after_ellipsis', SPACED, 'ellipsis'),
  space('*_question_in_wildcard', TIGHT, 'wildcard'),
  space('*_opening_angle_bracket_in_* before_closing_angle_bracket_in_*', TIGHT, 'angle-brackets'),
  space('after_closing_angle_bracket_in_type_parameters', SPACED, 'angle-brackets'),
  space('before_opening_bracket_in_* between_*brackets_in_*', TIGHT, 'square-brackets'),
  space(
    'after_opening_bracket_in_array_allocation_expression before_closing_bracket_in_*',
    spacedUnlike('spaceInsideIndexBrackets'),
    'square-brackets',
  ),
  space(
    'before_opening_brace_in_*_declaration before_opening_brace_in_block before_opening_brace_in_switch before_opening_brace_in_enum_constant before_opening_brace_in_record_constructor',
    SPACED,
    'before-brace',
  ),
  space('after_closing_brace_in_block', SPACED, 'after-brace'),
  space(
    'before_closing_brace_in_array_initializer',
    spacedUnlike('spaceInsideInitializerBraces'),
    'initializer-padding',
  ),
  space('between_empty_parens_in_*', TIGHT, 'empty-parens'),
  space('before_parenthesized_expression_in_*', SPACED, 'before-group'),
  space('before_opening_paren_in_parenthesized_expression', TIGHT, 'before-group'),
  space('before_opening_paren_in_annotation', TIGHT, 'before-annotation-paren'),
  space(
    'before_opening_paren_in_annotation_type_member_declaration',
    spacedUnlike('spaceBeforeDeclarationParen'),
    'method-parens',
  ),
  space('before_closing_paren_in_method_invocation', spacedUnlike('spaceInsideCallParens'), 'before-closing-paren'),
  space(
    'before_closing_paren_in_method_declaration',
    spacedUnlike('spaceInsideDeclarationParens'),
    'before-closing-paren',
  ),
  space('before_closing_paren_in_annotation', spacedUnlike('spaceInsideAnnotationParens'), 'before-closing-paren'),
  space('before_closing_paren_in_try', spacedUnlike('spaceInsideTryParens'), 'before-closing-paren'),
  space('before_closing_paren_in_catch', spacedUnlike('spaceInsideCatchParens'), 'before-closing-paren'),
  space(
    'before_closing_paren_in_parenthesized_expression',
    spacedUnlike('spaceInsideGroupParens'),
    'before-closing-paren',
  ),
  space('before_closing_paren_in_cast', spacedUnlike('spaceInsideCastParens'), 'before-closing-paren'),
  space(
    'after_opening_paren_in_for after_opening_paren_in_while after_opening_paren_in_switch after_opening_paren_in_synchronized',
    spacedUnlike('spaceInsideKeywordParens', NO_SPACE),
    'keyword-parens',
  ),
  space(
    'before_closing_paren_in_if before_closing_paren_in_for before_closing_paren_in_while before_closing_paren_in_switch before_closing_paren_in_synchronized',
    spacedUnlike('spaceInsideKeywordParens'),
    'keyword-parens',
  ),
  ...(['constructor', 'record'] as const).flatMap((kind) => [
    space(
      `before_opening_paren_in_${kind}_declaration`,
      spacedUnlike('spaceBeforeDeclarationParen', NO_SPACE),
      `${kind}-parens`,
    ),
    space(
      `after_opening_paren_in_${kind}_declaration before_closing_paren_in_${kind}_declaration`,
      spacedUnlike('spaceInsideDeclarationParens', NO_SPACE),
      `${kind}-parens`,
    ),
  ]),
  space('before_opening_paren_in_enum_constant', TIGHT, 'enum-constant-parens'),
  space(
    'after_opening_paren_in_enum_constant before_closing_paren_in_enum_constant',
    spacedUnlike('spaceInsideCallParens', NO_SPACE),
    'enum-constant-parens',
  ),

  brace('enum_declaration', placedUnlike('typeBraces'), 'enum-braces'),
  brace('record_declaration', placedUnlike('typeBraces'), 'record-braces'),
  brace('annotation_type_declaration', placedUnlike('typeBraces'), 'annotation-braces'),
  brace('anonymous_type_declaration enum_constant', placedUnlike('typeBraces'), 'anonymous-braces'),
  brace('constructor_declaration record_constructor', placedUnlike('methodBraces'), 'constructor-braces'),
  brace('switch', placedUnlike('blockBraces'), 'switch-braces'),
  brace('block_in_case', placedUnlike('blockBraces'), 'case-braces'),
  leave('keep_*_on_one_line', is('one_line_always'), 'one-line-blocks'),
  leave('keep_*_on_one_line', is('one_line_preserve'), 'one-line-blocks'),
  leave('keep_*_on_one_line', is('one_line_if_single_item'), 'one-line-blocks'),

  leave('indent_switchstatements_compare_to_cases indent_breaks_compare_to_cases', isNot('true'), 'case-statements'),
  leave('never_indent_*_comments_on_first_column', is('true'), 'margin-comments'),
  leave('format_line_comment_starting_on_first_column', is('false'), 'margin-comments'),
  // Eclipse writes a blank after the star of an empty line, and leaves one alone where it does not format comments.
  leave(
    'comment.format_javadoc_comments comment.format_block_comments',
    { condition: 'is there', differs: () => true },
    'empty-comment-lines',
  ),
  leave(
    'blank_lines_after_* blank_lines_before_* blank_lines_between_import_groups blank_lines_between_type_declarations',
    exceeds('maxBlankLinesInDeclarations'),
    'blank-lines',
  ),
  leave(
    'number_of_blank_lines_* blank_lines_between_statement_group_in_switch',
    exceeds('maxBlankLines'),
    'blank-lines',
  ),

  wrapping(CREATIONS, indentedUnlike('argumentIndent', 'alignArguments'), 'wrapped-creations'),
  wrapping('arguments_in_annotation', indentedUnlike('argumentIndent', 'alignArguments'), 'wrapped-annotations'),
  wrapping(
    'expressions_in_array_initializer',
    indentedUnlike('argumentIndent', 'alignArguments'),
    'wrapped-initializers',
  ),
  wrapping(
    'parameters_in_constructor_declaration record_components',
    indentedUnlike('parameterIndent', 'alignParameters'),
    'wrapped-parameters',
  ),
  wrapping('resources_in_try', indentedUnlike('parameterIndent', 'alignResources'), 'wrapped-resources'),
  wrapping('selector_in_method_invocation', indentedUnlike('chainIndent'), 'wrapped-chains'),
  wrapping(OPERATORS, indentedUnlike('operatorIndent'), 'wrapped-operators'),
  wrapping('assignment', indentedUnlike('assignmentIndent'), 'wrapped-assignments'),
  wrapping(CLAUSES, indentedUnlike('throwsIndent'), 'wrapped-clauses'),

  neverSplit('arguments_in_method_invocation', 'arguments'),
  neverSplit('arguments_in_*allocation_expression arguments_in_explicit_constructor_call', 'creations'),
  neverSplit('arguments_in_annotation', 'annotations'),
  neverSplit('parameters_in_*_declaration', 'parameters'),
  neverSplit('resources_in_try', 'resources'),
  neverSplit('selector_in_method_invocation', 'chains'),
  neverSplit(
    'binary_expression logical_operator additive_operator string_concatenation conditional_expression',
    'operators',
  ),
  neverSplit('assignment', 'assignments'),
  neverSplit(CLAUSES, 'clauses'),
  neverSplit('expressions_in_array_initializer', 'initializers'),
];
