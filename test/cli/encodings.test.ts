import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { MESSY, project, TIDY } from './command.js';

const messy = (word: string) => `class A {\n// ${word}\nString s="${word}"+1;\nvoid f(){\ng("${word}",2);\n}\n}\n`;
const tidy = (word: string) =>
  `class A {\n    // ${word}\n    String s = "${word}" + 1;\n    void f() {\n        g("${word}", 2);\n    }\n}\n`;
const raw = (text: string) => Buffer.from(text, 'latin1');

function written(name: string, content: string | Buffer, flags: string[] = [], config = '') {
  const { run, bytes } = project({ [name]: content, '.editorconfig': `root = true\n[*]\n${config}` });
  const { status, stderr } = run('format', '--write', ...flags, name);
  return { status, stderr, after: bytes(name) };
}

describe('a file comes back as it was saved', () => {
  it.each([
    ['utf-8', false, 'größe 😀'],
    ['utf-8', true, 'größe 😀'],
    ['utf-16le', true, '上 😀'],
    ['utf-16be', true, '上 😀'],
    ['utf-16le', false, '上 😀'],
    ['utf-16be', false, '上 😀'],
    ['utf-32le', true, '上 😀'],
    ['windows-1252', false, 'café €'],
    ['windows-1251', false, 'Привет'],
    ['gbk', false, '中文'],
    ['shift_jis', false, 'ボ本'], // Their second bytes are braces.
  ])('in %s, byte-order mark %s, with %s', (encoding, addBOM, word) => {
    const [before, after] = [messy(word), tidy(word)].map((text) => iconv.encode(text, encoding, { addBOM }));
    expect(written('A.java', before)).toMatchObject({ status: 0, after });
  });

  it.each([
    ['gbk', '淺'],
    ['shift_jis', '表'],
    ['big5', '成功'],
  ])('in %s with %s, whose last byte is a backslash', (encoding, word) => {
    const [before, after] = [messy(word), tidy(word)].map((text) => iconv.encode(text, encoding));
    expect(written('A.java', before)).toMatchObject({ status: 0, after });
  });

  it.each([
    ['the second spelling of a Shift_JIS character', 'shift_jis', '\x87\x90\xed\x40'],
    ['bytes that Windows-1252 leaves undefined', 'windows-1252', '\x81\x8d'],
    ['four-byte characters of GB18030', 'gb18030', '\x94\x39\xfc\x36\x81\x30\x81\x30'],
  ])('with %s', (_, encoding, word) => {
    expect(written('A.java', raw(messy(word)), ['--encoding', encoding]).after).toEqual(raw(tidy(word)));
  });

  it.each([
    ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
    ['CR', (text: string) => text.replaceAll('\n', '\r')],
    ['mixed line ends', (text: string) => text.replace('\n', '\r\n').replace(';\n', ';\r')],
  ])('with %s, whatever end_of_line says', (_, save) => {
    expect(String(written('A.java', save(messy('a')), [], 'end_of_line = lf').after)).toBe(save(tidy('a')));
  });

  it('and takes end_of_line only if it has no line end yet', () => {
    const { after } = written('A.java', MESSY.replaceAll('\n', '').replace(';', ';int m;'), [], 'end_of_line = crlf');
    expect(String(after)).toBe('class A {\r\n    int n = 1;\r\n    int m;\r\n}');
  });

  it('also on standard output', () => {
    const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const { runWith } = project();
    expect(runWith({ input: utf16(MESSY) }, 'format', '--stdin-filepath', 'A.java').bytes).toEqual(utf16(TIDY));
  });
});

describe('an encoding that matters', () => {
  // In Shift_JIS the string ends at the second quote. In Windows-1252 that quote is escaped, and it ends at the third.
  const before = raw('class A {\n    String s="\x95\\"+1;//"+2;\n}\n');
  const asShiftJis = expect.stringContaining('"\x95\\" + 1;');
  const asLatin = expect.stringContaining('"\x95\\"+1;//" + 2;');

  it('is refused if nothing names it', () => {
    const refusal = { status: 2, stderr: expect.stringContaining('--encoding'), after: before };
    expect(written('A.java', before)).toMatchObject(refusal);
  });

  it('comes from charset, and --encoding outranks that', () => {
    const config = 'charset = shift_jis';
    expect(written('A.java', before, [], config).after.toString('latin1')).toEqual(asShiftJis);
    expect(written('A.java', before, ['--encoding', 'latin1'], config).after.toString('latin1')).toEqual(asLatin);
  });

  it("comes from the file's own declaration before charset", () => {
    const xml = (body: string) => iconv.encode(`<?xml version="1.0" encoding="Shift_JIS"?>\n${body}\n`, 'shift_jis');
    const { after } = written('a.xml', xml('<表  名="能"/>'), [], 'charset = utf-8');
    expect(after).toEqual(xml('<表 名="能"/>'));
  });

  it('is not UTF-16 merely because the declaration says so', () => {
    const head = '<?xml version="1.0" encoding="utf-16"?>\n';
    expect(String(written('a.xml', `${head}<a  b="é"/>\n`).after)).toBe(`${head}<a b="é"/>\n`);
  });

  it.each([
    ['bytes that contradict charset', before, 'charset = utf-8', /not valid utf-8.*\.editorconfig.*--encoding/],
    ['UTF-16 that is cut off', Buffer.from(`\ufeff${MESSY}`, 'utf16le').subarray(0, -1), '', /not valid utf-16le/],
    ['Shift_JIS with a stray byte', raw('["\x95\\", "a,b", "\x81"]'), '', /cannot be told.*--encoding/],
    ['ISO-2022-JP', raw('["\x1b$B$"$,\x1b(B"]'), '', /ISO-2022-JP/],
  ])('gives an error for %s', (_, bytes, config, message) => {
    const refusal = { status: 2, stderr: expect.stringMatching(message), after: bytes };
    expect(written('a.json', bytes, [], config)).toMatchObject(refusal);
  });

  it('is detected, with a warning, if charset names none that is known', () => {
    expect(written('A.java', MESSY, [], 'charset = klingon')).toMatchObject({
      stderr: expect.stringMatching(/warning: .*\.editorconfig: charset cannot be "klingon"/),
      after: Buffer.from(TIDY),
    });
  });
});
