import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The top folder of the git working tree that an absolute folder lies in. */
export function repositoryRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryRoot(dirname(folder));
}
