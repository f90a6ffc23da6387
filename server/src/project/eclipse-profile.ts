import type { SettingsLayer } from '../settings/resolve.js';
import { defaultSettings, SCHEMA, type Settings } from '../settings/schema.js';
import {
  ECLIPSE_KEYS,
  ECLIPSE_PREFIX,
  INDENT_BY_ONE,
  INDENT_ON_COLUMN,
  INDENTATION_SIZE,
  LEVEL_KEYS,
  TAB_CHAR,
  TAB_SIZE,
  TAG_KEYS,
  USES_TAGS,
  WRAPPING_KEYS,
} from '../kits/java/eclipse-keys.js';
import { UNMODELLED_ECLIPSE_KEYS } from '../kits/java/eclipse-unmodelled-keys.js';
import { assign, count, type ValueForm } from '../settings/keys.js';
import { constructsLeftBy } from '../settings/unmodelled-keys.js';
import { profileEntries } from './eclipse-xml.js';
import { readValue } from './read-value.js';
import type { SettingsFile } from './settings-files.js';

const WRAPPING_BITS = count(0, 2 ** 31 - 1);

type Read = <T>(key: { name: string; form: ValueForm<T> }) => T | undefined;

const layers = new WeakMap<SettingsFile, Map<string | undefined, SettingsLayer | undefined>>();

/** The settings of an exported profile or a preferences file, unless it has none for the formatter. */
export function eclipseLayer(file: SettingsFile, profileName?: string): SettingsLayer | undefined {
  const byName = layers.get(file) ?? new Map<string | undefined, SettingsLayer | undefined>();
  if (!byName.has(profileName)) layers.set(file, byName.set(profileName, readLayer(file, profileName)));
  return byName.get(profileName);
}

function readLayer(file: SettingsFile, profileName: string | undefined): SettingsLayer | undefined {
  const isXml = file.path.endsWith('.xml') || file.text.trimStart().startsWith('<');
  const entries = new Map(
    [...(isXml ? profileEntries(file, profileName) : preferenceEntries(file.text))]
      .filter(([name]) => name.startsWith(ECLIPSE_PREFIX))
      .map(([name, text]) => [name.slice(ECLIPSE_PREFIX.length), text]),
  );
  const read: Read = ({ name, form }) => {
    const text = entries.get(name);
    return text === undefined ? undefined : readValue(file, ECLIPSE_PREFIX + name, text.trim(), form);
  };
  const values = readIndentation(read);
  readContinuations(read, values);
  for (const key of ECLIPSE_KEYS) assign(values, key.setting, read(key));
  for (const key of read(USES_TAGS) ? TAG_KEYS : []) assign(values, key.setting, entries.get(key.name)?.trim());
  assign(values, 'leaveAsTyped', constructsLeftBy(UNMODELLED_ECLIPSE_KEYS, entries, values).join(', '));
  return Object.keys(values).length > 0 ? { origin: file.path, values } : undefined;
}

/** Eclipse writes one `key=value` a line, with `\:` for a colon. An export of a whole workspace puts a path before each key. */
function preferenceEntries(text: string): Map<string, string> {
  const entries = new Map<string, string>();
  for (const line of text.split(/[\r\n]/)) {
    const match = /^(?:\/instance\/org\.eclipse\.jdt\.core\/)?([\w.]+)\s*[=:](.*)/.exec(line.trim());
    if (match) entries.set(match[1], match[2].replace(/\\(.)/g, '$1'));
  }
  return entries;
}

/** Only a `mixed` profile uses the two sizes as their names say. One with spaces has them the other way round. */
function readIndentation(read: Read): Partial<Settings> {
  const values: Partial<Settings> = {};
  const [policy, tabSize, indentationSize] = [read(TAB_CHAR), read(TAB_SIZE), read(INDENTATION_SIZE)];
  if (policy) values.useTabs = policy !== 'space';
  assign(values, 'indentSize', policy === 'mixed' ? indentationSize : (tabSize ?? indentationSize));
  assign(values, 'tabWidth', policy === 'space' ? (indentationSize ?? tabSize) : tabSize);
  return values;
}

function readContinuations(read: Read, values: Partial<Settings>): void {
  const level = values.indentSize ?? defaultSettings().indentSize;
  const widest = SCHEMA.continuationIndent.maximum as number;
  for (const key of LEVEL_KEYS) {
    const levels = read(key) as number | undefined;
    if (levels !== undefined) assign(values, key.setting, Math.min(levels * level, widest));
  }
  for (const { name, indent, align } of WRAPPING_KEYS) {
    const bits = read({ name, form: WRAPPING_BITS });
    if (bits === undefined) continue;
    if (align) assign(values, align, (bits & INDENT_ON_COLUMN) !== 0);
    if (!indent) continue;
    if (bits & INDENT_BY_ONE) assign(values, indent, level);
    else delete values[indent];
  }
}
