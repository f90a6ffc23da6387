// Builds the playground into dist/: static files that name each other by relative paths.
import { copyFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writeNotices } from '../../scripts/notices.mjs';
import { inlineWasm } from '../../server/bundle-plugins.mjs';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const STAND_INS = './worker/node-stand-ins.ts';

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: process.cwd(),
  entryPoints: { page: 'src/main.ts', worker: 'worker/main.ts', style: 'src/style.css' },
  bundle: true,
  format: 'esm',
  target: 'es2023',
  splitting: true,
  minify: true,
  logLevel: 'warning',
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  alias: {
    'node:path': createRequire(import.meta.url).resolve('pathe'),
    ...Object.fromEntries(['buffer', 'fs', 'util', 'vm'].map((name) => [`node:${name}`, STAND_INS])),
  },
  inject: ['./worker/buffer.ts'],
  plugins: [inlineWasm],
  loader: { '.wasm': 'base64', '.txt': 'text' },
  metafile: true,
});
copyFileSync('src/index.html', 'dist/index.html');
writeNotices(metafile, 'dist');
