// What real editors send, and what each must get.
import { describe, expect, test } from 'vitest';
import { startClient } from '../support/client.js';
import { tokensOf } from '../support/tokens.js';

const method = (body) => `class A {\n    void f() {\n${body}\n    }\n}\n`;

/** Opens a Java file with the cursor at `‸`. */
async function open(text, options = {}) {
  const document = (await startClient(options)).open('A.java', text.replace('‸', ''));
  document.cursor = text.indexOf('‸');
  return document;
}

/** The editor makes one change, with the cursor left at its `‸`, and then reports the key. */
function press(document, ch, change) {
  const start = document.cursor;
  document.insert(change.replace('‸', ''));
  document.cursor = start + change.indexOf('‸');
  return document.trigger(ch);
}

describe('VS Code', () => {
  test('Enter comes after its own auto-indent, which may be too deep', async () => {
    const document = await open(method('        if (a)\n            b();‸'));
    await press(document, '\n', '\n            ‸');
    expect(document.textWithCursor).toBe(method('        if (a)\n            b();\n        ‸'));
  });

  test('Enter in {} has already put the brace on the next line', async () => {
    const document = await open(method('        if(a){‸}'));
    await press(document, '\n', '\n            ‸\n        ');
    expect(document.textWithCursor).toBe(method('        if (a) {\n            ‸\n        }'));
  });

  test('after /** the stars are already there', async () => {
    const document = await open('class A {\n    /**‸ */\n    int a;\n}\n');
    expect(await press(document, '\n', '\n     * ‸\n    ')).toEqual([]);
  });

  test('in a doc comment it has put in the star, but not the indent after it', async () => {
    const document = await open('/**\n *     barn.open();‸\n */\n');
    await press(document, '\n', '\n * ‸');
    expect(document.textWithCursor).toBe('/**\n *     barn.open();\n *     ‸\n */\n');
  });

  test('in a line comment it may have put in the slashes', async () => {
    const document = await open(method('        // feed the goat‸before dawn'));
    expect(await press(document, '\n', '\n        // ‸')).toEqual([]);
  });

  test('{ comes with its } auto-closed', async () => {
    const document = await open(method('        if (a)\n            ‸'));
    await press(document, '{', '{‸}');
    expect(document.textWithCursor).toBe(method('        if (a)\n        {‸}'));
  });

  test('fast typing drops requests, and the closing brace makes up for them', async () => {
    const document = await open(method('        ‸'));
    await press(document, '}', 'if(a){\nb(1,2);\n}‸');
    expect(document.textWithCursor).toBe(method('        if (a) {\n            b(1, 2);\n        }‸'));
  });

  test('a range starts in the middle of a line', async () => {
    const document = await open(method('a(1,2);\nb(1,2);\nc(1,2);'));
    await document.format(document.rangeOf('2);\nb('));
    expect(document.text).toBe(method('        a(1, 2);\n        b(1, 2);\nc(1,2);'));
  });

  test('several ranges come in one request, in any order', async () => {
    const document = await open(method('        a(1,2);\n        b(1,2);\n        c(1,2);'));
    const ranges = [document.rangeOf('c('), document.rangeOf('a(1'), document.rangeOf('a(')];
    document.apply(await document.ask('rangesFormatting', { ranges, options: document.options }));
    expect(document.text).toBe(method('        a(1, 2);\n        b(1,2);\n        c(1, 2);'));
  });
});

describe('Eglot', () => {
  test('RET is a declared carriage return, at column 0', async () => {
    const document = await open(method('        if(a){‸\n        }'));
    expect(document.client.capabilities.documentOnTypeFormattingProvider.moreTriggerCharacter).toContain('\r');
    await press(document, '\r', '\n‸');
    expect(document.textWithCursor).toBe(method('        if (a) {\n            ‸\n        }'));
  });

  test('a tabSize of 8 gives way to the indent that the file shows', async () => {
    const members = '  void f() {\n    a();\n  }\n\n'.repeat(6);
    const document = await open(`class A {\n${members}  void g() {‸\n  }\n}\n`);
    document.options.tabSize = 8;
    await press(document, '\r', '\n‸');
    expect(document.textWithCursor).toContain('void g() {\n    ‸\n  }');
  });

  test.each([
    ['nxml', 'untitled:a', '<a>\n<b/>\n</a>', '<a>\n    <b/>\n</a>'],
    ['mhtml', 'untitled:a', '<ul>\n<li>a\n</ul>', '<ul>\n    <li>a\n</ul>'],
    ['xml', 'file:///missing/A.java', 'class A {\nint a=1;\n}', 'class A {\n    int a = 1;\n}'],
  ])('the language id %s with %s finds its kit', async (languageId, uri, text, formatted) => {
    const document = (await startClient()).openUri(uri, text, languageId);
    await document.format();
    expect(document.text).toBe(formatted);
  });

  test('a key that is not next to the position is found at the end of the last change', async () => {
    const document = await open(method('        a(1,2)‸'));
    const before = document.positionAt(document.cursor);
    document.insert(';');
    await document.trigger(';', before);
    expect(document.text).toBe(method('        a(1, 2);'));
  });

  test('so is an Enter that is reported on the line that it left', async () => {
    const document = await open(method('        a(1,2);‸'));
    const before = document.positionAt(document.cursor);
    document.insert('\n');
    await document.trigger('\r', before);
    expect(document.textWithCursor).toBe(method('        a(1, 2);\n        ‸'));
  });

  test.each([';', '}', '\r', ''])('a key %j that is nowhere near does nothing', async (ch) => {
    const document = await open(method('a(1,2);\nb(1,‸2);'));
    document.insert('x');
    expect(await document.trigger(ch)).toEqual([]);
  });
});

test('Neovim: a longer indent is an insertion at column 0, which carries the cursor along', async () => {
  const document = await open(method('        if (a) {‸\n        }'));
  const start = { line: 3, character: 0 };
  expect(await press(document, '\n', '\n        ‸')).toEqual([{ range: { start, end: start }, newText: '    ' }]);
});

test('coc.nvim: a linewise range ends at column 0 of a line that is not part of it', async () => {
  const document = await open(method('a(1,2);\nb(1,2);'));
  await document.format(document.rangeOf('a(1,2);\n'));
  expect(document.text).toBe(method('        a(1, 2);\nb(1,2);'));
});

test('Kate: only token ranges are asked for, and settings are pushed', async () => {
  const semanticTokens = { requests: { range: true }, tokenTypes: ['class', 'keyword'], tokenModifiers: [] };
  const document = await open('class A {}\nclass B {}\n', { capabilities: { textDocument: { semanticTokens } } });
  expect(await tokensOf(document, document.rangeOf('class B {}'))).toEqual(['class:keyword', 'B:class']);
  document.client.notify('workspace/didChangeConfiguration', { settings: { plumbline: { semanticTokens: 'names' } } });
  expect(await tokensOf(document, document.rangeOf('class B {}'))).toEqual(['B:class']);
  expect(document.client.paramsOf('workspace/configuration')).toEqual([]);
});

test.each(['', '        '])('Kate: Enter comes as a whole new text, with the indent %j', async (indent) => {
  const document = await open(method('        a(1,2);\n        b();'));
  const contentChanges = [{ text: method(`        a(1,2);\n${indent}\n        b();`) }];
  document.client.notify('textDocument/didChange', { textDocument: { uri: document.uri, version: 2 }, contentChanges });
  const position = { line: 3, character: indent.length };
  const edits = await document.ask('onTypeFormatting', { position, ch: '\n', options: document.options });
  expect(edits.map(({ range, newText }) => [range.start.line, newText])).toEqual(
    indent
      ? [[2, ' ']]
      : [
          [2, ' '],
          [3, '        '],
        ],
  );
});

test('Kate: deleting an indent is reported as Enter, and must not bring the indent back', async () => {
  const document = await open(method('        a();\n ‸b();'));
  document.replace(document.cursor - 1, document.cursor, '');
  expect(await document.trigger('\n')).toEqual([]);
});

test('Helix: of three encodings one is agreed, and what it uses without declaring it is offered', async () => {
  const capabilities = { general: { positionEncodings: ['utf-8', 'utf-32', 'utf-16'] } };
  const document = await open(method('        a("😀",2);'), { capabilities });
  await document.format();
  expect(document.text).toBe(method('        a("😀", 2);'));
  expect(document.client.capabilities).toMatchObject({ documentSymbolProvider: true, documentHighlightProvider: true });
  expect((await document.ask('documentSymbol'))[0]).toMatchObject({ name: 'A', location: { uri: document.uri } });
  expect(await document.ask('documentHighlight', { position: document.rangeOf('A').start })).toHaveLength(1);
});

test('all: an unknown configuration section is null, which is no fault', async () => {
  const document = await open('class A {\nint a;\n}\n', { settings: null });
  expect(await document.format()).toHaveLength(1);
  expect(document.client.received.filter(({ method }) => method.startsWith('window/'))).toEqual([]);
});

test.each([
  [{ tabSize: 2 }, 'class A {\n  int a;\n}\n\n\n'],
  [{ insertSpaces: false }, 'class A {\n\tint a;\n}\n\n\n'],
  [{ trimTrailingWhitespace: false }, 'class A {\n    int a;  \n}\n\n\n'],
  [{ trimFinalNewlines: true }, 'class A {\n    int a;\n}\n'],
  [{ insertFinalNewline: true }, 'class A {}\n', 'class A {}'],
])('the FormattingOptions %j are honoured', async (options, formatted, text = 'class A {\nint a;  \n}\n\n\n') => {
  const document = await open(text);
  Object.assign(document.options, options);
  await document.format();
  expect(document.text).toBe(formatted);
});

describe('plumbline/indentation', () => {
  const long = `class A {\n${'   int a;\n'.repeat(5000)}}\n`;

  test.each([
    ['the file', 'class A {\n  int a;\n}\n', {}, { tabSize: 2, insertSpaces: true }],
    ['a file with tabs', 'class A {\n\tint a;\n}\n', {}, { insertSpaces: false }],
    ['a long file', long, {}, { tabSize: 3, insertSpaces: true }],
    ['the neighbours', '', { 'B.java': 'class B {\n   int a;\n}\n' }, { tabSize: 3, insertSpaces: true }],
    ['the project', 'class A {\n  int a;\n}\n', { '.editorconfig': '[*]\nindent_size = 5' }, { tabSize: 5 }],
    ['the default', '', {}, { tabSize: 4, insertSpaces: true }],
  ])('gives the indent of %s', async (_, text, files, expected) => {
    const client = await startClient();
    const { uri } = client.open('A.java', text, { files });
    expect(await client.request('plumbline/indentation', { textDocument: { uri } })).toMatchObject(expected);
  });
});
