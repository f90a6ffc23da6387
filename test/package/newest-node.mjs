// Runs the package tests on the newest Node that conda-forge has, with that Node's own npm.
import { execFileSync, spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { cachedCondaInstall, ROOT } from '../../scripts/cached-install.mjs';

const query = ['search', '--json', '--override-channels', '--channel', 'conda-forge', 'nodejs'];
const { error, stdout } = spawnSync('micromamba', query, { encoding: 'utf8', maxBuffer: Infinity });
if (error) throw new Error('The newest Node comes from conda-forge. Put micromamba on the PATH first.');
const versions = JSON.parse(stdout).result.pkgs.map(({ version }) => version);
const newest = versions.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1);

const bin = join(cachedCondaInstall('node-newest', [`nodejs=${newest}`]), 'bin');
// The npm that started this script describes itself in variables, which the other would take for its own.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(?!config_(registry|cache)$)|NODE$)/.test(name),
);
const env = { ...Object.fromEntries(inherited), PATH: bin + delimiter + process.env.PATH };
execFileSync(join(bin, 'npm'), ['run', 'test:package'], { cwd: ROOT, env, stdio: 'inherit' });
