import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FastStringBuffer } from '../../server/src/text/fast-string-buffer.js';

const { NOT_A_CHAR } = FastStringBuffer;
/** Java source with `~` for each backslash. */
const java = (source: string) => source.replaceAll('~', '\\');

describe('the buffer', () => {
  it('starts with the documented text and capacity', () => {
    const buffers = [
      new FastStringBuffer(),
      new FastStringBuffer(5),
      new FastStringBuffer('ab'),
      new FastStringBuffer('x', 3),
      new FastStringBuffer(['a', 'b']),
      new FastStringBuffer(['a', 'b', 'c'], 1, 1),
    ];
    expect(buffers.map(String)).toEqual(['', '', 'ab', 'xxx', 'ab', 'b']);
    expect(buffers.map((buffer) => buffer.capacity())).toEqual([16, 5, 18, 3, 18, 17]);
  });

  it('appends and inserts every kind of value', () => {
    const buffer = new FastStringBuffer(0).append('a').append('b', 'c', 'd', 'e').append('-', 2).append(7);
    buffer.append(['x', 'y', 'z'], 1, 2).append(new FastStringBuffer('!')).insert(0, true).insert(4, ['<', '>']);
    expect(String(buffer)).toBe('true<>abcde--7yz!');
    expect([buffer.length(), buffer.getLength()]).toEqual([17, 17]);
  });

  it('holds a long text with lone surrogates', () => {
    const text = 'a\ud800'.repeat(200_000);
    expect(String(new FastStringBuffer().append(text)) === text).toBe(true);
  });

  it('reads, overwrites and copies characters', () => {
    const buffer = new FastStringBuffer('abcd');
    buffer.setCharAt(0, 'A');
    buffer.replaceCharAt(1, 'B');
    const [chars, units] = [['.', '.', '.'], new Uint16Array(2)];
    buffer.getChars(1, 3, chars, 1);
    buffer.getChars(0, 1, units, 1);
    expect([buffer.charAt(1), String(buffer.substring(1, 3)), chars.join(''), ...units]).toEqual([
      'B',
      'Bc',
      '.Bc',
      0,
      65,
    ]);
    buffer.getValue()[3] = buffer.value()[0];
    expect(String(buffer)).toBe('ABcA');
  });

  it('cuts, pads, grows and empties', () => {
    const buffer = new FastStringBuffer('abc');
    buffer.setLength(1);
    buffer.setLength(3);
    buffer.makeroom(100);
    expect([String(buffer), buffer.capacity()]).toEqual(['a\0\0', 100]);
    buffer.lastChar();
    buffer.empty();
    expect([buffer.length(), buffer.offset(), buffer.lastChar()]).toEqual([0, 0, FastStringBuffer.NOTACHAR]);
  });

  it('searches as a Java string does', () => {
    const text = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b'), maxLength });
    const property = fc.property(text(8), text(2), fc.integer({ min: -2, max: 10 }), (whole, part, from) => {
      const buffer = new FastStringBuffer(whole);
      expect(buffer.indexOf(part, from)).toBe(whole.indexOf(part, from));
      expect(buffer.IndexOfSubString(new FastStringBuffer(part), from)).toBe(whole.indexOf(part, from));
      expect(buffer.lastIndexOf(part, from)).toBe(from < 0 ? -1 : whole.lastIndexOf(part, from));
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it.each([
    ['out of range', (buffer) => buffer.charAt(3)],
    ['out of range', (buffer) => buffer.insert(4, 'x')],
    ['out of range', (buffer) => buffer.append('x', -1)],
    ['out of range', (buffer) => buffer.append(['x'], 0, 2)],
    ['out of range', (buffer) => buffer.removeChars(4)],
    ['out of range', (buffer) => buffer.setLength(-1)],
    ['out of range', (buffer) => buffer.setOffset(4)],
    ['out of range', (buffer) => buffer.getChars(0, 2, ['.'], 0)],
    ['reversed', (buffer) => buffer.substring(2, 1)],
    ['not a single character', (buffer) => buffer.setCharAt(0, 'xy')],
    ['no backslash', (buffer) => buffer.parseBackSlash()],
    ['no closing "', (buffer) => buffer.parseLiteral()],
  ])('throws "%s" and changes nothing', (message, act) => {
    const buffer = new FastStringBuffer('"bc');
    expect(() => act(buffer)).toThrow(message);
    expect([String(buffer), buffer.offset()]).toEqual(['"bc', 0]);
  });
});

describe('the cursor', () => {
  it('walks both ways and stops outside', () => {
    const buffer = new FastStringBuffer('ab');
    expect([buffer.firstChar(), buffer.peekNextChar(), buffer.currentChar()]).toEqual(['a', 'b', 'a']);
    expect([buffer.nextChar(), buffer.nextChar(), buffer.nextChar()]).toEqual(['b', NOT_A_CHAR, NOT_A_CHAR]);
    expect(buffer.getOffset()).toBe(2);
    expect([buffer.lastChar(), buffer.priorChar(), buffer.priorChar()]).toEqual(['b', 'a', NOT_A_CHAR]);
  });

  it('sees each character once in a loop that removes some', () => {
    const buffer = new FastStringBuffer('--a-b-');
    let seen = '';
    for (let char = buffer.firstChar(); char !== NOT_A_CHAR; char = buffer.nextChar()) {
      seen += char;
      if (char === '-') buffer.removeChar();
    }
    expect([seen, String(buffer)]).toEqual(['--a-b-', 'ab']);
  });

  it.each([
    ['before', (buffer) => buffer.removeCharAt(0), 'd'],
    ['around', (buffer) => buffer.removeCharsAt(1, 3), 'e'],
    ['from', (buffer) => buffer.removeChars(2), 'e'],
    ['after', (buffer) => buffer.removeCharAt(4), 'd'],
  ])('goes on rightly after a removal %s it', (_, remove, next) => {
    const buffer = new FastStringBuffer('abcdef');
    buffer.setOffset(2);
    remove(buffer);
    expect(buffer.nextChar()).toBe(next);
  });

  it('passes one escape at a time', () => {
    const buffer = new FastStringBuffer(java('~n~101~uu005c~~x'));
    expect([1, 2, 3, 4].map(() => buffer.parseBackSlash())).toEqual(['\n', 'A', '\\', '\\']);
    expect(buffer.currentChar()).toBe('x');
  });

  it('passes one literal at a time', () => {
    const buffer = new FastStringBuffer(java(`"a~"b"'it''s'<x>;`));
    const values = [buffer.parseLiteral(), buffer.parseLiteral("'", true), buffer.parseLiteral('>')];
    expect([...values.map(String), buffer.currentChar()]).toEqual(['a"b', "it's", 'x', ';']);
  });
});

describe('Java literals', () => {
  it.each([
    [`"~b~t~n~f~r~s~"~'~~"`, '\b\t\n\f\r "\'\\'],
    ['"~0~18~101~377~400~1234"', '\0\x018A\xff 0S4'],
    ['"~u0041~uuu00E9"', 'Aé'],
    ['"~~u0041~~~u0041"', '\\u0041\\A'],
    ['"~u005cn~u005c~u005c~u005c~u0022"', '\n\\"'],
    ['"~u005c~~u0041"', '\\A'],
    ['"~1~u0030"', '\b'],
    ['~u0022a~u0022', 'a'],
    [`'~''`, "'"],
    ['""', ''],
    ['no~tquotes', 'no\tquotes'],
    ['""" \r\n    a  \r\n\r\n      b~s\n    """', 'a\n\n  b \n'],
    ['"""\n    a ~\n    b~""""', 'a b"'],
    ['"""\n    a\n  """', '  a\n'],
    ['"""\n  ~ta\n    ~~\n  b  """', '\ta\n  \\\nb'],
  ])('reads %j', (source, value) => {
    expect(String(FastStringBuffer.sourceToText(java(source)))).toBe(value);
  });

  it.each([
    ['"~q"', 'not a Java escape'],
    ['"a~\nb"', 'not a Java escape'],
    ['"""\na~ \nb"""', 'not a Java escape'],
    ['"~u12"', 'not a Unicode escape'],
    ['"~u005cu0041"', 'not a Java escape'],
    ['"a~"', 'no closing'],
    ['"a~u0022b"', 'Text follows'],
    ['"""a"""', 'line break'],
    ['"""\na', 'no closing'],
    ['"""\na""";', 'Text follows'],
  ])('refuses %j', (source, message) => {
    expect(() => FastStringBuffer.sourceToText(java(source))).toThrow(message);
  });

  it('escapes what cannot be written or seen, and nothing else', () => {
    const source = FastStringBuffer.textToSource('"\\\n\0\u00a0\u202e\ud800 é😀\'');
    expect(String(source)).toBe(java(`"~"~~~n~u0000~u00a0~u202e~ud800 é😀'"`));
  });

  it('can keep escapes, and indent', () => {
    expect(String(FastStringBuffer.textToSource(java('~n~~~u00e9~q"'), true, '  '))).toBe(java('  "~n~~~u00e9~~q~""'));
  });

  it('reads back every text that it writes', () => {
    const unit = fc.oneof(fc.constantFrom(...'\\"u05c7\n\r'), fc.nat({ max: 0xffff }).map(String.fromCharCode));
    const property = fc.property(fc.string({ unit }), (text) => {
      expect(String(FastStringBuffer.sourceToText(String(FastStringBuffer.textToSource(text))))).toBe(text);
      for (const char of text.split('')) {
        expect(FastStringBuffer.charFromString(FastStringBuffer.stringFromChar(char))).toBe(char);
        expect(FastStringBuffer.charFromString(FastStringBuffer.charToUnicodeEscape(char))).toBe(char);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });

  it('writes single characters', () => {
    expect([..."a \n'é"].map((char) => FastStringBuffer.stringFromChar(char)).join('')).toBe(java("a ~n~'~u00e9"));
    expect(FastStringBuffer.charToUnicodeEscape('1')).toBe('\\u0031');
    expect(FastStringBuffer.charFromString('')).toBe(NOT_A_CHAR);
  });

  it('hides delimiters and brings them back', () => {
    const hidden = FastStringBuffer.expandDelimiters(java('a,~,\t~u0041'), ',\t');
    expect(String(hidden)).toBe(java('a~u002c~~u002c~u0009~u0041'));
    expect(String(hidden.normalizeDelimiters(',\t'))).toBe(java('a,~,\t~u0041'));
  });
});
