import { fileURLToPath } from 'node:url';
import { plumblineIgnore } from '../../project/exclusions/exclusions.js';
import { NeighbourReader } from '../../project/neighbours/neighbour-reader.js';
import { ProjectSettings } from '../../project/project-settings.js';
import { asFolder } from '../../project/project-tree.js';
import { SettingsFiles } from '../../project/settings-files.js';
import type { HostFiles } from '../host.js';

export const NODE_FILES: HostFiles = {
  pathOf,
  asFolder: (path) => asFolder(withCapitalDrive(path)),
  createProjectSettings: (warn) => new ProjectSettings(warn),
  createNeighbourReader: () => new NeighbourReader(false),
  createIgnoreTest(warn) {
    const files = new SettingsFiles(warn, false);
    return (path) => plumblineIgnore(files).originFor(path) !== undefined;
  },
};

/** The local path of a `file:` URI; nothing for any other, or for one that names no path on this system. */
function pathOf(uri: string): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  try {
    return withCapitalDrive(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

/** On Windows, editors write `c:` or `C:`, and not always the same for a file and for its workspace. */
function withCapitalDrive(path: string): string {
  return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}
