import { asFolder, type ProjectTree } from '../project-tree.js';
import type { SettingsFile } from '../settings-files.js';
import type { Coverage } from './coverage.js';
import type { Enforcement, Format } from './enforcement.js';
import { toolOfParent } from './maven-parents.js';
import { MAVEN_PLUGINS, PluginReader } from './maven-plugins.js';
import { Poms } from './poms.js';

/** The formatter that the module of this `pom.xml` runs. */
export function mavenEnforcement(pom: SettingsFile, tree: ProjectTree, format: Format): Enforcement | undefined {
  const poms = new Poms(pom, tree);
  const bases = [asFolder(poms.folder)];
  const usual: Coverage = {
    bases,
    sources: format === 'java' ? ['source', 'testSource'].map((kind) => poms.sourceFolder(kind)) : [],
  };
  let unread: Enforcement | undefined;
  for (const known of MAVEN_PLUGINS) {
    const plugin = (known.format ?? format) === format && poms.plugin(known.artifactId);
    if (!plugin) continue;
    const reader = new PluginReader(poms, plugin, tree);
    const switches = [
      poms.value(plugin.plainConfigurations, 'skip'),
      ...known.skippedBy.map((name) => poms.property(name)),
    ];
    const isSkipped = switches.find((value) => value !== undefined) === 'true';
    const coverage = isSkipped
      ? { bases: [] }
      : { ...usual, ...reader.patterns(known.format ? '' : `${format}/`), ...known.coverage?.(reader) };
    const formatter = known.read(reader, format);
    if (formatter) return { ...formatter, origin: plugin.origin, coverage };
    const isLeftToParent = poms.foreignParent && plugin.configurations.length === 0;
    if (isLeftToParent) unread = { tool: 'a formatter', origin: plugin.origin, coverage };
  }
  const tool = format === 'java' && toolOfParent(poms, tree);
  return tool ? { tool, origin: pom.path, coverage: usual } : unread;
}
