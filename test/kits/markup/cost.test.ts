import { describe, expect, test } from 'vitest';
import { LimitError, MAX_NESTING } from '../../../server/src/util/limits.js';
import { syntaxOf } from '../../support/syntax.js';
import { format, KITS } from './support.js';

/** The tokens lexed, parsed and linked for some keys typed after `marker`, in a document that has been read once. */
function workOfTyping(kit, text, marker, keys) {
  const syntax = syntaxOf(kit, text);
  const { document, work, tree } = syntax;
  syntax.parseTo();
  let caret = text.indexOf(marker) + marker.length;
  const before = work.lexed + work.parsed;
  for (const key of keys) {
    document.insert(caret++, key);
    const edits = kit.formatter.getTypingEdits(document, { text: key, caret });
    document.applyEdits(edits);
    for (const { start, end, text } of edits.toReversed()) if (start <= caret) caret += text.length - (end - start);
  }
  return work.lexed + work.parsed - before + tree.count - syntax.tokens.indexAt(caret);
}

describe.each(['xml', 'html'])('%s', (dialect) => {
  const kit = KITS[dialect];

  test.each([0, 0.5])('typing costs the same under 10,000 and 100,000 children, %d of the way down', (share) => {
    const [small, large] = [10_000, 100_000].map((count) => {
      const children = (part) => '  <item id="1">salt</item>\n'.repeat(count * part);
      const text = `<root>\n${children(share)}  <here/>\n${children(1 - share)}</root>\n`;
      return workOfTyping(kit, text, '<here/>', '\n<open>\n<leaf/>\n</open>\n');
    });
    expect(large).toBe(small);
    expect(large).toBeLessThan(20_000);
  });

  test('typing costs the same in a script of 20,000 and 100,000 lines', () => {
    const [small, large] = [20_000, 100_000].map((count) =>
      workOfTyping(kit, `<script>\nhere\n${'f(a < 1);\n'.repeat(count)}</script>`, 'here', '\ng();\n'),
    );
    expect(large).toBe(small);
  });

  test.each([
    ['100,000 `<` in a row', '<'.repeat(100_000)],
    ['an unclosed comment of 500,000 lines', `<!--${' a \n'.repeat(500_000)}`],
    ['50,000 stray end tags', '</a>\n'.repeat(50_000)],
    ['100,000 opening braces', '{{'.repeat(50_000)],
  ])('%s stay as they are, and are read once', (_, text) => {
    const syntax = syntaxOf(kit, text);
    expect(kit.formatter.getEdits(syntax.document)).toEqual([]);
    expect(syntax.work).toEqual({ lexed: syntax.tokens.count, parsed: syntax.tokens.count });
  });

  test('nesting is formatted up to the limit, and refused beyond it', () => {
    const nested = (depth) => '<div>\n'.repeat(depth);
    const options = { indentSize: 2 };
    expect(format(kit, nested(MAX_NESTING), { options })).toContain(`\n${'  '.repeat(MAX_NESTING - 1)}<div>`);
    expect(() => format(kit, nested(MAX_NESTING + 1))).toThrow(LimitError);
  });
});

test('thousands of HTML elements without end tags do not nest', () => {
  const rows = '<tr><td><div><font>a\n'.repeat(5000);
  expect(format(KITS.html, `<table>\n${rows}`)).toBe(`<table>\n${rows.replaceAll('<tr>', '    <tr>')}`);
});

describe('an XML range', () => {
  const items = (count) => '  <item id="1">salt</item>\n'.repeat(count);
  const rangeOf = ({ document }) => ({ ranges: [{ start: document.lineStart(1), end: document.lineEnd(1) }] });

  test('costs the same above 10,000 and 100,000 children', () => {
    const [small, large] = [10_000, 100_000].map((count) => {
      const syntax = syntaxOf(KITS.xml, `<root>\n<here/>\n${items(count)}  <p>a <b>b</b></p>\n</root>\n`);
      expect(KITS.xml.formatter.getEdits(syntax.document, rangeOf(syntax))).toHaveLength(1);
      syntax.document.insert(7, '<new/>');
      expect(KITS.xml.formatter.getEdits(syntax.document, rangeOf(syntax))).toHaveLength(1);
      return [syntax.work.parsed, syntax.tree.count, syntax.tokens.flatCount];
    });
    expect(large).toEqual(small);
  });

  test.each([10, 80, 200])('sees text that stands %d children before or after it', (count) => {
    const children = '<b/>\n'.repeat(count);
    for (const content of [`text\n${children}<here/>\n`, `<here/>\n${children}text\n`]) {
      const text = `<root>\n${items(500)}  <p>\n${content}</p>\n${items(500)}</root>\n`;
      const start = text.indexOf('<here');
      const { document } = syntaxOf(KITS.xml, text);
      expect(KITS.xml.formatter.getEdits(document, { ranges: [{ start, end: start + 1 }] })).toEqual([]);
    }
  });

  test('still sees text that comes and goes far below it', () => {
    const syntax = syntaxOf(KITS.xml, `<root>\n<here/>\n${items(5000)}</root>\n`);
    const { document } = syntax;
    const editCount = () => KITS.xml.formatter.getEdits(document, rangeOf(syntax)).length;
    const at = document.length - '</root>\n'.length;
    expect(editCount()).toBe(1);
    document.insert(at, 'late');
    expect(editCount()).toBe(0);
    document.replace(at, at + 4, '');
    expect(editCount()).toBe(1);
  });
});
