import { describe, expect, test } from 'vitest';
import { lines, usePlayground } from './playground.js';

const open = usePlayground();

const LANGUAGES = [
  {
    label: 'Java',
    keys: 'class A{\nint a=1;\n',
    typed: 'class A {\n    int a = 1;\n    ‸',
    closer: '}',
    token: 'class',
  },
  { label: 'Kotlin', keys: 'fun f(){\nval a=1\n', typed: 'fun f() {\n    val a = 1\n    ‸', closer: '}', token: 'fun' },
  { label: 'Groovy', keys: 'task{\ndef a=1\n', typed: 'task {\n    def a = 1\n    ‸', closer: '}', token: 'def' },
  { label: 'XML', keys: '<top>\n<b/>\n', typed: '<top>\n    <b/>\n    ‸', closer: '</top>', token: 'top' },
  { label: 'HTML', keys: '<div>\n<hr>\n', typed: '<div>\n    <hr>\n    ‸', closer: '</div>', token: 'div' },
  { label: 'JSON', keys: '{\n"a":true\n', typed: '{\n    "a": true\n    ‸', closer: '}', token: 'true' },
];

describe.each(LANGUAGES)('$label', ({ label, keys, typed, closer, token }) => {
  const untidy = keys + closer;
  const tidy = typed.replace('    ‸', closer);

  async function openEmpty() {
    const playground = await open();
    await playground.choose('language', label);
    await playground.enter('');
    return playground;
  }

  test('keys are formatted, coloured and checked', async () => {
    const playground = await openEmpty();
    await playground.type(keys);
    await playground.shows(typed);
    const ink = await playground.page.locator('body').evaluate((body) => getComputedStyle(body).color);
    expect(await playground.colourOf(token)).not.toBe(ink);
    await playground.type(closer);
    await playground.shows(`${tidy}‸`);
    await playground.type(`\n${closer.startsWith('<') ? '<!--' : '['}`);
    await playground.says('problems', /^Line 4: \S/);
    expect(await playground.page.locator('.cm-lintRange').count()).toBeGreaterThan(0);
    await playground.press('Shift+Home', 'Delete');
    await playground.says('problems', /^$/);
  });

  test('a paste, a selection and the whole text are formatted', async () => {
    const playground = await openEmpty();
    const [first, second] = untidy.split('\n');
    const withSecondTidy = lines(first, tidy.split('\n')[1], closer);
    await playground.enter(lines(first, '', closer));
    await playground.press('ArrowUp');
    await playground.paste(second);
    await playground.shows(withSecondTidy);
    await playground.press('Control+z');
    await playground.shows(untidy);
    await playground.press('End', 'Shift+Home');
    await playground.click('Format selection');
    await playground.shows(withSecondTidy);
    await playground.enter(untidy);
    await playground.press('Control+Enter');
    await playground.shows(`${tidy}‸`);
  });

  test('the sample, typed without indentation, comes out as formatting leaves it', async () => {
    const playground = await open();
    await playground.choose('language', label);
    const sample = await playground.text();
    await playground.click('Format');
    await expect.poll(() => playground.text()).not.toBe(sample);
    const formatted = await playground.text();
    await playground.enter('');
    await playground.click('Type the sample');
    await playground.shows(`${formatted}‸`);
    await playground.says('type', 'Type the sample');
    await playground.says('problems', /^$/);
  });
});

test('keys that come before the answer to an earlier one keep their order', async () => {
  const playground = await open();
  await playground.enter('');
  await playground.type('class A{');
  await playground.shows('class A {‸');
  // Events that are sent in one go leave the server no time.
  await playground.page.getByLabel('Code').evaluate((editor) => {
    for (const key of ['Enter', ...'int ax', 'Backspace', ...'=1;', 'Enter', '}']) {
      editor.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    }
  });
  await playground.shows('class A {\n    int a = 1;\n}‸');
});

test('a whole file that is pasted keeps its own indent', async () => {
  const playground = await open();
  await playground.enter('');
  await playground.paste('class A {\r\n  int a;\r\n  int b;\r\nString c="é😀"+1;\r\n}');
  await playground.shows('class A {\n  int a;\n  int b;\n  String c = "é😀" + 1;\n}‸');
});

test("a key stops the sample, and undo brings back the user's text", async () => {
  const playground = await open('', { reducedMotion: 'no-preference' });
  await playground.enter('class Mine {}');
  await playground.click('Type the sample');
  await expect.poll(() => playground.text()).toMatch(/^import/);
  await playground.press('Escape');
  await playground.says('type', 'Type the sample');
  expect(await playground.text()).not.toContain('No tier');
  const afterUndo = () => playground.press('Control+z').then(() => playground.text());
  await expect.poll(afterUndo).toBe('class Mine {}');
});

test("another language keeps the user's text", async () => {
  const playground = await open();
  await playground.enter('fun f(){\ng(1,2)\n}');
  await playground.choose('language', 'Kotlin');
  await playground.click('Format');
  await playground.shows('fun f() {\n    g(1, 2)\n}');
});
