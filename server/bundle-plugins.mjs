// The esbuild plug-ins of build.mjs.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCES = fileURLToPath(new URL('src', import.meta.url));

/** What the library, the server and the commands all load, and what the last two load besides. */
const CORE = [
  'kits/registry',
  'kits/document-colours',
  'highlight/colour',
  'format/api/keystroke',
  'format/api/explain-line',
  'settings/formatting-options',
  'syntax/conflict-markers',
  'util/uris',
];
/** What the kits of brace languages load besides. */
const BRACES = ['braces/typing/text-blocks'];
const PROJECT = [
  'project/project-settings',
  'project/exclusions/exclusions',
  'project/neighbours/neighbour-reader',
  'project/load-plugins',
];

/**
 * esbuild makes a chunk for each set of lazy modules that share some code, which cuts the core into dozens, and Node
 * pays for every file that it loads. If each lazy module and worker imports all of the core, the core stays in one piece.
 */
export const wholeCore = {
  name: 'whole-core',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      const isWorker = kind === 'entry-point' && path.endsWith('-worker.js');
      if (kind !== 'dynamic-import' && !isWorker) return undefined;
      return { namespace: 'lazy', path: relative(SOURCES, resolve(resolveDir, path)).replaceAll('\\', '/') };
    });
    bundler.onLoad({ namespace: 'lazy', filter: /./ }, ({ path }) => {
      const shared = [...CORE];
      if (/^kits\/(java|kotlin|groovy)\//.test(path)) shared.push(...BRACES);
      else if (!/^(kits\/|library\.)/.test(path)) shared.push(...PROJECT);
      const imports = shared.map((name) => `import './${name}.js';`).join('');
      return { contents: `${imports} export * from './${path}';`, resolveDir: SOURCES };
    });
  },
};

/**
 * For each import of a CommonJS package, a bundle copies all of its exports at start-up, and vscode-languageserver has
 * several hundred. This stand-in reads only those that are used.
 */
export const usedProtocolNames = {
  name: 'used-protocol-names',
  setup(bundler) {
    const library = 'vscode-languageserver/node';
    bundler.onResolve({ filter: /^vscode-languageserver(\/node)?$/ }, ({ kind }) =>
      kind === 'import-statement' ? { namespace: 'names', path: library } : undefined,
    );
    bundler.onLoad({ namespace: 'names', filter: /./ }, () => {
      const names = Object.keys(createRequire(import.meta.url)(library));
      const exports = names.map((name) => `export const ${name} = /* @__PURE__ */ exportOf('${name}');`);
      const contents = `const all = require('${library}'); const exportOf = (name) => all[name]; ${exports.join('\n')}`;
      return { contents, resolveDir: dirname(SOURCES) };
    });
  },
};

/** The libraries ask for these modules of Node at the start, for calls that we seldom or never make. */
export const lazyBuiltIns = {
  name: 'lazy-built-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:)?(crypto|child_process)$/ }, ({ kind, path, importer }) =>
      kind === 'require-call' && importer.includes('node_modules') ? { namespace: 'on-first-use', path } : undefined,
    );
    bundler.onLoad({ namespace: 'on-first-use', filter: /./ }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require('${path}')[name] });`,
    }));
  },
};

/** The parser behind editorconfig reads its WebAssembly from its own folder, which a bundle does not have. */
export const inlineWasm = {
  name: 'inline-wasm',
  setup(bundler) {
    bundler.onLoad({ filter: /one_ini\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const contents = source.replace(
        /const wasmPath = .*\s+const wasmBytes = .*/,
        "const wasmBytes = Buffer.from(require('./one_ini_bg.wasm'), 'base64');",
      );
      if (contents === source) throw new Error(`${path} no longer loads its WebAssembly in the expected way.`);
      return { contents };
    });
  },
};
