import { fileURLToPath } from 'node:url';
import { asFolder, ProjectSettings } from '../../project/project-settings.js';
import type { HostFiles } from '../host.js';

export const NODE_FILES: HostFiles = {
  pathOf,
  asFolder,
  createProjectSettings: (warn) => new ProjectSettings(warn),
};

/** The local path of a `file:` URI; nothing for any other, or for one that names no path on this system. */
function pathOf(uri: string): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
