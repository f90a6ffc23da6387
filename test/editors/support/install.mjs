// Installs the editors that are missing: Debian's packages with apt-get, and the rest from npm into .cache/.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { cachedInstall, npmInstall } from '../../../scripts/cached-install.mjs';

/** For each package, a command that succeeds if it, or something as good, is there. */
const SYSTEM_PACKAGES = {
  chromium: ['chromium', '--version'],
  ripgrep: ['rg', '--version'],
  'fonts-dejavu-core': ['sh', '-c', 'fc-list | grep -q "DejaVu Sans Mono"'],
  'emacs-nox': ['emacs', '--version'],
  'elpa-eglot': ['emacs', '--batch', '--eval', "(progn (package-initialize) (require 'eglot))"],
  neovim: ['nvim', '--version'],
};

/** code-server needs a newer Node than Plumbline does. */
const NODE_PACKAGE = `node-linux-${process.arch}`;

/** Vitest's global set-up. */
export function setup() {
  installSystemPackages(...Object.keys(SYSTEM_PACKAGES));
  installVsCode();
}

function installSystemPackages(...names) {
  const missing = names.filter((name) => {
    const [command, ...args] = SYSTEM_PACKAGES[name];
    return spawnSync(command, args, { stdio: 'ignore' }).status !== 0;
  });
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0) throw new Error(`Install these first: sudo apt-get install ${missing.join(' ')}`);
  const options = { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  const patience = ['-qq', '-o', 'Acquire::Retries=5', '-o', 'DPkg::Lock::Timeout=600'];
  execFileSync('apt-get', [...patience, 'update'], options);
  execFileSync('apt-get', [...patience, 'install', '--yes', '--no-install-recommends', ...missing], options);
}

function pathOfCommand(name) {
  return execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).trim();
}

/** Installs VS Code for the browser, the browser and its driver, and returns their paths. */
export function installVsCode() {
  installSystemPackages('chromium', 'ripgrep', 'fonts-dejavu-core');
  const dependencies = { [NODE_PACKAGE]: '24.23.0', 'code-server': '4.139.1', 'playwright-core': '1.66.1' };
  const modules = cachedInstall('code-server', dependencies, completeCodeServer);
  return {
    node: nodeIn(modules),
    codeServer: join(modules, 'code-server/out/node/entry.js'),
    playwright: join(modules, 'playwright-core/index.mjs'),
    chromium: pathOfCommand('chromium'),
  };
}

function nodeIn(modules) {
  return join(modules, NODE_PACKAGE, 'bin/node');
}

/** Does the work of code-server's own install script, less its downloads and native builds. */
function completeCodeServer(modules) {
  const vscode = join(modules, 'code-server/lib/vscode');
  const env = { ...process.env, PATH: dirname(nodeIn(modules)) + delimiter + process.env.PATH };
  npmInstall(vscode, env);
  npmInstall(join(vscode, 'extensions'), env);
  link('node_modules', join(vscode, 'node_modules.asar'));
  link(pathOfCommand('rg'), join(vscode, 'node_modules/@vscode/ripgrep/bin/rg'));
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  symlinkSync(target, path);
}
