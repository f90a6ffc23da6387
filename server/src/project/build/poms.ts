import { basename, dirname, join } from 'node:path';
import type { XmlElement } from '@rgrove/parse-xml';
import type { ProjectTree } from '../project-tree.js';
import type { SettingsFile } from '../settings-files.js';
import { rootOf, select, textAt } from '../xml.js';
import { withoutLeadingVariable } from './enforcement.js';

const MOST_PARENTS = 10;
/** Properties may name each other, in a circle too, and each may repeat the next many times. */
const MOST_SUBSTITUTIONS = 20;
const LONGEST_VALUE = 1000;

const PLUGIN_PATHS = ['build/plugins/plugin', 'build/pluginManagement/plugins/plugin'];

interface Pom {
  readonly file: SettingsFile;
  readonly root: XmlElement;
}

/** Every mention of one plug-in, the one that counts most first. */
export interface Plugin {
  /** The nearest file that configures it, or else mentions it. */
  readonly origin: string;
  readonly mentions: readonly XmlElement[];
  readonly configurations: readonly XmlElement[];
  /** Those that hold whichever Maven profiles are active. */
  readonly plainConfigurations: readonly XmlElement[];
}

/** A module's `pom.xml` and those of its parents that are in the project. */
export class Poms {
  readonly folder: string;
  private readonly chain: Pom[] = [];

  constructor(
    file: SettingsFile,
    private readonly tree: ProjectTree,
  ) {
    this.folder = dirname(file.path);
    for (let pom = read(file); pom && this.chain.length <= MOST_PARENTS; pom = this.parentOf(pom)) this.chain.push(pom);
  }

  /** The module's folder and those of its parents. */
  get folders(): string[] {
    return this.chain.map(({ file }) => dirname(file.path));
  }

  /** The parent of the outermost one, which comes from a repository. */
  get foreignParent(): { name: string; version: string } | undefined {
    const parent = select(this.chain.at(-1)?.root, 'parent').at(0);
    const [group, artifact, version = ''] = ['groupId', 'artifactId', 'version'].map((name) => textAt(parent, name));
    return parent && { name: `${group}:${artifact}`, version };
  }

  /** The folder of the module's `source` or `testSource`. */
  sourceFolder(kind: string): string {
    const given = this.value(
      this.chain.map(({ root }) => root),
      `build/${kind}Directory`,
    );
    return given ? withoutLeadingVariable(given) : `src/${kind === 'source' ? 'main' : 'test'}/java`;
  }

  plugin(artifactId: string): Plugin | undefined {
    const mentionsIn = (roots: XmlElement[]): XmlElement[] =>
      roots
        .flatMap((root) => PLUGIN_PATHS.flatMap((path) => select(root, path)))
        .filter((plugin) => textAt(plugin, 'artifactId') === artifactId);
    const allIn = ({ root }: Pom): XmlElement[] => mentionsIn([root, ...select(root, 'profiles/profile')]);
    const mentioning = this.chain.filter((pom) => allIn(pom).length > 0);
    if (mentioning.length === 0) return undefined;
    const mentions = mentioning.flatMap(allIn);
    return {
      origin: (mentioning.find((pom) => configurationsOf(allIn(pom)).length > 0) ?? mentioning[0]).file.path,
      mentions,
      configurations: configurationsOf(mentions),
      plainConfigurations: select(mentionsIn(mentioning.map(({ root }) => root)), 'configuration'),
    };
  }

  /** The text of the first element at `path`, with the properties that the files define filled in. */
  value(from: readonly XmlElement[], path: string): string | undefined {
    return this.expand(textAt(from, path));
  }

  property(name: string): string | undefined {
    return this.expand(this.definitionOf(name));
  }

  expand(text: string | undefined): string | undefined {
    let left = MOST_SUBSTITUTIONS;
    const fillIn = (value: string): string =>
      value.slice(0, LONGEST_VALUE).replace(/\$\{([^${}]+)\}/g, (reference, name: string) => {
        const definition = left-- > 0 ? this.definitionOf(name) : undefined;
        return definition === undefined ? reference : fillIn(definition);
      });
    return text === undefined ? undefined : fillIn(text);
  }

  /** The folders of the project's modules that a plug-in depends on. It finds files among their resources. */
  resourceFoldersOf({ mentions }: Plugin): string[] {
    const artifacts = select(mentions, 'dependencies/dependency/artifactId').map(({ text }) => text.trim());
    return this.chain
      .flatMap(({ file, root }) =>
        select(root, 'modules/module').map(({ text }) => join(dirname(file.path), text.trim())),
      )
      .filter((module) => artifacts.some((artifact) => artifact.endsWith(basename(module))))
      .map((module) => join(module, 'src', 'main', 'resources'));
  }

  /** Each module has its own `basedir`, so that one stays a variable, to be tried from each folder. */
  private definitionOf(name: string): string | undefined {
    return name.includes('/') || name === '*'
      ? undefined
      : textAt(
          this.chain.map(({ root }) => root),
          `properties/${name}`,
        );
  }

  /** Maven looks at `relativePath` first, and then among the modules of the build, of which we try those above. */
  private parentOf({ file, root }: Pom): Pom | undefined {
    const artifactId = textAt(root, 'parent/artifactId');
    if (artifactId === undefined) return undefined;
    const path = textAt(root, 'parent/relativePath') || '..';
    const places = [
      [dirname(file.path), path.endsWith('.xml') ? path : `${path}/pom.xml`],
      ...this.tree.folders.map((folder) => [folder, 'pom.xml']),
    ];
    for (const [folder, name] of places) {
      const candidate = this.tree.file(folder, name);
      const pom = candidate && !this.chain.some((known) => known.file === candidate) ? read(candidate) : undefined;
      if (pom && textAt(pom.root, 'artifactId') === artifactId) return pom;
    }
    return undefined;
  }
}

function read(file: SettingsFile): Pom | undefined {
  // Maven knows HTML's entities, and developers' names use them.
  const root = rootOf(file, { allowsUnknownEntities: true });
  return root && { file, root };
}

function configurationsOf(mentions: readonly XmlElement[]): XmlElement[] {
  return mentions.flatMap((plugin) => [
    ...select(plugin, 'configuration'),
    ...select(plugin, 'executions/execution/configuration'),
  ]);
}
