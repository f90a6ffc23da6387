import { describe, expect, test } from 'vitest';
import { explainLine } from '../../server/src/format/api/explain-line.js';
import '../../server/src/kits/all.js';
import { getKits } from '../../server/src/index.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';

const LEARNED = { setting: 'indentSize', value: '2', origin: 'learned from the file' };

/** Each line of a document, its rule, the line that it hangs from, and the source of its width. */
const DOCUMENTS = {
  xml: [
    ['<a>', 'at the top level'],
    ['  <b c="1"', 'a child of an element', 0, LEARNED],
    ['     d="2"', 'a row that its author put under the first attribute', 1],
    ['e="3"', 'a row of attributes, like the one above', 2],
    ['>', 'the end of a tag, under its start', 1],
    ['    <f', 'a child of an element', 1, LEARNED],
    ['g="1"/>', 'a row of attributes, one level in', 5, LEARNED],
    ['    <h', 'a child of an element', 1, LEARNED],
    ['i="1"', 'a first row of attributes, like the one below', 9],
    ['        j="2"/> <!-- one -->', 'a row that keeps its distance from its tag', 7],
    ['                <!-- two -->', 'a comment that goes on from a trailing one', 9],
    ['    <k l="1"', 'a child of an element', 1, LEARNED],
    ['m="2">salt', 'a row of attributes, under the first', 11],
    [' stone</k>', 'none: the whitespace before the line is data'],
    ['<!--    <n/>-->', 'commented out at the margin'],
    ['  </b>', 'an end tag, under its start tag', 1],
    ['</a>', 'an end tag, under its start tag', 0],
  ],
  html: [
    ['<body>', 'at the top level'],
    [
      '<main>',
      'a child of an element that does not indent',
      0,
      { ...LEARNED, setting: 'unindentedElements', value: 'body' },
    ],
    ['  <p>salt', 'a child of an element', 1, LEARNED],
    ['     and stone</p>', "text that goes on from its start tag's line", 2],
    ['  <script>', 'a child of an element', 1, LEARNED],
    ['    f();', 'content that moves with its start tag', 4],
    ['  </script>', 'content that moves with its start tag', 4],
    ['  <ul>', 'a child of an element', 1, LEARNED],
    ['    {% for a in b %}', "a line among a template's statements", 7, LEARNED],
    ['      <li>a</li>', "a line among a template's statements", 8],
    ['    {% endfor %}', "a line among a template's statements", 7, LEARNED],
    ['  </ul>', 'an end tag, under its start tag', 7],
    ['  <!-- one', 'a child of an element', 1, LEARNED],
    ['       two -->', 'none: the line is inside a comment that starts on line 13'],
  ],
  json: [
    ['{', 'at the top level'],
    ['  "a": [1,', 'an element of an object or array', 0, LEARNED],
    ['        2],', 'aligned by the author', 1, { setting: 'alignment', value: 'keep', origin: 'default' }],
    ['//  "b": 1,', 'commented out at the margin'],
    ['  "c":', 'an element of an object or array', 0, LEARNED],
    ['1', 'a value below its key', 4, LEARNED],
    [', "d":', 'a leading comma, which keeps its distance from the bracket', 0],
    ['{}', 'a bracket, level with its key', 6],
    ['}', "a closing bracket, under its opener's line", 0],
  ],
};

const explain = (language, text, line, request = {}) =>
  explainLine(getKits().find(({ id }) => id === language).formatter, new EditorDocument(text), line, request);

describe.each(Object.entries(DOCUMENTS))('%s', (language, rows) => {
  const text = rows.map(([line]) => `${line as string}\n`).join('');
  test.each(rows.map((row, line) => [row[0], line]))('explains %j', (_, line) => {
    const { rule, anchorLine, width } = explain(language, text, line);
    const [, ...expected] = rows[line];
    expect([rule, anchorLine, width]).toEqual([expected[0], expected[1], expected[2]]);
  });
});

test('a configured continuation indent is named as the width of a row', () => {
  expect(explain('xml', '<a b="1"\nc="2"/>\n', 1, { settings: { continuationIndent: 6 } })).toMatchObject({
    rule: 'a row of attributes, by the continuation indent',
    indent: 6,
    width: { setting: 'continuationIndent', value: '6' },
  });
});
