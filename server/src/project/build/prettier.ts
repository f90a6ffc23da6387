import { formOf } from '../../settings/keys.js';
import type { Settings } from '../../settings/schema.js';
import type { ProjectTree } from '../project-tree.js';
import type { SettingsFile } from '../settings-files.js';
import type { Enforcement } from './enforcement.js';

const CONFIGURATIONS = ['.prettierrc', '.prettierrc.json', '.prettierrc.yaml', '.prettierrc.yml'];

/** What follows `name:` or `"name" to`, in JSON, YAML or a script. */
export function valueIn(text: string, name: string): string | undefined {
  return new RegExp(`^[^#\\n]{0,400}?\\b${name}['"]?\\s{0,40}(?::|to)\\s{0,40}(\\w+)`, 'm').exec(text)?.[1];
}

/** Prettier's indentation: as the build gives it, or else as its configuration file does, for Java or for all. */
export function prettierOptions(tree: ProjectTree, given?: (name: string) => string | undefined): Partial<Settings> {
  const text = CONFIGURATIONS.map((name) => tree.nearest(name)).find(Boolean)?.text ?? '';
  const [general, overrides = ''] = text.split(/\boverrides\b/);
  const forJava = overrides.split(/\bfiles\b/).find((override) => override.includes('.java')) ?? '';
  const option = (name: string): string => given?.(name) ?? valueIn(forJava, name) ?? valueIn(general, name) ?? '';
  const indentSize = formOf('indentSize').parse(option('tabWidth')) as number | undefined;
  const useTabs = formOf('useTabs').parse(option('useTabs')) as boolean | undefined;
  return {
    ...(indentSize && { indentSize, continuationIndent: indentSize }),
    ...(useTabs !== undefined && { useTabs }),
  };
}

/** Prettier, if this `package.json` brings its plug-in for Java. */
export function prettierEnforcement(manifest: SettingsFile, tree: ProjectTree): Enforcement | undefined {
  if (!manifest.text.includes('"prettier-plugin-java"')) return undefined;
  const coverage = { bases: tree.folders, includes: [], excludes: [] };
  return { tool: 'Prettier', origin: manifest.path, coverage, options: prettierOptions(tree) };
}
