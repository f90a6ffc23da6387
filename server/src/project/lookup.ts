import { existsSync, readdirSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { isSameState, isSettled, statIfReachable, type SettingsFile, type SettingsFiles } from './settings-files.js';

/** Some file systems do not date a folder when a file appears in it, so its date is trusted for only this long. */
const FOLDER_TRUST_MS = 2000;

/** The folders of a build's own plug-ins hold a few dozen entries. */
const MOST_ENTRIES = 200;

/** Watches the entries of one folder. While its date stands, none has come or gone, so one `stat` checks them all. */
class FolderWatch {
  readonly checks = new Map<string, () => boolean>();
  private stats: ReturnType<typeof statIfReachable>;
  private trustedUntil = 0;

  constructor(private readonly folder: string) {}

  isUnchanged(): boolean {
    const stats = statIfReachable(this.folder);
    if (stats && this.stats && isSameState(stats, this.stats) && Date.now() < this.trustedUntil) return true;
    for (const check of this.checks.values()) if (!check()) return false;
    this.stats = stats && isSettled(stats) ? stats : undefined;
    this.trustedUntil = Date.now() + FOLDER_TRUST_MS;
    return true;
  }
}

/** Looks at the disk on behalf of one search, and can tell later whether that search would still find the same. */
export class Lookup {
  private readonly found = new Map<string, SettingsFile>();
  private readonly folders = new Map<string, FolderWatch>();
  private readonly parts: Lookup[] = [];

  constructor(private readonly files: SettingsFiles) {}

  /** The file, if there is one. */
  file(path: string): SettingsFile | undefined {
    const file = this.files.get(path);
    if (file) this.found.set(path, file);
    else this.watch(dirname(path), path, () => !existsSync(path));
    return file;
  }

  /** The file in a subfolder that most folders lack, such as `.vscode`. */
  fileIn(subfolder: string, name: string): SettingsFile | undefined {
    return this.exists(subfolder) ? this.file(subfolder + sep + name) : undefined;
  }

  exists(path: string): boolean {
    const exists = this.files.exists(path);
    this.watch(dirname(path), path, () => existsSync(path) === exists);
    return exists;
  }

  /** The names in a folder, sorted. None if it is no folder. */
  list(folder: string): string[] {
    if (!this.exists(folder)) return [];
    const names = entriesOf(folder);
    this.watch(folder, folder, () => entriesOf(folder).join('/') === names.join('/'));
    return names;
  }

  /** Makes this search depend on another, whose result it has used. */
  include(part: Lookup): void {
    this.parts.push(part);
  }

  isCurrent(): boolean {
    if (this.files.looksOnce) return true;
    for (const [path, file] of this.found) if (this.files.get(path) !== file) return false;
    for (const folder of this.folders.values()) if (!folder.isUnchanged()) return false;
    return this.parts.every((part) => part.isCurrent());
  }

  private watch(folder: string, path: string, isAsBefore: () => boolean): void {
    if (this.files.looksOnce) return;
    if (!this.folders.has(folder)) this.folders.set(folder, new FolderWatch(folder));
    this.folders.get(folder)?.checks.set(path, isAsBefore);
  }
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort().slice(0, MOST_ENTRIES);
  } catch {
    return [];
  }
}
