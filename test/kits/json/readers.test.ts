import { describe, expect, it } from 'vitest';
import { DocumentColours } from '../../../server/src/kits/document-colours.js';
import { JSON5_KIT, JSON_KIT } from '../../../server/src/kits/json/kit.js';
import { EditorDocument } from '../../../server/src/text/editor-document.js';
import { syntaxOf } from '../../support/syntax.js';

it('colours keys, values and comments', () => {
  const text = '{"a": ["b", -1.5e3, true, null, 01], /* c */ "d": "e';
  const colours = new DocumentColours(new EditorDocument(text), JSON_KIT);
  colours.refresh();
  const highlights = [...colours.bag.getHighlights(0, text.length)];
  expect(highlights.map(({ start, end, attributes }) => [text.slice(start, end), attributes.type])).toEqual([
    ['"a"', 'property'],
    ['"b"', 'string'],
    ['-1.5e3', 'number'],
    ['true', 'keyword'],
    ['null', 'keyword'],
    ['/* c */', 'comment'],
    ['"d"', 'property'],
    ['"e', 'string'],
  ]);
});

it('folds containers, comments and regions that span lines', () => {
  const text = '// a\n// b\n{\n// #region Sizes\n"c": [1],\n// #endregion\n/* d\n*/\n"e": [\n2\n}';
  const folds = JSON_KIT.folds(syntaxOf(JSON_KIT, text)).map(({ start, end, ...rest }) => [
    text.slice(start, end),
    rest,
  ]);
  expect(folds).toEqual([
    ['// a\n// b', { kind: 'comment' }],
    [text.slice(text.indexOf('{')), { keepsLastLine: true }],
    ['// #region Sizes\n"c": [1],\n// #endregion', { kind: 'region', description: 'Sizes' }],
    ['/* d\n*/', { kind: 'comment' }],
    ['[\n2', { keepsLastLine: false }],
  ]);
});

it('folds front matter and a string of several lines, but not as comments', () => {
  const text = '---\na: 1\n---\n"b\\\nc"';
  expect(JSON5_KIT.folds(syntaxOf(JSON5_KIT, text))).toEqual([
    { start: 0, end: text.indexOf('\n"b') },
    { start: text.indexOf('"b'), end: text.length },
  ]);
});

describe('symbols', () => {
  function outlineOf(text) {
    const show = ({ name, kind, start, end, children }) => [name, kind, text.slice(start, end), ...children.map(show)];
    return JSON_KIT.symbols(syntaxOf(JSON_KIT, text)).map(show);
  }

  it('name members by key and elements by index', () => {
    expect(outlineOf('{"a": [1, {"": null}], "b": /* c */ true, "d": }')).toEqual([
      [
        'a',
        'array',
        '"a": [1, {"": null}]',
        ['0', 'number', '1'],
        ['1', 'object', '{"": null}', ['""', 'null', '"": null']],
      ],
      ['b', 'boolean', '"b": /* c */ true'],
      ['d', 'property', '"d"'],
    ]);
  });

  it('list each record of JSON Lines', () => {
    expect(outlineOf('{}\n[]')).toEqual([
      ['0', 'object', '{}'],
      ['1', 'array', '[]'],
    ]);
  });

  it('keep the outer levels of a huge document', () => {
    const [first, last] = JSON_KIT.symbols(syntaxOf(JSON_KIT, `{"a": [${'1,'.repeat(20_000)}], "b": 2}`));
    expect([first.children.length, last.name, last.detail]).toEqual([9_998, 'b', '2']);
  });
});

it.each([
  ['{"a": [1, 2,], /* b */ "c": {},}\n{}', []],
  ['', []],
  ['{"a": [1}', [['[', 'This "[" is never closed.']]],
  ['[1]]', [[']', 'This "]" closes nothing.']]],
  ['["a\n]', [['"a', 'This string is not closed on its line.']]],
  ['1 /* a', [['/*', 'This comment is never closed.']]],
  ['{a: 1}', [['a', 'A key must be a string in double quotes.']]],
  ['[NaN]', [['NaN', 'This is not a JSON value.']]],
  ['{[]}', [['[', 'A key is missing before this "[".']]],
  ['["a": 1]', [['"a"', 'This key is not in an object.']]],
  ['{"a" 1}', [['"a"', 'A colon is missing after this key.']]],
  ['{"a": }', [[':', 'A value is missing after this.']]],
  ['[1,, 2]', [[',', 'A value is missing after this.']]],
  ['{"a": 1 "b": 2}', [['1', 'A comma is missing after this.']]],
])('reports the problems of %j', (text, expected) => {
  const problems = JSON_KIT.problems(syntaxOf(JSON_KIT, text));
  expect(problems.map(({ start, end, message }) => [text.slice(start, end), message])).toEqual(expected);
});
