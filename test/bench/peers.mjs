// Finds the programs that the benchmark needs, or installs them under .cache/. What is missing is undefined.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { cachedCondaInstall, cachedInstall } from '../../scripts/cached-install.mjs';
import { once } from './measure.mjs';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const { DIST, PEERS } = process.env;
const CONDA_PEERS = ['jdtls=1.57.0', 'google-java-format=1.35.0', 'ktfmt=0.62', 'groovy=5_0_4', 'openjdk=25'];

/** What was asked for and could not be had, each with a way to get it. */
export const missing = [];

/** A folder for this run's files. It is removed at the end. */
export const scratch = once(() => {
  const folder = mkdtempSync(join(tmpdir(), 'plumbline-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
});

/** The command as a user has it: packed, and installed outside the checkout. */
export const plumbline = once(() => {
  if (DIST) return resolve(DIST, 'plumbline.js');
  const cwd = join(scratch(), 'installed');
  mkdirSync(cwd);
  const npm = (...args) => execFileSync('npm', [...args, '--silent'], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  npm('pack', pathOf('../..'));
  npm('install', '--prefix', '.', '--offline', '--no-audit', `./${listing(cwd)[0]}`);
  return join(cwd, 'node_modules/plumbline-ls/dist/plumbline.js');
});

/** The exports of that same package. */
export const library = () => import(new URL('index.js', pathToFileURL(plumbline())));

export const plumblineServer = (...nodeArgs) => ({ command: [process.execPath, ...nodeArgs, plumbline(), '--stdio'] });

/** The options that make a Node process write its memory to the file `path`. */
export function reportingMemoryTo(path) {
  return [
    '--expose-gc',
    '--import',
    `${new URL('memory-reporter.mjs', import.meta.url)}?to=${encodeURIComponent(path)}`,
  ];
}

/** A function that looks for something once. If `find` gives nothing, the run ends by printing the remedy. */
export function peer(name, remedy, find) {
  return once(() => {
    const found = find();
    if (!found) missing.push(`${name}: ${remedy}`);
    return found || undefined;
  });
}

export const listing = (folder) => (existsSync(folder) ? readdirSync(folder).sort() : []);

/** A program on the PATH, also under a name such as `clang-format-19`. */
export function findProgram(name) {
  const pattern = new RegExp(`^${name}(-\\d+)?(\\.exe)?$`);
  for (const folder of process.env.PATH.split(delimiter)) {
    const found = listing(folder).findLast((file) => pattern.test(file));
    if (found) return join(folder, found);
  }
  return undefined;
}

/** An install that fails has said why, and costs only its peer. */
function unlessItFails(install) {
  try {
    return install();
  } catch {
    return undefined;
  }
}

/** The Java tools with a Java of their own, since they need a newer one than the sources measured on. */
const javaTools = once(() =>
  PEERS ? resolve(PEERS) : unlessItFails(() => cachedCondaInstall('java-peers', CONDA_PEERS)),
);
const FROM_CONDA_FORGE = 'it needs micromamba, to install it from conda-forge, or PEERS';

/** The command for a jar among the Java tools. */
function javaTool(name, jar) {
  return peer(name, FROM_CONDA_FORGE, () => {
    const path = javaTools() && join(javaTools(), 'libexec', jar);
    return path && existsSync(path) && [join(javaTools(), 'bin/java'), '-jar', path];
  });
}

/** The versions that are installed, which under PEERS need not be those asked for. */
export function peerVersions() {
  const installed = javaTools() ? listing(join(javaTools(), 'conda-meta')) : [];
  const versions = CONDA_PEERS.map((spec) => spec.split('=')[0]).flatMap((name) => {
    const record = installed.find((file) => file.startsWith(`${name}-`));
    return record ? `${name} ${record.slice(name.length + 1).split('-')[0]}` : [];
  });
  const astyleSays = astyle() && spawnSync(astyle(), ['--version'], { encoding: 'utf8' }).stdout;
  return [...versions, ...(astyleSays ? [`astyle ${/[\d.]+/.exec(astyleSays)}`] : [])].join(', ');
}

function devDependency(name) {
  return peer(name, 'run npm ci', () => {
    const require = createRequire(import.meta.url);
    const isInstalled = require.resolve.paths(name).some((folder) => existsSync(join(folder, name)));
    return isInstalled && { load: () => import(name) };
  });
}

export const astyle = peer('astyle', 'put it on the PATH', () => findProgram('astyle'));
export const clangFormat = peer('clang-format', 'put it on the PATH', () => findProgram('clang-format'));
export const jsonService = devDependency('vscode-json-languageservice');
export const htmlService = devDependency('vscode-html-languageservice');

export const emptyServer = () => ({ command: [process.execPath, pathOf('empty-server.mjs')] });

// Its own launcher asks for a heap of 1 GB at the start, which would flatter our share of its memory.
const jdtLsProgram = peer('Eclipse JDT LS', FROM_CONDA_FORGE, () => {
  if (!javaTools()) return undefined;
  const home = join(javaTools(), 'libexec/jdtls');
  const launcher = listing(join(home, 'plugins')).find((name) => name.startsWith('org.eclipse.equinox.launcher_'));
  if (!launcher) return undefined;
  const configuration = { darwin: 'config_mac', win32: 'config_win' }[process.platform] ?? 'config_linux';
  return [
    join(javaTools(), 'bin/java'),
    '-Declipse.application=org.eclipse.jdt.ls.core.id1',
    '-Declipse.product=org.eclipse.jdt.ls.core.product',
    '-Dosgi.bundles.defaultStartLevel=4',
    ...['-XX:+UseParallelGC', '-Xms100m', '-Xmx2G', '--add-modules=ALL-SYSTEM'],
    ...['java.util', 'java.lang'].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    ...['-jar', join(home, 'plugins', launcher), '-configuration', join(home, configuration)],
  ];
});

/** Each start gets an empty workspace. */
export const jdtLs = () =>
  jdtLsProgram() && {
    command: [...jdtLsProgram(), '-data', mkdtempSync(join(scratch(), 'jdt-ls-'))],
    initializationOptions: { settings: { java: { format: { enabled: true, onType: { enabled: true } } } } },
  };

export const googleJavaFormat = javaTool('google-java-format', 'google-java-format/google-java-format.jar');
export const ktfmt = javaTool('ktfmt', 'ktfmt/ktfmt.jar');

export const groovyCompiler = peer('Groovy', FROM_CONDA_FORGE, () => {
  const jars = javaTools() && join(javaTools(), 'libexec/groovy/lib');
  return jars && existsSync(jars) && [join(javaTools(), 'bin/java'), '-cp', join(jars, '*')];
});

export const prettierJava = peer('prettier-java', 'it needs npm to install it', () => {
  const modules = unlessItFails(() => cachedInstall('prettier-java', { prettier: '3', 'prettier-plugin-java': '2' }));
  if (!modules) return undefined;
  const plugin = createRequire(join(modules, 'index.js')).resolve('prettier-plugin-java');
  return [process.execPath, join(modules, 'prettier/bin/prettier.cjs'), '--plugin', plugin];
});
