import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { startClient } from '../support/client.js';

const TEXTS = { json: '{\n"a": 1\n}\n', xml: '<a>\n<b/>\n</a>\n', java: 'class A {\nint a;\n}\n' };

/** The indent that formatting would give the second line. The request asks for 4. */
async function indentOf(document) {
  return (await document.ask('formatting', { options: document.options }))[0].newText.length;
}
const indentIn = (client, kit) => indentOf(client.open(`a.${kit}`, TEXTS[kit]));
const push = (client, settings) => client.notify('workspace/didChangeConfiguration', { settings });
const warnings = (client) => client.paramsOf('window/showMessage').map(({ message }) => message);

test.each([{ indentSize: 2 }, { plumbline: { indentSize: 2 } }])(
  'initializationOptions %j outrank the request',
  async (options) => {
    expect(await indentIn(await startClient({ initializationOptions: options }), 'json')).toBe(2);
  },
);

test('the first request waits for workspace/configuration, whose values may be for one kit', async () => {
  const client = await startClient({ settings: { indentSize: 3, xml: { indentSize: 1 }, json: { indentSize: null } } });
  expect([await indentIn(client, 'json'), await indentIn(client, 'xml')]).toEqual([3, 1]);
  expect(client.paramsOf('workspace/configuration')).toEqual([{ items: [{ section: 'plumbline' }] }]);
});

test('a change is fetched, and what it no longer sets falls back', async () => {
  const client = await startClient({ initializationOptions: { indentSize: 2 }, settings: { indentSize: 3 } });
  expect(await indentIn(client, 'json')).toBe(3);
  client.settings = { indentSize: null };
  push(client, null);
  expect(await indentIn(client, 'json')).toBe(2);
});

test('a client that cannot be asked pushes its settings', async () => {
  const client = await startClient({ capabilities: {} });
  push(client, { plumbline: { indentSize: 2 } });
  expect(await indentIn(client, 'json')).toBe(2);
  push(client, { indentSize: 3, java: { format: { enabled: true } }, python: {} });
  expect(await indentIn(client, 'json')).toBe(3);
  push(client, { plumbline: null });
  expect(await indentIn(client, 'json')).toBe(4);
  expect(client.received.filter(({ id }) => id !== undefined)).toEqual([]);
  expect(warnings(client)).toEqual([]);
});

test('a bad value gives one warning, and the rest applies', async () => {
  const settings = { indentSize: 2, json: { tabWidth: 'wide' }, indentsize: 1, trace: { server: 'off' } };
  const client = await startClient({ settings });
  push(client, null);
  expect(await indentIn(client, 'json')).toBe(2);
  expect(warnings(client)).toEqual([
    'The setting plumbline.json.tabWidth cannot be "wide". Allowed: a whole number from 1 to 32.',
    'There is no setting plumbline.indentsize.',
  ]);
});

test('an editor that fails to give its settings, or is slow to, is served meanwhile', async () => {
  const client = await startClient();
  await client.idle();
  client.handlers['workspace/configuration'] = () => Promise.reject(new Error('No.'));
  push(client, null);
  expect(await indentIn(client, 'json')).toBe(4);

  let answer;
  client.handlers['workspace/configuration'] = () => new Promise((resolve) => (answer = resolve));
  push(client, null);
  expect(await indentIn(client, 'json')).toBe(4);
  answer([{ indentSize: 2 }]);
  await client.idle();
  expect(await indentIn(client, 'json')).toBe(2);
});

test('.editorconfig outranks the user, and its changes count without a watcher', async () => {
  const client = await startClient({ capabilities: {}, initializationOptions: { indentSize: 2 } });
  const document = client.open('a.json', TEXTS.json);
  const file = new URL('.editorconfig', document.uri);
  expect(await indentOf(document)).toBe(2);
  for (const size of [3, 5]) {
    writeFileSync(file, `[*]\nindent_size = ${size}\n`);
    expect(await indentOf(document)).toBe(size);
  }
  rmSync(file);
  expect(await indentOf(document)).toBe(2);
});

test('keys follow a changed .editorconfig: at once if the editor reports it, and else soon', async () => {
  const client = await startClient();
  const document = client.open('a.json', '[]');
  const file = new URL('.editorconfig', document.uri);
  const indentAfterEnter = async () => {
    document.replace(0, document.text.length, '[');
    document.cursor = 1;
    await document.type('\n');
    return document.text.length - '[\n'.length;
  };
  expect(await indentAfterEnter()).toBe(4);
  writeFileSync(file, '[*]\nindent_size = 3\n');
  client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: file, type: 1 }] });
  expect(await indentAfterEnter()).toBe(3);
  writeFileSync(file, '[*]\nindent_size = 5\n');
  await expect.poll(indentAfterEnter, { timeout: 10_000 }).toBe(5);
});

test('a bad value in .editorconfig gives one warning that names the file', async () => {
  const client = await startClient();
  const files = { '.editorconfig': '[*]\nindent_size = 3\nindent_style = both\n' };
  const document = client.open('a.json', TEXTS.json, { files });
  expect([await indentOf(document), await indentOf(document)]).toEqual([3, 3]);
  expect(warnings(client)).toEqual([expect.stringMatching(/\.editorconfig.*indent_style.*tab/)]);
});

test('watchers are registered where the client can, and their news refreshes the colours', async () => {
  const client = await startClient();
  const document = client.open('a.json', TEXTS.json);
  await document.ask('semanticTokens/full');
  const registrations = client.paramsOf('client/registerCapability').flatMap((params) => params.registrations);
  const { registerOptions } = registrations.find(({ method }) => method === 'workspace/didChangeWatchedFiles');
  expect(registerOptions.watchers).toContainEqual({ globPattern: '**/.editorconfig' });
  client.notify('workspace/didChangeWatchedFiles', {
    changes: [{ uri: new URL('.editorconfig', document.uri), type: 1 }],
  });
  expect(await client.next('workspace/semanticTokens/refresh')).toHaveProperty('id');
});

test('eclipseProfile is relative to the innermost workspace folder, which may change', async () => {
  const client = await startClient({ settings: { eclipseProfile: 'team.prefs' } });
  const profile = (size) =>
    `org.eclipse.jdt.core.formatter.tabulation.char=space\norg.eclipse.jdt.core.formatter.tabulation.size=${size}\n`;
  writeFileSync(join(client.root, 'team.prefs'), profile(2));
  const document = client.open('A.java', TEXTS.java, { files: { 'team.prefs': profile(3) } });
  expect(await indentOf(document)).toBe(2);
  const added = [{ uri: pathToFileURL(join(client.root, 'folder0')).href, name: 'inner' }];
  client.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed: [] } });
  expect(await indentOf(document)).toBe(3);
});
