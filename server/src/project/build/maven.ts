import type { XmlElement } from '@rgrove/parse-xml';
import { asFolder, type ProjectTree } from '../project-tree.js';
import type { SettingsFile } from '../settings-files.js';
import { select, textAt } from '../xml.js';
import type { Coverage } from './coverage.js';
import { spotlessGoogleOptions, toggleOptions, withoutLeadingVariable, type Enforcement } from './enforcement.js';
import { Poms, type Plugin } from './poms.js';
import { prettierOptions } from './prettier.js';

type Finding = Omit<Enforcement, 'origin' | 'coverage'> & Partial<Pick<Coverage, 'includes' | 'excludes'>>;

/** One plug-in of one module. */
class PluginReader {
  constructor(
    readonly poms: Poms,
    readonly plugin: Plugin,
    readonly tree: ProjectTree,
  ) {}

  value(path: string): string | undefined {
    return this.poms.value(this.plugin.configurations, path);
  }

  flag(path: string): boolean | undefined {
    const value = this.value(path);
    return value === 'true' || value === 'false' ? value === 'true' : undefined;
  }

  has(path: string): boolean {
    return select(this.plugin.configurations, path).length > 0;
  }

  /** The `includes` and `excludes` below `prefix`. A child's list replaces its parent's. */
  patterns(prefix = ''): Pick<Coverage, 'includes' | 'excludes'> {
    const listAt = (path: string): string[] =>
      select(select(this.plugin.configurations, prefix + path).at(0), '*').map(({ text }: XmlElement) =>
        withoutLeadingVariable(this.poms.expand(text.trim()) ?? ''),
      );
    return { includes: listAt('includes'), excludes: listAt('excludes') };
  }

  profile(name: string | undefined): Enforcement['profile'] {
    if (!name) return undefined;
    const folders = [...this.poms.folders, ...this.poms.resourceFoldersOf(this.plugin)];
    return { name, file: this.tree.nearest(withoutLeadingVariable(name), folders) };
  }

  /** The version of google-java-format that a dependency of the plug-in names, or else the one that comes with it. */
  googleVersion(pluginName: string): string | undefined {
    const { poms, plugin } = this;
    const dependencies = select(plugin.mentions, 'dependencies/dependency').filter(
      (dependency) => textAt(dependency, 'groupId') === 'com.google.googlejavaformat',
    );
    const pluginVersion = poms.value(plugin.mentions, 'version');
    return poms.value(dependencies, 'version') ?? (pluginVersion && `that comes with ${pluginName} ${pluginVersion}`);
  }
}

interface KnownPlugin {
  readonly artifactId: string;
  /** The properties that switch it off. */
  readonly skippedBy: readonly string[];
  read(reader: PluginReader): Finding | undefined;
}

const KNOWN_PLUGINS: readonly KnownPlugin[] = [
  { artifactId: 'spotless-maven-plugin', skippedBy: ['spotless.skip'], read: readSpotless },
  {
    artifactId: 'formatter-maven-plugin',
    skippedBy: ['formatter.skip', 'formatter.java.skip'],
    read: (reader) => ({
      tool: 'Eclipse',
      profile: reader.profile(reader.value('configFile') ?? reader.poms.property('configfile')),
      ...reader.patterns(),
    }),
  },
  {
    artifactId: 'fmt-maven-plugin',
    skippedBy: ['fmt.skip'],
    read: (reader) => ({
      tool: 'google-java-format',
      version: reader.googleVersion('fmt-maven-plugin'),
      options: {
        style: reader.value('style')?.toLowerCase() === 'aosp' ? 'aosp' : 'google',
        sortImports: !reader.flag('skipSortingImports'),
        removeUnusedImports: !reader.flag('skipRemovingUnusedImports'),
        reflowLongStrings: reader.flag('skipReflowingLongStrings') === false,
      },
    }),
  },
  {
    artifactId: 'git-code-format-maven-plugin',
    skippedBy: ['gcf.skip'],
    read(reader) {
      // Version 4 moved the options.
      const option = (name: string): boolean | undefined =>
        reader.flag(`formatterOptions/googleJavaFormat.${name}`) ?? reader.flag(`googleJavaFormatOptions/${name}`);
      return {
        tool: 'google-java-format',
        version: reader.googleVersion('git-code-format-maven-plugin'),
        options: {
          style: option('aosp') ? 'aosp' : 'google',
          sortImports: !option('skipSortingImports'),
          removeUnusedImports: !option('skipRemovingUnusedImports'),
          reflowLongStrings: false,
        },
      };
    },
  },
  {
    artifactId: 'spring-javaformat-maven-plugin',
    skippedBy: ['spring-javaformat.skip'],
    read: (reader) => ({ tool: 'spring-javaformat', ...reader.patterns() }),
  },
  {
    artifactId: 'prettier-maven-plugin',
    skippedBy: ['prettier.skip'],
    read: (reader) => ({ tool: 'Prettier', options: prettierOptions(reader.tree, (name) => reader.value(name)) }),
  },
];

function readSpotless(reader: PluginReader): Finding | undefined {
  const step = readSpotlessStep(reader);
  const toggle = toggleOptions(reader.value('java/toggleOffOn/off'), reader.value('java/toggleOffOn/on'));
  return step && { ...step, options: { ...step.options, ...toggle }, ...reader.patterns('java/') };
}

function readSpotlessStep(reader: PluginReader): Finding | undefined {
  if (reader.has('java/googleJavaFormat')) {
    const isAosp = reader.value('java/googleJavaFormat/style') === 'AOSP';
    return {
      tool: 'google-java-format',
      version: reader.value('java/googleJavaFormat/version') ?? reader.googleVersion('Spotless'),
      options: spotlessGoogleOptions(isAosp, (name) => reader.flag(`java/googleJavaFormat/${name}`)),
    };
  }
  if (reader.has('java/palantirJavaFormat')) {
    const isGoogle = reader.value('java/palantirJavaFormat/style') === 'GOOGLE';
    return { tool: 'palantir-java-format', options: isGoogle ? { indentSize: 2 } : {} };
  }
  if (reader.has('java/eclipse'))
    return { tool: 'Eclipse', profile: reader.profile(reader.value('java/eclipse/file')) };
  if (!reader.has('java/prettier')) return undefined;
  return {
    tool: 'Prettier',
    options: prettierOptions(reader.tree, (name) => reader.value(`java/prettier/config/${name}`)),
  };
}

/** The formatter that the module of this `pom.xml` runs. */
export function mavenEnforcement(pom: SettingsFile, tree: ProjectTree): Enforcement | undefined {
  const poms = new Poms(pom, tree);
  for (const known of KNOWN_PLUGINS) {
    const plugin = poms.plugin(known.artifactId);
    const finding = plugin && known.read(new PluginReader(poms, plugin, tree));
    if (!finding) continue;
    const { includes = [], excludes = [], ...formatter } = finding;
    const switches = [
      poms.value(plugin.plainConfigurations, 'skip'),
      ...known.skippedBy.map((name) => poms.property(name)),
    ];
    const isSkipped = switches.find((value) => value !== undefined) === 'true';
    const coverage = { bases: [asFolder(poms.folder)], includes, excludes: isSkipped ? ['**'] : excludes };
    return { ...formatter, origin: plugin.origin, coverage };
  }
  return undefined;
}
