import { describe, expect, test } from 'vitest';
import { startClient } from '../support/client.js';

const JAVA = `import a.B;
import a.C;

class A {
    // <editor-fold desc="Counting">
    int count(int step) {
        int total = 0;
        total += step;
        return log("a\\tb", total);
    }
    // </editor-fold>

    @Deprecated
    record Pair() {}
}
`;

async function open(textDocument = undefined, name = 'A.java', text = JAVA) {
  return (await startClient(textDocument && { capabilities: { textDocument } })).open(name, text);
}

test('documentHighlight tells reads from writes', async () => {
  const document = await open();
  const found = await document.ask('documentHighlight', { position: document.rangeOf('total +=').start });
  expect(found.map(({ range, kind }) => [range.start.line, document.textIn(range), kind])).toEqual([
    [6, 'total', 3],
    [7, 'total', 3],
    [8, 'total', 2],
  ]);
});

test('a hover is plain text, and null where there is nothing to say', async () => {
  const document = await open();
  expect(await document.ask('hover', { position: document.rangeOf('\\t').start })).toEqual({
    contents: { kind: 'plaintext', value: expect.stringContaining('a\tb') },
    range: document.rangeOf('"a\\tb"'),
  });
  expect(await document.ask('hover', { position: document.rangeOf('class').start })).toBeNull();
});

describe('foldingRange', () => {
  test('a closing line stays in view, and a fold shows its description', async () => {
    expect(await (await open()).ask('foldingRange')).toEqual([
      { startLine: 0, endLine: 1, kind: 'imports' },
      { startLine: 3, endLine: 13 },
      { startLine: 4, endLine: 10, kind: 'region', collapsedText: 'Counting' },
      { startLine: 5, endLine: 8 },
    ]);
  });

  test('rangeLimit drops the innermost first, and collapsedText needs support', async () => {
    const ranges = await (await open({ foldingRange: { rangeLimit: 3 } })).ask('foldingRange');
    expect(ranges.map(({ startLine }) => startLine)).toEqual([0, 3, 4]);
    expect(ranges[2]).not.toHaveProperty('collapsedText');
  });

  test.each([
    [false, { endCharacter: 5 }],
    [true, {}],
  ])('with lineFoldingOnly %s, code after a comment gives %j', async (lineFoldingOnly, extra) => {
    const document = await open({ foldingRange: { lineFoldingOnly } }, 'a.jsonc', '/* a\n b */ 1');
    expect(await document.ask('foldingRange')).toEqual([{ startLine: 0, endLine: 1, kind: 'comment', ...extra }]);
  });
});

describe('documentSymbol', () => {
  test('is a tree', async () => {
    const document = await open();
    const [type] = await document.ask('documentSymbol');
    expect(type).toMatchObject({ name: 'A', kind: 5, children: [{ kind: 6 }, { name: 'Pair', kind: 23, tags: [1] }] });
    expect(document.textIn(type.children[0].selectionRange)).toBe('count');
    expect(document.textIn(type.children[1].range)).toBe('@Deprecated\n    record Pair() {}');
  });

  test('is a list of the oldest kinds for a client that knows no more', async () => {
    const document = await open({ documentSymbol: {} });
    expect(await document.ask('documentSymbol')).toMatchObject([
      { name: 'A', kind: 5, location: { uri: document.uri } },
      { kind: 6, containerName: 'A' },
      { name: 'Pair', kind: 5, containerName: 'A', deprecated: true },
    ]);
  });

  test('never has a blank name', async () => {
    const symbols = await (await open(undefined, 'a.json', '{"": 1, " ": 2}')).ask('documentSymbol');
    expect(symbols.map(({ name }) => name.trim().length > 0)).toEqual([true, true]);
  });
});

describe('selectionRange', () => {
  async function selections(document, ...positions) {
    return (await document.ask('selectionRange', { positions })).map((selection) => {
      const texts = [];
      for (; selection; selection = selection.parent) texts.push(document.textIn(selection.range));
      return texts;
    });
  }

  test('grows from the word to the document', async () => {
    const document = await open(undefined, 'A.java', 'class A { int a = f(1, b + c); }\n');
    const [texts] = await selections(document, document.rangeOf('+ c').end);
    expect(texts).toEqual([
      'c',
      'b + c',
      '(1, b + c)',
      'int a = f(1, b + c);',
      '{ int a = f(1, b + c); }',
      'class A { int a = f(1, b + c); }',
      document.text,
    ]);
  });

  test('has an answer for every position, in blanks and in an empty document too', async () => {
    const document = await open(undefined, 'a.json', '  [1,   2]');
    const [before, between] = await selections(document, document.positionAt(0), document.positionAt(6));
    expect([before, between]).toEqual([[document.text], ['[1,   2]', document.text]]);
    expect(await selections(document.client.open('b.json', ''), { line: 3, character: 0 })).toEqual([['']]);
  });
});

test('a document of an unknown language has no structure, and no errors either', async () => {
  const document = await open(undefined, 'a.txt', 'words\n');
  const position = document.positionAt(1);
  const answers = ['foldingRange', 'documentSymbol', 'documentHighlight', 'hover'].map((name) =>
    document.ask(name, { position }),
  );
  expect(await Promise.all(answers)).toEqual([[], [], [], null]);
});
