import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { startClient } from '../support/client.js';

const PLUGIN = fileURLToPath(new URL('fixtures/heap-plugin.mjs', import.meta.url));
const TEXT = `class A {\n    int g; //GEN-LINE:g\n${'    int f(int a) {\n        return a + 1;\n    }\n'.repeat(100)}}\n`;

async function useEveryFeature(document) {
  const position = { line: 3, character: 15 };
  const methods = ['formatting', 'semanticTokens/full', 'documentHighlight', 'foldingRange', 'documentSymbol'];
  await Promise.all(methods.map((method) => document.ask(method, { position, options: document.options })));
}

async function openAndClose(client, count) {
  for (let i = 0; i < count; i++) {
    const document = client.openUri(`file:///missing/${count}/A${i}.java`, TEXT, 'java');
    document.replace(14, 14, ' ');
    await useEveryFeature(document);
    document.close();
  }
}

/** Types and deletes a character on one line after another, so that the text ends as it began. */
async function edit(document, count) {
  for (let i = 0; i < count; i++) {
    const start = { line: 2 + ((i >> 1) % 300), character: 4 };
    const range = { start, end: { ...start, character: 4 + (i % 2) } };
    const contentChanges = [{ range, text: i % 2 ? '' : 'x' }];
    document.client.notify('textDocument/didChange', {
      textDocument: { uri: document.uri, version: i + 2 },
      contentChanges,
    });
    if (i % 499 === 0) await useEveryFeature(document);
  }
}

test(
  'after 100,000 edits and 1,000 opens and closes, the heap is back near its start',
  { timeout: 240_000 },
  async () => {
    const client = await startClient({ args: ['--plugin', PLUGIN], nodeArgs: ['--expose-gc'] });
    const gauge = client.openUri('untitled:gauge', '', 'plaintext');
    const heap = async () => (await gauge.execute('heap'), Number(gauge.text));
    const document = client.open('A.java', TEXT);

    // Kits and caches fill on first use, so the start is measured once everything has run.
    await openAndClose(client, 50);
    await edit(document, 5000);
    const start = await heap();
    await edit(document, 100_000);
    await openAndClose(client, 1000);
    expect(start).toBeGreaterThan(1e6);
    // Background work holds a closed document until its next turn. A leak stays however long we wait.
    await expect.poll(async () => (await heap()) - start, { interval: 200, timeout: 30_000 }).toBeLessThan(1e6);
  },
);
