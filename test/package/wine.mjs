// Runs platform.mjs in Node for Windows, under Wine. It needs `wine` and `micromamba` on the PATH.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cachedCondaInstall, ROOT } from '../../scripts/cached-install.mjs';

const node = cachedCondaInstall('node-windows', ['nodejs=20'], ['--platform', 'win-64', '--no-deps']);
if (!node || spawnSync('wine', ['--version']).status !== 0) throw new Error('Put wine and micromamba on the PATH.');

const onDriveZ = (path) => `Z:${path.replaceAll('/', '\\')}`;
const env = {
  ...process.env,
  WINEPREFIX: join(ROOT, '.cache/wine'),
  WINEPATH: onDriveZ(node),
  WINEDEBUG: '-all',
  LC_ALL: 'C.UTF-8',
};
const scratch = mkdtempSync(join(tmpdir(), 'plumbline-'));
const log = join(scratch, 'log');

/** Node for Windows cannot write to a pipe of the host, so its output goes through a file. */
function wine(...args) {
  const output = openSync(log, 'a');
  return spawnSync('wine', args, { env, stdio: ['ignore', output, output] }).status ?? 1;
}

try {
  const [{ filename }] = JSON.parse(
    execFileSync('npm', ['pack', '--json', '--silent', '--pack-destination', scratch], { cwd: ROOT }),
  );
  wine('winecfg', '-v', 'win10');
  const paths = [join(ROOT, 'test/package/platform.mjs'), join(scratch, filename)].map(onDriveZ);
  process.exitCode = wine(join(node, 'node.exe'), '--test-reporter=spec', ...paths);
  console.log(readFileSync(log, 'utf8'));
} finally {
  rmSync(scratch, { recursive: true });
}
