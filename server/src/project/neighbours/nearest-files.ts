import { existsSync, opendirSync, type Dir } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { Kit } from '../../kits/kit.js';
import { kitForFileName } from '../../kits/registry.js';
import { Exclusions } from '../exclusions/exclusions.js';
import { gitIgnoreRules } from '../exclusions/git-ignore.js';
import { repositoryRoot } from '../exclusions/git-layout.js';
import type { IgnoreRules } from '../exclusions/ignore-rules.js';
import type { SettingsFiles } from '../settings-files.js';

/** A folder with more entries than this is a heap of data, and is passed over. */
const LARGEST_FOLDER = 5_000;
const REMEMBERED_FOLDERS = 256;

const REPOSITORY_MARKS = ['.git', '.hg', '.jj', '.svn'];
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'build.xml', 'package.json'];

/** A file whose neighbours are wanted. It need not exist. */
export interface Home {
  /** Absolute. */
  readonly path: string;
  readonly kit: Kit;
  /** The folder that the user works in: the editor's workspace, or the current folder of a command. */
  readonly workFolder: string | undefined;
  /** Whether nothing outside `workFolder` may be read, even if the project goes on there. */
  readonly isConfined: boolean;
}

interface Listing {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly isRepository: boolean;
}

const NOTHING: Listing = { files: [], folders: [], isRepository: false };

/** Finds the files around a file, in an order that depends only on their names. It looks at each folder once. */
export class NearestFiles {
  readonly exclusions: Exclusions;
  private readonly listings = new Map<string, Listing>();
  private readonly tops = new Map<string, string | undefined>();
  private readonly ignoreRules = new Map<string, IgnoreRules>();

  constructor(private readonly settingsFiles: SettingsFiles) {
    this.exclusions = new Exclusions(settingsFiles);
  }

  /**
   * For one folder after another, its files in the language of `home`: first its own folder and those below, then the
   * same from each folder above, up to the top of the project. No symbolic link is followed.
   */
  *around(home: Home): Generator<Iterable<string>> {
    const own = dirname(home.path);
    if (!this.tops.has(own)) this.tops.set(own, topOfProject(own, home));
    const top = this.tops.get(own);
    const ignored = this.ignoreRulesOf(top ?? own);
    for (let start = own, visited = ''; ; visited = start, start = dirname(start)) {
      const queue = [start];
      for (const folder of queue) {
        const { files, folders, isRepository } = ignored.originFor(folder, true) ? NOTHING : this.list(folder);
        if (isRepository && folder !== start) continue;
        yield this.filesOf(folder, files, home, ignored);
        if (top === undefined) return;
        queue.push(...folders.map((name) => join(folder, name)).filter((inner) => inner !== visited));
      }
      if (start === top) return;
    }
  }

  private *filesOf(folder: string, names: readonly string[], home: Home, ignored: IgnoreRules): Generator<string> {
    for (const name of names) {
      if (kitForFileName(name)?.id !== home.kit.id) continue;
      const path = join(folder, name);
      if (path !== home.path && !ignored.originFor(path) && !this.exclusions.ofPath(path)) yield path;
    }
  }

  private ignoreRulesOf(top: string): IgnoreRules {
    let rules = this.ignoreRules.get(top);
    if (!rules) {
      const root = repositoryRoot(top);
      this.ignoreRules.set(top, (rules = gitIgnoreRules(this.settingsFiles, root ?? top, root && '')));
    }
    return rules;
  }

  private list(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (this.listings.size === REMEMBERED_FOLDERS) this.listings.clear();
    if (!listing) this.listings.set(folder, (listing = readFolder(folder)));
    return listing;
  }
}

/** The highest folder that belongs to the same project. Nothing for a loose file, such as a download. */
function topOfProject(folder: string, { workFolder, isConfined }: Home): string | undefined {
  const above = [folder];
  while (dirname(above[above.length - 1]) !== above[above.length - 1]) above.push(dirname(above[above.length - 1]));
  const work = workFolder === undefined ? -1 : above.findIndex((other) => relative(other, workFolder) === '');
  const indexOf = (marks: readonly string[]): number =>
    above.findIndex((other) => marks.some((mark) => existsSync(other + sep + mark)));
  let top = indexOf(REPOSITORY_MARKS);
  if (top < 0) top = indexOf(BUILD_FILES);
  if (top >= 0) return above[isConfined && work >= 0 ? Math.min(top, work) : top];
  // Nothing marks a project, so the folders side by side in the work folder may each be one.
  return work > 0 ? above[work - 1] : undefined;
}

function readFolder(folder: string): Listing {
  const files: string[] = [];
  const folders: string[] = [];
  let isRepository = false;
  let entries: Dir | undefined;
  try {
    entries = opendirSync(folder, { bufferSize: 256 });
    for (let entry, count = 0; (entry = entries.readSync()); count++) {
      if (count === LARGEST_FOLDER) return NOTHING;
      const { name } = entry;
      if (name.startsWith('.') || name === 'node_modules') isRepository ||= REPOSITORY_MARKS.includes(name);
      else if (entry.isFile()) files.push(name);
      else if (entry.isDirectory()) folders.push(name);
    }
  } catch {
    // A folder that is gone, or closed to us, has nothing to teach.
    return NOTHING;
  } finally {
    entries?.closeSync();
  }
  return { files: files.sort(), folders: folders.sort(), isRepository };
}
