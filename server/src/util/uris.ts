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
