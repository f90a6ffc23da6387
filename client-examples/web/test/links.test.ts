import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { usePlayground } from './playground.js';

const open = usePlayground();

const packed = (json: string) => `#v1=${deflateSync(json).toString('base64url')}`;
const link = (fields) =>
  packed(JSON.stringify({ language: 'java', style: 'keep', editorconfig: '', text: '', ...fields }));

/** Text that does not compress. */
const noise = (length: number) =>
  createHash('shake256', { outputLength: length }).digest('base64').replace(/.{80}/g, '$&\n');

test('a copied link brings the text and the settings to another browser', async () => {
  const sender = await open();
  await sender.enter('class A{String a="é😀";}');
  await sender.choose('style', 'aosp');
  await sender.page.getByLabel('.editorconfig').fill('[*]\nindent_size = 3');
  await sender.click('Copy link');
  await sender.says('notice', 'The link is copied');
  const copied = await sender.page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(sender.page.url());

  const receiver = await open(new URL(copied).hash);
  await receiver.shows('class A{String a="é😀";}');
  expect(await receiver.page.locator('#style').inputValue()).toBe('aosp');
  expect(await receiver.page.getByLabel('.editorconfig').inputValue()).toBe('[*]\nindent_size = 3');
  await receiver.choose('style', 'keep');
  await receiver.enter('class A {');
  await receiver.type('\n');
  await receiver.shows('class A {\n   ‸');
});

test('a link that is opened in the same tab takes effect', async () => {
  const playground = await open();
  await playground.page.goto(playground.page.url() + link({ language: 'json', text: '{"a":1}' }));
  await playground.shows('{"a":1}');
  await playground.says('file-name', 'basket.json');
});

test('markup in a link stays text in the editor and in every panel', async () => {
  const tag = '<img src=x onerror=alert(1)>';
  const text = `<div title="${tag}">\n<p>a</p>\n</div>`;
  const playground = await open(link({ language: 'html', text, editorconfig: `[*]\nindent_size = ${tag}` }));
  await playground.shows(text);
  await playground.press('ArrowDown');
  await playground.says('line', tag);
  await playground.says('warnings', tag);
  await playground.click('Before and after');
  await playground.says('sides', tag);
  expect(await playground.page.locator('img[src=x]').count()).toBe(0);
});

test.each([
  ['that is not ours', '#top', 'not made by this playground'],
  ['that is cut short', link({ text: 'class A {}' }).slice(0, -6), 'may have been cut short'],
  ['that is no base64', '#v1=%%%', 'is broken'],
  ['that holds no JSON', packed('{'), 'is broken'],
  ['that holds null', packed('null'), 'its language is missing or unknown'],
  ['with an unknown style', link({ style: 'mine' }), 'its style is missing or unknown'],
  ['whose text is a number', link({ text: 1 }), 'its text is missing or unknown'],
  ['that is too long', link({ text: noise(60_000) }), 'too much text'],
  ['that unpacks to too much', link({ text: ' '.repeat(20_000_000) }), 'too much text'],
])('a link %s gets a message, and the sample', async (_, fragment, message) => {
  const playground = await open(fragment);
  await playground.says('notice', message);
  expect(await playground.text()).toContain('record Basket');
});

test('a text that is too long for a link gets a message, and no link', async () => {
  const playground = await open();
  await playground.paste(`/* ${noise(60_000)} */\n`);
  await playground.click('Copy link');
  await playground.says('notice', 'too much text for a link');
  expect(playground.page.url()).not.toContain('#');
});
