import { withoutComments } from './build/script-text.js';
import type { ProjectTree } from './project-tree.js';
import type { SettingsFile } from './settings-files.js';

/** The local Eclipse profile that `java.format.settings.url` names. `tree` starts at the folder that holds `.vscode`. */
export function vscodeProfile(
  settings: SettingsFile,
  tree: ProjectTree,
): { file: SettingsFile; name?: string } | undefined {
  const text = withoutComments(settings.text);
  const valueOf = (key: string): string | undefined =>
    new RegExp(`"java\\.format\\.settings\\.${key}"\\s*:\\s*"([^"\\n]+)"`).exec(text)?.[1];
  const path = valueOf('url')?.replace(/^\$\{workspace(Folder|Root)\}/, '.');
  const file = path === undefined ? undefined : tree.file(tree.folders[0], path);
  return file && { file, name: valueOf('profile') };
}
