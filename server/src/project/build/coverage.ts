import { sep } from 'node:path';

/** Which files a build gives to its formatter. The patterns are Ant's, as in `src/**` and `*Test.java`. */
export interface Coverage {
  /** The folders that the patterns may be relative to, each with a separator at its end. */
  readonly bases: readonly string[];
  /** The names of the modules below them, which are bases too although they have no build file. */
  readonly modules?: ReadonlySet<string>;
  /** Where the formatter looks, if the build says so. */
  readonly folders?: readonly string[];
  /** The folders of sources, if known. Others in `src` hold templates, samples and the projects of tests. */
  readonly sources?: readonly string[];
  /** Without any, all sources. */
  readonly includes?: readonly string[];
  readonly excludes?: readonly string[];
}

/** A file is `passed over` if the formatter does not look where it is, and `excluded` if the build names it. */
export type Treatment = 'formatted' | 'passed over' | 'excluded';

/** Sources among the resources are data, which no plug-in formats unasked. */
const RESOURCES = 'src/*/resources/**';

/** Some plug-ins match from the folder in which the packages start. */
const SOURCE_FOLDER = /^src\/[^/]+\/java\//;

/** Where a repository keeps Java that is not its product. */
const SIDE_FOLDERS = [
  // Any folder of a source set but the one for Java, as `src/test/resources`
  /\/src\/(?:main|test|it|site)\/(?!java[^/]*\/)[^/]+\//,
  // The manual and the examples
  /^\/(?:docs?|documentation|examples?|samples?)\//,
  // The build's own code
  /^\/(?:buildSrc|build-logic|\.[^/]+)\//,
];

/**
 * `root` is the top of the repository. A Java file in one of the `SIDE_FOLDERS` that the formatter does not look at,
 * such as `docs/Example.java`, counts as excluded.
 */
export function treatmentOf(coverage: Coverage, path: string, root: string): Treatment {
  const treatment = treatmentByPatterns(coverage, path);
  const name = `/${path.slice(root.length).replaceAll(sep, '/')}`;
  const isUnseen = treatment === 'passed over' || (!coverage.includes?.length && !name.includes('/src/'));
  const isAside = name.endsWith('.java') && SIDE_FOLDERS.some((folder) => folder.test(name));
  return isUnseen && isAside ? 'excluded' : treatment;
}

function treatmentByPatterns(coverage: Coverage, path: string): Treatment {
  const { bases, folders = [], sources = [], includes = [], excludes = [] } = coverage;
  const names = bases
    .filter((base) => path.startsWith(base))
    .map((base) => path.slice(base.length).replaceAll(sep, '/'))
    .flatMap((name) => [name, inModule(name, coverage)])
    .flatMap((name) => [name, name.replace(SOURCE_FOLDER, '')])
    .map((name) => name.split('/'));
  const isMatch = (pattern: string): boolean => {
    const steps = pattern
      .replace(/^\.?\//, '')
      .replace(/\/$/, '/**')
      .split('/');
    return names.some((name) => matches(steps, name, '**', matchesName));
  };
  if (excludes.some(isMatch)) return 'excluded';
  const isBelow = (folder: string): boolean => isMatch(`${folder.replace(/\/$/, '')}/**`);
  const isSource = sources.length > 0 ? sources.some(isBelow) || !isBelow('src/*/*') : !isMatch(RESOURCES);
  const isInReach = folders.length > 0 ? folders.some(isBelow) : includes.length > 0 || (names.length > 0 && isSource);
  return isInReach && (includes.length === 0 || includes.some(isMatch)) ? 'formatted' : 'passed over';
}

/** For `core/src/A.java` that is `src/A.java`, if `core` is a module. */
function inModule(name: string, { modules }: Coverage): string {
  const steps = name.split('/');
  const sources = steps.indexOf('src');
  return sources > 0 && modules?.has(steps[sources - 1]) ? steps.slice(sources).join('/') : name;
}

function matchesName(pattern: string, name: string): boolean {
  return matches(pattern, name, '*', (wanted, character) => wanted === '?' || wanted === character);
}

/** Only the latest star is ever stretched, so unlike a regular expression this cannot take exponential time. */
function matches(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  star: string,
  fits: (wanted: string, item: string) => boolean,
): boolean {
  let at = 0;
  for (let item = 0, lastStar = -1, starEnd = 0; item < items.length;) {
    if (pattern[at] === star) [lastStar, starEnd] = [at++, item];
    else if (at < pattern.length && fits(pattern[at], items[item])) [at, item] = [at + 1, item + 1];
    else if (lastStar >= 0) [at, item] = [lastStar + 1, ++starEnd];
    else return false;
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}
