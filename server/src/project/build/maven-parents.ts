import type { Tool } from '../../kits/enforced-styles.js';
import type { ProjectTree } from '../project-tree.js';
import type { Poms } from './poms.js';

interface KnownParent {
  /** Matches `groupId:artifactId`. */
  readonly name: RegExp;
  /** The first version that runs the formatter. */
  readonly since?: number;
  readonly tool: Tool;
  /** How a project opts in, if it has to. */
  readonly isOn?: (poms: Poms, tree: ProjectTree) => boolean;
}

/** Nothing is fetched, so these are the published parents that many projects get their formatter from. */
const KNOWN_PARENTS: readonly KnownParent[] = [
  {
    name: /^org\.apache\.maven[\w.]*:maven-(parent|plugins|shared-components|extensions)$/,
    since: 38,
    tool: 'palantir-java-format',
  },
  { name: /^org\.codehaus\.mojo:mojo-parent$/, since: 72, tool: 'palantir-java-format' },
  { name: /^org\.codehaus\.plexus:plexus$/, since: 12, tool: 'palantir-java-format' },
  {
    name: /^org\.jenkins-ci\.plugins:plugin$/,
    tool: 'palantir-java-format',
    isOn: (poms) => poms.property('spotless.check.skip') === 'false',
  },
  { name: /^io\.smallrye:smallrye-(build-)?parent$/, since: 7, tool: "Eclipse's formatter" },
  { name: /^io\.quarkiverse:quarkiverse-parent$/, tool: "Eclipse's formatter" },
  {
    name: /^org\.mybatis:mybatis-parent$/,
    tool: "Eclipse's formatter",
    isOn: (poms, tree) => tree.file(poms.folder, 'format.xml') !== undefined,
  },
];

/** The formatter for Java that a parent outside the project is known to run. */
export function toolOfParent(poms: Poms, tree: ProjectTree): Tool | undefined {
  const parent = poms.foreignParent;
  const known = parent && KNOWN_PARENTS.find(({ name }) => name.test(parent.name));
  const isRun = known && !(parseInt(parent.version) < (known.since ?? 0)) && (known.isOn?.(poms, tree) ?? true);
  return isRun ? known.tool : undefined;
}
