// Bundles the command and the library. They share chunks, so a plug-in that imports the library sees the server's classes.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { writeNotices } from '../scripts/notices.mjs';

/** The parser behind editorconfig reads its WebAssembly from its own folder, which a bundle does not have. */
const inlineWasm = {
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

/** The launcher must run before the command is compiled, so it leaves the command in a chunk of its own. */
const commandChunk = {
  name: 'command-chunk',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/command\.js$/ }, () => ({ path: './chunks/command.js', external: true })),
};

const FOR_NODE = { bundle: true, format: 'esm', platform: 'node', target: 'node20', logLevel: 'warning' };

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    index: 'server/src/index.ts',
    'chunks/command': 'server/src/command.ts',
    'chunks/format-worker': 'server/src/cli/batch/format-worker.ts',
  },
  ...FOR_NODE,
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  // Less to compile at start-up. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  // Bundled CommonJS dependencies call require() for Node's own modules.
  banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  plugins: [inlineWasm],
  loader: { '.wasm': 'base64' },
  metafile: true,
});
await build({
  ...FOR_NODE,
  entryPoints: ['server/src/main.ts'],
  outfile: 'dist/plumbline.js',
  plugins: [commandChunk],
});
writeNotices(metafile, 'dist');
chmodSync('dist/plumbline.js', 0o755);
// A copy of dist/ that stands alone must still be read as ES modules.
writeFileSync('dist/package.json', '{ "type": "module" }\n');
