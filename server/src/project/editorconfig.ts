import { assign } from '../settings/keys.js';
import type { SettingsLayer } from '../settings/resolve.js';
import type { Settings } from '../settings/schema.js';
import { EditorconfigFile } from './editorconfig-file.js';
import { EDITORCONFIG_KEYS, ONE_TAB, OWN_PREFIX } from './editorconfig-keys.js';
import { readValue } from './read-value.js';
import type { SettingsFile } from './settings-files.js';

const KEYS_BY_NAME = new Map(EDITORCONFIG_KEYS.map((key) => [key.name, key]));

const parsedFiles = new WeakMap<SettingsFile, EditorconfigFile>();

interface FileLayer extends SettingsLayer {
  readonly values: Partial<Settings>;
}

/** The value of a key, and the layer of the nearest file that gives it. */
interface Property {
  readonly value: unknown;
  readonly layer: FileLayer;
}

function parsed(file: SettingsFile): EditorconfigFile {
  let config = parsedFiles.get(file);
  if (!config) parsedFiles.set(file, (config = new EditorconfigFile(file)));
  return config;
}

/** Whether the file says `root = true`. */
export function isRoot(file: SettingsFile): boolean {
  return parsed(file).isRoot;
}

/** A layer for each of `files` that sets something for `path`. Both lists have the outermost file first. */
export function editorconfigLayers(files: readonly SettingsFile[], path: string, kitId: string): SettingsLayer[] {
  const properties = new Map<string, Property>();
  const layers = files.map((file) => {
    const layer: FileLayer = { origin: file.path, values: {} };
    for (const [name, text] of parsed(file).pairsFor(path)) {
      const key = KEYS_BY_NAME.get(name);
      if (!key && name.startsWith(OWN_PREFIX)) file.warn(`there is no key named ${JSON.stringify(name)}.`);
      if (!key || (key.kit ?? kitId) !== kitId) continue;
      if (text.toLowerCase() === 'unset') {
        properties.delete(name);
        continue;
      }
      const value = readValue(file, name, text, key.form);
      if (value !== undefined) properties.set(name, { value, layer });
    }
    return layer;
  });

  completeWidths(properties);
  for (const { name, setting } of EDITORCONFIG_KEYS) {
    const property = properties.get(name);
    if (property) assign(property.layer.values, setting, property.value);
  }
  return layers.filter(({ values }) => Object.keys(values).length > 0);
}

/** The standard makes `indent_size` and `tab_width` stand in for each other. */
function completeWidths(properties: Map<string, Property>): void {
  const indentSize = properties.get('indent_size');
  const tabWidth = properties.get('tab_width');
  if (!indentSize) return;
  if (indentSize.value !== ONE_TAB) properties.set('tab_width', tabWidth ?? indentSize);
  else if (tabWidth) properties.set('indent_size', { ...indentSize, value: tabWidth.value });
  else properties.delete('indent_size');
}
