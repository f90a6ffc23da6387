import { sep } from 'node:path';

/** Which files a build gives to its formatter. The patterns are Ant's, as in `src/**` and `*Test.java`. */
export interface Coverage {
  /** The folders that the patterns may be relative to, each with a separator at its end. */
  readonly bases: readonly string[];
  /** Empty for all sources. */
  readonly includes: readonly string[];
  readonly excludes: readonly string[];
}

/** Java files among the resources are data, which no plug-in formats unasked. */
const RESOURCES = 'src/*/resources/**';

/** Some plug-ins match from the folder in which the packages start. */
const SOURCE_FOLDER = /^src\/[^/]+\/java\//;

export function covers({ bases, includes, excludes }: Coverage, path: string): boolean {
  const names = bases
    .filter((base) => path.startsWith(base))
    .map((base) => path.slice(base.length).replaceAll(sep, '/'))
    .flatMap((name) => [name, name.replace(SOURCE_FOLDER, '')])
    .map((name) => name.split('/'));
  const isMatch = (pattern: string): boolean => {
    const steps = pattern
      .replace(/^\.?\//, '')
      .replace(/\/$/, '/**')
      .split('/');
    return names.some((name) => matches(steps, name, '**', matchesName));
  };
  return (includes.length > 0 ? includes.some(isMatch) : !isMatch(RESOURCES)) && !excludes.some(isMatch);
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
