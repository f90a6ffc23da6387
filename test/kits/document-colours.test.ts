import { expect, onTestFinished, test } from 'vitest';
import { colour } from '../../server/src/highlight/colour.js';
import { addHighlighter, DocumentColours } from '../../server/src/kits/document-colours.js';
import { JSON_KIT } from '../../server/src/kits/json/kit.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';

const BIG = `[\n${'{"key": 12345},\n'.repeat(10_000)}0]`;

/** Colours whose highlighter counts the characters that it is asked to paint. */
function counted(text) {
  const work = { painted: 0 };
  const createHighlighter = (syntax) => {
    const inner = JSON_KIT.createHighlighter(syntax);
    return {
      affectedBy: (span) => inner.affectedBy?.(span) ?? [],
      paint(span, bag) {
        work.painted += span.end - span.start;
        inner.paint(span, bag);
      },
    };
  };
  const document = new EditorDocument(text);
  return { document, work, colours: new DocumentColours(document, { ...JSON_KIT, createHighlighter }) };
}

const listed = (document, { bag }) =>
  [...bag.getHighlights()].map(({ start, end, attributes }) => [document.slice(start, end), attributes]);

test('a span of an unpainted document costs that span, and nothing is painted twice', () => {
  const { colours, work } = counted(BIG);
  colours.refresh({ start: 80_000, end: 80_100 });
  expect(work.painted).toBeLessThan(120);
  colours.refresh();
  colours.refresh();
  expect(work.painted).toBe(BIG.length);
});

test('an edit costs the tokens around it', () => {
  const { document, colours, work } = counted(BIG);
  colours.refresh();
  work.painted = 0;
  document.insert(BIG.indexOf('123', 80_000), '9');
  colours.refresh();
  expect(work.painted).toBeGreaterThan(0);
  expect(work.painted).toBeLessThan(100);
});

test('what is still to be painted follows later edits', () => {
  const { document, colours } = counted(`[1,${' '.repeat(100)}2, 3, 4, 5, 6, 7, 8, 9]`);
  colours.refresh();
  document.replace(document.length - 2, document.length - 1, '"x"');
  colours.refresh({ start: 0, end: 1 });
  document.remove(3, 103);
  colours.refresh();
  expect(listed(document, colours).at(-1)).toEqual(['"x"', colour('string')]);
});

test("a plug-in paints over its kit's colours, also where it says that an edit reaches", () => {
  const { document, colours } = counted('[1, 2, 3, 4, 5, 6, 7, 8]');
  colours.refresh();
  const remove = addHighlighter('json', () => ({
    affectedBy: () => [{ start: 1, end: 2 }],
    paint: ({ start }, bag) =>
      start <= 1 && document.getText().includes('9') && bag.addRange(1, 2, { deprecated: true }),
  }));
  onTestFinished(addHighlighter('xml', () => ({ paint: (_, bag) => bag.addRange(1, 2, colour('macro')) })));
  colours.refresh();
  document.replace(22, 23, '9');
  colours.refresh();
  expect(listed(document, colours)[0]).toEqual(['1', { type: 'number', deprecated: true }]);
  remove();
  colours.refresh();
  expect(listed(document, colours)[0]).toEqual(['1', { type: 'number' }]);
});

test('a plug-in that throws is reported, and the others still paint', () => {
  const fail = () => {
    throw new Error('broken');
  };
  onTestFinished(addHighlighter(undefined, fail));
  onTestFinished(addHighlighter(undefined, () => ({ affectedBy: fail, paint: fail })));
  onTestFinished(addHighlighter(undefined, () => ({ paint: (_, bag) => bag.addRange(0, 1, colour('macro')) })));
  const document = new EditorDocument('[1]');
  const reports = [];
  const colours = new DocumentColours(document, JSON_KIT, ({ message }) => reports.push(message));
  colours.refresh();
  expect(listed(document, colours).map(([text]) => text)).toEqual(['[', '1']);
  expect(reports).toEqual(Array(3).fill("A plug-in's highlighter failed: broken"));
});
