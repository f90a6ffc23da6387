import { basename, dirname, join } from 'node:path';
import type { ProjectTree } from '../project-tree.js';
import type { SettingsFile } from '../settings-files.js';
import { withoutLeadingVariable } from './enforcement.js';
import { statementsAfter, stringsIn, withoutComments } from './script-text.js';

const MOST_SCRIPTS = 60;

/** A script without its comments. */
export interface Script {
  readonly path: string;
  readonly text: string;
}

const scripts = new WeakMap<SettingsFile, Script>();

function scriptOf(file: SettingsFile): Script {
  let script = scripts.get(file);
  if (!script) scripts.set(file, (script = { path: file.path, text: withoutComments(file.text) }));
  return script;
}

/**
 * The scripts that may configure the innermost project, nearest first: its own and those above it, what they apply by
 * path or as a convention plug-in, and apart from those the scripts that build the plug-ins or give their versions.
 */
export function gradleScripts(tree: ProjectTree): { applied: Script[]; supporting: Script[] } {
  const inFolder = (folder: string, name: string): SettingsFile[] =>
    [`${name}.gradle`, `${name}.gradle.kts`].flatMap((file) => tree.file(folder, file) ?? []);
  // A folder with settings of its own, and `buildSrc`, is a build that the scripts above it do not reach.
  const top = tree.folders.findIndex(
    (folder) => basename(folder) === 'buildSrc' || inFolder(folder, 'settings').length > 0,
  );
  const folders = top < 0 ? tree.folders : tree.folders.slice(0, top + 1);
  const pluginProjects = folders.flatMap((folder) => pluginProjectsOf(tree, folder, inFolder(folder, 'settings')));
  const conventions = conventionPlugins(tree, pluginProjects);

  const found = new Set<Script>();
  const visit = (file: SettingsFile | undefined): void => {
    if (!file || found.has(scriptOf(file)) || found.size === MOST_SCRIPTS) return;
    const script = scriptOf(file);
    found.add(script);
    for (const statement of statementsAfter(script.text, 'apply|id')) {
      const name = stringsIn(statement).at(0) ?? '';
      if (/\.gradle(\.kts)?$/.test(name)) visit(tree.nearest(withoutLeadingVariable(name), [dirname(file.path)]));
      else visit(conventions.get(name)?.());
    }
    for (const [, name] of script.text.matchAll(/`([\w.-]+)`/g)) visit(conventions.get(name)?.());
  };
  for (const folder of folders) {
    // Large builds name each script after its folder.
    [...inFolder(folder, 'build'), ...inFolder(folder, basename(folder))].forEach(visit);
  }
  const supporting = [
    ...pluginProjects.flatMap((folder) => inFolder(folder, 'build')),
    ...folders.flatMap((folder) => inFolder(folder, 'settings')),
  ];
  return { applied: [...found], supporting: supporting.map(scriptOf) };
}

/** `buildSrc`, the builds that the settings include, and the projects directly inside those. */
function pluginProjectsOf(tree: ProjectTree, folder: string, settings: readonly SettingsFile[]): string[] {
  const included = settings.flatMap((file) => statementsAfter(scriptOf(file).text, 'includeBuild'));
  return ['buildSrc', ...included.flatMap((statement) => stringsIn(statement).slice(0, 1))]
    .flatMap((build) => {
      const inner = tree
        .list(folder, build)
        .filter((name) => !name.includes('.') && name !== 'build' && name !== 'src');
      return tree.list(folder, build).length === 0 ? [] : ['', ...inner].map((name) => join(folder, build, name));
    })
    .slice(0, MOST_SCRIPTS);
}

/** The script of each convention plug-in, by the id that its file name gives it. It is read only if it is applied. */
function conventionPlugins(
  tree: ProjectTree,
  projects: readonly string[],
): Map<string, () => SettingsFile | undefined> {
  const plugins = new Map<string, () => SettingsFile | undefined>();
  for (const project of projects) {
    for (const sources of ['src/main/kotlin', 'src/main/groovy']) {
      for (const name of tree.list(project, sources)) {
        const id = name.replace(/\.gradle(\.kts)?$/, '');
        if (id !== name) plugins.set(id, () => tree.file(project, `${sources}/${name}`));
      }
    }
  }
  return plugins;
}
