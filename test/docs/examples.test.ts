import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseCases, runCase } from '../support/cases.js';
import { startClient } from '../support/client.js';

const DOCS = new URL('../../docs/', import.meta.url);

const pages = readdirSync(DOCS)
  .filter((name) => name.endsWith('.md'))
  .map((name) => {
    const blocks = readFileSync(new URL(name, DOCS), 'utf8').matchAll(/^```cases\n([^]*?)^```/gm);
    return { name, examples: [...blocks].flatMap(([, block]) => parseCases(block)) };
  })
  .filter(({ examples }) => examples.length > 0);

it('finds the examples of every language', () => {
  expect(pages.map(({ name }) => name)).toEqual(expect.arrayContaining(['formatting.md', 'json.md', 'markup.md']));
});

it.each(pages)('does what $name shows', async ({ examples }) => {
  const client = await startClient();
  for (const example of examples) expect(await runCase(client, example), example.title).toBe(example.expected);
});
