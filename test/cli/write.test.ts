import { chmodSync, chownSync, cpSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { replaceFile } from '../../server/src/cli/files/replace-file.js';
import { SERVER } from '../support/client.js';
import { isPosix, MESSY, project, TIDY } from './command.js';

const isRoot = process.getuid?.() === 0;
const NOBODY = 65534;

/** A plug-in that runs `code` before each new file takes the place of the old one, `to`. */
const beforeRename = (code: string) => `
  import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  const { rename } = fs.promises;
  export default () => {
    fs.promises.rename = async (from, to) => { ${code}; return rename(from, to); };
    syncBuiltinESMExports();
  };`;

describe('format --write', () => {
  it('rewrites what changes and does not touch the rest', () => {
    const { run, read, path, root } = project({ 'A.java': MESSY, 'B.java': TIDY });
    const { ino, mtimeMs } = statSync(path('B.java'));
    const summary = '1 file formatted, 1 unchanged\n';
    expect(run('format', '--write', '.')).toMatchObject({ status: 0, stdout: '', stderr: summary });
    expect(read('A.java')).toBe(TIDY);
    expect(statSync(path('B.java'))).toMatchObject({ ino, mtimeMs });
    expect(readdirSync(root)).toEqual(['A.java', 'B.java']);
  });

  it.runIf(isPosix)('keeps mode and owner, and writes through a symbolic link', () => {
    const { run, read, path } = project({ 'real/A.java': MESSY });
    chmodSync(path('real/A.java'), 0o775);
    if (isRoot) chownSync(path('real/A.java'), NOBODY, NOBODY);
    const { mode, uid, gid } = statSync(path('real/A.java'));
    symlinkSync('real/A.java', path('Link.java'));
    run('format', '--write', 'Link.java');
    expect(read('real/A.java')).toBe(TIDY);
    expect(lstatSync(path('Link.java')).isSymbolicLink()).toBe(true);
    expect(statSync(path('real/A.java'))).toMatchObject({ mode, uid, gid });
  });

  it.runIf(isPosix)('leaves the old file whole when the disk takes only part of the new one', () => {
    const long = `class A {\n${'int n=1;\n'.repeat(1000)}}\n`;
    const { shell, read, root } = project({ 'A.java': long, 'B.java': MESSY });
    const result = shell('ulimit -f 2; plumbline format --write .');
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('A.java: file too large') });
    expect([read('A.java'), read('B.java')]).toEqual([long, TIDY]);
    expect(readdirSync(root)).toEqual(['A.java', 'B.java']);
  });

  it.runIf(isPosix)('leaves the old file whole when it is killed at the last moment', () => {
    const { run, read } = project({ 'A.java': MESSY, 'kill.mjs': beforeRename(`process.kill(process.pid, 9)`) });
    expect(run('format', '--write', '--plugin', 'kill.mjs', 'A.java').status).toBeNull();
    expect(read('A.java')).toBe(MESSY);
  });

  it('formats the next files while one waits for the disk, and blames the right one if that fails', () => {
    const failsLate = `
      if (to.endsWith('B.java')) globalThis.reachB();
      if (to.endsWith('A.java')) await new Promise((_, reject) => (globalThis.reachB = () => reject(new Error('no'))))`;
    const { run, read, root } = project({ 'A.java': MESSY, 'B.java': MESSY, 'disk.mjs': beforeRename(failsLate) });
    const { status, stderr } = run('format', '--write', '--plugin', 'disk.mjs', '.');
    expect(stderr).toMatch(/A.java: no\n1 file formatted, 0 unchanged, 1 failed/);
    expect([status, read('A.java'), read('B.java')]).toEqual([2, MESSY, TIDY]);
    expect(readdirSync(root)).toEqual(['A.java', 'B.java', 'disk.mjs']);
  });

  it.runIf(isPosix)('reports what it may not read or write, and goes on', () => {
    const files = { 'src/Locked.java': MESSY, 'src/ReadOnly.java': MESSY, 'src/Z.java': MESSY };
    const { spawn, read, path } = project(files);
    cpSync(dirname(SERVER), path('tool'), { recursive: true });
    const modes = { '.': 0o755, src: 0o777, 'src/Locked.java': 0, 'src/ReadOnly.java': 0o444, 'src/Z.java': 0o666 };
    for (const [name, mode] of Object.entries(modes)) chmodSync(path(name), mode);
    // Permissions do not hold for root.
    const asUser = isRoot ? ['--import', `data:text/javascript,process.setuid(${NOBODY})`] : [];
    const { status, stderr } = spawn(process.execPath, [...asUser, 'tool/plumbline.js', 'format', '--write', 'src']);
    expect(stderr).toMatch(/Locked.java: permission denied\n.*ReadOnly.java: permission denied\n/);
    expect([status, read('src/ReadOnly.java'), read('src/Z.java')]).toEqual([2, MESSY, TIDY]);
  });

  it.runIf(isPosix)('writes on a disk that gives all files one mode, and lets nobody set it', () => {
    const plugin = `
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      export default () => { fs.fchmodSync = () => { throw new Error('refused'); }; syncBuiltinESMExports(); };`;
    const { run, read, path } = project({ 'A.java': MESSY, 'B.java': MESSY, 'disk.mjs': plugin });
    chmodSync(path('A.java'), 0o600);
    chmodSync(path('B.java'), 0o644);
    expect(run('format', '--write', '--plugin', 'disk.mjs', '.').stderr).toContain('B.java: refused');
    expect([read('A.java'), read('B.java')]).toEqual([TIDY, MESSY]);
  });

  it('does not overwrite what was saved in the meantime', async () => {
    const { path, read, root } = project({ 'A.java': 'newer' });
    await expect(replaceFile(path('A.java'), Buffer.from('older'), Buffer.from('new'))).rejects.toThrow('it changed');
    expect([read('A.java'), readdirSync(root)]).toEqual(['newer', ['A.java']]);
  });

  const source = 'class A {\n    int n = 1; // one two\n    String s = "a b";\n}\n';
  const withEdit = (old: string, text: string) => {
    const start = source.indexOf(old);
    const edits = JSON.stringify([{ start, end: start + old.length, text }]);
    const plugin = `export default (api) => { api.getKits().find(({ id }) => id === 'java').formatter.getEdits = () => ${edits}; };`;
    const { run, read } = project({ 'A.java': source, 'edit.mjs': plugin });
    return { ...run('format', '--write', '--plugin', 'edit.mjs', 'A.java'), after: read('A.java') };
  };

  it.each([
    ['fuses two words', 'int n', 'intn'],
    ['changes a literal of the same length', 'a b', 'a\tb'],
    ['changes the spaces between the words of a comment', 'one two', 'one  two'],
    ['pulls code into a comment', '\n    String', ' String'],
    ['drops the last token', '}', ''],
    ['adds a token', '}\n', '}\n;'],
  ])('refuses a result that %s', (_, old, text) => {
    expect(withEdit(old, text)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('more than whitespace at line'),
      after: source,
    });
  });

  it("accepts a change of the blanks at the end of a comment's line", () => {
    expect(withEdit('two', 'two  ')).toMatchObject({ status: 0, after: source.replace('two', 'two  ') });
  });
});
