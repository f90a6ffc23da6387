import { describe, expect, test } from 'vitest';
import { Helix } from './support/helix.js';
import { currentProgram } from './support/install.mjs';
import { FIRST_FILES, inMethod, keysForClass, lines, WHOLE_CLASS } from './support/samples.js';
import { sharedEditor } from './support/terminal-editor.js';

describe('Helix 25.07', () => {
  const open = sharedEditor(() => new Helix(currentProgram('hx')));

  test.each(FIRST_FILES)('keeps the $indent of a file of $length lines', async ({ file }) => {
    const helix = await open(file('‸a();'));
    await helix.type('oif(x>0){\ny=x+1;‹Esc›gs:format\n');
    await helix.shows(file('a();', 'if (x > 0) {', '→‸y = x + 1;', '}'));
  });

  test('= formats the selected lines and no others', async () => {
    const helix = await open(inMethod('a=1;', '‸b=2;', 'c="é😀"+3;', 'd=4;'));
    await helix.type('xx=gg');
    await helix.shows(`‸${inMethod('a=1;', 'b = 2;', 'c = "é😀" + 3;', 'd=4;')}`);
  });

  test('formats Kotlin in its own indent', async () => {
    const helix = await open(lines('fun f() {', '  a()', '‸val b=1', '}'), 'a.kt');
    await helix.type('gg:format\n');
    await helix.shows(lines('‸fun f() {', '  a()', '  val b = 1', '}'));
  });

  test('saving formats JSON in its own indent', async () => {
    const helix = await open(lines('{', '    "a": 1,', '‸"b":2', '}'), 'a.json');
    await helix.type('gg:write\n');
    await helix.shows(lines('‸{', '    "a": 1,', '    "b": 2', '}'));
  });

  test('the symbol picker lists the methods, and jumps to one', async () => {
    const helix = await open(lines('class A {', '    void first() {}', '    void second() {}', '}'));
    await helix.reveals(' s', /method +first[^]*method +second/);
    await helix.reveals('second', /> method +second/);
    expect(await helix.type('\ngs')).toBe(lines('class A {', '    void first() {}', '    ‸void second() {}', '}'));
  });

  test("Space h selects a parameter's uses", async () => {
    const helix = await open(lines('class A {', '    int n;', '    int f(int ‸n) { return n + this.n; }', '}'));
    await helix.reveals(' h', /2 sels/);
    await helix.type(',');
  });

  test('the menu runs an action', async () => {
    const helix = await open(inMethod('b("‸é");'));
    await helix.reveals(' a', /Escape non-ASCII/);
    await helix.reveals('\n', /u00e9/i);
    expect(await helix.type('gs')).toMatch(/‸b\("\\u00e9"\);/i);
  });

  test('a missing bracket is shown', async () => {
    const helix = await open(lines('class A {', '    void f() { ‸g(; }', '}'));
    await helix.reveals('', /● 1/);
  });

  describe('with closing brackets typed by hand', () => {
    const open = sharedEditor(() => new Helix(currentProgram('hx'), 'editor.auto-pairs = false'));

    test("a whole class that is typed without indentation lands in place on :format, in Helix's two spaces", async () => {
      const [firstLine] = WHOLE_CLASS.split('\n');
      const helix = await open(lines(firstLine), 'Basket.java');
      // Helix adds no stars to a comment.
      const keys = keysForClass(' ‹C-u›').replace('A basket.\n\n@since 2\n/', '* A basket.\n*\n* @since 2\n*/');
      await helix.type(`A${keys.slice(firstLine.length)}‹Esc›gg:format\n`);
      await helix.shows(`‸${WHOLE_CLASS.replaceAll('    ', '  ')}\n`);
    });
  });
});
