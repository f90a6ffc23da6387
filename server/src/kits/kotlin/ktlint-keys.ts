import type { Construct } from '../../braces/constructs.js';
import { key, words, type Key, type ValueForm } from '../../settings/keys.js';
import type { SettingName } from '../../settings/schema.js';
import './settings.js';

function ktlint(name: string, setting: SettingName, form: ValueForm): Key {
  return { ...key(name, setting, form), kit: 'kotlin' };
}

/** The empty string sets nothing. */
function rule(name: string, setting: SettingName, disabled: unknown, enabled: unknown = ''): Key {
  return ktlint(`ktlint_standard_${name}`, setting, words({ enabled, disabled }));
}

function spacing(name: string, ...constructs: Construct[]): Key {
  return rule(name, 'leaveAsTyped', constructs.join(', '));
}

/** Where a project has switched off a rule of ktlint, Plumbline leaves that rule's matter alone too. */
export const KTLINT_KEYS: readonly Key[] = [
  ktlint('ktlint', 'formatterEnabled', words({ enabled: '', disabled: false })),
  ktlint(
    'ktlint_code_style',
    'indentClassHeads',
    words({ ktlint_official: true, intellij_idea: false, android_studio: false, official: false, android: false }),
  ),
  rule('indent', 'keepTidyLines', true),
  rule('no-trailing-spaces', 'trimTrailingWhitespace', false),
  rule('final-newline', 'insertFinalNewline', false),
  rule('no-consecutive-blank-lines', 'maxBlankLines', null, 1),
  spacing('colon-spacing', 'type-colon'),
  spacing('comma-spacing', 'before-comma', 'after-comma', 'type-argument-comma'),
  spacing('curly-spacing', 'before-brace', 'inside-braces', 'after-brace'),
  spacing('double-colon-spacing', 'double-colon'),
  spacing('op-spacing', 'assignment-operator', 'binary-operator', 'arrow'),
  spacing('range-spacing', 'binary-operator'),
  spacing('unary-op-spacing', 'unary-operator'),
  spacing('paren-spacing', 'empty-parens', 'before-closing-paren', 'keyword-parens', 'method-parens'),
  spacing('spacing-around-angle-brackets', 'angle-brackets'),
  spacing('square-brackets-spacing', 'square-brackets'),
];
