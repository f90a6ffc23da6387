import { expect, it } from 'vitest';
import '../../server/src/kits/settings.js';
import { SETTING_NAMES } from '../../server/src/settings/schema.js';
import { project } from './command.js';

it('explain prints every setting and where it came from', () => {
  const { run, path } = project({
    '.editorconfig': 'root = true\n[*.java]\nmax_line_length = 90',
    '.settings/org.eclipse.jdt.core.prefs': 'org.eclipse.jdt.core.formatter.brace_position_for_block=next_line',
    'A.java': `class A {\n${'  void f() {\n    go();\n  }\n'.repeat(10)}}\n`,
  });
  const { status, stdout } = run('explain', 'A.java');
  const lines = stdout.trimEnd().split('\n');
  const rows = Object.fromEntries(lines.map((line) => line.split(/ {2,}/)).map(([name, ...rest]) => [name, rest]));
  expect(status).toBe(0);
  expect(Object.keys(rows)).toEqual(['language', 'encoding', ...SETTING_NAMES]);
  expect(rows).toMatchObject({
    language: ['java', 'the file name'],
    encoding: ['utf-8', 'detected'],
    lineWidth: ['90', path('.editorconfig')],
    blockBraces: ['nextLine', path('.settings/org.eclipse.jdt.core.prefs')],
    indentSize: ['2', 'learned from the file'],
    maxBlankLines: ['unset', 'default'],
  });
});
