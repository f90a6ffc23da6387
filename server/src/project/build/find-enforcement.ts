import { ProjectTree } from '../project-tree.js';
import type { Enforcement, Format } from './enforcement.js';
import { gradleEnforcement } from './gradle.js';
import { mavenEnforcement } from './maven.js';
import { prettierEnforcement } from './prettier.js';

/**
 * The formatter that the build runs in the innermost folder of `tree`. A sample or a script beside the build that has
 * one is passed over by it.
 */
export function findEnforcement(tree: ProjectTree, format: Format): Enforcement | undefined {
  const own = enforcementIn(tree, format);
  if (own) return own;
  const language = format.replace('Gradle', '') as Format;
  const isOtherQuestion = tree.folders.length > 1 || language !== format;
  const outer = isOtherQuestion && enforcementIn(new ProjectTree(tree.lookup, [tree.root]), language);
  return outer ? { ...outer, coverage: { bases: [] } } : undefined;
}

function enforcementIn(tree: ProjectTree, format: Format): Enforcement | undefined {
  const pom = tree.nearest('pom.xml');
  const manifest = format === 'java' ? tree.nearest('package.json') : undefined;
  const found =
    (pom && mavenEnforcement(pom, tree, format)) ??
    gradleEnforcement(tree, format) ??
    (manifest && prettierEnforcement(manifest, tree));
  if (found?.tool !== 'spring-javaformat') return found;
  const usesSpaces = /^indentation-style *[=:] *spaces/m.test(tree.nearest('.springjavaformatconfig')?.text ?? '');
  return { ...found, options: { useTabs: !usesSpaces } };
}
