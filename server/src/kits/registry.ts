import { ExtFormatter } from '../format/api/ext-formatter.js';
import { connectKits } from '../format/api/formatter-registry.js';
import type { Formatter } from '../format/api/formatter.js';
import { SimpleFormatter } from '../format/api/simple-formatter.js';
import { EditorManager, type ActionContext, type EditorAction } from '../settings/editor-manager.js';
import type { Edit } from '../text/edit.js';
import type { Disposer } from '../util/listeners.js';
import { CATALOG, type KitEntry } from './catalog.js';
import type { Kit } from './kit.js';
import { lineActions } from './line-actions.js';
import './settings.js';

/** Serves every file that no other kit claims. */
export const PLAIN_TEXT_KIT: Kit = { id: 'plaintext', extensions: [], formatter: new SimpleFormatter('plaintext') };

/** A kit, or the catalog's entry for one that has not been loaded. */
export type KnownKit = Kit | KitEntry;

/** A page about a file, a backup or template of it, or a script for it is not in that file's language. */
const NO_VARIANT =
  /(?:~|\.(?:md|adoc|rst|txt|pdf|png|jpe?g|gif|bak|old|orig|rej|swp|tmp|log|diff|patch|j2|jinja2?|tm?pl|template|ejs|erb|hbs|mustache|ftl|vm|ya?ml|toml|properties|sh|bat|ps1|py|rb|go|[jt]s|jar|zip|gz|dockerfile))$/;

const kits: KnownKit[] = [...CATALOG];

/** Each takes one action of a kit out of `EditorManager` again. */
const actionDisposers: Disposer[] = [];

/** Adds a language with its actions. It takes the place of an earlier kit with the same id or file endings. */
export function registerKit(kit: Kit): Disposer {
  checkKit(kit);
  const unregister = (): void => {
    if (kits.includes(kit)) kits.splice(kits.indexOf(kit), 1);
    registerKitActions();
  };
  kits.unshift(kit);
  try {
    registerKitActions();
  } catch (error) {
    unregister();
    throw error;
  }
  return unregister;
}

/** The kits in force, the latest first. Plain text is not among them. */
export function getKits(): readonly Kit[] {
  return knownKits().filter(isLoaded);
}

/** As `getKits`, with those that have not been loaded. */
export function knownKits(): readonly KnownKit[] {
  return kits.filter((kit) => inForce(kit) === kit);
}

export function isLoaded(kit: KnownKit): kit is Kit {
  return 'formatter' in kit;
}

export async function loadKit(kit: KnownKit): Promise<Kit> {
  if (isLoaded(kit)) return kit;
  const loaded = await kit.load();
  supplyKits([loaded]);
  return loaded;
}

/** Puts built-in kits in the place of their entries. */
export function supplyKits(loaded: readonly Kit[]): void {
  for (const kit of loaded) {
    const index = kits.findIndex((known) => known.id === kit.id && !isLoaded(known));
    if (index >= 0) kits[index] = kit;
  }
  registerKitActions();
}

/** For a caller that cannot wait: it has a document of that kit, or is part of the library, which loads every kit. */
export function loadedKit(kit: KnownKit): Kit {
  if (isLoaded(kit)) return kit;
  throw new Error(`The kit ${kit.id} has not been loaded.`);
}

/** The kit that an id or one of its aliases names. */
export function kitForLanguage(languageId: string): KnownKit | undefined {
  const id = languageId.toLowerCase();
  const kit = [...kits, PLAIN_TEXT_KIT].find((kit) => kit.id === id || kit.aliases?.includes(id));
  return kit && inForce(kit);
}

export function kitForFileName(fileName: string): KnownKit | undefined {
  const name = fileName.toLowerCase();
  const kit =
    kits.find((kit) => kit.extensions.some((extension) => name.endsWith(extension))) ??
    kits.find((kit) => kit.fileNames?.some((whole) => name.includes(whole) && isVariant(name, whole)));
  return kit && inForce(kit);
}

/** `jenkinsfile` itself, `jenkinsfile.release` or `jenkinsfile-arm`, in any folder. */
function isVariant(path: string, whole: string): boolean {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name === whole || (name.startsWith(whole) && '.-_'.includes(name[whole.length]) && !NO_VARIANT.test(name));
}

/** A known file name decides, since some editors send a wrong language id. */
export function chooseKit(languageId: string, fileName: string): KnownKit {
  return kitForFileName(fileName) ?? kitForLanguage(languageId) ?? inForce(PLAIN_TEXT_KIT);
}

/** A kit that replaces another by id also inherits its aliases and file endings. */
function inForce(kit: KnownKit): KnownKit {
  return kits.find(({ id }) => id === kit.id) ?? kit;
}

function checkKit(kit: Kit): void {
  const { id, extensions, aliases = [], fileNames = [], formatter } = kit;
  const isLowerCase = (name: string): boolean => typeof name === 'string' && name !== '' && name === name.toLowerCase();
  if (!Array.isArray(extensions) || ![id, ...aliases, ...fileNames, ...kit.extensions].every(isLowerCase)) {
    throw new TypeError('A kit needs an id and a list of extensions, and these and its aliases must be in lower case.');
  }
  if (!(formatter instanceof ExtFormatter) || formatter.kit !== id) {
    throw new TypeError(`The kit ${id} needs an ExtFormatter that was made for "${id}".`);
  }
}

function registerKitActions(): void {
  for (const dispose of actionDisposers.splice(0)) dispose();
  for (const kit of getKits()) {
    for (const action of kit.actions ?? []) {
      actionDisposers.push(EditorManager.registerAction(confinedToKit(action, kit)));
    }
  }
}

/** A kit's action acts only on that kit's documents, and never on a guarded line. */
function confinedToKit(action: EditorAction, kit: Kit): EditorAction {
  const run = (context: ActionContext): Edit[] =>
    kitOf(context) === kit ? kit.formatter.unlessGuarded(context.document, action.run(context)) : [];
  const appliesTo = (context: ActionContext): boolean =>
    kitOf(context) === kit && action.appliesTo?.(context) === true && run(context).length > 0;
  return { ...action, run, ...(action.appliesTo && { appliesTo }) };
}

function kitOf(context: ActionContext): Kit {
  return loadedKit(chooseKit(context.kit, ''));
}

function setKitFormatter(id: string, formatter: Formatter): void {
  const kit = loadedKit(chooseKit(id, ''));
  // The kit's colours, folds and actions read the tokens of its formatter's language.
  if (!(formatter instanceof ExtFormatter) || formatter.language !== kit.formatter.language) {
    throw new TypeError(
      `The kit ${kit.id} needs an ExtFormatter for its own language. To change that, register a kit.`,
    );
  }
  Object.defineProperty(kit, 'formatter', { value: formatter });
}

connectKits({
  get(id) {
    const kit = kitForLanguage(id);
    return kit && isLoaded(kit) ? kit.formatter : undefined;
  },
  set: setKitFormatter,
  all: () => [...getKits(), PLAIN_TEXT_KIT].map((kit) => kit.formatter),
});
for (const action of lineActions(kitOf)) EditorManager.registerAction(action);
