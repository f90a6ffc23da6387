import { fileURLToPath } from 'node:url';

/** The local path of a `file:` URI; nothing for any other, or for one that names no path on this system. */
export function pathOf(uri: string): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** The last part of the URI's path, whatever its scheme. */
export function fileNameOf(uri: string): string {
  const path = uri.replace(/[?#].*/s, '');
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
