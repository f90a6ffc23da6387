import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import path, { type PlatformPath } from 'node:path';
import { isWithin } from '../files/paths.js';

/**
 * The git on the user's PATH. It is never one from the working tree at `root`, which is where Windows would look
 * first, and where `.` in PATH or npm's `node_modules/.bin` would lead.
 */
export function findGit(root: string): string | undefined {
  for (const candidate of gitCandidates(process.env.PATH ?? '', path)) {
    try {
      accessSync(candidate, constants.X_OK);
      const places = [path.dirname(candidate), candidate].map((place) => realpathSync.native(place));
      if (statSync(candidate).isFile() && !places.some((place) => isWithin(root, place))) return candidate;
    } catch {
      // No git here.
    }
  }
  return undefined;
}

/** Where git may be, on the system that `paths` is for. Windows allows quotes in PATH, and needs the `.exe`. */
export function gitCandidates(searchPath: string, paths: PlatformPath): string[] {
  const isWindows = paths.sep === '\\';
  return searchPath
    .split(paths.delimiter)
    .map((folder) => (isWindows ? folder.replaceAll('"', '') : folder))
    .filter((folder) => paths.isAbsolute(folder))
    .map((folder) => paths.join(folder, isWindows ? 'git.exe' : 'git'));
}
