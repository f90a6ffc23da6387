import { expect, it } from 'vitest';
import { startClient } from '../../../support/client.js';

const SOURCE = `class A {
    // <editor-fold desc="State">
    static int count;
    // </editor-fold>
    void add() {
        count = count + 1;
    }
}
`;

async function open() {
  const client = await startClient();
  return { client, document: client.open('A.java', SOURCE) };
}

it('recolours the uses of a renamed field', async () => {
  const { client, document } = await open();
  const { tokenTypes, tokenModifiers } = client.capabilities.semanticTokensProvider.legend;
  const firstOnLine5 = async () => {
    const { data } = await document.ask('semanticTokens/full');
    let at = 0;
    for (let line = data[0]; line < 5; line += data[at]) at += 5;
    return [tokenTypes[data[at + 3]], ...tokenModifiers.filter((_, bit) => data[at + 4] & (1 << bit))];
  };
  expect(await firstOnLine5()).toEqual(['property', 'static']);
  document.apply([{ range: document.rangeOf('count'), newText: 'total' }]);
  expect(await firstOnLine5()).toEqual(['variable']);
});

it('tells reads from writes', async () => {
  const { document } = await open();
  const found = await document.ask('documentHighlight', { position: document.rangeOf('count').start });
  expect(found.map(({ range, kind }) => [range.start.line, range.start.character, kind])).toEqual([
    [2, 15, 1],
    [5, 8, 3],
    [5, 16, 2],
  ]);
});

it('folds blocks and described regions', async () => {
  const { document } = await open();
  expect(await document.ask('foldingRange')).toEqual([
    { startLine: 0, endLine: 6 },
    { startLine: 1, endLine: 3, kind: 'region', collapsedText: 'State' },
    { startLine: 4, endLine: 5 },
  ]);
});

it('lists the symbols', async () => {
  const { document } = await open();
  expect(await document.ask('documentSymbol')).toMatchObject([
    { name: 'A', children: [{ name: 'count', selectionRange: document.rangeOf('count') }, { name: 'add' }] },
  ]);
});

it('reports a missing brace, and takes the report back', async () => {
  const { client, document } = await open();
  const published = async () => {
    const isCurrent = ({ method, params }) =>
      method === 'textDocument/publishDiagnostics' && params.version === document.version;
    return (await client.next(isCurrent)).params.diagnostics;
  };
  const brace = SOURCE.indexOf('}');
  document.replace(brace, brace + 1, '');
  expect(await published()).toMatchObject([{ range: { start: { line: 4, character: 15 } }, severity: 1 }]);
  document.replace(brace, brace, '}');
  expect(await published()).toEqual([]);
});
