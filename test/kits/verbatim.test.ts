import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MergeConflicts } from '../../server/src/format/guards/merge-conflicts.js';
import { EditorDocument, format, getKits, Syntax } from '../../server/src/index.js';
import { syntaxDifference } from '../fuzz/snapshot.js';

const kitOf = (language) => getKits().find(({ id }) => id === language);
const syntaxOf = (language, text) => Syntax.of(new EditorDocument(text), kitOf(language).formatter.language);
const unindented = (text) => text.replace(/^ +/gm, '');
const conflict = (ours, theirs, base) =>
  `<<<<<<< HEAD\n${ours}\n${base ? `||||||| it's the {base\n${base}\n` : ''}=======\n${theirs}\n>>>>>>> topic/a,b\n`;

/** A language, the tidy text before a conflict, one side of it, and the tidy text after it. */
const CONFLICTS = [
  ['java', 'class A {\n', '    void f(int a,int b) {', '        g();\n    }\n    int c;\n}\n'],
  ['java', 'class A {\n    void f() {\n', '    }', '    int c;\n}\n'],
  ['java', 'class A {\n    /**\n', '     * a\n     */\n    void f() {', '        g();\n    }\n}\n'],
  ['java', 'class A {\n    /*\n', '    a', '    */\n    int c;\n}\n'],
  ['xml', '<r>\n', '    <a  b="1">', '        <c/>\n    </a>\n    <d/>\n</r>\n'],
  ['xml', '<r>\n    <a\n', '        b="1"', '        c="2"/>\n    <d/>\n</r>\n'],
  ['html', '<div>\n', '    <ul>', '        <li>a</li>\n    </ul>\n    <hr>\n</div>\n'],
  ['json', '{\n', '    "a":[', '        1\n    ],\n    "b": 2\n}\n'],
  ['json5', '{\n', '    a:[', '        1\n    ],\n    b: 2\n}\n'],
];

describe.each(['\n', '\r\n'])('with the line end %j', (eol) => {
  const expectFormatted = (language, text, expected) =>
    expect(format(text.replaceAll('\n', eol), { language, settings: { indentSize: 4 } })).toBe(
      expected.replaceAll('\n', eol),
    );

  test.each(CONFLICTS)(
    'a conflict in %s stays, and the code around it is formatted, %#',
    (language, before, side, after) => {
      for (const block of [conflict(side, side), conflict(side, `${side} `, side)]) {
        expectFormatted(language, unindented(before) + block + unindented(after), before + block + after);
      }
    },
  );

  test.each([
    ['html', '<p>\n    <br>\n</p>\n'],
    ['xml', '<a>\n    <b/>\n</a>\n'],
    ['json', '{\n    "a": 1\n}\n'],
  ])('front matter stays in %s', (language, body) => {
    const matters = [
      '---\n  a:\n    - <b> [ {x:1,2}  \n\n---  \n',
      '---\n---\n',
      '+++\n  a = [\n+++\n',
      '\ufeff---js\n  a\n---\n',
    ];
    for (const matter of matters) {
      expectFormatted(language, matter + unindented(body), matter + body);
      expect(kitOf(language).problems(syntaxOf(language, matter + body))).toEqual([]);
    }
  });
});

test('a conflict in plain text keeps its trailing blanks', () => {
  const block = conflict('a ', 'b ');
  const settings = { trimTrailingWhitespace: true };
  expect(format(`c \n${block}d \n`, { language: 'plaintext', settings })).toBe(`c\n${block}d\n`);
});

test('rules and arrows in the text of a page are neither front matter nor a conflict', () => {
  const tidy = '<div>\n    ---\n    a\n    =======\n    <a><<<<<<< back</a>\n    ---\n</div>\n';
  expect(format(unindented(tidy), { language: 'html', settings: { indentSize: 4 } })).toBe(tidy);
});

test('seven closing angle brackets in Java are no marker', () => {
  const type = `${'A<'.repeat(7)}B>>>>>>>`;
  expect(format(`${type} a=1;\n`, { language: 'java' })).toBe(`${type} a = 1;\n`);
});

test.each(['java', 'xml', 'html', 'json', 'json5'])('in %s, edits find what a fresh reading finds', (language) => {
  const piece = fc.constantFrom(
    '<<<<<<<',
    '=======',
    '>>>>>>>',
    '---',
    '\n',
    '\n',
    '\n',
    ' ',
    '>',
    '<a>',
    '',
    'a '.repeat(90),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 9), piece), { maxLength: 10 });
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), edits, (pieces, steps) => {
    const syntax = syntaxOf(language, pieces.join(''));
    const { document } = syntax;
    for (const [at, length, text] of steps) {
      MergeConflicts.of(syntax).blocks();
      const start = at % (document.length + 1);
      document.replace(start, Math.min(document.length, start + length), text);
    }
    const fresh = syntaxOf(language, document.getText());
    expect(syntaxDifference(syntax, fresh)).toBeUndefined();
    expect(MergeConflicts.of(syntax).blocks()).toEqual(MergeConflicts.of(fresh).blocks());
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('JSON5 reports only what JSON5 forbids', () => {
  const messagesOf = (text) =>
    kitOf('json5')
      .problems(syntaxOf('json5', text))
      .map(({ message }) => message);
  expect(messagesOf("{ a: 'b\\\nc', $é: [0x1F, .5, 5., +1, NaN], null: 1, }")).toEqual([]);
  expect(messagesOf('{ 1: 2, a: b }')).toEqual(['A key must be a name or a string.', 'This is not a JSON value.']);
});
