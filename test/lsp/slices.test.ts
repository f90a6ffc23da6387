import { describe, expect, test } from 'vitest';
import { parseJsonParts, toJsonInSteps } from '../../server/src/lsp/json-steps.js';
import { complete } from '../../server/src/util/steps.js';
import { frame, startClient } from '../support/client.js';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('');
const LARGE = {
  'A.java': `class A {\n${lines(1500, (i) => `    int m${i}(int a) {\n        return a + ${i};\n    }\n`)}}\n`,
  'a.json': `{\n${lines(1500, (i) => `    "k${i}": {\n        "a": ${i}\n    },\n`)}    "z": 0\n}\n`,
  'a.xml': `<a>\n${lines(1500, (i) => `    <b id="${i}">\n        <c/>\n    </b>\n`)}</a>\n`,
};
const LONG_REQUESTS = ['semanticTokens/full', 'foldingRange', 'documentSymbol'];
const START = { line: 0, character: 0 };

/** Sends the messages in one piece, so that each is waiting when the one before it starts. */
async function sendTogether(client, ...messages) {
  client.write(messages.map(frame).join(''));
  const answers = [];
  for (let left = messages.filter(({ id }) => id).length; left > 0; left--) {
    answers.push(await client.next(({ id }) => typeof id === 'string'));
  }
  return answers;
}

const ask = (id, { uri }, method, params = {}) => ({
  id,
  method: `textDocument/${method}`,
  params: { textDocument: { uri }, ...params },
});
const insert = ({ uri }, text) => ({
  method: 'textDocument/didChange',
  params: { textDocument: { uri, version: 2 }, contentChanges: [{ range: { start: START, end: START }, text }] },
});

describe.each(Object.entries(LARGE))('in a large %s', (name, text) => {
  test('a key overtakes colours, folds and symbols, which are still answered in full', async () => {
    const client = await startClient();
    const document = client.open(name, text);
    const key = ask('key', document, 'onTypeFormatting', { position: { line: 1, character: 0 }, ch: '\n' });
    const [first, ...others] = await sendTogether(client, ...LONG_REQUESTS.map((id) => ask(id, document, id)), key);
    expect(first).toMatchObject({ id: 'key', result: expect.any(Array) });
    const results = Object.fromEntries(others.map(({ id, result }) => [id, result]));
    expect(results.foldingRange).toHaveLength(1501);
    expect(JSON.stringify(results.documentSymbol).split('"name"').length).toBeGreaterThan(1500);
    const { data } = results['semanticTokens/full'];
    const lastLine = data.reduce((line, delta, i) => (i % 5 === 0 ? line + delta : line), 0);
    expect(lastLine).toBeGreaterThanOrEqual(4499);
  });

  test('a change ends them with ContentModified', async () => {
    const client = await startClient();
    const document = client.open(name, text);
    const answers = await sendTogether(
      client,
      ...LONG_REQUESTS.map((id) => ask(id, document, id)),
      insert(document, '\n'),
    );
    expect(answers.map(({ error }) => error?.code)).toEqual([-32801, -32801, -32801]);
    expect((await document.ask('foldingRange'))[0].startLine).toBe(1);
  });
});

test('a small document is answered in order, whatever follows', async () => {
  const client = await startClient();
  const document = client.open('a.json', '{\n"a": 1,\n"b": 2\n}');
  const [answer] = await sendTogether(client, ask('folds', document, 'foldingRange'), insert(document, '\n'));
  expect(answer.result).toEqual([{ startLine: 0, endLine: 2 }]);
});

test('a request that has begun can be cancelled, and so ends with its document', async () => {
  const client = await startClient();
  const text = LARGE['A.java'].repeat(20);
  const [one, other] = [client.open('A.java', text), client.open('A.java', text)];
  client.write(frame(ask('one', one, 'semanticTokens/full')) + frame(ask('other', other, 'semanticTokens/full')));
  await client.idle();
  client.notify('$/cancelRequest', { id: 'one' });
  other.close();
  expect((await client.next(({ id }) => id === 'one')).error.code).toBe(-32800);
  expect((await client.next(({ id }) => id === 'other')).error.code).toBe(-32801);
});

test('shutdown waits for the answers that are owed', async () => {
  const client = await startClient();
  const document = client.open('A.java', LARGE['A.java']);
  const answers = await sendTogether(client, ask('folds', document, 'foldingRange'), { id: 'end', method: 'shutdown' });
  expect(answers.map(({ id, error }) => error ?? id)).toEqual(['folds', 'end']);
});

test.each(['/*', '{'])('after %s at the top and its removal, the colours are as before', async (typed) => {
  const document = (await startClient()).open('A.java', LARGE['A.java']);
  const before = await document.ask('semanticTokens/full');
  document.replace(10, 10, typed);
  await document.ask('semanticTokens/full');
  document.replace(10, 10 + typed.length, '');
  const cutShort = document.ask('semanticTokens/full').catch(() => null);
  await document.client.idle();
  document.replace(0, 0, ' ');
  document.replace(0, 1, '');
  await cutShort;
  expect((await document.ask('semanticTokens/full')).data).toEqual(before.data);
});

test('JSON that is written in steps equals JSON that is written at once', () => {
  const numbers = Array.from({ length: 10_000 }, (_, i) => [0, 9, 10, i, 2 ** 32 - 1][i % 5]);
  const tree = Array.from({ length: 500 }, (_, i) => ({
    gone: undefined,
    name: `"é😀${i}`,
    children: [{ a: [] }, null],
  }));
  const steps = toJsonInSteps({ data: Uint32Array.from(numbers), none: new Uint32Array(0), tree });
  expect([steps.next().done, steps.next().done, steps.next().done]).toEqual([false, false, false]);
  expect(parseJsonParts(complete(steps))).toStrictEqual(JSON.parse(JSON.stringify({ data: numbers, none: [], tree })));
});
