import { SaxesParser } from 'saxes';
import { describeError } from './describe-error.js';
import type { SettingsFile } from './settings-files.js';

/** The settings of the first formatter profile. No entity is expanded and nothing is fetched. */
export function profileEntries(file: SettingsFile): Map<string, string> {
  const entries = new Map<string, string>();
  const parser = new SaxesParser();
  let profiles = 0;
  let inFirstProfile = false;
  parser.on('opentag', ({ name, attributes: { kind = 'CodeFormatterProfile', id, value } }) => {
    if (name === 'profile') inFirstProfile = kind === 'CodeFormatterProfile' && profiles++ === 0;
    else if (name === 'setting' && inFirstProfile && id && value !== undefined) entries.set(id, value);
  });
  try {
    parser.write(file.text.trimStart()).close();
    if (profiles === 0) file.warn('ignored: it holds no formatter profile');
  } catch (error) {
    if (file.text !== '') file.warn(`ignored: it is not well-formed XML (${describeError(error)})`);
    entries.clear();
  }
  return entries;
}
