import { describe, expect, test } from 'vitest';
import { currentProgram } from './support/install.mjs';
import { Neovim } from './support/neovim.js';
import { FIRST_FILES, inMethod, keysForClass, lines, WHOLE_CLASS } from './support/samples.js';
import { sharedEditor } from './support/terminal-editor.js';

describe.each([
  ['Neovim 0.12', () => currentProgram('nvim')],
  ["the system's Neovim", () => 'nvim'],
])('%s', (_, program) => {
  const open = sharedEditor(() => new Neovim(program()));

  test.each(FIRST_FILES)('keeps the $indent of a file of $length lines', async ({ file }) => {
    const nvim = await open(file('‸a();'));
    expect(await nvim.type('A\n')).toBe(file('a();', '‸'));
    expect(await nvim.type('if(x>0){\n')).toBe(file('a();', 'if (x > 0) {', '→‸'));
    expect(await nvim.type('y=x+1;\n}')).toBe(file('a();', 'if (x > 0) {', '→y = x + 1;', '}‸'));
    const block = ['a();', 'if (x > 0) {', '→y = x + 1;', '}'];
    expect(await nvim.type('‹Esc›o')).toBe(file(...block, '‸'));
    expect(await nvim.type('b(1,2)‹Esc›>>^')).toBe(file(...block, '→‸b(1,2)'));
    expect(await nvim.type('A;‹Esc›<<^\\j=')).toBe(file(...block, '‸b(1, 2);'));
  });

  test('a whole class that is typed without indentation lands in place', async () => {
    const nvim = await open('', 'Basket.java');
    expect(await nvim.type(`i${keysForClass('0‹C-d›')}`)).toBe(`${WHOLE_CLASS}‸\n`);
  });

  test("a new file takes its neighbours' indent", async () => {
    const nvim = await open('', 'B.java', { 'A.java': FIRST_FILES[0].file('a();') });
    expect(await nvim.type('iclass B{‹Esc›o')).toBe(lines('class B {', '  ‸'));
  });

  test('Enter splits a string, and one undo takes back all that was typed', async () => {
    const nvim = await open(inMethod('s = "é😀 ‸two";'));
    expect(await nvim.type('i\n')).toBe(inMethod('s = "é😀 " +', '        "‸two";'));
    expect(await nvim.type('‹Esc›u^')).toBe(inMethod('‸s = "é😀 two";'));
  });

  test('a line that is left empty keeps no indent', async () => {
    const nvim = await open(inMethod('‸if (a)'));
    expect(await nvim.type('A\n‹Esc›')).toBe(inMethod('if (a)', '‸').replace(/ +‸/, '‸'));
  });

  test('a block insertion and a digraph come out as typed', async () => {
    const nvim = await open(inMethod('‸a=1', 'b=2'));
    expect(await nvim.type('‹C-v›j$A;‹Esc›^')).toBe(inMethod('‸a=1;', 'b=2;'));
    expect(await nvim.type('A // ‹C-k›>=')).toBe(inMethod('a=1; // ≥‸', 'b=2;'));
  });

  test("a plug-in's mapping for Enter still works", async () => {
    const nvim = await open(inMethod('‸a();'));
    await nvim.type(':inoremap <buffer> { {}<Left>\n:inoremap <buffer> <CR> <CR><C-o>O\n');
    expect(await nvim.type('oif(x){\ny=1;')).toBe(inMethod('a();', 'if (x) {', '    y = 1;‸', '}'));
  });

  test('formats the document, and one undo takes it back', async () => {
    const untidy = lines('‸class A{', 'void f(){', 'if(x>0){', 'y=x+1;', '}', '}', '}');
    const nvim = await open(untidy);
    expect(await nvim.type('\\j=')).toBe(`‸${inMethod('if (x > 0) {', '    y = x + 1;', '}')}`);
    expect(await nvim.type('ugg0')).toBe(untidy);
  });

  test('formats the selected lines and no others', async () => {
    const nvim = await open(inMethod('a=1;', '‸b=2;', 'c="é😀"+3;', 'd=4;'));
    expect(await nvim.type('Vj\\j=')).toBe(inMethod('a=1;', 'b = 2;', '‸c = "é😀" + 3;', 'd=4;'));
  });

  test('formats JSON, and XML on typing', async () => {
    let nvim = await open(lines('{', '  "a": 1,', '‸"b":2', '}'), 'a.json');
    expect(await nvim.type('\\j=')).toBe(lines('{', '  "a": 1,', '  ‸"b": 2', '}'));
    nvim = await open(lines('<a>', '  ‸<b/>', '</a>'), 'a.xml');
    expect(await nvim.type('A\n<c>\n<d/>\n</c>')).toBe(lines('<a>', '  <b/>', '  <c>', '    <d/>', '  </c>‸', '</a>'));
  });

  test('Kotlin lands in place as it is typed', async () => {
    const nvim = await open(lines('fun f() {', '  ‸a()', '}'), 'a.kt');
    const typed = ['  when (x) {', '    1 -> b()', '    else -> c', '      .d()', '  }‸'];
    expect(await nvim.type('A\nwhen(x){\n1->b()\nelse->c\n.d()\n}')).toBe(lines('fun f() {', '  a()', ...typed, '}'));
  });

  test('the keys run the actions', async () => {
    const nvim = await open(inMethod('‸a();', 'b("é");'));
    expect(await nvim.type('Vj\\jc^')).toBe(inMethod('// a();', '‸// b("é");'));
    expect(await nvim.type('Vk\\jcj^')).toBe(inMethod('a();', '‸b("é");'));
    expect(await nvim.type('fé\\je^')).toMatch(/‸b\("\\u00e9"\);/i);
  });

  describe('with an indent that the user has set', () => {
    const open = sharedEditor(() => new Neovim(program(), 'set shiftwidth=4 expandtab'));

    test('a key follows the file, and formatting the document converts it', async () => {
      const { file } = FIRST_FILES[0];
      const nvim = await open(file('‸a();'));
      expect(await nvim.type('A\nb=1;')).toBe(file('a();', 'b = 1;‸'));
      expect(await nvim.type('‹Esc›\\j=')).toBe(inMethod('a();', 'b = 1‸;'));
    });
  });
});
