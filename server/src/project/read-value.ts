import type { ValueForm } from '../settings/keys.js';
import type { SettingsFile } from './settings-files.js';

const LONGEST_QUOTED_VALUE = 60;

/** The value of a key, or `undefined` and a warning if its text is bad. */
export function readValue<T>(file: SettingsFile, name: string, text: string, form: ValueForm<T>): T | undefined {
  const value = form.parse(text);
  if (value === undefined) {
    const shown = text.length > LONGEST_QUOTED_VALUE ? `${text.slice(0, LONGEST_QUOTED_VALUE)}...` : text;
    file.warn(`${name} cannot be ${JSON.stringify(shown)}. Allowed: ${form.allowed}.`);
  }
  return value;
}
