import { dirname, join, resolve } from 'node:path';
import '../kits/settings.js';
import { EditorManager } from '../settings/editor-manager.js';
import type { SettingsLayer } from '../settings/resolve.js';
import type { Format } from './build/enforcement.js';
import type { Editorconfig } from './editorconfig.js';
import { FolderStyles, readProfile } from './folder-styles.js';
import { Lookup } from './lookup.js';
import { asFolder, foldersAbove, REMOTE_PATH } from './project-tree.js';
import { SettingsFiles, type SettingsFile } from './settings-files.js';

/** Eclipse profiles speak of this language only. */
const JAVA = 'java';

const REMEMBERED_DOCUMENTS = 64;

/** One search for a document's settings: what it was asked, and what it found. */
interface Search {
  readonly path: string;
  readonly kitId: string;
  readonly workspaceFolder: string | undefined;
  /** The profile that the user's editor settings name. */
  readonly userProfile: string | null;
  readonly lookup: Lookup;
  layers: readonly SettingsLayer[];
  /** Only `.editorconfig` and a build tell the files of one folder apart. */
  holdsForFolder: boolean;
}

/** The settings that a project's own files give to a document. The readers load only once such a file turns up. */
export class ProjectSettings {
  private readonly files: SettingsFiles;
  private readonly folders: FolderStyles;
  private readonly searches = new Map<string, Search>();
  private readonly warned = new Set<string>();

  /** `lookOnce` suits a batch run: each settings file is looked for once, and later changes go unseen. */
  constructor(
    private readonly warn: (message: string) => void,
    { lookOnce = false } = {},
  ) {
    this.files = new SettingsFiles(warn, lookOnce);
    this.folders = new FolderStyles(this.files);
  }

  /**
   * The layers for the file at `path`, lowest authority first. Every call looks at the disk, one `stat` for each folder
   * and file that counts, and gives the same array as the last if nothing has changed.
   */
  async layersFor(path: string, kitId: string, workspaceFolder?: string): Promise<readonly SettingsLayer[]> {
    const userProfile =
      EditorManager.getSettings(kitId).eclipseProfile ?? EditorManager.getSettings().eclipseProfile ?? null;
    const folder = asFolder(dirname(path));
    const last = this.searches.get(path) ?? this.searches.get(folder);
    const isSameQuestion =
      last?.kitId === kitId && last.workspaceFolder === workspaceFolder && last.userProfile === userProfile;
    if (isSameQuestion && last.lookup.isCurrent()) return last.layers;

    const search: Search = {
      path: resolve(path),
      kitId,
      workspaceFolder,
      userProfile,
      lookup: new Lookup(this.files),
      layers: [],
      holdsForFolder: true,
    };
    search.layers = await this.findLayers(search);
    if (this.searches.size === REMEMBERED_DOCUMENTS) this.searches.clear();
    this.searches.delete(path);
    this.searches.set(search.holdsForFolder ? folder : path, search);
    return search.layers;
  }

  /** Makes the next request read the files again, even those whose timestamps show no change. */
  invalidate(): void {
    this.files.invalidate();
    this.folders.forget();
    this.searches.clear();
  }

  private async findLayers(search: Search): Promise<SettingsLayer[]> {
    const { path, kitId, lookup } = search;
    const editorconfig = await this.findEditorconfig(search);
    const given = editorconfig?.layers ?? [];
    const styles = this.folders.above(path, lookup);
    const format = formatOf(path, kitId);
    // Scripts and sources of one language can share a folder.
    if (format && format !== JAVA) search.holdsForFolder = false;
    const enforced = format && (await styles.enforced(format));
    if (enforced) {
      search.holdsForFolder = false;
      const { standard = [], own = [] } = editorconfig?.aroundEnforced ?? {};
      // A profile that the project names for Plumbline is meant to count, whatever the build does.
      const named = kitId === JAVA && own.some(({ values }) => values.eclipseProfile) && this.namedProfile(search, own);
      const profile = named && (await readNamedProfile(named));
      const ofBuild = profile ? [profile, ...enforced.deference] : enforced.layersFor(path);
      return [...(await styles.intellij(kitId, { tagsOnly: true })), ...standard, ...ofBuild, ...own];
    }
    if (kitId !== JAVA) return [...(await styles.intellij(kitId)), ...given];

    const named = this.namedProfile(search, given);
    const profile = named ? await readNamedProfile(named) : ((await styles.vscode()) ?? (await nearestProfile(search)));
    return [
      ...(await styles.intellij(kitId, { tagsOnly: profile !== undefined })),
      ...(profile ? [profile] : []),
      ...given,
    ];
  }

  private async findEditorconfig(search: Search): Promise<Editorconfig | undefined> {
    const files: SettingsFile[] = [];
    for (const folder of foldersAbove(search.path)) {
      const file = search.lookup.file(folder + '.editorconfig');
      if (!file) continue;
      files.unshift(file);
      search.holdsForFolder = false;
      editorconfigReader ??= await import('./editorconfig.js');
      if (editorconfigReader.isRoot(file)) break;
    }
    return files.length > 0 ? editorconfigReader?.readEditorconfig(files, search.path, search.kitId) : undefined;
  }

  /** The file that `eclipseProfile` names, if it is set and the file is there. */
  private namedProfile(search: Search, editorconfig: SettingsLayer[]): SettingsFile | undefined {
    const layer = editorconfig.findLast(({ values }) => values.eclipseProfile);
    const name = layer?.values.eclipseProfile ?? search.userProfile;
    if (!name) return undefined;
    const source = layer ? `${layer.origin}: plumbline_eclipse_profile` : 'The setting eclipseProfile';
    if (REMOTE_PATH.test(name)) {
      this.warnOnce(`${source} cannot be ${JSON.stringify(name)}. Allowed: the path of a local file.`);
      return undefined;
    }
    const path = resolve(layer ? dirname(layer.origin) : (search.workspaceFolder ?? dirname(search.path)), name);
    const file = search.lookup.file(path);
    if (!file) this.warnOnce(`${source} names ${path}, which does not exist.`);
    return file;
  }

  private warnOnce(message: string): void {
    if (!this.warned.has(message)) this.warn(message);
    this.warned.add(message);
  }
}

/** The kind of file as a build sees it, if builds run formatters on that language. */
function formatOf(path: string, kitId: string): Format | undefined {
  if (kitId !== 'kotlin' && kitId !== 'groovy') return kitId === JAVA ? JAVA : undefined;
  return /\.gradle(\.kts)?$/.test(path) ? `${kitId}Gradle` : kitId;
}

let editorconfigReader: typeof import('./editorconfig.js') | undefined;

async function readNamedProfile(file: SettingsFile): Promise<SettingsLayer | undefined> {
  const layer = await readProfile(file);
  if (!layer && file.text !== '') file.warn('it sets nothing that Plumbline reads.');
  return layer;
}

/** The nearest profile in one of the two usual places. */
async function nearestProfile({ path, lookup }: Search): Promise<SettingsLayer | undefined> {
  for (const folder of foldersAbove(path)) {
    const exported = lookup.file(folder + 'eclipse-formatter.xml');
    const preferences = lookup.fileIn(join(folder, '.settings'), 'org.eclipse.jdt.core.prefs');
    const layer = (exported && (await readProfile(exported))) ?? (preferences && (await readProfile(preferences)));
    if (layer) return layer;
  }
  return undefined;
}
