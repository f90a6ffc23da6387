import { describe, expect, test } from 'vitest';
import { inMethod, lines } from './support/samples.js';
import { fromRoot, runEditor } from './support/terminal-editor.js';

/** The text and cursor after each step. The steps are in `kbd` notation, and `init` is the user's own set-up. */
function typeInEmacs(text, steps, { name = 'A.java', init = '(setq-default tab-width 4 indent-tabs-mode nil)' } = {}) {
  const example = fromRoot('client-examples/emacs/plumbline.el');
  const driver = fromRoot('test/editors/support/drive-emacs.el');
  const command = ['emacs', '--batch', '-f', 'package-initialize', '--eval', init, '-l', example, '-l', driver];
  return runEditor(command, name, text, steps);
}

describe('Emacs with Eglot', () => {
  test('RET, ; and } format, and the cursor ends after the indent', () => {
    expect(typeInEmacs(inMethod('a();‸'), ['RET', 'if(x>0){ RET', 'y=x+1;', 'RET }'])).toEqual([
      inMethod('a();', '‸'),
      inMethod('a();', 'if (x > 0) {', '    ‸'),
      inMethod('a();', 'if (x > 0) {', '    y = x + 1;‸'),
      inMethod('a();', 'if (x > 0) {', '    y = x + 1;', '}‸'),
    ]);
  });

  test("an unconfigured Emacs follows the file's indent", () => {
    const above = [
      'class A {',
      '  int a;',
      '  int b;',
      ...['f', 'g', 'h'].map((name) => `  void ${name}() {\n    a++;\n  }`),
    ];
    expect(typeInEmacs(lines(...above, '  void i() {‸', '  }', '}'), ['RET'], { init: 'nil' })).toEqual([
      lines(...above, '  void i() {', '    ‸', '  }', '}'),
    ]);
  });

  test('RET continues a doc comment and splits a string', () => {
    expect(typeInEmacs(lines('/**', ' * One.‸', ' */', 'class A {}'), ['RET'])).toEqual([
      lines('/**', ' * One.', ' * ‸', ' */', 'class A {}'),
    ]);
    expect(typeInEmacs(inMethod('s = "one ‸two";'), ['RET'])).toEqual([inMethod('s = "one " +', '        "‸two";')]);
  });

  test('a slash closes a comment that RET has continued', () => {
    expect(typeInEmacs(lines('‸', 'class A {}'), ['/** RET One. RET /'])).toEqual([
      lines('/**', ' * One.', ' */‸', 'class A {}'),
    ]);
  });

  test('settings come from eglot-workspace-configuration', () => {
    const init = "(setq-default indent-tabs-mode nil eglot-workspace-configuration '(:plumbline (:indentSize 3)))";
    expect(typeInEmacs(lines('class A {‸', '}'), ['RET'], { init })).toEqual([lines('class A {', '   ‸', '}')]);
  });

  test('RET opens a pair that electric-pair-mode has closed', () => {
    const init = '(progn (setq-default tab-width 4 indent-tabs-mode nil) (electric-pair-mode 1))';
    expect(typeInEmacs(inMethod('‸'), ['if(x){ RET'], { init })).toEqual([inMethod('if (x) {', '    ‸', '}')]);
  });

  test('RET indents XML', () => {
    expect(typeInEmacs(lines('<a>', '    <b>‸', '    </b>', '</a>'), ['RET'], { name: 'a.xml' })).toEqual([
      lines('<a>', '    <b>', '        ‸', '    </b>', '</a>'),
    ]);
  });

  test('the keys run the actions', () => {
    expect(typeInEmacs(inMethod('a=1;‸'), ['C-c j =', 'C-c j c', 'C-c j c C-c j l'])).toEqual([
      inMethod('a = 1;‸'),
      inMethod('// a = 1;‸'),
      inMethod('    a = 1;‸'),
    ]);
  });
});
