// Heavy tools stay out of the root install. The script that needs one installs it into .cache/.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Installs what the package in `folder` depends on, without running anyone's install scripts. */
export function npmInstall(folder, env = process.env) {
  const flags = '--omit=dev --ignore-scripts --no-audit --no-fund --prefer-offline --fetch-retries=5 --loglevel=error';
  // Windows finds npm only through a shell.
  const shell = process.platform === 'win32';
  execFileSync('npm', ['install', ...flags.split(' ')], { cwd: folder, env, shell, stdio: ['ignore', 2, 2] });
}

/** The `node_modules` folder that holds `dependencies`. It is installed once; `finish` then completes it. */
export function cachedInstall(name, dependencies, finish = () => {}) {
  const manifest = JSON.stringify({ private: true, dependencies });
  const folder = installOnce(name, manifest, Object.keys(dependencies), (target) => {
    mkdirSync(target);
    writeFileSync(join(target, 'package.json'), manifest);
    npmInstall(target);
    finish(join(target, 'node_modules'));
  });
  return join(folder, 'node_modules');
}

/** The prefix that holds conda-forge's builds of `packages`, or undefined on a machine without micromamba. */
export function cachedCondaInstall(name, packages, moreFlags = []) {
  if (spawnSync('micromamba', ['--version']).status !== 0) return undefined;
  const flags = ['--yes', '--quiet', '--override-channels', '--channel', 'conda-forge', ...moreFlags];
  return installOnce(name, JSON.stringify(packages), packages, (prefix) => {
    execFileSync('micromamba', ['create', ...flags, '--prefix', prefix, ...packages], { stdio: ['ignore', 2, 2] });
  });
}

function installOnce(name, manifest, packages, install) {
  const folder = join(ROOT, '.cache', name);
  // Written last, so that an install that was cut short is done again.
  const stamp = join(folder, 'installed.json');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === manifest) return folder;

  console.error(`Installing ${packages.join(', ')} into .cache/${name}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(dirname(folder), { recursive: true });
  install(folder);
  writeFileSync(stamp, manifest);
  return folder;
}
