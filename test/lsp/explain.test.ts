import { expect, test } from 'vitest';
import { startClient } from '../support/client.js';

const TEXT = 'class A {\n  int a;\n  int b;\nint c;\n}\n';

async function explain(params, files = {}) {
  const client = await startClient();
  const { uri } = client.open('A.java', TEXT, { files });
  return client.request('plumbline/explain', { textDocument: { uri }, ...params });
}

test('gives each setting that is not at its default, with its origin', async () => {
  const { settings, line } = await explain({}, { '.editorconfig': '[*]\nplumbline_max_blank_lines = 3' });
  expect(settings).toContainEqual({ name: 'indentSize', value: 2, origin: 'learned from the file', learned: true });
  const origin = expect.stringMatching(/\.editorconfig$/);
  expect(settings).toContainEqual({ name: 'maxBlankLines', value: 3, origin, learned: false });
  expect(settings.map(({ name }) => name)).not.toContain('diagnostics');
  expect(line).toBeUndefined();
});

test('leaves out a setting that only follows another', async () => {
  const editorconfig = '[*]\nplumbline_continuation_indent = 6\nplumbline_chain_indent = 2';
  const { settings } = await explain({}, { '.editorconfig': editorconfig });
  const widths = settings.map(({ name }) => name).filter((name) => name.endsWith('Indent'));
  expect(widths).toEqual(['continuationIndent', 'chainIndent']);
});

test('with a position, tells where formatting with those options puts that line', async () => {
  const { line } = await explain({ position: { line: 3, character: 2 }, options: { tabSize: 3, insertSpaces: true } });
  expect(line).toMatchObject({ oldIndent: 0, indent: 3, anchorLine: 0, width: { setting: 'indentSize', value: '3' } });
});

test('refuses a malformed position', async () => {
  await expect(explain({ position: 3 })).rejects.toMatchObject({ code: -32602 });
});
