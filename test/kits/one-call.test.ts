import { expect, it, onTestFinished } from 'vitest';
import { addHighlighter, format, Formatter, highlight } from '../../server/src/index.js';

const text = '[\n[1,2],\n[3,4]\n]';

it('formats a range given by offsets or by positions', () => {
  const lines = { start: { line: 2, character: 1 }, end: { line: 2, character: 99 } };
  for (const range of [{ start: 10, end: 11 }, lines]) {
    expect(format(text, { language: 'json', range, settings: { indentSize: 2 } })).toBe('[\n[1,2],\n  [3, 4]\n]');
  }
});

it("lets the call's settings outrank the formatter's", () => {
  Formatter.getFormatter('json').setShiftWidth(6);
  onTestFinished(() => Formatter.getFormatter('json').setShiftWidth(undefined));
  expect(format('[\n1\n]', { language: 'json', settings: { indentSize: 1 } })).toBe('[\n 1\n]');
});

it.each([
  [{ language: 'cobol' }, /no language "cobol". Known: .*java, json/],
  [undefined, /language is missing/],
  [{ language: 'json', settings: { indent: 2 } }, /no setting named "indent"/],
  [{ language: 'json', settings: { indentSize: 0 } }, /indentSize cannot be 0/],
  [{ language: 'json', range: { start: 3, end: 2 } }, /reversed/],
  [{ language: 'json', range: { start: 0, end: 99 } }, /Offset 99 is out of range/],
  [{ language: 'json', range: { start: { line: -1, character: 0 }, end: 1 } }, /Line -1 is out of range/],
])('refuses %j', (options, message) => expect(() => format(text, options)).toThrow(message));

it("highlights, with a plug-in's colours laid over the kit's", () => {
  onTestFinished(addHighlighter('json', () => ({ paint: (_, bag) => bag.addRange(1, 2, { deprecated: true }) })));
  expect(highlight('[1, "a"]', { language: 'json' })).toEqual([
    { start: 1, end: 2, attributes: { type: 'number', deprecated: true } },
    { start: 4, end: 7, attributes: { type: 'string' } },
  ]);
  expect([highlight('', { language: 'java' }), highlight('a', { language: 'plaintext' })]).toEqual([[], []]);
  expect(() => highlight(1, { language: 'java' })).toThrow(/must be a string/);
});
