import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseCases, runCase } from '../../support/cases.js';
import { startClient } from '../../support/client.js';

const page = readFileSync(new URL('../../../docs/markup.md', import.meta.url), 'utf8');
const examples = [...page.matchAll(/^```cases\n([^]*?)^```/gm)].flatMap(([, block]) => parseCases(block));

it('does what docs/markup.md shows', async () => {
  const client = await startClient();
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) expect(await runCase(client, example), example.title).toBe(example.expected);
});
