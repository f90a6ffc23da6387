import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { EditorDocument, formatDocument, type DocumentFormatOptions } from '../../server/src/index.js';

const options = { tabSize: 2, insertSpaces: true };
const at = (line, character) => ({ line, character });
const open = (text, uri = 'file:///A.java', languageId = 'java') => TextDocument.create(uri, languageId, 1, text);
const formatted = (document, request: DocumentFormatOptions = {}) =>
  TextDocument.applyEdits(document, formatDocument(document, { options, ...request }));

test('gives edits in the positions of the document, which stays as it is', () => {
  const document = open('class A {\r\n  String s = "😀"+1;\r\n}\r\n');
  expect(formatDocument(document, { options })).toEqual([
    { range: { start: at(1, 17), end: at(1, 17) }, newText: ' ' },
    { range: { start: at(1, 18), end: at(1, 18) }, newText: ' ' },
  ]);
  expect(document.getText()).toContain('"+1');
});

test('a range is widened to its lines, whichever end comes first', () => {
  const range = { start: at(1, 3), end: at(1, 1) };
  expect(formatted(open('class A {\nint a=1;\nint b=2;\n}\n'), { range })).toBe(
    'class A {\n  int a = 1;\nint b=2;\n}\n',
  );
});

test('follows a document through its changes, key by key', () => {
  const document = open('class A {\n}\n');
  const change = (range, text) => TextDocument.update(document, [{ range, text }], document.version + 1);
  const type = (place, text, position) => {
    change({ start: place, end: place }, text);
    const edits = formatDocument(document, { options, ch: text.at(-1), position });
    for (const { range, newText } of edits.toReversed()) change(range, newText);
  };
  type(at(0, 9), '\n', at(1, 0));
  expect(document.getText()).toBe('class A {\n  \n}\n');
  type(at(1, 2), 'int a=1;', at(1, 10));
  expect(document.getText()).toBe('class A {\n  int a = 1;\n}\n');
});

test('settings outrank the options, for keys too, and hold for one call', () => {
  const document = open('class A {\nint a;\n}\n');
  const settings = { indentSize: 3 };
  expect(formatted(document, { settings })).toBe('class A {\n   int a;\n}\n');
  expect(formatted(document, { settings, ch: ';', position: at(1, 6) })).toBe('class A {\n   int a;\n}\n');
  expect(formatted(document)).toBe('class A {\n  int a;\n}\n');
});

test('the language is the one named, else that of the file name, else the language id', () => {
  expect(formatted(open('[1,2]', 'file:///a.json', 'plaintext'))).toBe('[1, 2]');
  expect(formatted(open('[1,2]', 'untitled:1', 'jsonc'))).toBe('[1, 2]');
  expect(formatted(open('[1,2]', 'file:///a.json'), { language: 'plaintext' })).toBe('[1,2]');
});

test('takes an EditorDocument too', () => {
  expect(formatDocument(new EditorDocument('[1,2]', { languageId: 'json' }))).toEqual([
    { range: { start: at(0, 3), end: at(0, 3) }, newText: ' ' },
  ]);
});

test.each([
  ['needs a TextDocument', 'text', {}],
  ['There is no language "rust"', open('', 'file:///a.rs', 'rust'), {}],
  ['options.tabSize must be', open(''), { options: { tabSize: 0 } }],
  ['position is missing', open(';'), { ch: ';' }],
  ['Line -1', open(''), { range: { start: at(-1, 0), end: at(0, 0) } }],
  ['no setting named "indent"', open(''), { settings: { indent: 2 } }],
])('says "%s"', (message, document, request) => {
  expect(() => formatDocument(document as never, request as never)).toThrow(message);
});
