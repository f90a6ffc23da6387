// Bundles the command and the library. They share chunks, so a plug-in that imports the library sees the server's classes.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { writeNotices } from '../scripts/notices.mjs';
import { inlineWasm, usedProtocolNames, wholeCore } from './bundle-plugins.mjs';

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    index: 'server/src/index.ts',
    plumbline: 'server/src/main.ts',
    'chunks/format-worker': './server/src/cli/batch/format-worker.js',
  },
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  // Less to compile at start-up. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  // V8 checks a literal such as /\p{L}/u while it parses the file, which takes milliseconds. This makes them calls.
  supported: { 'regexp-unicode-property-escapes': false },
  // Bundled CommonJS dependencies call require() for Node's own modules.
  banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  plugins: [wholeCore, usedProtocolNames, inlineWasm],
  loader: { '.wasm': 'base64' },
  metafile: true,
});
writeNotices(metafile, 'dist');
chmodSync('dist/plumbline.js', 0o755);
// A copy of dist/ that stands alone must still be read as ES modules.
writeFileSync('dist/package.json', '{ "type": "module" }\n');
