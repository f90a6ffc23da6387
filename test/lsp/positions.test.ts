import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Positions } from '../../server/src/lsp/documents/positions.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';

const WIDTH = {
  'utf-8': (text) => Buffer.byteLength(text),
  'utf-16': (text) => text.length,
  'utf-32': (text) => [...text].length,
};
const pieces = fc.array(fc.constantFrom('a', 'é', '€', '😀', '\ud800x', '\n', '\r\n', '\rx'), { maxLength: 30 });

test.each(Object.keys(WIDTH))(
  '%s positions agree with counting from the start of the line, in any order',
  (encoding) => {
    const property = fc.property(pieces, pieces, fc.array(fc.nat()), (old, parts, picks) => {
      const document = new EditorDocument(old.join(''));
      const positions = new Positions(document, encoding);
      positions.positionAt(document.length);
      document.replace(0, document.length, parts.join(''));
      for (const pick of picks) {
        const before = parts.slice(0, pick % (parts.length + 1)).join('');
        const lines = before.split(/\r\n?|\n/);
        const position = { line: lines.length - 1, character: WIDTH[encoding](lines.at(-1)) };
        if (pick % 2) expect(positions.positionAt(before.length)).toEqual(position);
        else expect(positions.offsetAt(position)).toBe(before.length);
      }
    });
    fc.assert(property, { seed: 1 });
  },
);

test('a position inside a character means its start', () => {
  const positions = new Positions(new EditorDocument('a😀b'), 'utf-8');
  expect([1, 2, 4, 5, 6, 99].map((character) => positions.offsetAt({ line: 0, character }))).toEqual([
    1, 1, 1, 3, 4, 4,
  ]);
});

test('many positions on one long line cost one pass over it', () => {
  const document = new EditorDocument('é'.repeat(10_000));
  let reads = 0;
  document.charCodeAt = () => (reads++, 0xe9);
  const positions = new Positions(document, 'utf-8');
  for (let offset = 0; offset <= 10_000; offset += 10) positions.positionAt(offset);
  expect(reads).toBe(10_000);
});
