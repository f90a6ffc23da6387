import { expect, test, vi } from 'vitest';
import { StyleReader } from '../../server/src/format/style/style-reader.js';
import { JAVA_KIT } from '../../server/src/kits/java/java-kit.js';
import { Syntax } from '../../server/src/syntax/syntax.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';

const LINE = 'int n = 1;\n';
const TOKENS_PER_LINE = 5;

/** Its learner gives each token a vote for its own text. */
function setUp(lineCount) {
  const document = new EditorDocument(LINE.repeat(lineCount));
  const syntax = Syntax.of(document, JAVA_KIT.formatter.language);
  let tokensRead = 0;
  const reader = new StyleReader({
    count({ runs }, tally) {
      for (const { first, end } of runs) {
        for (let token = first; token < end; token++, tokensRead++) tally.on('words').add(syntax.textOf(token));
      }
    },
    decide: () => ({ indentSize: 4 }),
  });
  const lines = (first, count) => ({ start: document.lineStart(first), end: document.lineStart(first + count) - 1 });
  const context = (tabWidth) => ({ isWholeDocument: false, tabWidth, usualTabWidth: 4 });
  return {
    document,
    costOf: (request) => {
      tokensRead = 0;
      request();
      return tokensRead;
    },
    range: (first, count) => reader.readAround(syntax, [lines(first, count)], context(undefined)).votes.on('words'),
    type: (line, tabWidth = undefined) => reader.readForKeystroke(syntax, lines(line, 1), context(tabWidth)),
  };
}

test('typing in a large file reads its style once, and then only the lines nearby', () => {
  const { document, costOf, type } = setUp(20_000);
  expect(costOf(() => type(10_000))).toBeGreaterThan(5000);
  const costs = Array.from({ length: 150 }, (_, i) => {
    document.insert(document.lineStart(10_000 + i), LINE);
    return costOf(() => type(10_000 + i));
  });
  expect(Math.max(...costs)).toBeLessThan(2000);
  expect(costs.filter((cost) => cost > 0).length).toBeLessThan(20);
});

test('typing a comment does not make the next key read the lines that it has hidden for a moment', () => {
  const { document, costOf, type } = setUp(20_000);
  type(10_000);
  const at = document.lineStart(10_000);
  document.insert(at, '/*');
  Syntax.of(document, JAVA_KIT.formatter.language).lex();
  document.insert(at + 2, '*/');
  expect(costOf(() => type(10_000))).toBe(0);
});

test('a range reuses what a key near it has read, but not for another tab width', () => {
  const { costOf, range, type } = setUp(20_000);
  type(10_000);
  expect(costOf(() => range(10_010, 5))).toBeLessThan(1000);
  expect(costOf(() => type(10_000, 2))).toBeGreaterThan(5000);
});

test('a key far away reads the lines around it', () => {
  const { costOf, type } = setUp(20_000);
  type(2000);
  expect(costOf(() => type(15_000))).toBeGreaterThan(5000);
});

test('every token outside the range votes once, whatever edits came between two requests', () => {
  const { document, range } = setUp(1000);
  expect(range(500, 10).total).toBe(990 * TOKENS_PER_LINE);
  document.insert(document.lineStart(20), 'long m = 2;\n');
  document.applyEdits([{ start: document.lineStart(600), end: document.lineStart(900), text: '' }]);
  for (let line = 0; line < 700; line += 7) {
    const votes = range(line, 1);
    expect([votes.total, votes.countOf('long')]).toEqual([700 * TOKENS_PER_LINE, 1]);
  }
});

test('the votes of tokens that a distant edit has turned into a comment are dropped', () => {
  const { document, range } = setUp(1000);
  document.insert(document.length, '// */\n');
  range(0, 1);
  document.insert(document.lineStart(1), '/*');
  expect(range(0, 1).countOf('int')).toBe(0);
});

test('after reading ahead, a key counts only the lines next to it, and learns the same', () => {
  const readKey = (readsAhead) => {
    const document = new EditorDocument(`class A {\n${'  void f() {\n    go(a,\n        b);\n  }\n'.repeat(2000)}}\n`);
    const { formatter } = JAVA_KIT;
    const caret = document.lineStart(4001);
    const options = { indentSize: 4, tabWidth: 4 };
    const steps = readsAhead ? [...formatter.readStyleInSteps(document, caret, options)].length : 0;
    const count = vi.spyOn(formatter.styleReader.learner, 'count');
    const request = { ranges: [{ start: caret, end: caret }], options };
    const { values } = formatter.resolveSettings(document, request, { text: '\n', caret });
    const tokens = count.mock.calls.flatMap(([{ runs }]) => runs).reduce((sum, { first, end }) => sum + end - first, 0);
    count.mockRestore();
    return { steps, tokens, values };
  };
  const [cold, ahead] = [readKey(false), readKey(true)];
  expect(ahead.values).toEqual(cold.values);
  expect(ahead.values.indentSize).toBe(2);
  expect(ahead.steps).toBeGreaterThan(5);
  expect(ahead.tokens).toBeLessThan(cold.tokens / 5);
});
