import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EditorManager, FastStringBuffer } from '../../../server/src/index.js';
import { JAVA_KIT } from '../../../server/src/kits/java/java-kit.js';
import { hoverOnLiteral, literalsIn } from '../../../server/src/kits/java/literals.js';
import { afterAction, contextAt } from '../../support/actions.js';
import { startClient } from '../../support/client.js';
import { syntaxOf } from '../../support/syntax.js';
import { withoutMarkers } from '../../support/texts.js';
import { concatenation } from './literal-arbitraries.js';

const r = String.raw;
const run = (name, marked, more = {}) => afterAction(name, marked, 'java', more);
const toBlock = (marked) => run('concatenationToTextBlock', marked);
const toSum = (marked) => run('textBlockToConcatenation', marked);
const insert = (marked, text) => run('insertAsLiteral', marked, { text });
const valueIn = (text) =>
  literalsIn(syntaxOf(JAVA_KIT, text), { start: 0, end: text.length })
    .map(({ value }) => value)
    .join('');

describe('concatenationToTextBlock', () => {
  it.each([
    [r`s = "a\n" + "‸  b\n";`, 's = """\n        a\n          b\n        """;'],
    [r`s = x + "‸a\n" + "b" + y;`, 's = x + """\n        a\n        b""" + y;'],
    ['f(\n\t"‸a\\n"\n\t+ "b");', 'f(\n\t"""\n\ta\n\tb""");'],
    [r`s = "‸a  \n" + "\"\"\"\"";`, 's = """\n        a \\s\n        ""\\""\\\n        """;'],
    [r`s = "‸  a\n" + "  b";`, 's = """\n          a\n          b\\\n        """;'],
    [r`s = "‸\u00e9\n" + "ü";`, 's = """\n        \\u00e9\n        ü""";'],
    [r`s =« "a" + "b"»;`, 's = """\n        ab""";'],
  ])('converts %s', (before, after) => expect(toBlock(before)).toBe(after));

  it('leaves out a part that something binds more tightly', () => {
    expect(toBlock(r`s = "‸a\n" + "b" + " c".trim();`)).toBe('s = """\n        a\n        b""" + " c".trim();');
    expect(toBlock(r`s = (Object) "a" + "‸b\n" + "c";`)).toBe('s = (Object) "a" + """\n        b\n        c""";');
  });

  it.each([
    's = "‸a\\n" // first\n + "b";',
    's = "‸a" + /* then */ "b";',
    's = "‸a" + "b" /* size */ .length();',
    's = "‸a";',
    r`s = "‸a\q" + "b";`,
    's = "‸a" + "b',
    's‸ = "a" + "b";',
    's = "‸a" + "b"; //GEN-LINE:s',
  ])('is not offered on %s', (marked) => {
    expect(toBlock(marked)).toBe(withoutMarkers(marked));
    expect(EditorManager.getAction('concatenationToTextBlock').appliesTo(contextAt(marked, 'java'))).toBe(false);
  });

  it('does nothing in another language', () => {
    expect(afterAction('concatenationToTextBlock', '"‸a" + "b"', 'json')).toBe('"a" + "b"');
  });
});

describe('textBlockToConcatenation', () => {
  it.each([
    ['s = """‸\n  a\\s\n   "b" \\\n  c\n  """;', 's = "a \\n"\n        + " \\"b\\" c\\n";'],
    ['s = """‸\n  a\n  b""".trim();', 's = ("a\\n"\n        + "b").trim();'],
    ['s = (Object) """‸\n  a\n  b""";', 's = (Object) ("a\\n"\n        + "b");'],
    ['s = """‸\n  a""".trim();', 's = "a".trim();'],
    ['s = """‸\n""";', 's = "";'],
    ['s = """‸\r\n a\r\n b""";', 's = "a\\n"\r\n        + "b";'],
  ])('converts %j', (before, after) => expect(toSum(before)).toBe(after));
});

describe('escaping', () => {
  it('escapes the literal at the caret, or all in the selection, and no comment or name', () => {
    expect(run('escapeNonAscii', 'f("é‸😀", "ü");')).toBe('f("\\u00e9\\ud83d\\ude00", "ü");');
    expect(run('escapeNonAscii', `«é("é", 'é'); // é»`)).toBe(`é("\\u00e9", '\\u00e9'); // é`);
  });

  it('unescapes only visible characters that are really escaped', () => {
    const kept = '\\\\u00e9\\u0041\\u00a0\\u200b\\ud800.';
    expect(run('unescapeNonAscii', `s = "‸\\u00e9\\351\\ud83d\\ude00${kept}";`)).toBe(`s = "éé😀${kept}";`);
  });
});

describe('insertAsLiteral', () => {
  it.each([
    ['f(‸);', 'a "b"\n\\', r`f("a \"b\"\n\\");`],
    ['f(«"old"»);', 'new', 'f("new");'],
    ['f("a‸b");', '"', r`f("a\"b");`],
    ['f("\\1‸");', '2', 'f("\\1\\062");'],
    ['f("""\n  a‸\n  """);', 'b ', 'f("""\n  ab\\040\n  """);'],
  ])('in %j inserts %j', (marked, text, after) => expect(insert(marked, text)).toBe(after));

  it.each(['f("\\‸n");', 'f("\\1‸2");', 'f("a«b", c»);', "f('‸a');"])('refuses to cut %s', (marked) => {
    expect(() => insert(marked, 'x')).toThrow(/without changing the literal/);
  });

  it('needs a text', () => expect(() => insert('f(‸);', undefined)).toThrow(/needs the text/));
});

describe('every conversion keeps the value', () => {
  const atLiteral = (text) => text.replace('"', '‸"');

  it('of any concatenation', () => {
    const keepsValue = ({ source, value, eol }) => {
      const original = `class A {${eol}  String s = ${source};${eol}}`;
      const block = toBlock(atLiteral(original));
      const sum = toSum(atLiteral(block));
      const ascii = run('escapeNonAscii', `«${block}»`);
      const readable = run('unescapeNonAscii', `«${ascii}»`);
      expect(literalsIn(syntaxOf(JAVA_KIT, block), { start: 0, end: block.length })).toHaveLength(1);
      expect(sum).not.toContain(`"""${eol}`);
      expect(ascii).toMatch(/^[\0-\x7f]*$/);
      for (const text of [original, block, sum, ascii, readable]) {
        expect(valueIn(text)).toBe(value);
        expect(text.replaceAll(eol, '')).not.toMatch(/[\r\n]/);
      }
    };
    fc.assert(fc.property(concatenation, keepsValue), { seed: 6, numRuns: 200 });
  });

  it('of any inserted text', () => {
    const keepsValue = (text) => {
      expect(FastStringBuffer.sourceToText(insert('‸', text)).toString()).toBe(text);
      expect(valueIn(insert('f("\\7‸ ");', text))).toBe(`\x07${text} `);
      expect(valueIn(insert('f("""\n  a\n  ‸b\n  """);', text))).toBe(`a\n${text}b\n`);
    };
    fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...'a1 \t\n\r"\\ué😀') }), keepsValue), { seed: 6 });
  });
});

it('shows the value of a literal only if it has escapes', () => {
  const syntax = syntaxOf(JAVA_KIT, 'f("a\\tb\\u00e9", "plain", "\\q");');
  expect(hoverOnLiteral(syntax, 3)).toEqual({ start: 2, end: 14, text: 'a\tbé' });
  expect([0, 14, 18, 27].map((offset) => hoverOnLiteral(syntax, offset))).toEqual(Array(4).fill(undefined));
});

it('serves the conversions and the hover', async () => {
  const document = (await startClient()).open('A.java', 'class A {\n    String s = "a\\n" + "b";\n}\n');
  const range = document.rangeOf('a\\n');
  expect(JSON.stringify(await document.ask('hover', { position: range.start }))).toContain('a\\n');
  const offers = await document.ask('codeAction', { range, context: { diagnostics: [] } });
  expect(offers.map(({ title }) => title)).toEqual(['Convert to a text block']);
  await document.execute('concatenationToTextBlock', { range });
  expect(document.text).toBe('class A {\n    String s = """\n            a\n            b""";\n}\n');
});
