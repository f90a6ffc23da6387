import type { ProjectTree } from '../project-tree.js';
import { select, textAt } from '../xml.js';
import type { Coverage } from './coverage.js';
import { flagIn, relativePatterns, withoutLeadingVariable, type Format, type Formatter } from './enforcement.js';
import type { Plugin, Poms } from './poms.js';
import { prettierOptions } from './prettier.js';
import { readSpotless } from './spotless.js';

/** Maven's own names for the usual folders. */
const SOURCE_FOLDERS = /^\$\{project\.build\.(source|testSource)Directory\}/;
const EVERY_FILE = [undefined, '.*', '.*\\.java'];

/** One plug-in of one module. */
export class PluginReader {
  constructor(
    readonly poms: Poms,
    readonly plugin: Plugin,
    readonly tree: ProjectTree,
  ) {}

  value(path: string): string | undefined {
    return this.poms.value(this.plugin.configurations, path);
  }

  has(path: string): boolean {
    return select(this.plugin.configurations, path).length > 0;
  }

  /** The lists of files below `prefix`. A child's list replaces its parent's. */
  patterns(prefix: string): Omit<Coverage, 'bases'> {
    const listAt = (path: string): string[] =>
      relativePatterns(
        select(select(this.plugin.configurations, prefix + path).at(0), '*').map(({ text }) =>
          (this.poms.expand(text.trim()) ?? '').replace(SOURCE_FOLDERS, (_, kind: string) =>
            this.poms.sourceFolder(kind),
          ),
        ),
      );
    return { folders: listAt('directories'), includes: listAt('includes'), excludes: listAt('excludes') };
  }

  profile(name: string | undefined): Formatter['profile'] {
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
    const source = pluginVersion ? `${pluginName} ${pluginVersion}` : poms.foreignParent?.name;
    return poms.value(dependencies, 'version') ?? (source && `that comes with ${source}`);
  }
}

interface KnownPlugin {
  readonly artifactId: string;
  /** Without one, the plug-in has a section for each kind of file. */
  readonly format?: Format;
  /** The properties that switch it off. */
  readonly skippedBy: readonly string[];
  read(reader: PluginReader, format: Format): Formatter | undefined;
  /** What its own options say of the files that it formats. */
  coverage?(reader: PluginReader): Partial<Coverage>;
}

export const MAVEN_PLUGINS: readonly KnownPlugin[] = [
  {
    artifactId: 'spotless-maven-plugin',
    skippedBy: ['spotless.skip', 'spotless.check.skip'],
    read: readSpotlessSection,
  },
  {
    artifactId: 'formatter-maven-plugin',
    format: 'java',
    skippedBy: ['formatter.skip', 'formatter.java.skip'],
    read: (reader) => ({
      tool: "Eclipse's formatter",
      profile: reader.profile(reader.value('configFile') ?? reader.poms.property('configfile')),
    }),
  },
  {
    artifactId: 'fmt-maven-plugin',
    format: 'java',
    skippedBy: ['fmt.skip'],
    read: readFmt,
    coverage: foldersOfFmt,
  },
  {
    artifactId: 'git-code-format-maven-plugin',
    format: 'java',
    skippedBy: ['gcf.skip'],
    read(reader) {
      // Version 4 moved the options.
      const option = (name: string): boolean | undefined =>
        flagIn(
          reader.value(`formatterOptions/googleJavaFormat.${name}`) ?? reader.value(`googleJavaFormatOptions/${name}`),
        );
      if (option('fixImportsOnly')) return undefined;
      return {
        tool: 'google-java-format',
        version: reader.googleVersion('git-code-format-maven-plugin'),
        options: {
          style: option('aosp') ? 'aosp' : 'google',
          sortImports: !option('skipSortingImports'),
          removeUnusedImports: !option('skipRemovingUnusedImports'),
          formatJavadoc: option('formatJavadoc') ?? true,
          reflowLongStrings: false,
        },
      };
    },
  },
  {
    artifactId: 'spring-javaformat-maven-plugin',
    format: 'java',
    skippedBy: ['spring-javaformat.skip'],
    read: () => ({ tool: 'spring-javaformat' }),
  },
  {
    artifactId: 'prettier-maven-plugin',
    format: 'java',
    skippedBy: ['prettier.skip'],
    read: (reader) => ({ tool: 'Prettier', options: prettierOptions(reader.tree, (name) => reader.value(name)) }),
  },
  { artifactId: 'ktlint-maven-plugin', format: 'kotlin', skippedBy: ['ktlint.skip'], read: () => ({ tool: 'ktlint' }) },
];

function readFmt(reader: PluginReader): Formatter {
  // We run no regular expression of a repository's, and so cannot tell which files it gives to the formatter.
  const picksFiles = ['filesNamePattern', 'filesPathPattern'].some((name) => !EVERY_FILE.includes(reader.value(name)));
  if (picksFiles) return { tool: 'a formatter' };
  return {
    tool: 'google-java-format',
    version: reader.googleVersion('fmt-maven-plugin'),
    options: {
      style: reader.value('style')?.toLowerCase() === 'aosp' ? 'aosp' : 'google',
      sortImports: reader.value('skipSortingImports') !== 'true',
      removeUnusedImports: reader.value('skipRemovingUnusedImports') !== 'true',
      reflowLongStrings: reader.value('skipReflowingLongStrings') === 'false',
    },
  };
}

function foldersOfFmt(reader: PluginReader): Partial<Coverage> {
  const switches = { source: 'skipSourceDirectory', testSource: 'skipTestSourceDirectory' };
  const kept = Object.entries(switches).filter(([, name]) => reader.value(name) !== 'true');
  if (kept.length === 0) return { bases: [] };
  return kept.length === 1 ? { folders: [reader.poms.sourceFolder(kept[0][0])] } : {};
}

function readSpotlessSection(reader: PluginReader, format: Format): Formatter | undefined {
  const optionOf = (step: string, name: string): string | undefined =>
    reader.value(`${format}/${step}/${name}`) ?? reader.value(`${format}/${step}/*/${name}`);
  return readSpotless({
    tree: reader.tree,
    isRatcheted: !!(reader.value('ratchetFrom') ?? reader.value(`${format}/ratchetFrom`))?.replace(/^NONE$/, ''),
    step: (step) => (reader.has(`${format}/${step}`) ? (name) => optionOf(step, name) : undefined),
    googleVersion: () => optionOf('googleJavaFormat', 'version') ?? reader.googleVersion('Spotless'),
    eclipseProfile: () => reader.profile(optionOf('eclipse', 'file')),
  });
}
