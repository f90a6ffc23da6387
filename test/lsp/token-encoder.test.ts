import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PositionsBag } from '../../server/src/highlight/positions-bag.js';
import { colour } from '../../server/src/highlight/colour.js';
import { Positions } from '../../server/src/lsp/documents/positions.js';
import { TokenEncoder } from '../../server/src/lsp/features/token-encoder.js';
import { TokenLegend } from '../../server/src/lsp/features/token-legend.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import { complete } from '../../server/src/util/steps.js';
import { applyTokenEdits } from '../support/tokens.js';

function encoderOf(text, encoding = 'utf-16') {
  const document = new EditorDocument(text);
  const bag = new PositionsBag(document, true);
  return {
    document,
    bag,
    encoder: new TokenEncoder(document, bag, new Positions(document, encoding), new TokenLegend()),
  };
}

test('under any changes of the text and the bag, the edits lead to what the whole bag encodes to', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\r', '\n'), maxLength: 12 });
  const step = fc.tuple(fc.constantFrom('edit', 'add', 'add', 'remove', 'step', 'update'), fc.nat(99), fc.nat(6), text);
  const encodings = fc.constantFrom('utf-8', 'utf-16', 'utf-32');
  const property = fc.property(encodings, fc.array(step, { maxLength: 60, size: 'max' }), (encoding, steps) => {
    const { document, bag, encoder } = encoderOf('aaaa\r\naaaa\naaaaaaaa', encoding);
    let data = [];
    for (const [action, at, length, inserted] of steps) {
      const start = at % (document.length + 1);
      const end = Math.min(start + length, document.length);
      if (action === 'edit') document.replace(start, end, inserted);
      if (action === 'add') bag.addRange(start, end, [colour('string'), colour('class', 3), { other: true }][at % 3]);
      if (action === 'remove') bag.removeHighlights(start, end, at % 2 === 0);
      if (action === 'step') encoder.update(length + 1).next();
      if (action !== 'update') continue;
      complete(encoder.update(length + 1));
      const edits = encoder.takeEdits().map((edit) => ({ ...edit, data: [...edit.data] }));
      data = applyTokenEdits(data, edits);
      expect(data).toEqual([...complete(encoder.encodeSpan({ start: 0, end: document.length }))]);
      if (at % 3 === 0) expect([...encoder.takeAll()]).toEqual(data);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('an edit costs the tokens around it, even in a document of one line', () => {
  const { document, bag, encoder } = encoderOf('1 '.repeat(50_000));
  for (let start = 0; start < document.length; start += 2) bag.addRange(start, start + 1, colour('number'));
  complete(encoder.update());
  encoder.takeAll();
  let read = 0;
  const forEach = bag.forEach.bind(bag);
  bag.forEach = (start, end, visit) => ((read += end - start), forEach(start, end, visit));
  document.insert(50_000, '  ');
  complete(encoder.update());
  expect(encoder.takeEdits()).toMatchObject([{ start: 125_000, deleteCount: 5 }]);
  expect(read).toBeLessThan(20);
});
