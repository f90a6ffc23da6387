import { describe, expect, test } from 'vitest';
import { inMethod, lines } from './support/samples.js';
import { fromRoot, runEditor } from './support/terminal-editor.js';

/** The text after each step. The steps are in the notation of mappings. */
function typeInNeovim(text, steps, name = 'A.java') {
  const example = fromRoot('client-examples/neovim/plumbline.lua');
  const driver = fromRoot('test/editors/support/drive-neovim.lua');
  const command = ['nvim', '--headless', '-n', '--cmd', 'set shiftwidth=4 expandtab', '-S', example, '-S', driver];
  return runEditor(command, name, text, steps);
}

describe('Neovim', () => {
  test('formats the document, and one undo takes it back', () => {
    const untidy = lines('class A{', 'void f(){', 'if(x>0){', 'y=x+1;', '}', '}', '}');
    expect(typeInNeovim(untidy, ['<Leader>j=', 'u'])).toEqual([
      inMethod('if (x > 0) {', '    y = x + 1;', '}'),
      untidy,
    ]);
  });

  test('formats the selected lines and no others', () => {
    expect(typeInNeovim(inMethod('a=1;', 'b=2;', 'c="é😀"+3;', 'd=4;'), ['4GVj<Leader>j='])).toEqual([
      inMethod('a=1;', 'b = 2;', 'c = "é😀" + 3;', 'd=4;'),
    ]);
  });

  test('formats JSON', () => {
    expect(typeInNeovim(lines('{', '"a":1', '}'), ['<Leader>j='], 'a.json')).toEqual([lines('{', '    "a": 1', '}')]);
  });

  test('the keys run the actions', () => {
    const steps = ['3GVj<Leader>jc', '3GVj<Leader>jc', '4Gfé<Leader>je'];
    expect(typeInNeovim(inMethod('a();', 'b("é");'), steps)).toEqual([
      inMethod('// a();', '// b("é");'),
      inMethod('a();', 'b("é");'),
      expect.stringMatching(/b\("\\u00e9"\);/i),
    ]);
  });
});
