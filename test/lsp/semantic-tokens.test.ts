import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import '../../server/src/kits/all.js';
import { chooseKit, getKits } from '../../server/src/kits/registry.js';
import { parseCases } from '../support/cases.js';
import { startClient } from '../support/client.js';
import { withoutMarkers } from '../support/texts.js';
import { applyTokenEdits, decodeTokens, tokensOf } from '../support/tokens.js';

const withTokens = (semanticTokens) => ({ capabilities: { textDocument: { semanticTokens } } });

test('a token that spans lines is cut at each line end', async () => {
  const document = (await startClient()).open('a.jsonc', '/* a\r\n\r\n b\rc */ 1');
  expect(await tokensOf(document)).toEqual(['/* a:comment', ' b:comment', 'c */:comment', '1:number']);
});

test('a document without tokens gives empty data, not null', async () => {
  const client = await startClient();
  expect(await tokensOf(client.open('a.txt', 'words'))).toEqual([]);
  for (const { id } of getKits()) {
    for (const text of ['', '\n']) expect(await tokensOf(client.openUri('untitled:a', text, id))).toEqual([]);
  }
});

test('a range gives the tokens that it touches, whole', async () => {
  const document = (await startClient()).open('a.json', '[\n111,\n222, 333, 444,\n555]');
  expect(await tokensOf(document, document.rangeOf('2, 33'))).toEqual(['222:number', '333:number']);
  expect(await tokensOf(document)).toHaveLength(5);
});

test('a delta holds only the tokens that changed', async () => {
  const document = (await startClient()).open('a.json', `[\n${'1,\n'.repeat(5000)}1]`);
  const { resultId } = await document.ask('semanticTokens/full');
  document.replace(3002, 3002, '\n22');
  const delta = await document.ask('semanticTokens/full/delta', { previousResultId: resultId });
  expect(delta.edits).toEqual([{ start: 5000, deleteCount: 5, data: [2, 0, 3, expect.any(Number), 0] }]);
  expect((await document.ask('semanticTokens/full/delta', { previousResultId: delta.resultId })).edits).toEqual([]);
});

test("an unknown, outdated or other document's result id gets a full answer", async () => {
  const client = await startClient();
  const [document, other] = [client.open('a.json', '[1]'), client.open('b.json', '[1, 2]')];
  const { resultId, data } = await document.ask('semanticTokens/full');
  const otherId = (await other.ask('semanticTokens/full')).resultId;
  for (const previousResultId of [otherId, resultId, 'unknown', undefined]) {
    expect((await document.ask('semanticTokens/full/delta', { previousResultId })).data).toEqual(data);
  }
});

test('the names setting leaves the rest to the editor, and asks it to refresh', async () => {
  const client = await startClient();
  const document = client.open('a.jsonc', '{"a": 1, "b": true} // c');
  const all = await document.ask('semanticTokens/full');
  client.notify('workspace/didChangeConfiguration', { settings: { plumbline: { semanticTokens: 'names' } } });
  await client.next('workspace/semanticTokens/refresh');
  const { edits } = await document.ask('semanticTokens/full/delta', { previousResultId: all.resultId });
  const tokens = decodeTokens(applyTokenEdits(all.data, edits), client.capabilities.semanticTokensProvider.legend);
  expect(tokens.map(({ type }) => type)).toEqual(['property', 'property']);
});

test('only the types, modifiers and requests that the client lists are used', async () => {
  const supported = {
    requests: { full: true },
    tokenTypes: ['variable', 'number', 'event'],
    tokenModifiers: ['static'],
  };
  const client = await startClient(withTokens(supported));
  expect(client.capabilities.semanticTokensProvider).toEqual({
    legend: { tokenTypes: ['variable', 'number'], tokenModifiers: ['static'] },
    range: false,
    full: true,
  });
  expect(await tokensOf(client.open('a.json', '{"a": [1, "b"]}'))).toEqual(['"a":variable', '1:number']);
});

describe('old data plus a delta equals a fresh answer', () => {
  const folder = new URL('../cases/', import.meta.url);
  const cases = readdirSync(folder)
    .filter((name) => name.endsWith('.cases'))
    .flatMap((name) => parseCases(readFileSync(new URL(name, folder), 'utf8')));
  const PIECES = [...'{}()[]<>"\';,.=\\&@ a\n\r😀', '', '\r\n', '/*', '*/', '//', '"""', '<!--', '-->', '</', 'int a;'];
  const step = fc.record({
    at: fc.nat(9999),
    removed: fc.oneof(fc.constant(0), fc.nat(3), fc.nat(40)),
    text: fc.constantFrom(...PIECES),
    then: fc.constantFrom('delta', 'delta', 'range', 'format', 'nothing'),
  });

  test.each(getKits().map((kit) => [kit.id, kit]))('in %s', async (_, kit) => {
    const own = cases.filter(({ name }) => chooseKit('', name) === kit);
    const samples = (own.length > 0 ? own : cases).map(({ input }) => withoutMarkers(input));
    const texts = fc.array(fc.constantFrom(...samples), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
    const client = await startClient();
    const { legend } = client.capabilities.semanticTokensProvider;

    const property = fc.asyncProperty(texts, fc.array(step, { maxLength: 12, size: 'max' }), async (text, steps) => {
      const document = client.openUri('untitled:edited', text, kit.id);
      let { data, resultId } = await document.ask('semanticTokens/full');
      for (const { at, removed, text, then } of steps) {
        const start = at % (document.text.length + 1);
        document.replace(start, Math.min(start + removed, document.text.length), text);
        const around = document.rangeAt(start - 20, start + 20);
        if (then === 'format') await document.format(around);
        const fresh = client.openUri('untitled:fresh', document.text, kit.id);
        if (then === 'range') expect(await tokensOf(document, around)).toEqual(await tokensOf(fresh, around));
        if (then !== 'delta') continue;
        const delta = await document.ask('semanticTokens/full/delta', { previousResultId: resultId });
        [data, resultId] = [applyTokenEdits(data, delta.edits), delta.resultId];
        const tokens = decodeTokens(data, legend);
        expect(tokens, JSON.stringify(document.text)).toEqual(
          decodeTokens((await fresh.ask('semanticTokens/full')).data, legend),
        );
        expect(misplaced(tokens, document.text)).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

/** The tokens that are empty, pass the end of their line or overlap the next. */
function misplaced(tokens, text) {
  const lines = text.split(/\r\n?|\n/);
  return tokens.filter(({ line, character, length }, i) => {
    const limit = tokens[i + 1]?.line === line ? tokens[i + 1].character : lines[line].length;
    return length <= 0 || character + length > limit;
  });
}
