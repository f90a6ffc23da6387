import type { Edit, Span } from '../text/edit.js';
import type { EditorDocument } from '../text/editor-document.js';
import { Listeners, type Disposer } from '../util/listeners.js';
import { resolveSettings, type SettingsLayer } from './resolve.js';
import { SETTING_NAMES, type SettingName, type Settings } from './schema.js';
import { assertValidSettings } from './validate.js';

export interface SettingChange {
  readonly name: SettingName;
  /** The kit whose own value changed; absent for the global value. */
  readonly kit?: string;
  readonly oldValue: Settings[SettingName] | undefined;
  readonly newValue: Settings[SettingName] | undefined;
}

export interface ActionContext {
  readonly document: EditorDocument;
  readonly kit: string;
  readonly selection: Span;
  /** The editor's indentation options. */
  readonly options?: Partial<Settings>;
  /** The text that the user gave, for an action that takes one. */
  readonly text?: string;
}

export interface EditorAction {
  /** Such as `shiftLeft`. The server offers it as the command `plumbline.shiftLeft`. */
  readonly name: string;
  readonly description: string;
  readonly group: string;
  /** In VS Code's notation, such as `ctrl+alt+j h`. */
  readonly defaultKey?: string;
  /** If present, the action is also offered as a code action wherever this holds. */
  appliesTo?(context: ActionContext): boolean;
  /** The edits to make, sorted and disjoint. It leaves the document as it is. */
  run(context: ActionContext): Edit[];
}

const GLOBAL = '';

const settingsByKit = new Map<string, Readonly<Partial<Settings>>>();
const documentLayers = new WeakMap<EditorDocument, readonly SettingsLayer[]>();
const settingListeners = new Listeners<SettingChange>();
const openDocuments = new Map<string, EditorDocument>();
const actions = new Map<string, EditorAction>();

/** What the whole editor shares: the user's settings, the open documents and the named actions. */
export class EditorManager {
  /** The names of the settings behind the typed getters, for `addPropertyChangeListener`. */
  static readonly tabSizeAttribute = 'tabWidth';
  static readonly blockIndentAttribute = 'indentSize';
  static readonly useTabCharacterAttribute = 'useTabs';

  /** The kit's value, or else the global one, or else the default, by the same rules as in formatting. */
  static getSetting<Name extends SettingName>(name: Name, kit?: string): Settings[Name] {
    assertValidSettings({ [name]: undefined });
    return resolveSettings(EditorManager.getSettingsLayers(kit ?? GLOBAL)).values[name];
  }

  /** Sets one value, for a kit or for all. `undefined` unsets it. */
  static setSetting<Name extends SettingName>(name: Name, value: Settings[Name] | undefined, kit?: string): void {
    EditorManager.setSettings({ ...EditorManager.getSettings(kit), [name]: value }, kit);
  }

  /** The columns that a tab character stands for. */
  static getTabSize(kit?: string): number {
    return EditorManager.getSetting('tabWidth', kit);
  }

  static setTabSize(tabSize: number | undefined, kit?: string): void {
    EditorManager.setSetting('tabWidth', tabSize, kit);
  }

  /** The columns of one level of indentation. */
  static getBlockIndent(kit?: string): number {
    return EditorManager.getSetting('indentSize', kit);
  }

  static setBlockIndent(indent: number | undefined, kit?: string): void {
    EditorManager.setSetting('indentSize', indent, kit);
  }

  /** Whether indentation is written with tabs. */
  static isUseTabCharacter(kit?: string): boolean {
    return EditorManager.getSetting('useTabs', kit);
  }

  static setUseTabCharacter(useTabs: boolean | undefined, kit?: string): void {
    EditorManager.setSetting('useTabs', useTabs, kit);
  }

  /** Only the values that were set, for this very kit or globally. */
  static getSettings(kit = GLOBAL): Readonly<Partial<Settings>> {
    return settingsByKit.get(kit) ?? {};
  }

  /** Replaces all values of a kit, or all global ones. */
  static setSettings(values: Partial<Settings>, kit = GLOBAL): void {
    assertValidSettings(values);
    const old = EditorManager.getSettings(kit);
    const entries = Object.entries(values).filter(([, value]) => value !== undefined);
    settingsByKit.set(kit, Object.freeze(Object.fromEntries(entries)));
    for (const name of SETTING_NAMES.filter((name) => old[name] !== values[name])) {
      settingListeners.fire({ name, kit: kit || undefined, oldValue: old[name], newValue: values[name] });
    }
  }

  /** Listens to every setting, or to the one that is named. */
  static addPropertyChangeListener(listener: (change: SettingChange) => void): Disposer;
  static addPropertyChangeListener(name: SettingName, listener: (change: SettingChange) => void): Disposer;
  static addPropertyChangeListener(
    nameOrListener: SettingName | ((change: SettingChange) => void),
    listener?: (change: SettingChange) => void,
  ): Disposer {
    if (typeof nameOrListener === 'function') return settingListeners.add(nameOrListener);
    assertValidSettings({ [nameOrListener]: undefined });
    if (typeof listener !== 'function') throw new TypeError('A listener must be a function.');
    return settingListeners.add((change) => change.name === nameOrListener && listener(change));
  }

  /** Gives one document settings that outrank the user's, such as its project's. Lowest authority first. */
  static setDocumentSettings(document: EditorDocument, layers: readonly SettingsLayer[]): void {
    for (const { values } of layers) assertValidSettings(values);
    documentLayers.set(document, layers);
  }

  /** All that is configured for a kit and a document, lowest authority first. */
  static getSettingsLayers(kit: string, document?: EditorDocument): SettingsLayer[] {
    return [
      { origin: 'editor settings', values: EditorManager.getSettings() },
      { origin: `editor settings for ${kit}`, values: EditorManager.getSettings(kit) },
      ...((document && documentLayers.get(document)) ?? []),
    ];
  }

  /** Lists `document` as open under its URI, until the disposer is called. */
  static openDocument(document: EditorDocument): Disposer {
    openDocuments.set(document.uri, document);
    return () => {
      if (openDocuments.get(document.uri) === document) openDocuments.delete(document.uri);
    };
  }

  /** The open document with that URI. */
  static getDocument(uri: string): EditorDocument | undefined {
    return openDocuments.get(uri);
  }

  /** All open documents. */
  static getDocuments(): Iterable<EditorDocument> {
    return openDocuments.values();
  }

  /** Makes an action known by its name, until the disposer is called. */
  static registerAction(action: EditorAction): Disposer {
    const texts = [action.name, action.description, action.group];
    if (texts.some((text) => typeof text !== 'string' || text === '') || typeof action.run !== 'function') {
      throw new TypeError('An action needs a name, a description, a group and a run method.');
    }
    if (actions.has(action.name)) throw new Error(`An action named "${action.name}" is already registered.`);
    actions.set(action.name, action);
    return () => {
      if (actions.get(action.name) === action) actions.delete(action.name);
    };
  }

  /** The action with that name. */
  static getAction(name: string): EditorAction | undefined {
    return actions.get(name);
  }

  /** All actions, in the order of their registration. */
  static getActions(): Iterable<EditorAction> {
    return actions.values();
  }
}
