import type { Key } from '../settings/keys.js';
import type { SettingsLayer } from '../settings/resolve.js';
import { EditorconfigFile, type Pairs } from './editorconfig-file.js';
import { EDITORCONFIG_KEYS, ONE_TAB, OWN_PREFIX } from './editorconfig-keys.js';
import { layersOf, type Property } from './properties.js';
import { readValue } from './read-value.js';
import type { SettingsFile } from './settings-files.js';

const KEYS_BY_NAME = new Map(EDITORCONFIG_KEYS.toReversed().map((key) => [key.name, key]));

/** IntelliJ's keys for how code looks, unlike those for which code is formatted. */
const STYLE_KEY = /^ij_(?!formatter_)/;

const parsedFiles = new WeakMap<SettingsFile, EditorconfigFile>();

/** What the `.editorconfig` files above a document say of it. Each list has the outermost file first. */
export class Editorconfig {
  private readonly properties = new Map<string, Property>();
  private whole: SettingsLayer[] | undefined;
  private split: { standard: SettingsLayer[]; own: SettingsLayer[] } | undefined;

  constructor(
    private readonly files: readonly SettingsFile[],
    readonly sections: readonly Pairs[],
    private readonly kitId: string,
  ) {
    files.forEach((file, i) => sections[i].forEach(([name, text]) => this.add(file, name, text)));
    this.completeWidths();
  }

  get layers(): SettingsLayer[] {
    return (this.whole ??= this.layersBy(() => true));
  }

  /** For a file whose style the build enforces: that goes between the two, and IntelliJ's style does not count. */
  get aroundEnforced(): { standard: SettingsLayer[]; own: SettingsLayer[] } {
    return (this.split ??= {
      standard: this.layersBy(({ name }) => !name.startsWith(OWN_PREFIX) && !STYLE_KEY.test(name)),
      own: this.layersBy(({ name }) => name.startsWith(OWN_PREFIX)),
    });
  }

  private layersBy(counts: (key: Key) => boolean): SettingsLayer[] {
    return layersOf(this.files, this.properties, EDITORCONFIG_KEYS.filter(counts), this.kitId);
  }

  /** A bad value leaves the earlier one in force. */
  private add(file: SettingsFile, name: string, text: string): void {
    const key = KEYS_BY_NAME.get(name);
    if (!key && name.startsWith(OWN_PREFIX)) file.warn(`there is no key named ${JSON.stringify(name)}.`);
    if (name === 'ij_formatter_tags_accept_regexp' && text.toLowerCase() === 'true') {
      file.warn(`${name} is ignored: the tags are read as plain text.`);
    }
    if ((key?.kit ?? this.kitId) !== this.kitId) return;
    if (text.toLowerCase() === 'unset') this.properties.delete(name);
    else if (!key || readValue(file, name, text, key.form) !== undefined) this.properties.set(name, { text, file });
  }

  /** The standard makes `indent_size` and `tab_width` stand in for each other. */
  private completeWidths(): void {
    const { properties } = this;
    const indentSize = properties.get('indent_size');
    const tabWidth = properties.get('tab_width');
    if (!indentSize) return;
    if (indentSize.text.toLowerCase() !== ONE_TAB) properties.set('tab_width', tabWidth ?? indentSize);
    else if (tabWidth) properties.set('indent_size', { ...indentSize, text: tabWidth.text });
    else properties.delete('indent_size');
  }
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

/** By the sections of the innermost file, and by kit. Most files of a project match the same sections. */
const lastReadings = new WeakMap<Pairs, Map<string, Editorconfig>>();

/** `files` are those above `path`, the outermost first. There is at least one. */
export function readEditorconfig(files: readonly SettingsFile[], path: string, kitId: string): Editorconfig {
  const sections = files.map((file) => parsed(file).pairsFor(path));
  const innermost = sections[sections.length - 1];
  const byKit = lastReadings.get(innermost) ?? new Map<string, Editorconfig>();
  const last = byKit.get(kitId);
  if (last?.sections.length === sections.length && last.sections.every((pairs, i) => pairs === sections[i])) {
    return last;
  }
  const reading = new Editorconfig(files, sections, kitId);
  lastReadings.set(innermost, byKit.set(kitId, reading));
  return reading;
}
