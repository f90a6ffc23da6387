import { count, key, mapped, words, type Key, type ValueForm } from '../../settings/keys.js';
import type { SettingName } from '../../settings/schema.js';
import type { UnmodelledKeys } from '../../settings/unmodelled-keys.js';

const PREFIX = 'ij_groovy_';

/** The keys that IntelliJ has for Groovy under the same name and with the same meaning as for Java. */
const AS_IN_JAVA =
  /^ij_java_(?:indent_case_from_switch|keep_blank_lines_.*|align_multiline_(?:param|chained|binary).*|space_after_type_cast|space_before_(?:method|method_call|if|for|while|switch|try|catch|synchronized)_parentheses|spaces_within_(?:(?:method_call_|method_|if_|catch_|cast_)?parentheses|brackets))$/;
const LEFT_AS_IN_JAVA = /^ij_java_(?:spaces?_|indent_break|align_multiline_(?!records|annotation|array))/;

function groovy(name: string, setting: SettingName, form?: ValueForm): Key {
  return { ...key(PREFIX + name, setting, form), kit: 'groovy' };
}

const renamed = (name: string): string => name.replace('ij_java_', PREFIX);

/** A negative indent moves the label to the left. */
function labelIndent(meaning: (width: number, isNegative: boolean) => unknown): ValueForm {
  const width = count(0, 64);
  const signed = { allowed: '-64 to 64', parse: (text: string) => width.parse(text.replace(/^-/, '')) };
  return mapped(signed, (value, text) => meaning(value, text.startsWith('-')));
}

export function groovyKeys(javaKeys: readonly Key[]): Key[] {
  const shared = javaKeys.filter(({ name }) => AS_IN_JAVA.test(name));
  return [
    groovy('indent_size', 'indentSize'),
    groovy('continuation_indent_size', 'continuationIndent'),
    ...shared.map((javaKey) => ({ ...javaKey, name: renamed(javaKey.name), kit: 'groovy' })),
    groovy('space_after_comma', 'spaceAfterComma'),
    groovy('space_before_closure_left_brace', 'spaceBeforeBrace', words({ true: '', false: false })),
    groovy('space_in_named_argument', 'spaceAfterKey'),
    groovy('space_in_named_argument_before_colon', 'spaceBeforeKeyColon'),
    groovy('spaces_within_braces', 'spaceInsideBraces'),
    groovy('spaces_within_list_or_map', 'spaceInsideInitializerBraces'),
    groovy(
      'label_indent_size',
      'labelledIndent',
      labelIndent((width) => width),
    ),
    groovy(
      'label_indent_size',
      'outdentLabels',
      labelIndent((_, isNegative) => isNegative),
    ),
  ];
}

/** The keys of Java's that no setting stands for, under Groovy's name, unless one does there. */
export function groovyUnmodelledKeys(javaKeys: readonly UnmodelledKeys[], modelled: readonly Key[]): UnmodelledKeys[] {
  const isLeft = (name: string): boolean =>
    LEFT_AS_IN_JAVA.test(name) && !modelled.some((key) => key.name === renamed(name));
  return javaKeys
    .map((row) => ({ ...row, names: row.names.filter(isLeft).map(renamed), kit: 'groovy' }))
    .filter(({ names }) => names.length > 0);
}
