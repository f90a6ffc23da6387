import type { BodyKind } from '../../braces/constructs.js';
import { count, key, mapped, words, type Key } from '../../settings/keys.js';
import type { SettingName } from '../../settings/schema.js';
import './settings.js';

/** Every key of a profile starts with this. The tables leave it out. */
export const ECLIPSE_PREFIX = 'org.eclipse.jdt.core.formatter.';

const flag = words({ true: true, false: false });
const insertion = words({ insert: true, 'do not insert': false });

/** The positions that Plumbline cannot produce from any other leave the braces on their lines. */
export const bracePosition = words({
  end_of_line: 'sameLine',
  next_line: 'nextLine',
  next_line_shifted: 'keep',
  next_line_on_wrap: 'keep',
});

function space(where: string, setting: SettingName): Key {
  return key(`insert_space_${where}`, setting, insertion);
}

function shifted(body: string, kind: BodyKind): Key {
  const form = mapped(bracePosition, (_, text) => (text === 'next_line_shifted' ? kind : ''));
  return key(`brace_position_for_${body}`, 'whitesmithsBraces', form);
}

function indents(what: string, ...kinds: BodyKind[]): Key {
  return key(
    `indent_${what}`,
    'unindentedBodies',
    mapped(flag, (on) => (on ? '' : kinds.join(', '))),
  );
}

/** The keys that stand for one setting each. */
export const ECLIPSE_KEYS: readonly Key[] = [
  key('indent_switchstatements_compare_to_switch', 'indentCaseLabels'),
  space('after_closing_paren_in_cast', 'spaceAfterCast'),
  space('before_opening_paren_in_method_declaration', 'spaceBeforeDeclarationParen'),
  space('before_opening_paren_in_method_invocation', 'spaceBeforeCallParen'),
  space('before_opening_paren_in_if', 'spaceBeforeIfParen'),
  space('before_opening_paren_in_for', 'spaceBeforeForParen'),
  space('before_opening_paren_in_while', 'spaceBeforeWhileParen'),
  space('before_opening_paren_in_switch', 'spaceBeforeSwitchParen'),
  space('before_opening_paren_in_try', 'spaceBeforeTryParen'),
  space('before_opening_paren_in_catch', 'spaceBeforeCatchParen'),
  space('before_opening_paren_in_synchronized', 'spaceBeforeSynchronizedParen'),
  space('after_opening_paren_in_method_invocation', 'spaceInsideCallParens'),
  space('after_opening_paren_in_method_declaration', 'spaceInsideDeclarationParens'),
  space('after_opening_paren_in_annotation', 'spaceInsideAnnotationParens'),
  space('after_opening_paren_in_if', 'spaceInsideKeywordParens'),
  space('after_opening_paren_in_try', 'spaceInsideTryParens'),
  space('after_opening_paren_in_catch', 'spaceInsideCatchParens'),
  space('after_opening_paren_in_parenthesized_expression', 'spaceInsideGroupParens'),
  space('after_opening_paren_in_cast', 'spaceInsideCastParens'),
  space('after_opening_bracket_in_array_reference', 'spaceInsideIndexBrackets'),
  space('after_closing_angle_bracket_in_type_arguments', 'spaceAfterCallTypeArguments'),
  space('after_opening_brace_in_array_initializer', 'spaceInsideInitializerBraces'),
  space('before_opening_brace_in_array_initializer', 'spaceBeforeInitializerBrace'),
  space('before_assignment_operator', 'spaceAroundAnnotationEquals'),
  space('before_colon_in_for', 'spaceBeforeForEachColon'),
  space('after_comma_in_parameterized_type_reference', 'spaceAfterTypeArgumentComma'),
  key('brace_position_for_type_declaration', 'typeBraces', bracePosition),
  key('brace_position_for_method_declaration', 'methodBraces', bracePosition),
  key('brace_position_for_block', 'blockBraces', bracePosition),
  shifted('type_declaration', 'type'),
  shifted('enum_declaration', 'enum'),
  shifted('record_declaration', 'record'),
  shifted('annotation_type_declaration', 'annotation'),
  shifted('anonymous_type_declaration', 'anonymous'),
  shifted('enum_constant', 'anonymous'),
  shifted('method_declaration', 'method'),
  shifted('constructor_declaration', 'constructor'),
  shifted('record_constructor', 'constructor'),
  shifted('lambda_body', 'lambda'),
  shifted('block', 'block'),
  shifted('switch', 'switch'),
  shifted('block_in_case', 'case'),
  indents('body_declarations_compare_to_type_header', 'type', 'anonymous'),
  indents('body_declarations_compare_to_enum_declaration_header', 'enum'),
  indents('body_declarations_compare_to_record_header', 'record'),
  indents('body_declarations_compare_to_annotation_declaration_header', 'annotation'),
  indents('statements_compare_to_body', 'method', 'constructor'),
  indents('statements_compare_to_block', 'block', 'case', 'lambda'),
  key(
    'indent_empty_lines',
    'trimTrailingWhitespace',
    mapped(flag, (on) => (on ? false : '')),
  ),
  key('insert_new_line_before_else_in_if_statement', 'elseOnNewLine', insertion),
  key('insert_new_line_before_catch_in_try_statement', 'catchOnNewLine', insertion),
  key('insert_new_line_before_finally_in_try_statement', 'finallyOnNewLine', insertion),
  key('insert_new_line_at_end_of_file_if_missing', 'insertFinalNewline', insertion),
  key('number_of_empty_lines_to_preserve', 'maxBlankLines'),
  // Whatever the limit, Eclipse puts a blank line before methods and imports.
  key(
    'number_of_empty_lines_to_preserve',
    'maxBlankLinesInDeclarations',
    mapped(count(0, 100), (most) => Math.max(1, most)),
  ),
  key('lineSplit', 'lineWidth'),
];

export const USES_TAGS = { name: 'use_on_off_tags', form: flag };
export const TAG_KEYS: readonly Key[] = [
  key('disabling_tag', 'formatterOffTag'),
  key('enabling_tag', 'formatterOnTag'),
];

export const TAB_CHAR = key('tabulation.char', 'useTabs', words({ space: 'space', tab: 'tab', mixed: 'mixed' }));
export const TAB_SIZE = key('tabulation.size', 'tabWidth');
export const INDENTATION_SIZE = key('indentation.size', 'indentSize');

/** The keys that count in levels where the setting counts in columns. */
export const LEVEL_KEYS: readonly Key[] = [
  key('continuation_indentation', 'continuationIndent', count(0, 16)),
  key('continuation_indentation_for_array_initializer', 'initializerIndent', count(0, 16)),
];

export const INDENT_ON_COLUMN = 2;
export const INDENT_BY_ONE = 4;
/** All clear for "do not wrap". */
export const SPLIT_BITS = 16 | 32 | 64;

/** A key whose value is a set of bits, two of which say how wrapped lines are indented. */
interface WrappingKey {
  readonly name: string;
  /** Set by the bit "indent by one". */
  readonly indent?: SettingName;
  /** Set by the bit "indent on column". */
  readonly align?: SettingName;
}

export const WRAPPING_KEYS: readonly WrappingKey[] = [
  { name: 'alignment_for_arguments_in_method_invocation', indent: 'argumentIndent', align: 'alignArguments' },
  { name: 'alignment_for_parameters_in_method_declaration', indent: 'parameterIndent', align: 'alignParameters' },
  { name: 'alignment_for_resources_in_try', align: 'alignResources' },
  { name: 'alignment_for_selector_in_method_invocation', indent: 'chainIndent', align: 'alignChains' },
  { name: 'alignment_for_binary_expression', indent: 'operatorIndent', align: 'alignOperators' },
  { name: 'alignment_for_logical_operator', indent: 'operatorIndent', align: 'alignOperators' },
  { name: 'alignment_for_assignment', indent: 'assignmentIndent' },
  { name: 'alignment_for_throws_clause_in_method_declaration', indent: 'throwsIndent' },
];
