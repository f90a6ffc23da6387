import { cpSync, symlinkSync, truncateSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { threadsFor } from '../../server/src/cli/batch/thread-count.js';
import { SERVER } from '../support/client.js';
import { isPosix, listed, messy, MESSY, project, TIDY } from './command.js';

describe('plumbline', () => {
  it('prints its version and its help', () => {
    const { run } = project();
    expect(run('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
    expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/format.*explain.*highlight/s) });
  });

  it('serves an editor that gives no arguments', () => {
    const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } });
    const { stdout } = project().runWith({ input: `Content-Length: ${body.length}\r\n\r\n${body}` });
    expect(stdout).toMatch(/^Content-Length:.*documentFormattingProvider/s);
  });

  it.each([
    [['fromat'], 'unknown command'],
    [['format'], '--stdin-filepath'],
    [['format', '--wrte', 'A.java'], 'unknown option'],
    [['format', '--write', '--check', 'A.java'], 'cannot be used with'],
    [['format', '--write', '--stdin-filepath', 'A.java'], 'cannot be used with'],
    [['format', '--stdin-filepath', 'A.java', 'B.java'], 'takes no paths'],
    [['format', '--lines', '3:2', 'A.java'], 'such as 10:25'],
    [['format', '--lines', '0:2', 'A.java'], 'such as 10:25'],
    [['format', '--lines', '9:9', 'A.java'], 'ends at line 4'],
    [['format', '--lines', '1:2', '.'], 'takes one file'],
    [['format', '--encoding', 'klingon', 'A.java'], '--encoding cannot be "klingon"'],
    [['format', '--threads', '0', 'A.java'], 'from 1 to 64'],
    [['format', '--plugin', 'none.mjs', 'A.java'], 'none.mjs'],
    [['format', 'notes.txt'], 'notes.txt: no language'],
    [['explain', 'None.java'], 'None.java: no such file'],
  ])('refuses %j', (args, message) => {
    const { run, read } = project({ 'A.java': MESSY, 'B.java': MESSY, 'notes.txt': 'a' });
    expect(run(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
    expect(read('A.java')).toBe(MESSY);
  });

  it('works from a copy of dist/ that stands alone', () => {
    const { path, spawn } = project({ '.editorconfig': '[*]\nindent_size = 2', 'A.java': MESSY });
    cpSync(dirname(SERVER), path('tool'), { recursive: true });
    const { stdout } = spawn(process.execPath, ['tool/plumbline.js', 'format', '--encoding', 'gbk', 'A.java']);
    expect(stdout).toBe('class A {\n  int n = 1;\n}\n');
  });
});

describe('format', () => {
  it('prints the result and leaves the file', () => {
    const { run, read } = project({ 'A.java': MESSY });
    expect(run('format', 'A.java')).toMatchObject({ status: 0, stdout: TIDY, stderr: '' });
    expect(read('A.java')).toBe(MESSY);
  });

  it('lists with --check what would change', () => {
    const { run, read } = project({ 'A.java': MESSY, 'B.java': TIDY });
    const summary = '1 file would change, 1 unchanged\n';
    expect(run('format', '--check', '.')).toMatchObject({ status: 1, stdout: 'A.java\n', stderr: summary });
    expect(run('format', '--check', 'B.java')).toMatchObject({ status: 0, stdout: '' });
    expect(read('A.java')).toBe(MESSY);
  });

  it.each([
    ['a small change', MESSY],
    ['CRLF, a byte-order mark and no final line end', '\ufeffclass A {\r\nint é=1;\r\n}'],
    ['Windows-1252', Buffer.from('class A {\nString s="é";\n}\n', 'latin1')],
    ['thousands of changed lines', `class A {\n${'int n=1;\n'.repeat(2100)}}`],
  ])('prints with --diff a patch that git applies: %s', (_, content) => {
    const name = 'src/größe A.java';
    const { run, write, git, bytes } = project({ [name]: content });
    const formatted = run('format', name).bytes;
    const diff = run('format', '--diff', 'src');
    expect(diff.status).toBe(1);
    write('fix.patch', diff.bytes);
    git('apply', 'fix.patch');
    expect(bytes(name)).toEqual(formatted);
    expect(run('format', '--diff', 'src')).toMatchObject({ status: 0, stdout: '' });
  });

  it('formats only the given --lines', () => {
    const { run } = project({ 'A.java': 'class A {\n    int a=1;\n    int b=2;\n    int c=3;\n    int d=4;\n}' });
    expect(run('format', '--lines', '2:2', '--lines', '5:99', 'A.java').stdout).toBe(
      'class A {\n    int a = 1;\n    int b=2;\n    int c=3;\n    int d = 4;\n}',
    );
  });

  it('formats standard input with the settings of --stdin-filepath', () => {
    const { runWith } = project({ 'src/.editorconfig': '[*.java]\nindent_style = tab' });
    const filter = (...args: string[]) => runWith({ input: MESSY }, 'format', '--stdin-filepath', ...args);
    expect(filter('src/New.java')).toMatchObject({ status: 0, stdout: 'class A {\n\tint n = 1;\n}\n' });
    expect(filter('New.java', '-', '--check')).toMatchObject({ status: 1, stdout: 'New.java\n' });
  });

  it('warns once of a bad value and applies the rest', () => {
    const config = '[*]\nindent_size = 2\nindent_style = wide';
    const { run, read } = project({ '.editorconfig': config, 'A.java': MESSY, 'B.java': MESSY });
    const { status, stderr } = run('format', '--write', '.');
    expect(status).toBe(0);
    expect(stderr.match(/warning: .*\.editorconfig: indent_style/g)).toHaveLength(1);
    expect(read('B.java')).toBe('class A {\n  int n = 1;\n}\n');
  });

  it('leaves guarded lines alone', () => {
    const guarded = '    // @formatter:off\nint b=2;\n    // @formatter:on\n';
    const { run } = project({ 'A.java': `class A {\n${guarded}int n=1;\n}\n` });
    expect(run('format', 'A.java').stdout).toBe(`class A {\n${guarded}    int n = 1;\n}\n`);
  });

  it('reports each file that fails, skips binary ones, and goes on', () => {
    const { run, read, path } = project({
      'Binary.java': Buffer.from('cafebabe0000004100', 'hex'),
      'Deep.json': '['.repeat(2000),
      'Huge.java': '',
      'Z.java': MESSY,
    });
    truncateSync(path('Huge.java'), 200 * 2 ** 20);
    const { status, stderr } = run('format', '--write', 'Missing.java', '.');
    expect(stderr.trim().split('\n')).toEqual([
      'error: Missing.java: no such file or directory',
      'note: Binary.java: skipped, as it is a binary file',
      expect.stringMatching(/^error: Deep.json: .*1,000 levels/),
      expect.stringMatching(/^error: Huge.java: .*32 MiB/),
      '1 file formatted, 0 unchanged, 1 skipped, 3 failed',
    ]);
    expect([status, read('Z.java')]).toEqual([2, TIDY]);
  });

  it.runIf(isPosix)('ends quietly when the pipe closes', () => {
    const { shell } = project({ 'A.java': `class A {\n${'int n=1;\n'.repeat(50_000)}}\n`, 'B.java': MESSY });
    expect(shell('(plumbline format .; echo $? >&2) | head -n 1')).toMatchObject({
      stdout: 'class A {\n',
      stderr: '0\n',
    });
  });

  it.runIf(isPosix)('keeps control characters in file names from the terminal', () => {
    const { run } = project({ 'a\x1b[2J\n.java': MESSY });
    expect(run('format', '--check', '.').stdout).toBe('a␛[2J␊.java\n');
  });
});

describe('folders', () => {
  it('are walked as git would', () => {
    const { run, git, write } = project({
      '.gitignore': 'build/\n*.gen.java\n/Top.java\n',
      'src/.gitignore': '!Keep.gen.java\n!build/\n',
      ...messy('A.java', 'Top.java', 'Local.java', 'build/B.java', 'node_modules/C.java', 'notes.txt'),
      ...messy('src/Top.java', 'src/D.gen.java', 'src/Keep.gen.java', 'src/build/E.java', 'src/build/F.gen.java'),
    });
    git('init');
    write('.git/info/exclude', 'Local.java');
    const inSource = ['src/Keep.gen.java', 'src/Top.java', 'src/build/E.java'];
    expect(listed(run('format', '--check', '.'))).toEqual(['A.java', ...inSource]);
    expect(listed(run('format', '--check', 'src'))).toEqual(inSource);
  });

  it('and files count when they are named, even if ignored, and count once', () => {
    const { run } = project({ '.gitignore': 'build\n*.gen.java', ...messy('build/A.java', 'build/B.gen.java') });
    expect(listed(run('format', '--check', 'build', './build/A.java'))).toEqual(['build/A.java']);
    expect(listed(run('format', '--check', 'build/B.gen.java'))).toEqual(['build/B.gen.java']);
  });

  it.runIf(isPosix)('do not lead through symbolic links', () => {
    const { run, path } = project(messy('src/A.java', 'outside/B.java'));
    symlinkSync('../outside', path('src/folder'));
    symlinkSync('../outside/B.java', path('src/Link.java'));
    symlinkSync('.', path('src/loop'));
    expect(listed(run('format', '--check', 'src'))).toEqual(['src/A.java']);
  });

  it('of thousands of files give their results in order, with plug-ins and one warning', () => {
    const names = Array.from({ length: 2100 }, (_, i) => `${1000 + i}.data`);
    const { run } = project({
      ...Object.fromEntries(names.map((name) => [`all/${name}`, `[ ${parseInt(name)} ,0 ]\n`])),
      '.editorconfig': '[*]\ntab_width = wide',
      'data.mjs': `export default (api) => api.registerKit({ ...api.getKits().find(({ id }) => id === 'json'), extensions: ['.data'] });`,
    });
    const { status, stdout, stderr } = run('--plugin', 'data.mjs', 'format', '--threads', '2', 'all');
    expect(stdout.match(/\d+(?=, 0)/g)).toEqual(names.map((name) => name.slice(0, 4)));
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .*tab_width.*\n$/)]);
  });

  it.each([
    [1999, 16, 1],
    [3000, 1, 1],
    [3000, 2, 1],
    [3000, 4, 2],
    [3000, 16, 3],
    [8000, 2, 2],
    [100_000, 64, 8],
  ])('of %i files on %i cores get %i threads', (files, cores, threads) => {
    expect(threadsFor(files, cores)).toBe(threads);
  });

  it('of thousands of files lose only one if a worker thread dies', () => {
    const { run } = project({
      ...Object.fromEntries(Array.from({ length: 2100 }, (_, i) => [`all/${i}.json`, `${i}\n`])),
      'die.mjs': `export default (api) => {
        const { formatter } = api.getKits().find(({ id }) => id === 'json');
        formatter.getEdits = (document) => (document.getText() === '7\\n' ? process.exit(1) : []);
      };`,
    });
    expect(run('format', '--check', '--threads', '2', '--plugin', 'die.mjs', 'all')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: all.7\.json: .*\n0 files would change, 2099 unchanged, 1 failed\n$/),
    });
  });
});
