import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const root = new URL('../../', import.meta.url);
const page = readFileSync(new URL('docs/library.md', root), 'utf8');
const examples = [...page.matchAll(/^```js\r?\n([^]*?)^```/gm)].map(({ index, 1: code }) => ({
  line: page.slice(0, index).split('\n').length,
  code,
}));

it('finds every example on the page', () => {
  expect(examples.length).toBeGreaterThan(0);
  expect(examples).toHaveLength(page.split(/```(?:js|javascript)\b/).length - 1);
});

// Inside the package, Node resolves 'plumbline-ls' through its own exports to the built library.
it.each(examples)('runs the example at docs/library.md:$line', async ({ code }) => {
  const { stderr } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', code], {
    cwd: fileURLToPath(root),
  });
  expect(stderr).toBe('');
});
