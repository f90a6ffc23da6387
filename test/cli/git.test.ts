import { chmodSync, existsSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fields } from '../support/texts.js';
import { env, isPosix, listed, messy, MESSY, project, repository } from './command.js';

const COMMITTED = fields('a=1', 'b=2', 'c=3');
const EDITED = fields('a=1', 'b=20', 'c=3');
const FORMATTED = fields('a=1', 'b = 20', 'c=3');

const WITHOUT_GIT = { env: { ...env, PATH: '' } };

const touch = (path: string) => utimesSync(path, 1e9, 1e9);

function withSubmodule() {
  const inner = repository(messy('Inner.java'));
  const outer = repository({ 'A.java': COMMITTED });
  outer.git('-c', 'protocol.file.allow=always', 'submodule', 'add', inner.root, 'lib');
  outer.git('commit', '-m', 'second');
  return outer;
}

describe('a walk', () => {
  it('enters a submodule or a nested repository only if that is named', () => {
    const { run, runWith, git, write } = withSubmodule();
    write('nested/B.java', MESSY);
    git('init', 'nested');
    expect(listed(run('format', '--check', '.'))).toEqual(['A.java']);
    expect(listed(runWith(WITHOUT_GIT, 'format', '--check', '.'))).toEqual(['A.java']);
    expect(listed(run('format', '--check', 'lib', 'nested'))).toEqual(['lib/Inner.java', 'nested/B.java']);
  });

  it('over a folder of repositories asks each of them', () => {
    const { run, git } = project({ 'one/.gitignore': '*.java', ...messy('A.java', 'one/B.java', 'one/C.java') });
    git('init', 'one');
    git('-C', 'one', 'add', '--force', 'B.java');
    expect(listed(run('format', '--check', '.'))).toEqual(['A.java', 'one/B.java']);
  });

  it('takes a tracked file under an ignore rule, but not one in node_modules or one that is gone', () => {
    const names = ['build/Kept.java', 'node_modules/x/B.java', 'Gone.java'];
    const { run, write, path } = repository({ '.gitignore': 'build/', ...messy(...names) });
    write('build/Output.java', MESSY);
    rmSync(path('Gone.java'));
    const stderr = '1 file would change, 0 unchanged\n';
    expect(run('format', '--check', '.')).toMatchObject({
      stdout: expect.stringMatching(/^build.Kept.java\n$/),
      stderr,
    });
    expect(listed(run('format', '--check', 'build'))).toEqual(['build/Kept.java', 'build/Output.java']);
  });

  it('finds info/exclude from a linked working tree', () => {
    const { runWith, git, write, path } = repository(messy('A.java'));
    git('worktree', 'add', 'linked');
    write('.git/info/exclude', 'Local.java');
    write('linked/Local.java', MESSY);
    for (const options of [{}, WITHOUT_GIT]) {
      expect(listed(runWith({ ...options, cwd: path('linked') }, 'format', '--check', '.'))).toEqual(['A.java']);
    }
  });

  it("reads the user's global excludes", () => {
    const home = project({ 'git/ignore': 'Usual.java', named: 'Named.java' });
    home.git('config', '--file', 'config', 'core.excludesFile', home.path('named'));
    const { runWith, git } = project({ '.gitignore': 'out', ...messy('Named.java', 'Usual.java', 'out/Named.java') });
    git('init');
    const check = (variables: object, folder = '.') =>
      listed(runWith({ env: { ...env, ...variables } }, 'format', '--check', folder));
    expect(check({ XDG_CONFIG_HOME: home.root })).toEqual(['Named.java']);
    expect(check({ XDG_CONFIG_HOME: home.root, PATH: '' })).toEqual(['Named.java']);
    expect(check({ GIT_CONFIG_GLOBAL: home.path('config') })).toEqual(['Usual.java']);
    expect(check({ GIT_CONFIG_GLOBAL: home.path('config') }, 'out')).toEqual([]);
  });

  it('says so when git refuses, and reads the ignore files itself', () => {
    const { run } = project({ '.git/HEAD': 'broken', '.gitignore': 'B.java', ...messy('A.java', 'B.java') });
    const result = run('format', '--check', '.');
    expect(listed(result)).toEqual(['A.java']);
    expect(result.stderr).toMatch(/^warning: git ls-files failed .*not a git repository.*without git/);
  });

  it("is not misled by the variables that git sets for another repository's hook", () => {
    const other = repository(messy('Other.java'));
    const { runWith } = repository({ '.gitignore': '*.java', ...messy('A.java') });
    const variables = { GIT_DIR: other.path('.git'), GIT_INDEX_FILE: other.path('.git/index') };
    expect(listed(runWith({ env: { ...env, ...variables } }, 'format', '--check', '.'))).toEqual(['A.java']);
  });

  it.runIf(isPosix)('follows no link that is tracked, or that has replaced a tracked folder', () => {
    const outside = project(messy('deep/B.java'));
    const { run, git, path } = repository(messy('A.java', 'src/deep/B.java'));
    symlinkSync(outside.path('deep/B.java'), path('Link.java'));
    git('add', '.');
    rmSync(path('src'), { recursive: true });
    symlinkSync(outside.root, path('src'));
    expect(listed(run('format', '--check', '.'))).toEqual(['A.java']);
  });

  it.runIf(isPosix)('takes the name of a folder as data', () => {
    const { run } = repository(messy(':(top)*/A.java', '[ab]/B.java', 'a/C.java'));
    expect(listed(run('format', '--check', ':(top)*', '[ab]'))).toEqual([':(top)*/A.java', '[ab]/B.java']);
  });
});

describe('--changed', () => {
  it('passes over a submodule, which does not know the ref', () => {
    const { run, git, write } = withSubmodule();
    git('tag', 'base');
    write('A.java', EDITED);
    write('lib/New.java', MESSY);
    expect(run('format', '--changed', 'base')).toMatchObject({ status: 0, stdout: FORMATTED });
  });

  it('finds a tracked file under an ignore rule', () => {
    const { run, write } = repository({ '.gitignore': 'build/', 'build/A.java': COMMITTED });
    write('build/A.java', EDITED);
    expect(run('format', '--changed').stdout).toBe(FORMATTED);
  });

  it('does not count a file that was only touched, and leaves the index alone', () => {
    const { run, git, write, path, bytes } = repository({ 'A.java': COMMITTED, 'B.java': COMMITTED });
    git('config', 'diff.autoRefreshIndex', 'false');
    touch(path('A.java'));
    write('B.java', EDITED);
    const index = bytes('.git/index');
    expect(listed(run('format', '--check', '--changed'))).toEqual(['B.java']);
    expect(bytes('.git/index')).toEqual(index);
  });

  it('is not misled by an added line that looks like the header of a patch', () => {
    const text = (a: string, b: string) => `class A {\n    void f() {\n${a}\n        g();\n        ${b}\n    }\n}\n`;
    const { run, write } = repository({ 'A b.java': text('', '') });
    write('A b.java', text('++ b;', 'b=1;'));
    expect(run('format', '--changed').stdout).toContain('b = 1;');
  });

  it('says that git is missing', () => {
    const result = repository(messy('A.java')).runWith(WITHOUT_GIT, 'format', '--changed');
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('git is needed') });
  });
});

describe.runIf(isPosix)("the repository's programs", () => {
  /** A repository with an edited and a touched file, and a script that leaves a trace when it runs. */
  function watched(script = 'spy') {
    const folder = repository({ '.gitattributes': '*.java filter=x diff=x', 'A.java': COMMITTED, 'B.java': COMMITTED });
    folder.write('A.java', EDITED);
    touch(folder.path('B.java'));
    folder.write(script, `#!/bin/sh\n: > '${folder.path('trace')}'\nexit 1\n`);
    chmodSync(folder.path(script), 0o755);
    return { ...folder, hasRun: () => existsSync(folder.path('trace')) };
  }

  it.each(['core.fsmonitor', 'filter.x.clean', 'filter.x.process', 'diff.x.textconv', 'diff.x.command', 'hook'])(
    'do not run: %s',
    (key) => {
      const { run, git, spawn, path, hasRun } = watched(key === 'hook' ? '.git/hooks/post-index-change' : 'spy');
      if (key !== 'hook') git('config', key, path('spy'));
      if (key.startsWith('filter')) git('config', 'filter.x.required', 'true');
      expect(listed(run('format', '--check', '.'))).toEqual(['A.java', 'B.java']);
      expect(run('format', '--changed')).toMatchObject({ status: 0, stdout: FORMATTED });
      expect([run('explain', 'A.java').status, hasRun()]).toEqual([0, false]);
      spawn('git', ['diff']);
      expect(hasRun()).toBe(true);
    },
  );

  it('do not run to fetch what a partial clone lacks', () => {
    const { run, git, path, hasRun } = watched();
    const blob = git('rev-parse', 'HEAD:A.java').trim();
    rmSync(path(`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`));
    const remote = { url: path('.'), promisor: 'true', uploadpack: path('spy') };
    for (const [key, value] of Object.entries(remote)) git('config', `remote.origin.${key}`, value);
    expect(run('format', '--changed')).toMatchObject({ status: 2, stderr: expect.stringContaining('partial clone') });
    expect(hasRun()).toBe(false);
  });

  it('include a git in the working tree, wherever PATH points', () => {
    const { runWith, path, hasRun } = watched('bin/git');
    const PATH = ['bin', path('bin'), process.env.PATH].join(delimiter);
    expect(runWith({ env: { ...env, PATH } }, 'format', '--changed').stdout).toBe(FORMATTED);
    expect(hasRun()).toBe(false);
  });

  it('are refused if a filter has a name that cannot be overridden', () => {
    const { run, git, path } = watched();
    git('config', 'filter.a=b.clean', path('spy'));
    expect(run('format', '--changed')).toMatchObject({ status: 2, stderr: expect.stringContaining('"a=b"') });
  });

  it('are missed only for a file whose stored form is unlike its text, which is skipped', () => {
    const { run, git, write, path } = project({ '.gitattributes': 'A.java filter=pointer', 'A.java': COMMITTED });
    git('init');
    git('config', 'filter.pointer.clean', 'cksum');
    git('add', '.');
    git('commit', '-m', 'first');
    touch(path('A.java'));
    write('B.java', MESSY);
    const result = run('format', '--check', '--changed');
    expect([listed(result), result.stderr]).toEqual([['B.java'], expect.stringContaining('git filter')]);
  });
});
