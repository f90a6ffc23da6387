import { describe, expect, test } from 'vitest';
import { Emacs } from './support/emacs.js';
import { currentProgram } from './support/install.mjs';
import { FIRST_FILES, inMethod, keysForClass, lines, WHOLE_CLASS } from './support/samples.js';
import { sharedEditor } from './support/terminal-editor.js';

describe.each([
  ['Emacs 30', () => currentProgram('emacs')],
  ["the system's Emacs", () => 'emacs'],
])('%s', (_, program) => {
  const open = sharedEditor(() => new Emacs(program()));

  test.each(FIRST_FILES)('keeps the $indent of a file of $length lines', async ({ file }) => {
    const emacs = await open(file('a();‸'));
    expect(await emacs.type('\n')).toBe(file('a();', '‸'));
    expect(await emacs.type('if(x>0){\n')).toBe(file('a();', 'if (x > 0) {', '→‸'));
    expect(await emacs.type('y=x+1;\n}')).toBe(file('a();', 'if (x > 0) {', '→y = x + 1;', '}‸'));
    const block = ['a();', 'if (x > 0) {', '→y = x + 1;', '}'];
    expect(await emacs.type('‹C-j›‹M-\\›‹Tab›')).toBe(file(...block, '‸'));
    expect(await emacs.type('‹M-\\›b(1,2)‹C-a›‹Tab›')).toBe(file(...block, '‸b(1,2)'));
    expect(await emacs.type('‹C-e›‹C-q›;‹C-c›j=')).toBe(file(...block, 'b(1, 2);‸'));
  });

  test('a whole class that is typed without indentation lands in place', async () => {
    const emacs = await open('', 'Basket.java');
    expect(await emacs.type(keysForClass('‹M-\\›'))).toBe(`${WHOLE_CLASS}‸`);
  });

  test("a new file takes its neighbours' indent", async () => {
    const emacs = await open('', 'B.java', { 'A.java': FIRST_FILES[0].file('a();') });
    expect(await emacs.type('class B{\n')).toBe('class B {\n  ‸');
  });

  test('indent-region follows the file, and comment-dwim puts no tabs among spaces', async () => {
    const { file } = FIRST_FILES[0];
    const emacs = await open(file('‸a();', '→→b();', '→c();'));
    expect(await emacs.type('‹C-n›‹C-a›‹C-@›‹C-n›‹C-e›‹Tab›')).toBe(file('a();', 'b();', 'c();‸'));
    expect(await emacs.type('‹M-;›')).toMatch(/ c\(\); +\/\/ ‸/);
  });

  test('RET continues a doc comment and splits a string', async () => {
    let emacs = await open(lines('/**', ' * One.‸', ' */', 'class A {}'));
    expect(await emacs.type('\n')).toBe(lines('/**', ' * One.', ' * ‸', ' */', 'class A {}'));
    emacs = await open(inMethod('s = "one ‸two";'));
    expect(await emacs.type('\n')).toBe(inMethod('s = "one " +', '        "‸two";'));
  });

  test('RET indents XML and JSON', async () => {
    let emacs = await open(lines('<a>', '    <b>‸', '    </b>', '</a>'), 'a.xml');
    expect(await emacs.type('\n')).toBe(lines('<a>', '    <b>', '        ‸', '    </b>', '</a>'));
    // Emacs 28 has no mode for JSON.
    if (program() === 'emacs') return;
    emacs = await open(lines('{', '  "a": [‸', '  ]', '}'), 'a.json');
    expect(await emacs.type('\n')).toBe(lines('{', '  "a": [', '    ‸', '  ]', '}'));
  });

  test('the keys run the actions', async () => {
    const emacs = await open(inMethod('a=1;‸'));
    expect(await emacs.type('‹C-c›j=')).toBe(inMethod('a = 1;‸'));
    expect(await emacs.type('‹C-c›jc')).toBe(inMethod('// a = 1;‸'));
    expect(await emacs.type('‹C-c›jc‹C-c›jl')).toBe(inMethod('    a = 1;‸'));
  });

  describe('with a set-up of its own', () => {
    const init = `(electric-pair-mode 1)
      (setq-default tab-width 4 indent-tabs-mode nil eglot-workspace-configuration '(:plumbline (:xml (:indentSize 3))))`;
    const open = sharedEditor(() => new Emacs(program(), init));

    test('RET opens a pair that electric-pair-mode has closed', async () => {
      const emacs = await open(inMethod('‸'));
      expect(await emacs.type('if(x){\n')).toBe(inMethod('if (x) {', '    ‸', '}'));
    });

    test('a key follows the file, and formatting the buffer converts it to tab-width', async () => {
      const { file } = FIRST_FILES[0];
      const emacs = await open(file('a();‸'));
      expect(await emacs.type('\nb=1;')).toBe(file('a();', 'b = 1;‸'));
      expect(await emacs.type('‹C-c›j=')).toBe(inMethod('a();', 'b = 1;‸'));
    });

    test('settings come from eglot-workspace-configuration', async () => {
      const emacs = await open(lines('<a>‸', '</a>'), 'a.xml');
      expect(await emacs.type('\n')).toBe(lines('<a>', '   ‸', '</a>'));
    });
  });
});
