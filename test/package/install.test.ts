// Installs the package outside the checkout in each way that a user can, and uses it there.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection } from 'vscode-jsonrpc/node';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const UNTIDY = 'class A{\nint a=1;\n}\n';
const TIDY = 'class A {\n    int a = 1;\n}\n';

const scratch = mkdtempSync(join(tmpdir(), 'plumbline-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** `npm run` puts the checkout's tools on the PATH, where they would hide one that an install lacks. */
const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
const env = { ...process.env, PATH: PATH.join(delimiter) };

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const install = (cwd, ...args) =>
  run(cwd, 'npm', 'install', '--no-audit', '--prefer-offline', '--fetch-retries=5', ...args);

function newFolder(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  return folder;
}

/** A repository with the working tree's files, so that uncommitted changes are tried too. */
function commitWorkingTree() {
  const repository = newFolder('repository');
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((file) => file !== '' && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  const config = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'].flatMap((c) => [
    '-c',
    c,
  ]);
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', ...config, 'commit', '--no-verify', '--message', 'All files');
  return repository;
}

let packed;
const sources = { tarball: '', 'git URL': '' };

beforeAll(() => {
  [packed] = JSON.parse(run(ROOT, 'npm', 'pack', '--json', '--silent', '--pack-destination', scratch));
  sources.tarball = join(scratch, packed.filename);
  sources['git URL'] = `git+${pathToFileURL(commitWorkingTree()).href}`;
});

test(`npm and the command run on this test's own Node, ${process.version}`, () => {
  expect(run(scratch, 'node', '--version').trim()).toBe(process.version);
});

test('the tarball is under 2 MB, and holds only the build and its papers', () => {
  const paths = packed.files.map(({ path }) => path);
  expect(paths.filter((path) => !/^(dist\/.*|package\.json|README\.md|LICENSE)$/.test(path))).toEqual([]);
  expect(paths).toEqual(expect.arrayContaining(['LICENSE', 'dist/THIRD-PARTY-NOTICES.txt']));
  expect(paths.filter((path) => path.endsWith('.bin'))).toEqual([]);
  expect(packed.size).toBeLessThan(2_000_000);
});

test('it works in the ways that differ between systems', () => {
  const report = run(ROOT, process.execPath, '--test-reporter=tap', 'test/package/platform.mjs', sources.tarball);
  expect(report).toMatch(/^# pass [1-9]\d*\n# fail 0$/m);
});

test('Windows and macOS can check the repository out, to install from it', () => {
  const paths = run(ROOT, 'git', 'ls-files', '-z').split('\0');
  const forbidden = /[<>:"\\|?*]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)/i;
  expect(paths.filter((path) => forbidden.test(path))).toEqual([]);
  expect(new Set(paths.map((path) => path.normalize().toLowerCase())).size).toBe(paths.length);
  // Git for Windows would otherwise turn each LF into CRLF.
  const main = run(ROOT, 'git', '-c', 'core.autocrlf=true', 'cat-file', '--filters', 'HEAD:server/src/main.ts');
  expect(main).toMatch(/^#!\/usr\/bin\/env node\n/);
});

const installs = Object.keys(sources).flatMap((source) => ['project', 'global'].map((scope) => ({ source, scope })));

describe.each(installs)('a $scope install from the $source', ({ source, scope }) => {
  let folder;
  let command;
  let installed;

  beforeAll(() => {
    folder = newFolder(`${scope} ${source}`);
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    install(folder, ...(scope === 'global' ? ['--global', '--prefix', folder] : []), sources[source]);
    command = join(folder, scope === 'global' ? 'bin' : 'node_modules/.bin', 'plumbline');
    installed = join(folder, scope === 'global' ? 'lib' : '', 'node_modules/plumbline-ls');
  });

  test('plumbline --stdio serves', async () => {
    const server = spawn(command, ['--stdio'], { cwd: folder, env });
    onTestFinished(() => void server.kill());
    const connection = createMessageConnection(server.stdout, server.stdin);
    connection.listen();
    await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    await connection.sendNotification('initialized', {});
    const textDocument = { uri: 'untitled:A.java', languageId: 'java', version: 1, text: UNTIDY };
    await connection.sendNotification('textDocument/didOpen', { textDocument });
    const options = { tabSize: 4, insertSpaces: true };
    const edits = await connection.sendRequest<[]>('textDocument/formatting', { textDocument, options });
    expect(TextDocument.applyEdits(TextDocument.create(textDocument.uri, 'java', 1, UNTIDY), edits)).toBe(TIDY);
    const exited = once(server, 'exit');
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    expect(await exited).toEqual([0, null]);
  });

  test('plumbline format works, with an .editorconfig too', () => {
    writeFileSync(join(folder, 'A.java'), UNTIDY);
    expect(run(folder, command, 'format', 'A.java')).toBe(TIDY);
    writeFileSync(join(folder, '.editorconfig'), '[*]\nindent_size = 2\n');
    expect(run(folder, command, 'format', 'A.java')).toBe(TIDY.replace('    ', '  '));
  });

  test('brings no other package, but the notices of those that it bundles', () => {
    expect(JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8')).dependencies).toBeUndefined();
    const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
    expect(notices).toMatch(/^vscode-jsonrpc [\d.]+ \(MIT\)\n\nCopyright/m);
  });

  if (scope === 'global') return;

  test('the library type-checks and runs', () => {
    const program = [
      "import { format } from 'plumbline-ls';",
      `const tidy: string = format(${JSON.stringify(UNTIDY)}, { language: 'java' });`,
      '// @ts-expect-error: this is no error if the types are missing or loose',
      "export const wrong = () => format(1, { language: 'java' });",
      'console.log(JSON.stringify(tidy));',
    ];
    writeFileSync(join(folder, 'main.ts'), program.join('\n'));
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    run(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts');
    expect(JSON.parse(run(folder, process.execPath, 'main.js'))).toBe(TIDY);
  });
});
