import { expect, test } from 'vitest';
import { lines, usePlayground } from './playground.js';

const open = usePlayground();

test('the style switch joins lines as google-java-format does', async () => {
  const playground = await open();
  await playground.enter('class A{int\na=1;}');
  await playground.choose('style', 'google');
  await playground.click('Format');
  await playground.shows('class A {\n  int a = 1;\n}\n');
  await playground.choose('style', 'aosp');
  await playground.click('Format');
  await playground.shows('class A {\n    int a = 1;\n}\n');
});

test('the sections of .editorconfig that match the file apply, and its faults are named', async () => {
  const playground = await open();
  const pane = playground.page.getByLabel('.editorconfig');
  await pane.fill(lines('[*.{java,kt}]', 'indent_size = 3', 'indent_style = wide', '[*.xml]', 'indent_size = 7'));
  await playground.enter('class A {');
  await playground.type('\n');
  await playground.shows('class A {\n   ‸');
  await playground.says('warnings', 'indent_style cannot be "wide"');
  await pane.fill('');
  await playground.says('warnings', /^$/);
  await playground.enter('class A {');
  await playground.type('\n');
  await playground.shows('class A {\n    ‸');
});

test('a server that hangs is replaced by one that has the text, but not the .editorconfig', async () => {
  const playground = await open();
  await playground.page.getByLabel('.editorconfig').fill('[*]\nindent_size = 3');
  await playground.enter('class A {');
  await playground.page.workers()[0].evaluate('void setTimeout(() => { for (;;); })');
  await playground.type('int a');
  await playground.says('notice', 'The server took too long');
  await playground.type(';\n');
  await playground.shows('class A { int a;\n    ‸');
});

test("the panels show what was learned, and the rule for the cursor's line", async () => {
  const playground = await open();
  await playground.enter(lines('class A {', '  int a;', '  int b;', 'int c;', '}'));
  await playground.press('ArrowUp');
  await playground.says('learned', /indentSize\s+2/);
  await playground.says('line-title', 'Line 4');
  await playground.says(
    'line',
    /^Rule\s+\S.*\s+Indent\s+2, instead of 0\s+Hangs from\s+1: class A \{\s+Step\s+indentSize = 2/,
  );
});

test('before and after shows what formatting would change, and then what it has changed', async () => {
  const playground = await open();
  const sideOf = (name) => playground.page.getByRole('textbox', { name }).locator('.cm-changedLine').allTextContents();
  await playground.enter(lines('class A {', 'int a=1;', '}'));
  await playground.click('Before and after');
  await playground.says('caption', 'as Format would leave it');
  expect([await sideOf('Before'), await sideOf('After')]).toEqual([['int a=1;'], ['    int a = 1;']]);
  await playground.click('Format');
  await playground.says('caption', 'What the last formatting changed');
  expect([await sideOf('Before'), await sideOf('After')]).toEqual([['int a=1;'], ['    int a = 1;']]);
  await playground.click('Before and after');
  await playground.shows(lines('class A {', '    int a = 1;', '}‸'));
});

test('a keyword has one colour in the light and another in the dark', async () => {
  const playground = await open('', { colorScheme: 'light' });
  expect(await playground.colourOf('import')).toBe('rgb(138, 43, 176)');
  await playground.page.emulateMedia({ colorScheme: 'dark' });
  expect(await playground.colourOf('import')).toBe('rgb(212, 156, 240)');
});

test('the editor has the focus at first, and Tab reaches every control', async () => {
  const playground = await open();
  const focused = () => playground.page.evaluate(() => document.activeElement?.id || document.activeElement?.ariaLabel);
  const visited = [await focused()];
  for (const key of ['Tab', ...Array(7).fill('Shift+Tab')]) visited.push(await playground.press(key).then(focused));
  expect(visited).toEqual(['Code', 'editorconfig', 'Code', 'share', 'compare', 'format', 'type', 'style', 'language']);
});

test('nothing sticks out of a narrow screen', async () => {
  const playground = await open('', { viewport: { width: 320, height: 640 } });
  const width = () => playground.page.evaluate(() => document.documentElement.scrollWidth);
  await playground.says('learned', 'indentSize');
  expect(await width()).toBe(320);
  await playground.click('Before and after');
  await playground.says('caption', 'Format');
  await playground.says('sides', /if\(sum<FREE_FROM\)\{[^]*if \(sum < FREE_FROM\) \{/);
  expect(await playground.page.locator('#sides .cm-editor').count()).toBe(1);
  expect(await width()).toBe(320);
});
