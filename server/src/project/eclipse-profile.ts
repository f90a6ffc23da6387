import type { SettingsLayer } from '../settings/resolve.js';
import { DEFAULT_SETTINGS, SCHEMA, type Settings } from '../settings/schema.js';
import {
  ECLIPSE_KEYS,
  ECLIPSE_PREFIX,
  INDENTATION_SIZE,
  LEVEL_KEYS,
  TAB_CHAR,
  TAB_SIZE,
  WRAPPING_KEYS,
} from '../kits/java/eclipse-keys.js';
import { assign, count, type ValueForm } from '../settings/keys.js';
import { readValue } from './read-value.js';
import type { SettingsFile } from './settings-files.js';

const INDENT_ON_COLUMN = 2;
const INDENT_BY_ONE = 4;
const WRAPPING_BITS = count(0, 2 ** 31 - 1);

type Read = <T>(key: { name: string; form: ValueForm<T> }) => T | undefined;

const layers = new WeakMap<SettingsFile, Promise<SettingsLayer | undefined>>();

/** The settings of an exported profile or a preferences file, unless it has none for the formatter. */
export function eclipseLayer(file: SettingsFile): Promise<SettingsLayer | undefined> {
  let layer = layers.get(file);
  if (!layer) layers.set(file, (layer = readLayer(file)));
  return layer;
}

async function readLayer(file: SettingsFile): Promise<SettingsLayer | undefined> {
  const isXml = file.path.endsWith('.xml') || file.text.trimStart().startsWith('<');
  const entries = isXml ? (await import('./eclipse-xml.js')).profileEntries(file) : preferenceEntries(file.text);
  const read: Read = ({ name, form }) => {
    const text = entries.get(ECLIPSE_PREFIX + name);
    return text === undefined ? undefined : readValue(file, ECLIPSE_PREFIX + name, text.trim(), form);
  };
  const values = readIndentation(read);
  readContinuations(read, values);
  for (const key of ECLIPSE_KEYS) assign(values, key.setting, read(key));
  return Object.keys(values).length > 0 ? { origin: file.path, values } : undefined;
}

/** Eclipse writes one `key=value` a line. An export of a whole workspace puts a path before each key. */
function preferenceEntries(text: string): Map<string, string> {
  const entries = new Map<string, string>();
  for (const line of text.split(/[\r\n]/)) {
    const match = /^(?:\/instance\/org\.eclipse\.jdt\.core\/)?([\w.]+)\s*[=:](.*)/.exec(line.trim());
    if (match) entries.set(match[1], match[2]);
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
  const level = values.indentSize ?? DEFAULT_SETTINGS.indentSize;
  const widest = SCHEMA.continuationIndent.maximum as number;
  for (const key of LEVEL_KEYS) {
    const levels = read(key) as number | undefined;
    if (levels !== undefined) assign(values, key.setting, Math.min(levels * level, widest));
  }
  for (const { name, indent, align } of WRAPPING_KEYS) {
    const bits = read({ name, form: WRAPPING_BITS });
    if (bits === undefined) continue;
    if (align) assign(values, align, (bits & INDENT_ON_COLUMN) !== 0);
    if (bits & INDENT_BY_ONE) assign(values, indent, level);
    else delete values[indent];
  }
}
