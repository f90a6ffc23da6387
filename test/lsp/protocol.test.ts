import { spawn, spawnSync } from 'node:child_process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Client, frame, SERVER, startClient } from '../support/client.js';

const OPTIONS = { tabSize: 4, insertSpaces: true };
const at = (line, character) => ({ line, character });
const range = (line, character, endLine, endCharacter) => ({
  start: at(line, character),
  end: at(endLine, endCharacter),
});

function uninitialized(args = []) {
  const client = new Client(args);
  onTestFinished(() => client.stop());
  return client;
}

describe('lifecycle', () => {
  test('before initialize, requests are refused and notifications dropped', async () => {
    const client = uninitialized();
    const document = client.open('a.json', '{"a":1}');
    await expect(document.format()).rejects.toMatchObject({ code: -32002 });
    await expect(client.request('shutdown')).rejects.toMatchObject({ code: -32002 });
    expect((await client.initialize()).serverInfo.name).toBe('Plumbline');
    await expect(document.format()).rejects.toThrow('is not open');
  });

  test('initialize needs capabilities, and succeeds only once', async () => {
    const client = uninitialized();
    await expect(client.request('initialize', {})).rejects.toMatchObject({ code: -32602 });
    await expect(client.request('initialize')).rejects.toMatchObject({ code: -32602 });
    await client.initialize();
    await expect(client.initialize()).rejects.toMatchObject({ code: -32600 });
  });

  test('after shutdown, requests are invalid and exit gives 0', async () => {
    const client = await startClient();
    const document = client.open('a.json', '{"a":1}');
    expect(await client.request('shutdown', null)).toBeNull();
    await expect(document.format()).rejects.toMatchObject({ code: -32600 });
    client.notify('exit');
    expect(await client.exited).toBe(0);
  });

  test('exit without shutdown gives 1, even before initialize', async () => {
    for (const client of [await startClient(), uninitialized()]) {
      client.notify('exit');
      expect(await client.exited).toBe(1);
    }
  });

  test('at the end of its input, the server still answers all that came before, in full', async () => {
    const client = await startClient({ capabilities: {} });
    const document = client.open('a.json', `[${'{"a":1},\n'.repeat(20_000)}1]`);
    const answers = Promise.all([document.ask('formatting', { options: OPTIONS }), client.request('shutdown')]);
    client.child.stdin.end();
    expect((await answers)[0].length).toBeGreaterThan(20_000);
    expect(await client.exited).toBe(0);
  });

  test('the server ends when the editor dies, though the pipe stays open', async () => {
    const editor = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
    const client = await startClient({ processId: editor.pid });
    editor.kill();
    expect(await client.exited).toBe(1);
  });

  test('the server ends quietly when nobody reads its output', async () => {
    const client = await startClient();
    client.child.stdout.destroy();
    client.write(frame({ id: 'x', method: 'unknown' }));
    expect(await client.exited).toBe(1);
    expect(client.stderr).toBe('');
  });

  test('flags that editors add are tolerated', async () => {
    const args = [`--clientProcessId=${process.pid}`, '--clientProcessId', `${process.pid}`, '--log-level=debug'];
    expect((await startClient({ args })).capabilities.documentFormattingProvider).toBe(true);
  });

  test('--stdio with --version goes to the command line', () => {
    const { stdout } = spawnSync(process.execPath, [SERVER, '--stdio', '--version'], { encoding: 'utf8' });
    expect(stdout).toMatch(/^\d+\.\d+\.\d+/);
  });
});

describe('malformed messages', () => {
  test.each([
    ['a body that is not JSON', frame('{"id":1,'), null, -32700],
    ['an empty body', frame(''), null, -32700],
    ['a header without a length', 'Content-Type: text/plain\r\n\r\n{"stray":"body"}', null, -32700],
    ['a length that is no number', 'Content-Length: -5\r\n\r\n', null, -32700],
    ['null', frame('null'), null, -32600],
    ['a batch', frame('[]'), null, -32600],
    ['a method that is no string', frame({ id: 'm', method: 5 }), 'm', -32600],
    ['a null id', frame({ id: null, method: 'shutdown' }), null, -32600],
    ['an unknown method', frame({ id: 'u', method: 'textDocument/unknown', params: {} }), 'u', -32601],
    ['an unknown $/ request', frame({ id: 'd', method: '$/unknown' }), 'd', -32601],
  ])('%s is answered, and the next message is served', async (_, bytes, id, code) => {
    const client = await startClient();
    client.write(bytes);
    expect(await client.next((message) => message.error)).toMatchObject({ id, error: { code } });
    expect(await client.open('a.json', '{"a": 1}').ask('formatting', { options: OPTIONS })).toBeInstanceOf(Array);
  });

  test('a message may come byte by byte, with other headers in any letter case', async () => {
    const client = await startClient({ capabilities: {} });
    const body = JSON.stringify({ jsonrpc: '2.0', id: 'é😀', method: 'shutdown' });
    const headers = `content-length: ${Buffer.byteLength(body)}\r\nContent-Type: application/vscode-jsonrpc; charset=utf8`;
    for (const byte of Buffer.from(`${headers}\r\n\r\n${body}`)) {
      client.write(Buffer.of(byte));
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
    expect(await client.next(({ id }) => id === 'é😀')).toMatchObject({ result: null });
  });

  test('malformed parameters are named', async () => {
    const client = await startClient();
    const document = client.open('a.json', '{}');
    const cases = [
      ['formatting', { textDocument: null }, 'textDocument.uri'],
      ['formatting', { options: { tabSize: 0 } }, 'options.tabSize'],
      ['formatting', { options: { tabSize: 1e9 } }, 'options.tabSize'],
      ['formatting', { options: { insertSpaces: 'yes' } }, 'options.insertSpaces'],
      ['rangeFormatting', { options: OPTIONS }, 'range'],
      ['rangeFormatting', { options: OPTIONS, range: range(0, 0, -1, 0) }, 'range.end'],
      ['rangesFormatting', { options: OPTIONS, ranges: 3 }, 'ranges'],
      ['onTypeFormatting', { options: OPTIONS, position: at(0, 1) }, 'ch'],
      ['hover', { position: at(0.5, 0) }, 'position'],
      ['selectionRange', {}, 'positions'],
      ['semanticTokens/range', {}, 'range'],
      ['codeAction', {}, 'range'],
    ];
    for (const [method, params, field] of cases) {
      const refusal = { code: -32602, message: expect.stringContaining(`${field as string} must`) };
      await expect(document.ask(method, params)).rejects.toMatchObject(refusal);
    }
    for (const method of ['textDocument/formatting', 'workspace/executeCommand']) {
      for (const params of [undefined, null, [], 'text']) {
        await expect(client.request(method, params)).rejects.toMatchObject({ code: -32602 });
      }
    }
  });

  test('malformed notifications get no answer and do no harm', async () => {
    const client = await startClient();
    const document = client.open('a.json', '{\n"a": 1\n}');
    const methods = ['didOpen', 'didChange', 'didSave', 'didClose'].map((name) => `textDocument/${name}`);
    methods.push('$/cancelRequest', '$/setTrace', '$/progress', 'workspace/didChangeConfiguration', 'unknown');
    methods.push('workspace/didChangeWorkspaceFolders', 'workspace/didChangeWatchedFiles');
    for (const method of methods) for (const params of [undefined, {}, [], 7]) client.notify(method, params);
    await document.format();
    expect(document.text).toBe('{\n    "a": 1\n}');
    expect(client.received.filter((message) => message.error)).toEqual([]);
  });
});

describe('cancellation', () => {
  test('a request that is cancelled before its turn is answered once, with RequestCancelled', async () => {
    const client = await startClient();
    const params = { textDocument: { uri: client.open('a.json', '{"a":1}').uri }, options: OPTIONS };
    client.write(
      frame({ id: 'c', method: 'textDocument/formatting', params }) +
        frame({ method: '$/cancelRequest', params: { id: 'c' } }),
    );
    await client.idle();
    expect(client.received.filter(({ id }) => id === 'c')).toMatchObject([{ error: { code: -32800 } }]);
  });

  test('cancelling an unknown request does nothing', async () => {
    const client = await startClient();
    client.notify('$/cancelRequest', { id: 999 });
    await client.idle();
    expect(client.received.filter((message) => !message.method)).toEqual([]);
  });
});

describe('sync', () => {
  const change = (document, contentChanges) =>
    document.client.notify('textDocument/didChange', {
      textDocument: { uri: document.uri, version: 9 },
      contentChanges,
    });
  const keysOf = async (document) => (await document.ask('documentSymbol')).map(({ name }) => name);

  test('the parts of a change apply one after another, full texts among them', async () => {
    const document = (await startClient()).open('a.json', '{"old": 1}');
    change(document, [
      { text: '{"a": 1}' },
      { range: range(0, 7, 0, 7), text: ',\r\n"b": 2' },
      { range: range(1, 2, 1, 1), text: 'c' },
    ]);
    expect(await keysOf(document)).toEqual(['a', 'c']);
  });

  test('a position past the end of a line or of the file means that end', async () => {
    const document = (await startClient()).open('a.json', '{"a": 1\r\n');
    change(document, [
      { range: range(0, 99, 0, 2 ** 31 - 1), text: ', "b": 2' },
      { range: range(50, 3, 60, 0), text: '"c": 3}' },
    ]);
    const lines = (await document.ask('documentSymbol')).map((symbol) => symbol.range.start.line);
    expect(lines).toEqual([0, 0, 1]);
    const edits = await document.ask('rangeFormatting', { range: range(1, 50, 99, 99), options: OPTIONS });
    expect(edits[0]).toEqual({ range: range(1, 0, 1, 0), newText: '    ' });
  });

  test('after an unreadable change there are no edits until the whole text comes', async () => {
    const document = (await startClient()).open('a.json', '{"a":1}');
    change(document, [{ range: { start: at(0, 0) }, text: 'x' }]);
    await expect(document.format()).rejects.toMatchObject({ code: -32803 });
    change(document, [{ text: '{"b":1}' }]);
    expect(await keysOf(document)).toEqual(['b']);
  });

  test('a request sees the text of its own moment, though it waits for project files', async () => {
    const client = await startClient();
    const document = client.open('a.json', '{\n"a": 1\n}', { files: { '.editorconfig': '[*]\nindent_size = 3\n' } });
    const edits = document.ask('formatting', { options: OPTIONS });
    document.replace(0, 0, '\n\n\n');
    expect(await edits).toEqual([{ range: range(1, 0, 1, 0), newText: '   ' }]);
  });

  test('opening again replaces the text, and a closed document is not served', async () => {
    const client = await startClient();
    client.openUri('untitled:1', '{"a": 1}', 'json');
    const document = client.openUri('untitled:1', '{"b": 1}', 'json');
    expect(await keysOf(document)).toEqual(['b']);
    document.close();
    await expect(keysOf(document)).rejects.toMatchObject({
      code: -32803,
      message: 'The document untitled:1 is not open.',
    });
  });

  test.each([
    ['untitled:Untitled-1', 'json'],
    ['git:/repo/a.json?%7B%22ref%22%3A%22a.xml', ''],
    ['vscode-vfs://provider/team/a%2Ejson#part', 'plaintext'],
    ['file:///c%3A/Users/J%C3%BCrgen%20B/A.JSON', ''],
    ['file:///C:\\work\\a.json', ''],
    ['file:///bad%ZZ/%2F/%00/a.json', ''],
    ['file:///nul%00/a.json', ''],
    ['not a uri', 'jsonc'],
  ])('%s is served', async (uri, languageId) => {
    const document = (await startClient()).openUri(uri, '{\n"a":1\n}', languageId);
    await document.format();
    expect(document.text).toBe('{\n    "a": 1\n}');
  });
});

describe('position encodings', () => {
  test.each([
    [undefined, 'utf-16'],
    [['utf-8', 'utf-32', 'utf-16'], 'utf-16'],
    [['utf-8'], 'utf-8'],
    [['utf-32'], 'utf-32'],
    [['utf-7'], 'utf-16'],
  ])('offered %j, the server takes %s', async (positionEncodings, chosen) => {
    const client = await startClient({ capabilities: { general: { positionEncodings } } });
    expect(client.capabilities.positionEncoding).toBe(chosen);
  });

  test.each([
    ['utf-8', 9],
    ['utf-16', 4],
    ['utf-32', 3],
  ])('changes, edits and tokens count in %s', async (encoding, width) => {
    const client = await startClient({ capabilities: { general: { positionEncodings: [encoding] } } });
    const { uri } = client.open('a.json', '{\n    "é€😀":1\n}');
    const textDocument = { uri, version: 2 };
    const colon = 6 + width;
    const contentChanges = [{ range: range(1, colon, 1, colon), text: '  ' }];
    client.notify('textDocument/didChange', { textDocument, contentChanges });
    expect(await client.request('textDocument/formatting', { textDocument, options: OPTIONS })).toEqual([
      { range: range(1, colon, 1, colon + 2), newText: '' },
      { range: range(1, colon + 3, 1, colon + 3), newText: ' ' },
    ]);
    const { data } = await client.request('textDocument/semanticTokens/full', { textDocument });
    expect([data.slice(0, 3), data.slice(-5, -2)]).toEqual([
      [1, 4, width + 2],
      [0, width + 5, 1],
    ]);
  });
});

describe('limits', () => {
  test.each([
    ['32 MiB', () => `"${'x'.repeat(32 * 1024 * 1024)}"`],
    ['1,000 levels', () => '['.repeat(1001) + ']'.repeat(1001)],
  ])('a document beyond %s gets an error, and the others still work', async (limit, text) => {
    const client = await startClient({ nodeArgs: ['--max-old-space-size=512'] });
    const document = client.openUri('untitled:big', text(), 'json');
    for (const method of ['formatting', 'semanticTokens/full', 'foldingRange', 'documentSymbol']) {
      const refusal = { code: -32803, message: expect.stringContaining(limit) };
      await expect(document.ask(method, { options: OPTIONS })).rejects.toMatchObject(refusal);
    }
    expect((await client.next('textDocument/publishDiagnostics')).params.diagnostics[0].message).toContain(limit);
    expect(await client.open('a.json', '{\n"a": 1\n}').format()).toHaveLength(1);

    document.replace(0, document.text.length, '{\n"a": 1\n}');
    expect(await document.format()).toHaveLength(1);
    expect(client.paramsOf('window/logMessage')).toEqual([]);
  });

  test('the deepest document allowed has an outline and selections', async () => {
    const document = (await startClient()).open('a.json', `${'{"a":'.repeat(999)}1${'}'.repeat(999)}`);
    expect(await document.ask('documentSymbol')).toHaveLength(1);
    const [selection] = await document.ask('selectionRange', { positions: [document.rangeOf('1').start] });
    expect(document.textIn(selection.range)).toBe('1');
  });
});
