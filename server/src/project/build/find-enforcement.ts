import type { ProjectTree } from '../project-tree.js';
import type { Enforcement } from './enforcement.js';
import { gradleEnforcement } from './gradle.js';
import { mavenEnforcement } from './maven.js';
import { prettierEnforcement } from './prettier.js';

/** The formatter that the build runs on the Java files of the innermost folder of `tree`. */
export function findEnforcement(tree: ProjectTree): Enforcement | undefined {
  const [pom, manifest] = [tree.nearest('pom.xml'), tree.nearest('package.json')];
  const found =
    (pom && mavenEnforcement(pom, tree)) ??
    gradleEnforcement(tree) ??
    (manifest && prettierEnforcement(manifest, tree));
  if (found?.tool !== 'spring-javaformat') return found;
  const usesSpaces = /^indentation-style *[=:] *spaces/m.test(tree.nearest('.springjavaformatconfig')?.text ?? '');
  return { ...found, options: { useTabs: !usesSpaces } };
}
