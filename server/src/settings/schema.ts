import { choice, flag, optionalCount, text, width, type SettingDefinition } from './definition.js';

/** What all languages share. A kit adds its own with `defineSettings`. */
const CORE_SETTINGS = {
  indentSize: width(4, 'Columns in one level of indentation.'),
  tabWidth: width(8, 'Columns that a tab stands for.'),
  useTabs: flag(false, 'Indent with tabs.'),

  maxBlankLines: optionalCount(0, 100, 'The most blank lines in a row. Unset: any number.'),
  lineWidth: optionalCount(20, 10_000, 'Break Java lines that are longer than this. Unset: never.'),
  trimTrailingWhitespace: flag(true, 'Remove blanks at the end of lines. Off by default in unknown languages.'),
  insertFinalNewline: flag(false, 'End the file with a line end.'),
  trimFinalNewlines: flag(false, 'Remove blank lines at the end of the file.'),

  formatterEnabled: flag(
    true,
    'Off: the server does not format the file, and the command line skips it unless it is named.',
  ),
  learnStyle: flag(true, 'Where nothing else is set, follow the habits of the file and of its neighbours.'),
  indentFrom: choice(['editor', 'file'], "Whose indent a whole document gets, if the editor's and the file's differ."),
  formatEditedLinesOnSave: flag(false, 'On saving, format the lines edited since the last save.'),
  continueLineComments: flag(true, 'Enter in the middle of a `//` comment keeps the rest a comment.'),

  formatterOffTag: text('Like `@formatter:off`, this text in a comment guards the lines from there on.'),
  formatterOnTag: text('The text in a comment that ends what `formatterOffTag` began.'),

  semanticTokens: choice(['all', 'names'], '`names` leaves keywords, literals and comments to the editor.'),
  diagnostics: flag(true, 'Report unmatched brackets, unterminated literals and comments, and unpaired markers.'),
  endOfLine: choice(['lf', 'crlf', 'cr'], 'The line end that the command line gives a file that has none yet.'),
  charset: text('The encoding in which the command line reads and writes the file. Unset: detected.'),
};

type CoreSettings = typeof CORE_SETTINGS;

/** Every setting by name. A module that calls `defineSettings` extends this interface with what it defined. */
export interface Schema extends CoreSettings {}

export type SettingName = keyof Schema;
export type Settings = { [Name in SettingName]: Schema[Name]['default'] };

const names: SettingName[] = [];
let defaults: Settings | undefined;

// These grow as the kits' settings load, so read them when they are needed, not while a module loads.
export const SCHEMA = {} as Readonly<Schema>;
export const SETTING_NAMES: readonly SettingName[] = names;

/** The settings under the headings that the manual gives them. */
export const SETTING_GROUPS = new Map<string, Readonly<Record<string, SettingDefinition>>>();

/** For each setting, those that take its value unless the same source gives them one. */
export const FOLLOWERS = new Map<string, readonly SettingName[]>();

/** Makes settings known to validation, `explain`, the `plumbline_` keys and the editors. */
export function defineSettings<T extends Record<string, SettingDefinition>>(heading: string, definitions: T): T {
  for (const [name, { follows }] of Object.entries(definitions)) {
    if (Object.hasOwn(SCHEMA, name)) throw new Error(`A setting named "${name}" is already defined.`);
    if (follows) FOLLOWERS.set(follows, [...(FOLLOWERS.get(follows) ?? []), name as SettingName]);
  }
  Object.assign(SCHEMA, definitions);
  SETTING_GROUPS.set(heading, definitions);
  // By heading, since the order in which the bundle loads the groups is not ours to choose.
  const headings = [...SETTING_GROUPS.keys()].sort();
  names.length = 0;
  for (const one of headings) names.push(...(Object.keys(SETTING_GROUPS.get(one) ?? {}) as SettingName[]));
  defaults = undefined;
  return definitions;
}

/** The default of every setting that is defined so far. */
export function defaultSettings(): Readonly<Settings> {
  return (defaults ??= readDefaults());
}

/**
 * Every request copies this object and overwrites some fields. V8 takes a field that was written once for a constant,
 * and drops all compiled code that reads it when that proves wrong. So each is written twice here, and none is frozen.
 */
function readDefaults(): Settings {
  const values: Record<string, unknown> = { ...Object.fromEntries(SETTING_NAMES.map((name) => [name, undefined])) };
  for (const name of SETTING_NAMES) values[name] = SCHEMA[name].default;
  return values as Settings;
}

defineSettings('All languages', CORE_SETTINGS);
