import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fields } from '../support/texts.js';
import { isPosix, MESSY, project, repository, TIDY } from './command.js';

const COMMITTED = fields('a=1', 'b=2', 'c=3', 'd=4');
const EDITED = fields('a=1', 'b=20', 'c=3', 'x=0', 'd=4');
const FORMATTED = fields('a=1', 'b = 20', 'c=3', 'x = 0', 'd=4');
const method = (...lines: string[]) =>
  `class A {\n  void f() {\n${lines.map((line) => `    ${line}\n`).join('')}  }\n}\n`;

describe('format --changed', () => {
  it('formats edited lines, staged or not, and all of a new file', () => {
    const names = ['Edited.java', 'Staged.java', 'Shortened.java', 'Untouched.java', 'Deleted.java'];
    const { run, write, read, git } = repository(Object.fromEntries(names.map((name) => [name, COMMITTED])));
    for (const name of ['Edited.java', 'Staged.java']) write(name, EDITED);
    write('Shortened.java', fields('a=1', 'd=4'));
    write('New.java', MESSY);
    git('add', 'Staged.java');
    git('rm', 'Deleted.java');
    expect(run('format', '--write', '--changed').status).toBe(0);
    expect([...names.slice(0, 4), 'New.java'].map(read)).toEqual([
      FORMATTED,
      FORMATTED,
      fields('a=1', 'd=4'),
      COMMITTED,
      TIDY,
    ]);
    expect(run('format', '--check', '--changed').status).toBe(0);
  });

  it('reflows only the statements that were edited, in the google style', () => {
    const { run, write, read } = repository({ 'A.java': method('a(1,', '2);', 'b(1,', '2);') });
    write('A.java', method('a(1,', '2);', 'b(1,', '3);'));
    run('format', '--write', '--changed', '--style', 'google');
    expect(read('A.java')).toBe(method('a(1,', '2);', 'b(1, 3);'));
  });

  it('reflows a statement that has only lost a line, but not those beside a lost statement', () => {
    const { run, write, read } = repository({ 'A.java': method('a(1,', '2,', '3);', 'b( );', 'c();', 'd( );') });
    write('A.java', method('a(1,', '3);', 'b( );', 'd( );'));
    expect(run('format', '--check', '--changed').status).toBe(0);
    run('format', '--write', '--changed', '--style', 'google');
    expect(read('A.java')).toBe(method('a(1, 3);', 'b( );', 'd( );'));
  });

  it('compares with a ref, follows a rename, and works from a subfolder', () => {
    const long = (text: string) => text + '// The same as ever.\n'.repeat(20);
    const { runWith, write, git, path } = repository({ 'src/Old.java': long(COMMITTED), 'Other.java': COMMITTED });
    git('tag', 'base');
    git('mv', 'src/Old.java', 'src/New.java');
    write('src/New.java', long(EDITED));
    write('Other.java', EDITED);
    git('commit', '-am', 'second');
    expect(runWith({ cwd: path('src') }, 'format', '--changed').stdout).toBe('');
    expect(runWith({ cwd: path('src') }, 'format', '--changed', 'base').stdout).toBe(long(FORMATTED));
  });

  it('tells a path from a ref', () => {
    const { run, write } = repository({ 'src/A.java': COMMITTED, 'B.java': COMMITTED });
    for (const name of ['src/A.java', 'B.java']) write(name, EDITED);
    expect(run('format', '--changed', 'src').stdout).toBe(FORMATTED);
  });

  it("does not depend on the user's diff configuration", () => {
    const { run, write, git } = repository({ 'A.java': COMMITTED, '.gitattributes': '*.java -diff' });
    const config = {
      'diff.interHunkContext': '9',
      'diff.noprefix': 'true',
      'color.ui': 'always',
      'diff.external': 'x',
    };
    for (const pair of Object.entries(config)) git('config', ...pair);
    write('A.java', EDITED);
    expect(run('format', '--changed').stdout).toBe(FORMATTED);
  });

  it.each([
    ['UTF-16 with a byte 0x0A in a character', (text: string) => Buffer.from(`\ufeff// 上\n${text}`, 'utf16le')],
    ['a lone CR', (text: string) => Buffer.from(`// a\r// b\n${text}`)],
    ['CRLF', (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ])('finds the lines of a file with %s', (_, save) => {
    const { run, write } = repository({ 'A.java': save(COMMITTED) });
    write('A.java', save(EDITED));
    expect(run('format', '--changed').bytes).toEqual(save(FORMATTED));
  });

  it.runIf(isPosix)('takes any file name as data', () => {
    const names = ['--output=x.java', '$(touch y).java', ':(top)*.java', 'é "a"\n@@ -1 +1,9 @@.java'];
    const { run, write, read, path } = repository(Object.fromEntries(names.map((name) => [name, COMMITTED])));
    for (const name of names) write(name, EDITED);
    expect(run('format', '--write', '--changed', '--', ...names).status).toBe(0);
    expect(names.map(read)).toEqual(names.map(() => FORMATTED));
    expect(existsSync(path('x.java')) || existsSync(path('y'))).toBe(false);
  });

  it.each(['--output=x', 'HEAD; touch x', 'nowhere'])('takes the ref %j as data', (ref) => {
    const { run, path } = repository({ 'A.java': COMMITTED });
    const refusal = { status: 2, stderr: expect.stringContaining('is not a commit') };
    expect(run('format', `--changed=${ref}`)).toMatchObject(refusal);
    expect(existsSync(path('x'))).toBe(false);
  });

  it('needs a repository, but no commit', () => {
    const { run, git } = project({ 'A.java': MESSY });
    expect(run('format', '--changed')).toMatchObject({ status: 2, stderr: expect.stringContaining('git repository') });
    git('init');
    git('add', '.');
    expect(run('format', '--changed').stdout).toBe(TIDY);
  });
});
