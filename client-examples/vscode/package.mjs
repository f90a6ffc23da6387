// Makes plumbline.vsix from the extension's source and the server in dist/.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { cachedInstall, ROOT } from '../../scripts/cached-install.mjs';
import { writeNotices } from '../../scripts/notices.mjs';
import { manifest } from './manifest.mjs';

const source = join(ROOT, 'client-examples/vscode');
const staged = join(ROOT, '.cache/vscode-extension');

rmSync(staged, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [join(source, 'src/extension.ts')],
  outdir: staged,
  bundle: true,
  minify: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  metafile: true,
  logLevel: 'warning',
});
writeNotices(metafile, staged);
const isNeeded = (path) => basename(path) !== 'types';
cpSync(join(ROOT, 'dist'), join(staged, 'server'), { recursive: true, filter: isNeeded });
cpSync(join(ROOT, 'LICENSE'), join(staged, 'LICENSE'));
for (const name of ['README.md', 'kotlin-language.json']) cpSync(join(source, name), join(staged, name));
writeFileSync(join(staged, 'package.json'), JSON.stringify(manifest, null, 2));
writeFileSync(join(staged, '.vscodeignore'), '');

const vsce = join(cachedInstall('vsce', { '@vscode/vsce': '3.9.2' }), '@vscode/vsce/vsce');
const flags = ['--no-dependencies', '--allow-missing-repository', '--out', join(ROOT, 'plumbline.vsix')];
execFileSync(process.execPath, [vsce, 'package', ...flags], { cwd: staged, stdio: ['ignore', 'inherit', 'inherit'] });
