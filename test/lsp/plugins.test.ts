import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { Client, startClient } from '../support/client.js';
import { tokensOf } from '../support/tokens.js';

const args = ['--plugin', fileURLToPath(new URL('fixtures/faulty-plugin.mjs', import.meta.url))];

test('a plug-in loads before initialize is answered, and prints to standard error', async () => {
  const client = await startClient({ args });
  expect(client.capabilities.executeCommandProvider.commands).toContain('plumbline.wipe');
  await expect.poll(() => client.stderr).toBe('printed while loading\nwritten while loading\n');
});

test('a layer that throws costs one request, and is logged', async () => {
  const client = await startClient({ args });
  const document = client.open('a.json', '{\n"throw": 1\n}');
  await expect(document.format()).rejects.toMatchObject({ code: -32603, message: expect.stringContaining('touchy') });
  expect(client.paramsOf('window/logMessage')).toMatchObject([{ type: 1, message: expect.stringContaining('touchy') }]);
  document.replace(3, 8, 'a');
  await document.format();
  expect(document.text, "the plug-in's setting").toBe('{\n   "a": 1\n}');
});

test('a highlighter that throws, even later, is logged and blanks nothing', async () => {
  const client = await startClient({ args });
  const document = client.open('a.json', '1');
  expect(await tokensOf(document)).toEqual(['1:number']);
  for (const reason of ['no paint', 'late']) {
    expect((await client.next('window/logMessage')).params.message).toContain(reason);
  }
  expect(await tokensOf(document)).toEqual(['1:number']);
});

test("an action's edits reach the editor only if they are disjoint and spare guarded lines", async () => {
  const client = await startClient({ args });
  const document = client.open('a.jsonc', '// @formatter:off\n1\n');
  await expect(document.execute('wipe')).rejects.toThrow('guarded');
  await expect(document.execute('overlap')).rejects.toThrow('disjoint');
  expect(client.paramsOf('workspace/applyEdit')).toEqual([]);
});

test('a plug-in that cannot load ends the server with its name', async () => {
  const client = new Client(['--plugin=missing.mjs']);
  onTestFinished(() => client.stop());
  expect(await client.exited).toBe(2);
  expect(client.stderr).toContain('missing.mjs');
});
