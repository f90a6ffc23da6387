import { basename, dirname } from 'node:path';
import type { SettingsLayer } from '../settings/resolve.js';
import type { EnforcedStyle } from './build/enforced-style.js';
import type { Format } from './build/enforcement.js';
import { Lookup } from './lookup.js';
import { foldersAbove, ProjectTree } from './project-tree.js';
import type { SettingsFile, SettingsFiles } from './settings-files.js';

const REPOSITORY_MARKS = ['.git', '.hg'];
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'package.json'];
const IDE_FOLDERS = ['.idea', '.vscode'];

const REMEMBERED_READINGS = 256;

/** Builds and IDE settings hold for whole folders. This reads each once, and again when one of its files changes. */
export class FolderStyles {
  private readonly readings = new Map<string, { lookup: Lookup; result: Promise<unknown> }>();
  private last: { folder: string; styles: StylesAbove } | undefined;

  constructor(private readonly files: SettingsFiles) {}

  /** The sources of style for the file at `path`. All that they look at is noted in `lookup`. */
  above(path: string, lookup: Lookup): StylesAbove {
    const folder = dirname(path);
    // A batch run notes nothing, and takes the files of a folder in a row.
    if (!this.files.looksOnce || this.last?.folder !== folder) {
      this.last = { folder, styles: new StylesAbove(projectFolders(path, lookup), lookup, this) };
    }
    return this.last.styles;
  }

  forget(): void {
    this.readings.clear();
  }

  /** What `read` gave for the same `key`, if all that it looked at is unchanged. */
  remember<T>(key: string, asker: Lookup, read: (lookup: Lookup) => Promise<T>): Promise<T> {
    let reading = this.readings.get(key);
    if (!reading?.lookup.isCurrent()) {
      if (this.readings.size === REMEMBERED_READINGS) this.forget();
      const lookup = new Lookup(this.files);
      this.readings.set(key, (reading = { lookup, result: read(lookup) }));
    }
    asker.include(reading.lookup);
    return reading.result as Promise<T>;
  }
}

class StylesAbove {
  /** By what is read, the place among `folders` of the nearest one that has it. */
  private readonly places = new Map<string, number>();

  constructor(
    private readonly folders: readonly string[],
    private readonly lookup: Lookup,
    private readonly memory: FolderStyles,
  ) {}

  /** The formatter that the nearest build runs on that kind of file. */
  enforced(format: Format): Promise<EnforcedStyle | undefined> {
    return this.fromNearest(buildFilesIn, `build ${format}`, async (tree) =>
      (await import('./build/enforced-style.js')).EnforcedStyle.of(tree, format),
    );
  }

  /** The Eclipse profile that VS Code's settings name. */
  vscode(): Promise<SettingsLayer | undefined> {
    return this.fromNearest(
      () => ['.vscode'],
      'vscode',
      async (tree) => {
        const settings = tree.file(tree.folders[0], '.vscode/settings.json');
        if (!settings?.text.includes('java.format.settings.url')) return undefined;
        const profile = (await import('./vscode-settings.js')).vscodeProfile(settings, tree);
        return profile && readProfile(profile.file, profile.name);
      },
    );
  }

  /** IntelliJ's style for the project, or only its off and on tags. */
  async intellij(kitId: string, { tagsOnly = false } = {}): Promise<SettingsLayer[]> {
    const layers = await this.fromNearest(
      () => ['.idea'],
      `intellij ${kitId} ${tagsOnly}`,
      async (tree) => {
        const file = (name: string): SettingsFile | undefined => tree.file(tree.folders[0], `.idea/codeStyles/${name}`);
        const style = file('Project.xml');
        if (!style) return undefined;
        const { intellijLayers, usesProjectStyle } = await import('./intellij-style.js');
        return usesProjectStyle(file('codeStyleConfig.xml')) ? intellijLayers(style, kitId, { tagsOnly }) : undefined;
      },
    );
    return layers ?? [];
  }

  /** Reads the project from the nearest folder that has one of the names. */
  private async fromNearest<T>(
    namesIn: (folder: string) => readonly string[],
    what: string,
    read: (tree: ProjectTree) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    const { folders, lookup, places } = this;
    const nearest =
      places.get(what) ?? folders.findIndex((folder) => namesIn(folder).some((name) => lookup.exists(folder + name)));
    places.set(what, nearest);
    if (nearest < 0) return undefined;
    const key = `${what} ${folders[nearest]} ${folders.at(-1)}`;
    return this.memory.remember(key, lookup, (own) => read(new ProjectTree(own, folders.slice(nearest))));
  }
}

/** Large Gradle builds name each script after its folder. */
function buildFilesIn(folder: string): string[] {
  return [...BUILD_FILES, `${basename(folder)}.gradle`, `${basename(folder)}.gradle.kts`];
}

/** From the file's folder up to the top of its repository. Without one, up to the outermost build or IDE folder. */
function projectFolders(path: string, lookup: Lookup): string[] {
  const folders = [...foldersAbove(path)];
  const hasAny = (names: readonly string[]) => (folder: string) => names.some((name) => lookup.exists(folder + name));
  const top = folders.findIndex(hasAny(REPOSITORY_MARKS));
  return folders.slice(0, 1 + (top >= 0 ? top : folders.findLastIndex(hasAny([...BUILD_FILES, ...IDE_FOLDERS]))));
}

export async function readProfile(file: SettingsFile, profileName?: string): Promise<SettingsLayer | undefined> {
  return (await import('./eclipse-profile.js')).eclipseLayer(file, profileName);
}
