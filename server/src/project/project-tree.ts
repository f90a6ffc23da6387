import { realpathSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import type { Lookup } from './lookup.js';
import type { SettingsFile } from './settings-files.js';

/** A URL, or a Windows share, which the mere look at a path would contact. */
export const REMOTE_PATH = /^([a-z][a-z\d+.-]+:\/\/|[\\/]{2})/i;

/** The folders of a project from one of them upwards, and the files that its build may name. */
export class ProjectTree {
  readonly root: string;

  /** `folders` runs from the innermost to the project's root, each with a separator at its end. */
  constructor(
    readonly lookup: Lookup,
    readonly folders: readonly string[],
  ) {
    this.root = folders[folders.length - 1];
  }

  /** The file that `name` stands for in `folder`. A name or link that leads out of the project finds nothing. */
  file(folder: string, name: string): SettingsFile | undefined {
    const path = this.pathOf(folder, name);
    return path !== undefined && this.holds(path) ? this.lookup.file(path) : undefined;
  }

  /** The first file that `name` stands for, in `folders` or else in the project's own, from the innermost up. */
  nearest(name: string, folders: readonly string[] = []): SettingsFile | undefined {
    for (const folder of [...folders, ...this.folders]) {
      const file = this.file(folder, name);
      if (file) return file;
    }
    return undefined;
  }

  /** The names in a folder of the project. */
  list(folder: string, name: string): string[] {
    const path = this.pathOf(folder, name);
    return path !== undefined && this.holds(path) ? this.lookup.list(path) : [];
  }

  private pathOf(folder: string, name: string): string | undefined {
    if (REMOTE_PATH.test(name) || name.includes('\0')) return undefined;
    const path = resolve(folder, name.replaceAll('\\', '/'));
    return asFolder(path).startsWith(this.root) ? path : undefined;
  }

  private holds(path: string): boolean {
    try {
      return this.lookup.exists(path) && asFolder(realpathSync(path)).startsWith(asFolder(realpathSync(this.root)));
    } catch {
      return false;
    }
  }
}

/** From the file's own folder up to the root, each with a separator at its end. */
export function* foldersAbove(path: string): Generator<string> {
  for (let folder = dirname(path); folder !== path; path = folder, folder = dirname(path)) {
    yield asFolder(folder);
  }
}

/** The path with a separator at its end. */
export function asFolder(path: string): string {
  return path.endsWith(sep) ? path : path + sep;
}
