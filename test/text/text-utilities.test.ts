import { expect, it } from 'vitest';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import { TextUtilities } from '../../server/src/text/text-utilities.js';

it.each([
  ['foo.b|ar()', 'bar'],
  ['foo|.bar', 'foo'],
  ['|a_$1 b', 'a_$1'],
  ['a |+ b', ''],
  ['x 𝒳é|𝒴😀', '𝒳é𝒴'],
  ['x \ud835|\udcb3y', '𝒳y'],
  ['a\nb|', 'b'],
  ['|', ''],
])('finds the word in %j', (marked, word) => {
  expect(TextUtilities.getWord(new EditorDocument(marked.replace('|', '')), marked.indexOf('|'))).toBe(word);
});

it('finds the bounds, blanks and indent of rows', () => {
  const document = new EditorDocument('a\r\n \tb c \r\n  \n');
  const facts = (offset) => [
    TextUtilities.getRowStart(document, offset),
    TextUtilities.getRowFirstNonWhite(document, offset),
    TextUtilities.getRowLastNonWhite(document, offset),
    TextUtilities.getRowEnd(document, offset),
    TextUtilities.getRowIndent(document, offset, 4),
    TextUtilities.isRowWhite(document, offset),
  ];
  expect(facts(0)).toEqual([0, 0, 0, 1, 0, false]);
  expect(facts(10)).toEqual([3, 5, 7, 9, 4, false]);
  expect(facts(12)).toEqual([11, -1, -1, 13, -1, true]);
  expect(facts(14)).toEqual([14, -1, -1, 14, -1, true]);
});

it('maps between offsets and columns across tabs', () => {
  const document = new EditorDocument('\na\tb\n');
  expect([1, 2, 3, 4].map((offset) => TextUtilities.getVisualColumn(document, offset, 4))).toEqual([0, 1, 4, 5]);
  expect([0, 1, 3, 4, 9].map((column) => TextUtilities.getOffsetAtColumn(document, 1, column, 4))).toEqual([
    1, 2, 2, 3, 4,
  ]);
});

it('measures text from a start column, by code point', () => {
  expect(TextUtilities.getTextWidth('\tx', 8, 6)).toBe(3);
  expect(TextUtilities.getTextOffset('\tx', 2, 8, 6)).toBe(1);
  expect(TextUtilities.getTextWidth('😀x', 8)).toBe(2);
  expect(TextUtilities.getTextOffset('😀x', 1, 8)).toBe(2);
});

it('refuses bad input', () => {
  expect(() => TextUtilities.getWordStart(new EditorDocument('a'), 2)).toThrow('out of range');
  expect(() => TextUtilities.getTextWidth('a', 0)).toThrow('Tab size 0');
  expect(() => TextUtilities.getTextOffset('a', -1, 4)).toThrow('Column -1');
});
