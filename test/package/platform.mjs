// Tries what differs between systems: `node test/package/platform.mjs TARBALL`. It needs nothing but Node and npm.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';

const isWindows = process.platform === 'win32';
/** npm's batch file ends in a jump to a missing label, past which only Windows's own `cmd` runs. */
const SHIM = { skip: isWindows && 'WINEPREFIX' in process.env };
const UNTIDY = 'class A{\r\nint a=1;\r\n}\r\n';
const tidy = (indent = 4) => `class A {\r\n${' '.repeat(indent)}int a = 1;\r\n}\r\n`;

const scratch = fs.mkdtempSync(join(fs.realpathSync.native(tmpdir()), 'plumbline é '));
const shim = join(scratch, isWindows ? 'plumbline.cmd' : 'bin/plumbline');
const script = join(scratch, isWindows ? '' : 'lib', 'node_modules/plumbline-ls/dist/plumbline.js');

/** Windows starts a batch file only through a shell. */
const commandLine = (...words) => words.map((word) => (/^[\w.-]+$/.test(word) ? word : `"${word}"`)).join(' ');
const shell = (cwd, ...words) => spawnSync(commandLine(...words), { cwd, shell: true, encoding: 'utf8' });

function project(files) {
  const root = fs.mkdtempSync(join(scratch, 'project '));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(join(root, name), text);
  }
  return {
    root,
    read: (name) => fs.readFileSync(join(root, name), 'utf8'),
    run: (...args) => spawnSync(process.execPath, [script, ...args], { cwd: root, encoding: 'utf8' }),
  };
}

/** Opens one file in a server, and resolves to the answer of `plumbline/indentation`. */
async function indentOf(server, rootUri, uri, initializationOptions) {
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  let output = '';
  server.stdout.on('data', (chunk) => (output += chunk));
  send({ id: 1, method: 'initialize', params: { processId: null, rootUri, capabilities: {}, initializationOptions } });
  send({ method: 'textDocument/didOpen', params: { textDocument: { uri, languageId: 'java', version: 1, text: '' } } });
  send({ id: 2, method: 'plumbline/indentation', params: { textDocument: { uri } } });
  send({ id: 3, method: 'shutdown' });
  send({ method: 'exit' });
  assert.deepEqual(await once(server, 'close'), [0, null]);
  const messages = output.split(/Content-Length: \d+\r\n\r\n/).slice(1);
  return messages.map((text) => JSON.parse(text)).find(({ id }) => id === 2).result.tabSize;
}

before(() => {
  const flags = ['--global', '--prefix', scratch, '--offline', '--no-audit'];
  const { status, stderr } = shell(scratch, 'npm', 'install', ...flags, resolve(process.argv[2]));
  assert.equal(status, 0, stderr);
});
after(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

test("npm's shim runs a command, and passes on its exit code", SHIM, () => {
  const { root } = project({ 'A.java': UNTIDY });
  assert.equal(shell(root, shim, 'format', 'A.java').stdout, tidy());
  assert.equal(shell(root, shim, 'format', '--check', 'A.java').status, 1);
});

test("npm's shim starts the server", SHIM, async () => {
  const { root } = project({ '.editorconfig': '[*]\nindent_size = 3' });
  const server = spawn(commandLine(shim, '--stdio'), { shell: true });
  assert.equal(await indentOf(server, null, pathToFileURL(join(root, 'A.java')).href), 3);
});

test("npm's batch file calls Node on the script", { skip: !isWindows }, () => {
  assert.match(fs.readFileSync(shim, 'utf8'), /_prog=node"[^]*\\dist\\plumbline\.js" %\*/);
});

test('a walk heeds .editorconfig, ignore files and --exclude, and leaves no file behind', () => {
  const names = ['src/main/Größe.java', 'src/test/A.java', 'build/A.java', 'gen/A.java', 'old/A.java', 'older/A.java'];
  const { root, run, read } = project({
    ...Object.fromEntries(names.map((name) => [name, UNTIDY])),
    '.editorconfig': 'root = true\r\n[src/main/**.java]\r\nindent_size = 3\r\n[src/test/*]\r\nindent_size = 2\r\n',
    '.gitignore': '/build/\r\n',
    '.plumblineignore': 'gen/*.java\r\n',
  });
  const excluded = ['--exclude', ['.', 'old'].join(isWindows ? '\\' : '/'), '--exclude', join(root, 'older')];
  const { status, stderr } = run('format', '--write', ...excluded, '.');
  assert.equal(status, 0, stderr);
  assert.deepEqual(names.map(read), [tidy(3), tidy(2), UNTIDY, UNTIDY, UNTIDY, UNTIDY]);
  assert.deepEqual(fs.readdirSync(join(root, 'src/main')), ['Größe.java']);
});

test('threads rewrite files, which learn from their neighbours', () => {
  const names = Array.from({ length: 6 }, (_, n) => `src/A${n}.java`);
  const { run, read } = project({ ...Object.fromEntries(names.map((name) => [name, UNTIDY])), 'src/B.java': tidy(2) });
  const { status, stderr } = run('format', '--write', '--threads', '2', 'src');
  assert.deepEqual([status, stderr], [0, '6 files formatted, 1 unchanged\n']);
  assert.deepEqual(new Set(names.map(read)), new Set([tidy(2)]));
});

test('a diff names files with forward slashes', () => {
  const { root, run } = project({ 'src/A.java': UNTIDY });
  assert.match(run('format', '--diff', join(root, 'src', 'A.java')).stdout, /^--- a\/src\/A\.java$/m);
});

test('a plug-in loads by its absolute path', () => {
  const { root, run } = project({ 'A.java': UNTIDY, 'plugin.mjs': 'export default () => console.error("loaded");' });
  assert.match(run('format', '--plugin', join(root, 'plugin.mjs'), 'A.java').stderr, /^loaded/);
});

test('a file that another program has open for a moment is rewritten', async () => {
  const { root, read } = project({ 'A.java': UNTIDY });
  const descriptor = fs.openSync(join(root, 'A.java'));
  const exit = once(spawn(process.execPath, [script, 'format', '--write', 'A.java'], { cwd: root }), 'exit');
  const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));
  let hasExited = false;
  void exit.then(() => (hasExited = true));
  // Once the temporary file is there, the rename comes next.
  while (!hasExited && fs.readdirSync(root).length === 1) await pause(5);
  await pause(100);
  fs.closeSync(descriptor);
  assert.deepEqual(await exit, [0, null]);
  assert.equal(read('A.java'), tidy());
});

test('a file that stays open is left whole, with the reason', { skip: !isWindows }, () => {
  const { root, run, read } = project({ 'A.java': UNTIDY });
  const descriptor = fs.openSync(join(root, 'A.java'));
  const { status, stderr } = run('format', '--write', 'A.java');
  fs.closeSync(descriptor);
  assert.equal(status, 2);
  assert.match(stderr, /another program may have it open/);
  assert.deepEqual([read('A.java'), fs.readdirSync(root)], [UNTIDY, ['A.java']]);
});

test('a file is in its workspace, however each URI spells the drive', async () => {
  const setting = '<setting id="org.eclipse.jdt.core.formatter.tabulation.size" value="3"/>';
  const { root } = project({
    'style.xml': `<profiles><profile kind="CodeFormatterProfile">${setting}</profile></profiles>`,
  });
  const rootUri = pathToFileURL(root).href;
  // As VS Code writes it.
  const uri = `${rootUri.replace(/\/([A-Z]):/, (_, drive) => `/${drive.toLowerCase()}%3A`)}/src/A.java`;
  const server = spawn(process.execPath, [script, '--stdio']);
  assert.equal(await indentOf(server, rootUri, uri, { eclipseProfile: 'style.xml' }), 3);
});
