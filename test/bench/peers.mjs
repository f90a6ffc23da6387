// Finds the programs and sources that the benchmark needs, or installs them under .cache/. What is missing is undefined.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachedCondaInstall, cachedInstall } from '../../scripts/cached-install.mjs';
import { once } from './measure.mjs';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const CACHE = pathOf('../../.cache/bench');
const JVM_FOLDER = '/usr/lib/jvm';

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
  const cwd = join(scratch(), 'installed');
  mkdirSync(cwd);
  const npm = (...args) => execFileSync('npm', [...args, '--silent'], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  npm('pack', pathOf('../..'));
  npm('install', '--prefix', '.', '--offline', '--no-audit', `./${listing(cwd)[0]}`);
  return join(cwd, 'node_modules/plumbline-ls/dist/plumbline.js');
});

export const plumblineServer = (...nodeArgs) => ({ command: [process.execPath, ...nodeArgs, plumbline(), '--stdio'] });

/** The options that make a Node process write its memory to the file `path`. */
export function reportingMemoryTo(path) {
  return [
    '--expose-gc',
    '--import',
    `${new URL('memory-reporter.mjs', import.meta.url)}?to=${encodeURIComponent(path)}`,
  ];
}

function peer(name, remedy, find) {
  return once(() => {
    const found = find();
    if (!found) missing.push(`${name}: ${remedy}`);
    return found || undefined;
  });
}

const listing = (folder) => (existsSync(folder) ? readdirSync(folder).sort() : []);

/** A program on the PATH, also under a name such as `clangd-19`. */
function findProgram(name) {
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
  unlessItFails(() => cachedCondaInstall('java-peers', ['jdtls=1.57.0', 'google-java-format=1.35.0', 'openjdk=21'])),
);
const FROM_CONDA_FORGE = 'it needs micromamba, to install it from conda-forge';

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

export const clangd = peer('clangd', 'put it on the PATH', () => {
  const program = findProgram('clangd');
  return program && { command: [program] };
});

// Its own launcher asks for a heap of 1 GB at the start, which would flatter our share of its memory.
const jdtLsProgram = peer('Eclipse JDT LS', FROM_CONDA_FORGE, () => {
  if (!javaTools()) return undefined;
  const home = join(javaTools(), 'libexec/jdtls');
  const launcher = listing(join(home, 'plugins')).find((name) => name.startsWith('org.eclipse.equinox.launcher_'));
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

export const googleJavaFormat = peer('google-java-format', FROM_CONDA_FORGE, () => {
  const jar = 'libexec/google-java-format/google-java-format.jar';
  return javaTools() && [join(javaTools(), 'bin/java'), '-jar', join(javaTools(), jar)];
});

export const prettierJava = peer('prettier-java', 'it needs npm to install it', () => {
  const modules = unlessItFails(() => cachedInstall('prettier-java', { prettier: '3', 'prettier-plugin-java': '2' }));
  if (!modules) return undefined;
  const plugin = createRequire(join(modules, 'index.js')).resolve('prettier-plugin-java');
  return [process.execPath, join(modules, 'prettier/bin/prettier.cjs'), '--plugin', plugin];
});

/** The folder of the JDK's sources, one module a subfolder. */
export const jdkSources = peer(
  "the JDK's sources",
  'install openjdk-17-source, or set JDK_SRC_ZIP to a src.zip',
  () => {
    const java = findProgram('java');
    const homes = [
      process.env.JAVA_HOME,
      java && dirname(dirname(realpathSync(java))),
      ...listing(JVM_FOLDER).map((name) => join(JVM_FOLDER, name)),
    ].filter(Boolean);
    const zips = homes.flatMap((home) => [join(home, 'lib/src.zip'), join(home, 'src.zip')]).filter(existsSync);
    // The published figures are from the sources of JDK 17.
    const zip = process.env.JDK_SRC_ZIP ?? zips.find((path) => /\b17\b/.test(path)) ?? zips[0];
    if (!zip || !existsSync(zip)) return undefined;
    console.log(`Sources: ${zip}`);
    const folder = join(CACHE, `jdk${realpathSync(zip).replace(/\W+/g, '-')}`);
    if (existsSync(folder)) return folder;
    const cwd = `${folder}.part`;
    mkdirSync(cwd, { recursive: true });
    const unpacks = (program, flags) => spawnSync(program, [flags, realpathSync(zip)], { cwd }).status === 0;
    if (!unpacks('unzip', '-qo') && !unpacks('jar', 'xf')) return undefined;
    renameSync(cwd, folder);
    return folder;
  },
);
