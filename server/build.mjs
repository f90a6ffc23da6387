// Bundles the command and the library. They share chunks, so a plug-in that imports the library sees the server's classes.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build, transform } from 'esbuild';
import { writeNotices } from '../scripts/notices.mjs';
import { inlineWasm, lazyBuiltIns, usedProtocolNames, wholeCore } from './bundle-plugins.mjs';
import { toCommonJs } from './to-commonjs.mjs';

rmSync('dist', { recursive: true, force: true });
const { metafile, outputFiles } = await build({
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
  minifySyntax: true,
  // V8 checks a literal such as /\p{L}/u while it parses the file, which takes milliseconds. This makes them calls.
  supported: { 'regexp-unicode-property-escapes': false },
  plugins: [wholeCore, usedProtocolNames, lazyBuiltIns, inlineWasm],
  loader: { '.wasm': 'base64' },
  metafile: true,
  write: false,
});
for (const folder of ['dist/chunks', 'dist/types']) mkdirSync(folder, { recursive: true });
for (const { path, text } of outputFiles) {
  // Less to compile at start-up. The names of classes and top-level functions stay, for stack traces.
  const { code } = await transform(toCommonJs(text), { minify: true, platform: 'node', target: 'node20' });
  writeFileSync(path, code);
}
writeNotices(metafile, 'dist');
chmodSync('dist/plumbline.js', 0o755);
// What users import is an ES module, and its types say so.
writeFileSync(
  'dist/index.mjs',
  `export { ${metafile.outputs['dist/index.js'].exports.join(', ')} } from './index.js';\n`,
);
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
writeFileSync('dist/types/package.json', '{ "type": "module" }\n');
