import { UNMODELLED_INTELLIJ_KEYS } from '../kits/intellij-keys.js';
import { assign, type Key } from '../settings/keys.js';
import type { SettingsLayer } from '../settings/resolve.js';
import { FOLLOWERS, type SettingName, type Settings } from '../settings/schema.js';
import { constructsLeftBy } from '../settings/unmodelled-keys.js';
import { OWN_PREFIX } from './editorconfig-keys.js';
import { readValue } from './read-value.js';
import type { SettingsFile } from './settings-files.js';

/** The text of an `.editorconfig` key, and the nearest file that gives it. */
export interface Property {
  readonly text: string;
  readonly file: SettingsFile;
}

/** A layer for each of `files` that sets something by one of `keys`. Of two keys for one setting, the later counts. */
export function layersOf(
  files: readonly SettingsFile[],
  properties: ReadonlyMap<string, Property>,
  keys: readonly Key[],
  kitId: string,
): SettingsLayer[] {
  const values = new Map(files.map((file): [SettingsFile, Partial<Settings>] => [file, {}]));
  const read = (from: readonly Key[]): void => {
    const seen = new Set<SettingName>();
    for (const key of from) {
      const { name, form, kit = kitId } = key;
      const setting = key.settingIn?.[kitId] ?? key.setting;
      const property = kit === kitId && !isSwitchedOff(name, properties) ? properties.get(name) : undefined;
      const given = property && values.get(property.file);
      if (!given) continue;
      // A broad key of ours outranks IntelliJ's narrow one.
      for (const follower of (name.startsWith(OWN_PREFIX) && FOLLOWERS.get(setting)) || []) {
        if (!seen.has(follower)) delete given[follower];
      }
      assign(given, setting, readValue(property.file, name, property.text, form));
      seen.add(setting);
    }
  };
  const foreign = keys.filter(({ name }) => !name.startsWith(OWN_PREFIX));
  read(foreign);
  if (foreign.some(({ kit }) => kit === kitId)) leaveUnmodelled(properties, values, kitId);
  read(keys.filter(({ name }) => name.startsWith(OWN_PREFIX)));
  return [...values]
    .map(([file, given]) => ({ origin: file.path, values: given }))
    .filter((layer) => Object.keys(layer.values).length > 0);
}

function isSwitchedOff(name: string, properties: ReadonlyMap<string, Property>): boolean {
  return (
    /^ij_formatter_o(ff|n)_tag$/.test(name) && /^false$/i.test(properties.get('ij_formatter_tags_enabled')?.text ?? '')
  );
}

/** The constructs go to the layer of the nearest file that has any of IntelliJ's keys for the language. */
function leaveUnmodelled(
  properties: ReadonlyMap<string, Property>,
  values: ReadonlyMap<SettingsFile, Partial<Settings>>,
  kitId: string,
): void {
  const prefix = `ij_${kitId}_`;
  const withPrefix = (start: string): [string, Property][] =>
    [...properties].filter(([name]) => name.startsWith(start));
  const relevant = [...withPrefix('ij_any_'), ...withPrefix(prefix)];
  const nearest = [...values].findLast(([file]) => relevant.some(([, property]) => property.file === file));
  if (!nearest) return;
  const texts = new Map(relevant.map(([name, { text }]) => [name.replace('ij_any_', prefix), text]));
  const table = UNMODELLED_INTELLIJ_KEYS.filter(({ kit }) => kit === kitId);
  const given = Object.assign({}, ...values.values()) as Partial<Settings>;
  assign(nearest[1], 'leaveAsTyped', constructsLeftBy(table, texts, given).join(', '));
}
