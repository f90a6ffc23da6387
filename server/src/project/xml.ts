import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { describeError } from './describe-error.js';
import type { SettingsFile } from './settings-files.js';

const roots = new WeakMap<SettingsFile, XmlElement | undefined>();

/** The root element, or nothing and a warning. No entity is expanded and nothing is fetched. */
export function rootOf(file: SettingsFile, { allowsUnknownEntities = false } = {}): XmlElement | undefined {
  if (roots.has(file) || file.text === '') return roots.get(file);
  roots.set(file, undefined);
  try {
    roots.set(
      file,
      parseXml(file.text.trimStart(), { ignoreUndefinedEntities: allowsUnknownEntities }).root ?? undefined,
    );
  } catch (error) {
    // The message goes on with an excerpt of the file.
    file.warn(`ignored: it is not well-formed XML (${describeError(error).split('\n')[0]})`);
  }
  return roots.get(file);
}

/** The elements that a path such as `build/plugins/plugin` leads to, in order. A star stands for any name. */
export function select(from: XmlElement | readonly XmlElement[] | undefined, path: string): XmlElement[] {
  let found = from instanceof XmlElement ? [from] : (from ?? []);
  for (const step of path.split('/')) {
    found = found
      .flatMap(({ children }) => children)
      .filter((child): child is XmlElement => child instanceof XmlElement && (step === '*' || child.name === step));
  }
  return [...found];
}

/** The text of the first element that `path` leads to. */
export function textAt(from: XmlElement | readonly XmlElement[] | undefined, path: string): string | undefined {
  return select(from, path).at(0)?.text.trim();
}
