import { realpathSync } from 'node:fs';
import path, { type PlatformPath } from 'node:path';

/** Whether an absolute path is `folder` or lies in it. On Windows, case does not matter, and drives differ. */
export function isWithin(folder: string, inner: string, paths: PlatformPath = path): boolean {
  const way = paths.relative(folder, inner);
  return way.split(paths.sep, 1)[0] !== '..' && !paths.isAbsolute(way);
}

/** The way from a folder to a path, with the forward slashes that git and its patterns use. */
export function gitName(folder: string, inner: string, paths: PlatformPath = path): string {
  return paths.relative(folder, inner).replaceAll(paths.sep, '/');
}

/** Equal for two spellings of one file. Git's can differ from the disk's in case and, on macOS, in how `é` is made up. */
export function pathKey(absolutePath: string, platform = process.platform): string {
  if (platform === 'darwin') return absolutePath.normalize().toLowerCase();
  return platform === 'win32' ? absolutePath.toLowerCase() : absolutePath;
}

/** Absolute and without symbolic links, as far as the path exists. */
export function realPathOf(name: string): string {
  const absolute = path.resolve(name);
  try {
    return realpathSync.native(absolute);
  } catch {
    const folder = path.dirname(absolute);
    return folder === absolute ? absolute : path.join(realPathOf(folder), path.basename(absolute));
  }
}
