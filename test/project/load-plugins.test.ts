import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { SERVER, startClient } from '../support/client.js';

const EXAMPLE = fileURLToPath(new URL('../../docs/examples/blank-line-before-return.mjs', import.meta.url));

/** Outside the package, where 'plumbline-ls' cannot be resolved. */
const folder = mkdtempSync(join(tmpdir(), 'plumbline-'));
afterAll(() => rmSync(folder, { recursive: true }));

function plugin(name, source) {
  writeFileSync(join(folder, name), source);
  return join(folder, name);
}

function formatWith(path, input, fileName = 'A.java') {
  const args = [SERVER, 'format', '--plugin', path, '--stdin-filepath', fileName];
  return spawnSync(process.execPath, args, { input, cwd: folder, encoding: 'utf8' });
}

describe('the example layer', () => {
  const messy = 'class A {\nint f() {\nif (a) {\nreturn 0;\n}\ng();\nreturn 1;\n}\n}\n';
  const tidy =
    'class A {\n    int f() {\n        if (a) {\n            return 0;\n        }\n        g();\n\n        return 1;\n    }\n}\n';

  it('runs in the format command, once, with the line ends of the file', () => {
    expect(formatWith(EXAMPLE, messy).stdout).toBe(tidy);
    expect(formatWith(EXAMPLE, tidy).stdout).toBe(tidy);
    expect(formatWith(EXAMPLE, messy.replaceAll('\n', '\r\n')).stdout).toBe(tidy.replaceAll('\n', '\r\n'));
  });

  it('runs in the server, on a document and on a range', async () => {
    const client = await startClient({ args: ['--plugin', EXAMPLE] });
    const whole = client.open('A.java', messy);
    await whole.format();
    expect(whole.text).toBe(tidy);
    const part = client.open('A.java', tidy.replace('\n\n', '\n'));
    expect(await part.format(part.rangeOf('g();'))).toEqual([]);
    await part.format(part.rangeOf('return 1'));
    expect(part.text).toBe(tidy);
  });
});

it('lets a plug-in, named by a relative path, remove a layer after waiting', () => {
  plugin(
    'remove.mjs',
    `export default async (api) => (await api).ExtFormatter.getFormatter('java').removeFormatLayer('spacing');`,
  );
  expect(formatWith('remove.mjs', 'class A {\nint a=1;\n}\n').stdout).toBe('class A {\n    int a=1;\n}\n');
});

it('lets a plug-in register a kit with colours', async () => {
  const source = `export default ({ registerKit, ExtFormatter, addHighlighter }) => {
    const formatter = new ExtFormatter.Simple('notes');
    formatter.setSettingValue('trimTrailingWhitespace', true);
    registerKit({ id: 'notes', extensions: ['.notes'], formatter });
    addHighlighter('notes', () => ({ paint: (span, bag) => bag.addRange(0, 2, { type: 'keyword' }) }));
  };`;
  const path = plugin('kit.mjs', source);
  expect(formatWith(path, 'to do  \n', 'a.notes').stdout).toBe('to do\n');
  const client = await startClient({ args: ['--plugin', path] });
  const keyword = client.capabilities.semanticTokensProvider.legend.tokenTypes.indexOf('keyword');
  expect((await client.open('a.notes', 'to do').ask('semanticTokens/full')).data).toEqual([0, 0, 2, keyword, 0]);
});

it('costs one request when a layer throws', async () => {
  const source = `export default ({ ExtFormatter }) => ExtFormatter.getFormatter('json').addFormatLayer({
    name: 'picky',
    format({ document }) { if (document.getText().includes('3')) throw new Error('no threes'); },
  });`;
  const client = await startClient({ args: ['--plugin', plugin('picky.mjs', source)] });
  await expect(client.open('a.json', '[2,3]').format()).rejects.toThrow(/"picky" failed: no threes/);
  expect(await client.open('b.json', '[1,2]').format()).toHaveLength(1);
});

it.each([
  ['missing.mjs', undefined, /plug-in missing.mjs is not a file/],
  ['syntax.mjs', 'export default (', /plug-in syntax.mjs failed: Unexpected/],
  ['none.mjs', 'export const a = 1;', /plug-in none.mjs failed: Its default export must be a function/],
  ['throws.mjs', 'export default () => { throw new Error("no luck"); };', /plug-in throws.mjs failed: no luck/],
])('stops with a clear error for %s', (name, source, message) => {
  if (source) plugin(name, source);
  const { status, stdout, stderr } = formatWith(name, 'class A {}\n');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});
