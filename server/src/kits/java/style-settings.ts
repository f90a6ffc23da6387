import { BRACE_SETTINGS } from '../../braces/settings.js';
import { choice, flag, type SettingDefinition } from '../../settings/definition.js';
import type { SettingsLayer } from '../../settings/resolve.js';
import { defineSettings, type SettingName, type Settings } from '../../settings/schema.js';
import { JAVA_SETTINGS } from './settings.js';

/** The length of a line in the `google` and `aosp` styles. */
export const COLUMN_LIMIT = 100;

function step(description: string): SettingDefinition<boolean> {
  return flag(true, `In the \`google\` and \`aosp\` styles, ${description}.`);
}

export const STYLE_SETTINGS = defineSettings('Java styles', {
  style: choice(['keep', 'google', 'aosp'], '`keep` keeps line breaks. The others write what google-java-format does.'),
  formatJavadoc: step('fill the lines of Javadoc comments'),
  sortImports: step('sort the imports'),
  aospImportOrder: flag(true, "In the `aosp` style, sort imports into Android's groups. Off: as in `google`."),
  removeUnusedImports: step('remove unused imports'),
  reorderModifiers: step('put modifiers in their customary order'),
  reflowLongStrings: step('split string literals that pass the margin'),
  indentTextBlocks: { ...step('indent the lines of text blocks'), follows: 'reflowLongStrings' },
  matchSecondRun: flag(
    false,
    'Where a second run of google-java-format changes its own result, write what that gives.',
  ),
});

type StyleSettings = typeof STYLE_SETTINGS;

declare module '../../settings/schema.js' {
  interface Schema extends StyleSettings {}
}

/** These say how keys behave or where settings come from, not how code looks. */
const LEFT_TO_THE_USER: readonly string[] = [
  'continueBlockComments',
  'continueMarkdownComments',
  'splitStrings',
  'eclipseProfile',
  'keepTidyLines',
] satisfies SettingName[];

function styleOf(name: string, indentSize: number): SettingsLayer {
  const defaults = Object.entries({ ...BRACE_SETTINGS, ...JAVA_SETTINGS })
    .filter(([setting, { follows }]) => !follows && !LEFT_TO_THE_USER.includes(setting))
    .map(([setting, definition]) => [setting, definition.default]);
  const values: Partial<Settings> = {
    ...(Object.fromEntries(defaults) as Partial<Settings>),
    learnStyle: false,
    indentSize,
    continuationIndent: 2 * indentSize,
    useTabs: false,
    lineWidth: COLUMN_LIMIT,
    spaceInsideInitializerBraces: false,
    spaceBeforeInitializerBrace: true,
    trimTrailingWhitespace: true,
    insertFinalNewline: true,
    trimFinalNewlines: true,
  };
  return { origin: `the ${name} style`, values };
}

/** What a style decides, whatever else is set. Keys, and code that cannot be reflowed, are formatted by these. */
export const FIXED_STYLES: Readonly<Record<Settings['style'], SettingsLayer | undefined>> = {
  keep: undefined,
  google: styleOf('google', 2),
  aosp: styleOf('aosp', 4),
};
