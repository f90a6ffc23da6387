import { describe, expect, it } from 'vitest';
import { JSON_KIT } from '../../../server/src/kits/json/kit.js';
import { Syntax } from '../../../server/src/syntax/syntax.js';
import { applyEdits } from '../../../server/src/text/edit.js';
import { EditorDocument } from '../../../server/src/text/editor-document.js';
import { MAX_NESTING } from '../../../server/src/util/limits.js';

const { formatter } = JSON_KIT;
const formatted = (text, options = {}) => applyEdits(text, formatter.getEdits(new EditorDocument(text), { options }));

describe('habits', () => {
  const data = { a: [{ b: 1 }], c: {} };

  it.each([1, 2, 3, 4, 8, '\t'])('keeps an indent of %j', (indent) => {
    const text = JSON.stringify(data, null, indent);
    expect(formatted(text)).toBe(text);
  });

  it('indents by two where the file shows nothing', () => {
    expect(formatted(JSON.stringify(data))).toBe(JSON.stringify(data, null, 2));
  });

  it('takes tight colons for a style only when there are many', () => {
    const members = (count) => `{\n${'  "a":1,\n'.repeat(count)}}`;
    expect(formatted(members(20))).toBe(members(20));
    expect(formatted(members(19))).toBe(members(19).replaceAll(':', ': '));
  });

  it('gives way to settings', () => {
    const options = { spaceBeforeColon: true, spaceInsideObjectBraces: true, spaceInsideArrayBrackets: false };
    expect(formatted('[\n  {"a": [ 1 ]}\n]', options)).toBe('[\n  { "a" : [1] }\n]');
    expect(formatted('{\n  "a":  1,\n  "bc": 2\n}', { alignment: 'strict' })).toBe('{\n  "a": 1,\n  "bc": 2\n}');
  });
});

it('opens up a document after a byte order mark, with its own line ends', () => {
  expect(formatted('\ufeff{"a":1}\r\n')).toBe('\ufeff{\r\n  "a": 1\r\n}\r\n');
});

it('gives each element of a long array a line when it opens up', () => {
  const data = { a: Array(40).fill(1) };
  expect(formatted(JSON.stringify(data))).toBe(JSON.stringify(data, null, 2));
});

describe('limits', () => {
  const nested = (depth, inside = '') => '['.repeat(depth) + inside + ']'.repeat(depth);

  it('formats the deepest nesting allowed, and names the limit beyond it', () => {
    expect(formatted(nested(MAX_NESTING)).split('\n')).toHaveLength(2 * MAX_NESTING - 1);
    expect(() => formatted(nested(MAX_NESTING + 1))).toThrow(/limit of 1,000 levels/);
  });

  it('recovers once the nesting is within the limit again', () => {
    const document = new EditorDocument('['.repeat(MAX_NESTING + 1));
    expect(() => formatter.getEdits(document)).toThrow(/limit/);
    document.replace(1, document.length, '1,2]');
    expect(applyEdits(document.getText(), formatter.getEdits(document))).toBe('[1, 2]');
  });

  it('does not open up a document beyond the size limit', () => {
    const text = nested(MAX_NESTING, `${'1, '.repeat(20_000)}1`);
    expect(formatted(text)).toBe(text);
  });
});

describe('the work of a keystroke', () => {
  const ROW = '  {"name": "kiln", "sizes": [1, 2]},\n';

  function workOf(rows, share, keys) {
    const document = new EditorDocument(`[\n${ROW.repeat(rows)}]\n`);
    const { work } = Syntax.of(document, formatter.language);
    formatter.getEdits(document);
    const before = { ...work };
    let caret = 1 + ROW.length * Math.floor(rows * share);
    for (const text of keys) {
      document.insert(caret++, text);
      const edits = formatter.getTypingEdits(document, { text, caret });
      document.applyEdits(edits);
      for (const edit of edits) caret += edit.text.length - (edit.end - edit.start);
    }
    return { lexed: work.lexed - before.lexed, parsed: work.parsed - before.parsed };
  }

  it.each([
    ['a member in the middle', 0.5, '\n{\n"a": [\n1\n]\n},\n'],
    ['an opening bracket at the top', 0, '{\n'],
    ['a closing bracket at the top', 0, '\n]\n'],
    ['a quote at the top', 0, '"\n'],
  ])('does not grow with the file for %s', (_, share, keys) => {
    const small = workOf(5_000, share, keys);
    expect(small.parsed).toBeGreaterThan(0);
    expect(workOf(50_000, share, keys)).toEqual(small);
  });

  it('is none in a minified line', () => {
    const document = new EditorDocument(`[\n${'1,'.repeat(10_000)}1]`);
    expect(formatter.getTypingEdits(document, { text: '\n', caret: 2 })).toEqual([]);
    expect(Syntax.of(document, formatter.language).work).toEqual({ lexed: 0, parsed: 0 });
  });
});

it('joins the edits of a huge minified document, with the same result', () => {
  const data = Array(300_000).fill(1);
  const text = JSON.stringify(data);
  const edits = formatter.getEdits(new EditorDocument(text));
  expect(edits.length).toBeLessThan(data.length / 2);
  expect(applyEdits(text, edits) === JSON.stringify(data, null, 2)).toBe(true);
});
