import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { describeError } from './describe-error.js';
import type { SettingsFile } from './settings-files.js';

/** The settings of the first formatter profile. No entity is expanded and nothing is fetched. */
export function profileEntries(file: SettingsFile): Map<string, string> {
  const entries = new Map<string, string>();
  if (file.text === '') return entries;
  try {
    const { root } = parseXml(file.text.trimStart());
    const profile = [root, ...childrenOf(root)].find(isFormatterProfile);
    if (!profile) file.warn('ignored: it holds no formatter profile');
    for (const { name, attributes } of childrenOf(profile)) {
      if (name === 'setting' && attributes.id && 'value' in attributes) entries.set(attributes.id, attributes.value);
    }
  } catch (error) {
    // The message goes on with an excerpt of the file.
    file.warn(`ignored: it is not well-formed XML (${describeError(error).split('\n')[0]})`);
  }
  return entries;
}

function childrenOf(element: XmlElement | null | undefined): XmlElement[] {
  return element?.children.filter((child) => child instanceof XmlElement) ?? [];
}

function isFormatterProfile(element: XmlElement | null): boolean {
  return element?.name === 'profile' && (element.attributes.kind ?? 'CodeFormatterProfile') === 'CodeFormatterProfile';
}
