import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { Exclusions } from '../../project/exclusions/exclusions.js';
import { gitIgnoreRules } from '../../project/exclusions/git-ignore.js';
import { repositoryRoot } from '../../project/exclusions/git-layout.js';
import { SettingsFiles } from '../../project/settings-files.js';
import { globalExcludes, ignoringRule } from '../git/git-files.js';
import { Git, GitError } from '../git/git.js';
import { reportWarning } from '../output/output.js';
import { gitName, isWithin } from './paths.js';
import { switchedOff, type Source } from './source.js';
import { SKIPPED_FOLDERS } from './walk.js';

/** Why `plumbline format .` would pass over a file, if it would. */
export function whySkipped(path: string, { bytes, layers }: Source): string | undefined {
  const [realPath, here] = [realpathSync.native(path), realpathSync.native('.')];
  const files = new SettingsFiles(reportWarning, true);
  const exclusion = new Exclusions(files).ofFile(realPath, bytes) ?? switchedOff(layers);
  if (exclusion) return exclusion.reason;

  const folders = gitName(here, dirname(realPath)).split('/');
  const skippedFolder = folders.find((name) => SKIPPED_FOLDERS.has(name));
  if (skippedFolder) return `it lies in ${skippedFolder}`;
  const root = repositoryRoot(dirname(realPath));
  if (root && !isWithin(root, here) && isWithin(here, root) && repositoryRoot(here)) {
    return `it lies in ${root}, which is a submodule or a repository of its own`;
  }
  const rule = gitRuleFor(realPath, root, isWithin(here, realPath) ? here : dirname(realPath), files);
  return rule && `git ignores it, by ${rule}`;
}

function gitRuleFor(path: string, root: string | undefined, top: string, files: SettingsFiles): string | undefined {
  try {
    if (root) return ignoringRule(new Git(root), path);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
  }
  const origin = gitIgnoreRules(files, root ?? top, root && globalExcludes()).originFor(path);
  return origin && `a pattern in ${origin}`;
}
