import { count, key, words, type Key } from '../../settings/keys.js';
import type { SettingName } from '../../settings/schema.js';
import './settings.js';

/** Every key of a profile starts with this. The tables leave it out. */
export const ECLIPSE_PREFIX = 'org.eclipse.jdt.core.formatter.';

const insertion = words({ insert: true, 'do not insert': false });

/** The positions that Plumbline cannot produce leave the braces where they are. */
const bracePosition = words({
  end_of_line: 'sameLine',
  next_line: 'nextLine',
  next_line_shifted: 'keep',
  next_line_on_wrap: 'keep',
});

function space(where: string, setting: SettingName): Key {
  return key(`insert_space_${where}`, setting, insertion);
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
  space('after_opening_paren_in_method_invocation', 'spaceInsideParens'),
  space('after_opening_brace_in_array_initializer', 'spaceInsideInitializerBraces'),
  space('before_opening_brace_in_array_initializer', 'spaceBeforeInitializerBrace'),
  space('before_assignment_operator', 'spaceAroundAnnotationEquals'),
  space('before_colon_in_for', 'spaceBeforeForEachColon'),
  space('after_comma_in_parameterized_type_reference', 'spaceAfterTypeArgumentComma'),
  key('brace_position_for_type_declaration', 'typeBraces', bracePosition),
  key('brace_position_for_method_declaration', 'methodBraces', bracePosition),
  key('brace_position_for_block', 'blockBraces', bracePosition),
  key('insert_new_line_before_else_in_if_statement', 'elseOnNewLine', insertion),
  key('insert_new_line_before_catch_in_try_statement', 'catchOnNewLine', insertion),
  key('insert_new_line_before_finally_in_try_statement', 'finallyOnNewLine', insertion),
  key('insert_new_line_at_end_of_file_if_missing', 'insertFinalNewline', insertion),
  key('number_of_empty_lines_to_preserve', 'maxBlankLines'),
  key('lineSplit', 'lineWidth'),
];

export const TAB_CHAR = key('tabulation.char', 'useTabs', words({ space: 'space', tab: 'tab', mixed: 'mixed' }));
export const TAB_SIZE = key('tabulation.size', 'tabWidth');
export const INDENTATION_SIZE = key('indentation.size', 'indentSize');

/** The keys that count in levels where the setting counts in columns. */
export const LEVEL_KEYS: readonly Key[] = [
  key('continuation_indentation', 'continuationIndent', count(0, 16)),
  key('continuation_indentation_for_array_initializer', 'initializerIndent', count(0, 16)),
];

/** A key whose value is a set of bits, two of which say how wrapped lines are indented. */
interface WrappingKey {
  readonly name: string;
  /** Set by the bit "indent by one". */
  readonly indent: SettingName;
  /** Set by the bit "indent on column". */
  readonly align?: SettingName;
}

export const WRAPPING_KEYS: readonly WrappingKey[] = [
  { name: 'alignment_for_arguments_in_method_invocation', indent: 'argumentIndent', align: 'alignArguments' },
  { name: 'alignment_for_parameters_in_method_declaration', indent: 'parameterIndent', align: 'alignParameters' },
  { name: 'alignment_for_selector_in_method_invocation', indent: 'chainIndent', align: 'alignChains' },
  { name: 'alignment_for_binary_expression', indent: 'operatorIndent', align: 'alignOperators' },
  { name: 'alignment_for_logical_operator', indent: 'operatorIndent', align: 'alignOperators' },
  { name: 'alignment_for_assignment', indent: 'assignmentIndent' },
  { name: 'alignment_for_throws_clause_in_method_declaration', indent: 'throwsIndent' },
];
