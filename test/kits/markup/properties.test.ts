import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../server/src/text/edit.js';
import { htmlReader } from '../../corpus/html-reader.mjs';
import { xmlReader } from '../../corpus/xml-reader.mjs';
import { syntaxDifference } from '../../fuzz/snapshot.js';
import { syntaxOf } from '../../support/syntax.js';
import { inkOf } from '../../support/texts.js';
import { DOCUMENTS, EDITS, format, KITS, placed } from './support.js';

const READERS = { xml: xmlReader, html: htmlReader };

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: Number(process.env.RUNS ?? 200) });

describe.each(['xml', 'html'])('%s', (dialect) => {
  const kit = KITS[dialect];
  const whole = DOCUMENTS[dialect];
  const truncated = fc.tuple(whole, fc.nat()).map(([text, at]) => text.slice(0, at % (text.length + 1)));
  const holed = fc
    .tuple(whole, fc.array(EDITS, { minLength: 1, maxLength: 4 }))
    .map(([text, edits]) => edits.reduce((old, edit) => applyEdits(old, [placed(edit, old.length)]), text));
  const any = fc.oneof(whole, truncated, holed);
  const options = fc.constantFrom({}, { indentSize: 2 }, { useTabs: true, tabWidth: 4 }, { maxBlankLines: 0 });

  test('an independent parser reads the same data before and after', () => {
    const { read } = READERS[dialect];
    check(whole, options, (text, options) => {
      expect(read(format(kit, text, { options }), text)).toEqual(read(text));
    });
  });

  test('only whitespace changes, and a second run changes nothing', () => {
    check(any, options, (text, options) => {
      const once = format(kit, text, { options });
      expect(inkOf(once)).toBe(inkOf(text));
      expect(format(kit, once, { options })).toBe(once);
    });
  });

  test('CRLF gives the same result', () => {
    const withCrlf = (text) => text.replaceAll('\n', '\r\n');
    check(any, (text) => {
      expect(format(kit, withCrlf(`\n${text}`))).toBe(withCrlf(format(kit, `\n${text}`)));
    });
  });

  test('a range stays in its lines', () => {
    check(any, fc.nat(), fc.nat(60), (text, at, length) => {
      const start = at % (text.length + 1);
      const end = Math.min(text.length, start + length);
      const before = text.slice(0, start).replace(/.*$/, '');
      const after = text.slice(end).replace(/^.*/, '');
      const result = format(kit, text, { ranges: [{ start, end }] });
      expect(result.slice(0, before.length)).toBe(before);
      expect(result.slice(result.length - after.length)).toBe(after);
    });
  });

  test('a keystroke changes only blanks', () => {
    check(any, fc.nat(), fc.constantFrom('\n', '>'), (text, at, key) => {
      const { document } = syntaxOf(kit, text);
      const caret = (at % (text.length + 1)) + 1;
      document.insert(caret - 1, key);
      const edits = kit.formatter.getTypingEdits(document, { text: key, caret });
      for (const edit of edits) expect(document.slice(edit.start, edit.end) + edit.text).toMatch(/^[ \t]+$/);
    });
  });

  test('tokens and structure after edits equal a fresh pass', () => {
    check(any, fc.array(fc.tuple(EDITS, fc.nat(3), fc.nat()), { maxLength: 12 }), (text, steps) => {
      const syntax = syntaxOf(kit, text);
      const { document } = syntax;
      syntax.parseTo();
      for (const [edit, reading, offset] of steps) {
        document.applyEdits([placed(edit, document.length)]);
        if (reading === 1) syntax.tokenAt(offset % (document.length + 1));
        if (reading === 2) syntax.settle();
      }
      expect(syntaxDifference(syntax, syntaxOf(kit, document.getText()))).toBeUndefined();
    });
  });
});
