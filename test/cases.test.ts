import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parseCases, runCase } from './support/cases.js';
import { Client } from './support/client.js';

const FOLDER = new URL('cases/', import.meta.url);

let client;
beforeAll(async () => {
  client = await Client.start();
});
afterAll(() => client.stop());

for (const file of readdirSync(FOLDER).filter((name) => name.endsWith('.cases'))) {
  describe(file, () => {
    for (const example of parseCases(readFileSync(new URL(file, FOLDER), 'utf8'))) {
      test(example.title, async () => expect(await runCase(client, example)).toBe(example.expected));
    }
  });
}
