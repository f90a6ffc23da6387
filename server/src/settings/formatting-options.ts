import type { Settings } from './schema.js';
import { allowedValues, isValidValue } from './validate.js';

/** The protocol's `FormattingOptions`. */
export interface EditorOptions {
  readonly tabSize?: number;
  readonly insertSpaces?: boolean;
  readonly trimTrailingWhitespace?: boolean;
  readonly insertFinalNewline?: boolean;
  readonly trimFinalNewlines?: boolean;
}

/** The options as settings. A field that is absent or null sets nothing, and a bad one throws a `TypeError`. */
export function settingsOfOptions(options: { readonly [Name in keyof EditorOptions]?: unknown }): Partial<Settings> {
  const settings: Partial<Settings> = {};
  const { tabSize } = options;
  if (tabSize !== undefined && tabSize !== null) {
    if (!isValidValue('tabWidth', tabSize)) {
      throw new TypeError(`options.tabSize must be ${allowedValues('tabWidth')}.`);
    }
    settings.indentSize = settings.tabWidth = tabSize as number;
  }
  for (const name of ['insertSpaces', 'trimTrailingWhitespace', 'insertFinalNewline', 'trimFinalNewlines'] as const) {
    const flag = options[name];
    if (flag === undefined || flag === null) continue;
    if (typeof flag !== 'boolean') throw new TypeError(`options.${name} must be true or false.`);
    if (name === 'insertSpaces') settings.useTabs = !flag;
    else settings[name] = flag;
  }
  return settings;
}
