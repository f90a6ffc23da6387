// Heavy tools stay out of the root install. The script that needs one installs it into .cache/.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
  const folder = join(ROOT, '.cache', name);
  const modules = join(folder, 'node_modules');
  const manifest = JSON.stringify({ private: true, dependencies });
  // Written last, so that an install that was cut short is done again.
  const stamp = join(folder, 'installed.json');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === manifest) return modules;

  console.error(`Installing ${Object.keys(dependencies).join(', ')} into .cache/${name}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), manifest);
  npmInstall(folder);
  finish(modules);
  writeFileSync(stamp, manifest);
  return modules;
}
