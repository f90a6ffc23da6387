import { describe, expect, test } from 'vitest';
import { FULL_CAPABILITIES } from '../support/capabilities.js';
import { startClient } from '../support/client.js';
import { fields } from '../support/texts.js';

const codeActions = (document, range, only = undefined) =>
  document.ask('codeAction', { range, context: { diagnostics: [], only } });

function edit(document, old, text) {
  document.apply([{ range: document.rangeOf(old), newText: text }]);
}

describe('commands', () => {
  test('an action is offered as a command, and its edit goes through the editor', async () => {
    const client = await startClient();
    expect(client.capabilities.executeCommandProvider.commands).toContain('plumbline.shiftRight');
    const document = client.open('A.java', 'a\nb\nc\n');
    document.options.tabSize = 2;
    expect(await document.execute('shiftRight', { range: document.rangeOf('a\nb') })).toBeNull();
    expect(document.text).toBe('  a\n  b\nc\n');
    expect(client.paramsOf('workspace/applyEdit')[0].edit.documentChanges[0].textDocument.version).toBe(1);
  });

  test('an edit for a text that has changed meanwhile is refused', async () => {
    const document = (await startClient()).open('A.java', 'a\n');
    await document.format();
    const done = document.execute('shiftRight');
    document.insert('b');
    await expect(done).rejects.toThrow('changed');
    expect(document.text).toBe('ba\n');
  });

  test('other requests are served while the editor applies an edit', async () => {
    const client = await startClient();
    const document = client.open('A.java', 'a\n');
    client.handlers['workspace/applyEdit'] = async ({ edit }) => {
      await document.ask('foldingRange');
      return client.applyEdit(edit);
    };
    await document.execute('shiftRight');
    expect(document.text).toBe('    a\n');
  });

  test('a client without documentChanges gets changes', async () => {
    const client = await startClient({ capabilities: { workspace: { applyEdit: true } } });
    const document = client.open('A.java', 'a\n');
    await document.execute('shiftRight');
    expect(Object.keys(client.paramsOf('workspace/applyEdit')[0].edit.changes)).toEqual([document.uri]);
  });

  test('bad commands and arguments are named', async () => {
    const client = await startClient();
    const document = client.open('A.java', 'a\n');
    await expect(document.execute('nothing')).rejects.toThrow('There is no command plumbline.nothing.');
    await expect(document.execute('shiftRight', { range: 1 })).rejects.toThrow('range must');
    await expect(document.execute('shiftRight', { text: 1 })).rejects.toThrow('text must');
    await expect(document.execute('shiftRight', { uri: 'untitled:none' })).rejects.toThrow('is not open');
    const bare = client.request('workspace/executeCommand', { command: 'plumbline.shiftRight' });
    await expect(bare).rejects.toThrow('takes one argument');
  });
});

describe('edited lines', () => {
  test('only lines edited since the last save are formatted, and a deletion counts', async () => {
    const document = (await startClient()).open('A.java', fields('a=1', 'b=2', 'c=3', 'd=44', 'e=5'));
    edit(document, '1', '6');
    await document.save();
    edit(document, '2', '7');
    edit(document, '4', '');
    await document.execute('formatEditedLines', { range: undefined });
    expect(document.text).toBe(fields('a=6', 'b = 7', 'c=3', 'd = 4', 'e=5'));
  });

  test('a new line leaves its neighbours unedited, and a split line is edited in both parts', async () => {
    const document = (await startClient()).open('A.java', fields('a=1', 'b=2', 'c=3; int d=4'));
    const insert = (offset, text) => document.replace(offset, offset, text);
    insert(document.text.indexOf('    int a'), 'int x=0;\n');
    insert(document.text.indexOf('1;') + 2, '\nint y=0;');
    insert(document.text.indexOf('int d'), '\n');
    await document.execute('formatEditedLines');
    expect(document.text).toBe(fields('x = 0', 'a=1', 'y = 0', 'b=2', 'c = 3', 'd = 4'));
  });

  test('a full-text change marks only what differs', async () => {
    const client = await startClient();
    const document = client.open('A.java', fields('a=1', 'b=2', 'c=3'));
    const contentChanges = [{ text: fields('a=1', 'b=9', 'c=3') }];
    client.notify('textDocument/didChange', { textDocument: { uri: document.uri, version: 1 }, contentChanges });
    await document.execute('formatEditedLines');
    expect(document.text).toBe(fields('a=1', 'b = 2', 'c=3'));
  });

  test('no more than 10,000 separate places are tracked', async () => {
    const client = await startClient();
    const document = client.open('a.json', `[\n${'1,\n2,\n'.repeat(10_001)}3]`);
    const starts = Array.from({ length: 10_001 }, (_, i) => ({ line: 2 * i + 1, character: 0 }));
    document.apply(starts.map((start) => ({ range: { start, end: start }, newText: '9' })));
    await document.execute('formatEditedLines');
    expect(document.text.match(/^ +\d+/gm)).toEqual(Array(10_000).fill('    91'));
  });

  test('saving formats them only behind the setting, and not on a timer', async () => {
    const client = await startClient();
    const document = client.open('A.java', fields('a=1', 'b=2'));
    edit(document, '2', '3');
    expect(await document.ask('willSaveWaitUntil', { reason: 1 })).toEqual([]);
    client.notify('workspace/didChangeConfiguration', { settings: { plumbline: { formatEditedLinesOnSave: true } } });
    expect(await document.ask('willSaveWaitUntil', { reason: 2 })).toEqual([]);
    await document.save();
    expect(document.text).toBe(fields('a=1', 'b = 3'));
  });
});

describe('code actions', () => {
  test('"Format edited lines" is a source action once there are some', async () => {
    const client = await startClient();
    const document = client.open('A.java', fields('a=1'));
    const range = document.rangeOf('class');
    expect(await codeActions(document, range)).toEqual([]);
    edit(document, '1', '2');
    expect(await codeActions(document, range, ['refactor', 'source.format'])).toEqual([]);
    const [action] = await codeActions(document, range, ['source']);
    expect(action).toMatchObject({ title: 'Format edited lines', kind: 'source.formatEditedLines' });
    await client.request('workspace/executeCommand', action.command);
    expect(document.text).toBe(fields('a = 2'));
  });

  test('"Organize imports" is a source action that brings its edit', async () => {
    const client = await startClient();
    const document = client.open('A.java', 'import b.B;\nimport a.Unused;\nimport a.C;\n\nclass A extends B<C> {}\n');
    const [action] = await codeActions(document, document.rangeOf('class'), ['source.organizeImports']);
    expect(action.kind).toBe('source.organizeImports');
    expect(action).toHaveProperty('edit');
    await client.request('workspace/executeCommand', {
      command: 'plumbline.organizeImports',
      arguments: [{ uri: document.uri, range: document.rangeOf('class') }],
    });
    expect(document.text).toBe('import a.C;\nimport b.B;\n\nclass A extends B<C> {}\n');
    expect(await codeActions(document, document.rangeOf('class'), ['source.organizeImports'])).toEqual([]);
  });

  test('"Organize imports" is not offered in an ignored file, where a save would apply it', async () => {
    const files = { '.plumblineignore': 'A.java\n' };
    const document = (await startClient()).open('A.java', 'import a.Unused;\n\nclass A {}\n', { files });
    expect(await codeActions(document, document.rangeOf('class'), ['source.organizeImports'])).toEqual([]);
  });

  test('an action is offered where it applies', async () => {
    const client = await startClient();
    const document = client.open('A.java', fields('a = f("é")'));
    const actions = await codeActions(document, document.rangeOf('é'), ['refactor']);
    const { command } = actions.find(({ title }) => /^Escape/.test(title));
    await client.request('workspace/executeCommand', command);
    expect(document.text.toLowerCase()).toContain('"\\u00e9"');
  });

  test.each([
    ['bare commands', { workspace: { applyEdit: true }, textDocument: { codeAction: {} } }, 'arguments'],
    ['edits', { textDocument: FULL_CAPABILITIES.textDocument }, 'edit'],
  ])('a client that can take only %s gets those', async (_, capabilities, field) => {
    const document = (await startClient({ capabilities })).open('A.java', fields('a=1'));
    edit(document, '1', '2');
    expect((await codeActions(document, document.rangeOf('class')))[0]).toHaveProperty(field);
  });
});
