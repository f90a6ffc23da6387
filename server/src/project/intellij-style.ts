import type { XmlElement } from '@rgrove/parse-xml';
import type { SettingsLayer } from '../settings/resolve.js';
import { EDITORCONFIG_KEYS } from './editorconfig-keys.js';
import { layersOf, type Property } from './properties.js';
import type { SettingsFile } from './settings-files.js';
import { rootOf, select } from './xml.js';

/** The options whose `.editorconfig` key is not just their name in lower case, and that are not a language's. */
const GENERAL_KEYS: Readonly<Record<string, string>> = {
  INDENT_SIZE: 'indent_size',
  TAB_SIZE: 'tab_width',
  USE_TAB_CHARACTER: 'indent_style',
  CONTINUATION_INDENT_SIZE: 'ij_continuation_indent_size',
  RIGHT_MARGIN: 'max_line_length',
  FORMATTER_TAGS_ENABLED: 'ij_formatter_tags_enabled',
  FORMATTER_OFF_TAG: 'ij_formatter_off_tag',
  FORMATTER_ON_TAG: 'ij_formatter_on_tag',
};

const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^brace_style/, 'block_brace_style'],
  [/^space_(around|within(?!_empty))/, 'spaces_$1'],
  [/_lbrace$/, '_left_brace'],
  [/_rbrace$/, '_right_brace'],
  [/_semicolon$/, '_for_semicolon'],
  [/^(xml|html)_/, ''],
];

const BRACE_STYLES = ['', 'end_of_line', 'next_line', 'whitesmiths', 'gnu', 'next_line_if_wrapped'];

/** Without this file, or where it says so, IntelliJ uses the project's style and not the user's. */
export function usesProjectStyle(config: SettingsFile | undefined): boolean {
  return !config || optionsOf(select(rootOf(config), 'state')).get('USE_PER_PROJECT_SETTINGS') === 'true';
}

/** What `.idea/codeStyles/Project.xml` sets for a language. Each option is read as its `.editorconfig` key would be. */
export function intellijLayers(file: SettingsFile, kitId: string, { tagsOnly = false } = {}): SettingsLayer[] {
  const scheme = select(rootOf(file), 'code_scheme');
  const common = select(scheme, 'codeStyleSettings').filter(
    ({ attributes }) => attributes.language?.toLowerCase() === kitId,
  );
  const own = select(scheme, '*').filter(({ name }) =>
    [kitId, `${kitId}codestylesettings`].includes(name.toLowerCase()),
  );
  const options = optionsOf([...scheme, ...own, ...common, ...select(common, 'indentOptions')]);
  // IntelliJ leaves long lines alone unless it is told otherwise, and the file lists only what it was told.
  if (options.get('WRAP_LONG_LINES') !== 'true') options.delete('RIGHT_MARGIN');

  const properties = new Map<string, Property>();
  for (const [option, value] of options) {
    if (!tagsOnly || option.startsWith('FORMATTER_')) {
      properties.set(keyOf(option, kitId), { text: textOf(option, value), file });
    }
  }
  return layersOf([file], properties, EDITORCONFIG_KEYS, kitId);
}

function optionsOf(elements: readonly XmlElement[]): Map<string, string> {
  const options = select(elements, 'option').filter(({ attributes }) => attributes.name && 'value' in attributes);
  return new Map(options.map(({ attributes }) => [attributes.name, attributes.value]));
}

function keyOf(option: string, kitId: string): string {
  if (Object.hasOwn(GENERAL_KEYS, option)) return GENERAL_KEYS[option];
  return `ij_${kitId}_${RESPELLINGS.reduce((name, [from, to]) => name.replace(from, to), option.toLowerCase())}`;
}

function textOf(option: string, value: string): string {
  if (option === 'USE_TAB_CHARACTER') return value === 'true' ? 'tab' : 'space';
  if (option.endsWith('BRACE_STYLE')) return BRACE_STYLES[+value] || value;
  return option.endsWith('_WRAP') && value === '0' ? 'off' : value;
}
