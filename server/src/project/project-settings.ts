import { dirname, join, resolve, sep } from 'node:path';
import '../kits/settings.js';
import { EditorManager } from '../settings/editor-manager.js';
import type { SettingsLayer } from '../settings/resolve.js';
import { SettingsFiles, type SettingsFile } from './settings-files.js';

const ECLIPSE_KIT = 'java';
const ECLIPSE_FILES = ['eclipse-formatter.xml', join('.settings', 'org.eclipse.jdt.core.prefs')];

/** A URL, or a Windows share, which the mere look at a path would contact. */
const REMOTE_PATH = /^([a-z][a-z\d+.-]+:\/\/|[\\/]{2})/i;

const REMEMBERED_DOCUMENTS = 64;

/** One search for a document's settings: what it was asked, and what it found at each path that it looked at. */
interface Search {
  readonly path: string;
  readonly kitId: string;
  readonly workspaceFolder: string | undefined;
  /** The profile that the user's editor settings name. */
  readonly userProfile: string | null;
  readonly seen: { path: string; file: SettingsFile | undefined }[];
  layers: readonly SettingsLayer[];
  /** Only `.editorconfig` tells the files of one folder apart. */
  holdsForFolder: boolean;
}

/** The settings that a project's own files give to a document. The readers load only once such a file turns up. */
export class ProjectSettings {
  private readonly files: SettingsFiles;
  private readonly searches = new Map<string, Search>();
  private readonly warned = new Set<string>();

  /** `lookOnce` suits a batch run: each settings file is looked for once, and later changes go unseen. */
  constructor(
    private readonly warn: (message: string) => void,
    { lookOnce = false } = {},
  ) {
    this.files = new SettingsFiles(warn, lookOnce);
  }

  /**
   * The layers for the file at `path`, lowest authority first. Every call looks at the disk, one `stat` for each place
   * where a settings file counts, and gives the same array as the last if nothing has changed.
   */
  async layersFor(path: string, kitId: string, workspaceFolder?: string): Promise<readonly SettingsLayer[]> {
    const userProfile =
      EditorManager.getSettings(kitId).eclipseProfile ?? EditorManager.getSettings().eclipseProfile ?? null;
    const folder = asFolder(dirname(path));
    const last = this.searches.get(path) ?? this.searches.get(folder);
    const isSameQuestion =
      last?.kitId === kitId && last.workspaceFolder === workspaceFolder && last.userProfile === userProfile;
    if (isSameQuestion && last.seen.every((seen) => this.files.get(seen.path) === seen.file)) return last.layers;

    const search: Search = {
      path: resolve(path),
      kitId,
      workspaceFolder,
      userProfile,
      seen: [],
      layers: [],
      holdsForFolder: true,
    };
    const editorconfig = await this.findEditorconfig(search);
    const profile = kitId === ECLIPSE_KIT ? await this.findProfile(search, editorconfig) : undefined;
    search.layers = profile ? [profile, ...editorconfig] : editorconfig;
    if (this.searches.size === REMEMBERED_DOCUMENTS) this.searches.clear();
    this.searches.delete(path);
    this.searches.set(search.holdsForFolder ? folder : path, search);
    return search.layers;
  }

  /** Makes the next request read the files again, even those whose timestamps show no change. */
  invalidate(): void {
    this.files.invalidate();
  }

  private look(search: Search, path: string): SettingsFile | undefined {
    const file = this.files.get(path);
    search.seen.push({ path, file });
    return file;
  }

  private async findEditorconfig(search: Search): Promise<SettingsLayer[]> {
    const files: SettingsFile[] = [];
    let reader: typeof import('./editorconfig.js') | undefined;
    for (const folder of foldersAbove(search.path)) {
      const file = this.look(search, folder + '.editorconfig');
      if (!file) continue;
      files.unshift(file);
      search.holdsForFolder = false;
      reader ??= await import('./editorconfig.js');
      if (reader.isRoot(file)) break;
    }
    return reader?.editorconfigLayers(files, search.path, search.kitId) ?? [];
  }

  private async findProfile(search: Search, editorconfig: SettingsLayer[]): Promise<SettingsLayer | undefined> {
    const named = this.namedProfile(search, editorconfig);
    if (named) {
      const layer = await readProfile(named);
      if (!layer && named.text !== '') named.warn('it sets nothing that Plumbline reads.');
      return layer;
    }
    for (const folder of foldersAbove(search.path)) {
      for (const name of ECLIPSE_FILES) {
        const file = this.look(search, folder + name);
        const layer = file && (await readProfile(file));
        if (layer) return layer;
      }
    }
    return undefined;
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
    const file = this.look(search, path);
    if (!file) this.warnOnce(`${source} names ${path}, which does not exist.`);
    return file;
  }

  private warnOnce(message: string): void {
    if (!this.warned.has(message)) this.warn(message);
    this.warned.add(message);
  }
}

async function readProfile(file: SettingsFile): Promise<SettingsLayer | undefined> {
  const { eclipseLayer } = await import('./eclipse-profile.js');
  return eclipseLayer(file);
}

/** From the file's own folder up to the root, each with a separator at its end. */
function* foldersAbove(path: string): Generator<string> {
  for (let folder = dirname(path); folder !== path; path = folder, folder = dirname(path)) {
    yield asFolder(folder);
  }
}

/** The path with a separator at its end. */
export function asFolder(path: string): string {
  return path.endsWith(sep) ? path : path + sep;
}
