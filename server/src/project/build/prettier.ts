import type { Settings } from '../../settings/schema.js';
import type { ProjectTree } from '../project-tree.js';
import type { SettingsFile } from '../settings-files.js';
import { settingsFrom, type Enforcement, type Options } from './enforcement.js';
import { entryIn } from './script-text.js';

const CONFIGURATIONS = ['', '.json', '.json5', '.yaml', '.yml', '.js', '.cjs', '.mjs']
  .map((ending) => `.prettierrc${ending}`)
  .concat('prettier.config.js', 'prettier.config.cjs', 'prettier.config.mjs');

/** Prettier's indentation: as the build gives it, or else as its configuration file does, for Java or for all. */
export function prettierOptions(tree: ProjectTree, given?: Options): Partial<Settings> {
  const text = CONFIGURATIONS.map((name) => tree.nearest(name)).find(Boolean)?.text ?? '';
  const [general, overrides = ''] = text.split(/\boverrides\b/);
  const forJava = overrides.split(/\bfiles\b/).find((override) => /\bjava\b/.test(override)) ?? '';
  const option: Options = (name) => given?.(name) ?? entryIn(forJava, name) ?? entryIn(general, name);
  const width = option('tabWidth');
  return settingsFrom({ indentSize: width, continuationIndent: width, useTabs: option('useTabs') });
}

/** Prettier, if this `package.json` brings its plug-in for Java. */
export function prettierEnforcement(manifest: SettingsFile, tree: ProjectTree): Enforcement | undefined {
  if (!manifest.text.includes('"prettier-plugin-java"')) return undefined;
  return { tool: 'Prettier', origin: manifest.path, coverage: { bases: tree.folders }, options: prettierOptions(tree) };
}
