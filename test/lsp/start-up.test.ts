import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { startClient } from '../support/client.js';

const LOG_LOADS = ['--require', fileURLToPath(new URL('fixtures/log-loads.cjs', import.meta.url))];

/** The formatter classes in the code that the server has loaded so far, apart from those that all kits share. */
async function loadedFormatters(client) {
  await client.idle();
  const files = client.stderr.split('\n').filter((line) => line.endsWith('.js'));
  const code = files.map((path) => readFileSync(path, 'utf8')).join('\n');
  const names = Array.from(code.matchAll(/\b([A-Z]\w*)Formatter=class\b/g), (match) => match[1]);
  expect(names).toContain('Ext');
  return names.filter((name) => !['Ext', 'Simple', 'Brace'].includes(name)).sort();
}

test('a kit is loaded when its first file opens', async () => {
  const client = await startClient({ nodeArgs: LOG_LOADS });
  expect(await loadedFormatters(client)).toEqual([]);
  client.open('A.java', 'class A {}');
  expect(await loadedFormatters(client)).toEqual(['Java']);
  client.open('a.xml', '<a/>');
  expect(await loadedFormatters(client)).toEqual(['Java', 'TagBased']);
});

test('changes and requests that follow the opening wait for the kit', async () => {
  const document = (await startClient()).open('a.json', '[1]');
  document.replace(2, 2, ',2');
  expect(await document.ask('formatting', { options: { tabSize: 2, insertSpaces: true } })).toMatchObject([
    { newText: ' ', range: { start: { line: 0, character: 3 } } },
  ]);
});

test('the command of a kit that is not loaded is offered, and leaves other documents alone', async () => {
  const client = await startClient();
  expect(client.capabilities.executeCommandProvider.commands).toContain('plumbline.escapeNonAscii');
  const document = client.open('a.json', '"é"');
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 3 } };
  const params = { command: 'plumbline.escapeNonAscii', arguments: [{ uri: document.uri, range }] };
  expect(await client.request('workspace/executeCommand', params)).toBeNull();
  expect(document.text).toBe('"é"');
});
