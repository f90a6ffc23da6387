// Installs the editors that are missing: Debian's packages with apt-get, and the rest into .cache/.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { cachedCondaInstall, cachedInstall, npmInstall } from '../../../scripts/cached-install.mjs';

/** For each package, a command that succeeds if it, or something as good, is there. */
const SYSTEM_PACKAGES = {
  chromium: ['chromium', '--version'],
  ripgrep: ['rg', '--version'],
  'fonts-dejavu-core': ['sh', '-c', 'fc-list | grep -q "DejaVu Sans Mono"'],
  'emacs-nox': ['emacs', '--version'],
  'elpa-eglot': ['emacs', '--batch', '--eval', "(progn (package-initialize) (require 'eglot))"],
  neovim: ['nvim', '--version'],
  tmux: ['tmux', '-V'],
};

/** Vitest's global set-up. */
export function setup() {
  installSystemPackages(...Object.keys(SYSTEM_PACKAGES));
  installVsCode();
  installCurrentEditors();
}

/** Debian's editors are years old. This is the prefix that holds today's. */
function installCurrentEditors() {
  return cachedCondaInstall('editors', ['nvim=0.12', 'emacs=30', 'helix=25.07']);
}

/** The path of today's `nvim`, `emacs` or `hx`. */
export function currentProgram(name) {
  const prefix = installCurrentEditors();
  if (!prefix) throw new Error(`This ${name} comes from conda-forge. Put micromamba on the PATH first.`);
  return realpathSync(join(prefix, 'bin', name));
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
  const node = installNode24();
  const dependencies = { 'code-server': '4.139.1', 'playwright-core': '1.66.1' };
  const modules = cachedInstall('code-server', dependencies, (folder) => completeCodeServer(folder, node));
  return {
    node,
    codeServer: join(modules, 'code-server/out/node/entry.js'),
    playwright: join(modules, 'playwright-core/index.mjs'),
    chromium: pathOfCommand('chromium'),
  };
}

/** code-server needs a newer Node than Plumbline does. The copy on npm is not from Node's makers, so it comes last. */
function installNode24() {
  if (process.versions.node.startsWith('24.')) return process.execPath;
  const npmCopy = `node-linux-${process.arch}`;
  const home =
    cachedCondaInstall('node', ['nodejs=24']) ?? join(cachedInstall('node', { [npmCopy]: '24.23.0' }), npmCopy);
  return join(home, 'bin/node');
}

/** Does the work of code-server's own install script, less its downloads and native builds. */
function completeCodeServer(modules, node) {
  const vscode = join(modules, 'code-server/lib/vscode');
  const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH };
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
