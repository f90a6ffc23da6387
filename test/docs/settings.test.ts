import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it('docs/settings.md is what `npm run docs:settings` writes', () => {
  const generated = execFileSync(process.execPath, ['server/settings-page.mjs', '--print'], { encoding: 'utf8' });
  expect(readFileSync('docs/settings.md', 'utf8')).toBe(generated);
});
