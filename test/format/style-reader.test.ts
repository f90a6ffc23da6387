import { expect, test, vi } from 'vitest';
import { StyleReader } from '../../server/src/format/style/style-reader.js';
import { JAVA_KIT } from '../../server/src/kits/java/java-kit.js';
import { Syntax } from '../../server/src/syntax/syntax.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';

const LINE = 'int n = 1;\n';

function setUp(lineCount) {
  const document = new EditorDocument(LINE.repeat(lineCount));
  const syntax = Syntax.of(document, JAVA_KIT.formatter.language);
  const learn = vi.fn(() => ({}));
  const reader = new StyleReader(learn);
  const lines = (first, count) => ({ start: document.lineStart(first), end: document.lineStart(first + count) - 1 });
  return {
    document,
    learn,
    formatRange: (first, count) => reader.readAround(syntax, [lines(first, count)], undefined),
    type: (line, tabWidth = undefined) => reader.readForKeystroke(syntax, lines(line, 1), tabWidth),
  };
}

test('a keystroke reuses what a range near it has read', () => {
  const { learn, formatRange, type } = setUp(5000);
  expect(formatRange(2000, 50)).toBe(type(2100));
  expect(learn).toHaveBeenCalledTimes(1);
});

test('a keystroke reads again far away, with another tab width, or after much has changed', () => {
  const { document, learn, type } = setUp(5000);
  type(2000);
  type(4000);
  type(4000, 2);
  document.insert(0, LINE.repeat(50));
  type(4000, 2);
  expect(learn).toHaveBeenCalledTimes(4);
});

test('a keystroke does not make do with the little that a range has left to read', () => {
  const { learn, formatRange, type } = setUp(100);
  formatRange(0, 99);
  type(50);
  expect(learn).toHaveBeenCalledTimes(2);
});
