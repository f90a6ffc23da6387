import type { SettingDefinition } from './definition.js';
import { joinLists } from './lists.js';
import { SCHEMA, type SettingName, type Settings } from './schema.js';
import { allowedValues, isValidValue } from './validate.js';

/** How the text of one key is read. */
export interface ValueForm<T = unknown> {
  /** For messages and the manual. */
  readonly allowed: string;
  /** The value, or `undefined` if the text is none. */
  parse(text: string): T | undefined;
}

/** A key of a settings file that stands for one setting. */
export interface Key {
  readonly name: string;
  readonly setting: SettingName;
  readonly form: ValueForm;
  /** The only kit that the key speaks of. */
  readonly kit?: string;
  /** By kit, where the key means something else there. */
  readonly settingIn?: Readonly<Record<string, SettingName>>;
}

/** A few words in any letter case, each of which stands for a value. */
export function words<T>(meanings: Readonly<Record<string, T>>): ValueForm<T> {
  const byWord = new Map(Object.entries(meanings));
  return { allowed: [...byWord.keys()].join(', '), parse: (text) => byWord.get(text.toLowerCase()) };
}

/** A whole number in a range. */
export function count(minimum: number, maximum: number): ValueForm<number> {
  return {
    allowed: `a whole number from ${minimum} to ${maximum}`,
    parse: (text) => (/^\d+$/.test(text) && minimum <= +text && +text <= maximum ? +text : undefined),
  };
}

/** The same texts with other meanings. The empty string stands for "nothing to set". */
export function mapped<T>(form: ValueForm<T>, meaning: (value: T, text: string) => unknown): ValueForm {
  return {
    allowed: form.allowed,
    parse(text) {
      const value = form.parse(text);
      return value === undefined ? undefined : meaning(value, text.toLowerCase());
    },
  };
}

/** `indent_size` for `indentSize`. */
export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

/** The setting's own values, with choices in snake case and `off` for a number or flag that can be left unset. */
export function formOf(setting: SettingName): ValueForm {
  const { type, choices, items, minimum = 0, maximum = 0 }: SettingDefinition = SCHEMA[setting];
  if (choices) {
    const form = words(Object.fromEntries(choices.map((choice) => [snakeCase(choice), choice])));
    return { ...form, parse: (text) => form.parse(text) ?? choices.find((choice) => choice === text) };
  }
  if (items) {
    const parse = (text: string): unknown => (isValidValue(setting, text) ? text : undefined);
    return {
      allowed: `${allowedValues(setting)}, or off`,
      parse: (text) => (/^(off|none)$/i.test(text) ? null : parse(text)),
    };
  }
  if (type === 'string') return { allowed: allowedValues(setting), parse: (text) => text || undefined };
  const form = type === 'boolean' ? words({ true: true, false: false }) : count(minimum, maximum);
  if (!isValidValue(setting, null)) return form;
  return { allowed: `${form.allowed}, off`, parse: (text) => (/^(off|none)$/i.test(text) ? null : form.parse(text)) };
}

/** A key that takes the setting's own values, unless another form is given. */
export function key(name: string, setting: SettingName, form = formOf(setting)): Key {
  return { name, setting, form };
}

/** Sets a value that a key's form has vouched for, or adds it to a list. `undefined` and `''` change nothing. */
export function assign(values: Partial<Settings>, setting: SettingName, value: unknown): void {
  if (value === undefined || value === '') return;
  const all = values as Record<SettingName, unknown>;
  all[setting] = SCHEMA[setting].items && value ? joinLists(all[setting] as string | null, value as string) : value;
}
