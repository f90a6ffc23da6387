import { expect, test } from 'vitest';
import { startClient } from '../support/client.js';

const published = async (client) => (await client.next('textDocument/publishDiagnostics')).params;

const GENERATED = `class A {
    void init() {//GEN-BEGIN:init
        size = 10;
    }//GEN-END:init
    int size;
}
`;

test('a burst of edits gives one report, after the answers and for the last version', async () => {
  const client = await startClient();
  const document = client.open('a.json', '[]');
  await published(client);
  document.cursor = 1;
  for (const key of '1, "open') document.insert(key);
  await document.trigger('\n');
  expect(client.paramsOf('textDocument/publishDiagnostics')).toEqual([]);
  const { uri, version, diagnostics } = await published(client);
  expect([uri, version]).toEqual([document.uri, document.version]);
  expect(diagnostics).toContainEqual(expect.objectContaining({ severity: 1, source: 'plumbline' }));
});

test('reports go when they are switched off, and when the document closes', async () => {
  const client = await startClient();
  const document = client.open('a.json', '[1');
  const counts = [];
  for (const diagnostics of [true, false, true]) {
    client.notify('workspace/didChangeConfiguration', { settings: { plumbline: { diagnostics } } });
    counts.push((await published(client)).diagnostics.length);
  }
  document.close();
  expect([...counts, (await published(client)).diagnostics.length]).toEqual([1, 0, 1, 0]);
});

test('an unpaired GEN marker gets a warning', async () => {
  const client = await startClient();
  const document = client.open('A.java', 'class A {\n    int a;//GEN-BEGIN:lost\n}\n');
  const { diagnostics } = await published(client);
  expect(diagnostics).toMatchObject([{ severity: 2, range: document.rangeOf('//GEN-BEGIN:lost') }]);
});

test('an edit in a generated section is reported until it is undone', async () => {
  const client = await startClient({ settings: { diagnostics: false } });
  const document = client.open('A.java', GENERATED);
  document.replace(0, 0, '// outside\n');
  expect((await published(client)).diagnostics).toEqual([]);

  const at = document.text.indexOf('10');
  document.replace(at, at + 2, '999');
  document.replace(0, 0, '\n');
  expect((await published(client)).diagnostics).toMatchObject([
    { severity: 2, range: document.rangeOf('999'), message: expect.stringContaining('overwrite') },
  ]);
  document.replace(at + 1, at + 4, '10');
  expect((await published(client)).diagnostics).toEqual([]);
});

test('so is one in a section that was pasted in, but not the removal of a whole section', async () => {
  const client = await startClient();
  const document = client.open('A.java', '');
  document.insert(GENERATED);
  document.replace(GENERATED.indexOf('10'), GENERATED.indexOf('10') + 1, '');
  expect((await published(client)).diagnostics).toHaveLength(1);
  document.replace(document.text.indexOf('    void'), document.text.indexOf('    int'), '');
  expect((await published(client)).diagnostics).toEqual([]);
});
