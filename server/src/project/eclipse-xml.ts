import type { SettingsFile } from './settings-files.js';
import { rootOf, select } from './xml.js';

/** The settings of the formatter profile with that name, or else of the first. */
export function profileEntries(file: SettingsFile, profileName?: string): Map<string, string> {
  const root = rootOf(file);
  if (!root) return new Map();
  const profiles = [root, ...select(root, '*')].filter(
    ({ name, attributes }) =>
      name === 'profile' && (attributes.kind ?? 'CodeFormatterProfile') === 'CodeFormatterProfile',
  );
  if (profiles.length === 0) file.warn('ignored: it holds no formatter profile');
  const profile = profiles.find(({ attributes }) => profileName && attributes.name === profileName) ?? profiles.at(0);
  return new Map(
    select(profile, 'setting')
      .filter(({ attributes }) => attributes.id && 'value' in attributes)
      .map(({ attributes }) => [attributes.id, attributes.value]),
  );
}
