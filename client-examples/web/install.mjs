// Installs what is missing: the packages of the server, and those of the playground.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const dateOf = (url) => statSync(url, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const install = (cwd) =>
  execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', { cwd, stdio: 'inherit' });

const [root, here] = ['../../', './'].map((path) => new URL(path, import.meta.url));
if (!existsSync(new URL('node_modules/esbuild', root))) install(root);
if (dateOf(new URL('node_modules/.package-lock.json', here)) < dateOf(new URL('package-lock.json', here))) {
  install(here);
}
