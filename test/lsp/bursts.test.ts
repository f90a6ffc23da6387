import fc from 'fast-check';
import { expect, test } from 'vitest';
import { absorbChanges, joinTyping } from '../../server/src/lsp/bursts.js';
import { OpenDocument } from '../../server/src/lsp/open-document.js';
import { frame, startClient } from '../support/client.js';

const URI = 'untitled:A.java';

const change = (line, character, text, deleted = 0) => ({
  range: { start: { line, character }, end: { line, character: character + deleted } },
  text,
});
const didChange = (version, contentChanges, uri = URI) => ({
  jsonrpc: '2.0',
  method: 'textDocument/didChange',
  params: { textDocument: { uri, version }, contentChanges },
});

test('typed characters are joined, except the last', () => {
  const keys = [...'abcd'].map((key, i) => change(3, 5 + i, key));
  expect(joinTyping(keys)).toEqual([change(3, 5, 'abc'), change(3, 8, 'd')]);
});

test.each(['utf-8', 'utf-16', 'utf-32'])('joined changes do what they do one by one, in %s', (encoding) => {
  const burst = fc
    .tuple(fc.nat(4), fc.nat(12), fc.array(fc.constantFrom(...'aaab;', 'if', '\n', '\r', 'é', '😀', '')), fc.nat(1))
    .map(([line, start, keys, deleted]) =>
      keys.map((key, i) => change(line, start + keys.slice(0, i).join('').length, key, i === 3 ? deleted : 0)),
    );
  const outcomeOf = (updates) => {
    const open = new OpenDocument({ uri: URI, languageId: 'java', version: 1, text: 'é😀 x\r\n\nint €;' }, encoding);
    for (const changes of updates) open.update(changes, 2);
    open.close();
    return [open.document.getText(), open.lastChange];
  };
  fc.assert(
    fc.property(fc.array(burst, { maxLength: 3 }), (bursts) => {
      expect(outcomeOf([bursts.flat()])).toEqual(outcomeOf(bursts.flat().map((one) => [one])));
    }),
    { seed: 8, numRuns: 500 },
  );
});

test('a message absorbs the insertions and the version of the next', () => {
  const message = didChange(2, [change(0, 0, 'a')]);
  expect(absorbChanges(message, didChange(3, [change(7, 0, '\n')]))).toBe(true);
  expect(message).toEqual(didChange(3, [change(0, 0, 'a'), change(7, 0, '\n')]));
});

test.each([
  ['a change to another document', didChange(3, [change(0, 1, 'b')], 'untitled:B.java')],
  ['a deletion', didChange(3, [change(0, 0, '', 1)])],
  ['a whole text', didChange(3, [{ text: 'b' }])],
  ['a malformed change', didChange(3, [change(0, -1, 'b')])],
  ['a change that is null', didChange(3, [null])],
  ['a change without parameters', { jsonrpc: '2.0', method: 'textDocument/didChange' }],
  ['a request', { ...didChange(3, [change(0, 1, 'b')]), id: 1 }],
])('%s stays a message of its own', (_, other) => {
  const message = didChange(2, [change(0, 0, 'a')]);
  expect([absorbChanges(message, other), absorbChanges(other, message)]).toEqual([false, false]);
  expect(message).toEqual(didChange(2, [change(0, 0, 'a')]));
});

test('keys that arrive in one piece are formatted as typed', async () => {
  const client = await startClient();
  client.openUri(URI, 'class A {\n    \n}\n', 'java');
  client.write([...'int n=1;'].map((key, i) => frame(didChange(i + 2, [change(1, 4 + i, key)]))).join(''));
  const edits = await client.request('textDocument/onTypeFormatting', {
    textDocument: { uri: URI },
    position: { line: 1, character: 12 },
    ch: ';',
    options: { tabSize: 4, insertSpaces: true },
  });
  expect(edits).toEqual([9, 10].map((column) => ({ range: change(1, column, '').range, newText: ' ' })));
});
