import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { format } from '../../../../server/src/index.js';
import { JAVA } from '../../../../server/src/kits/java/language.js';
import { findHarm } from '../../../../server/src/kits/java/rewrites/same-program.js';
import { Syntax } from '../../../../server/src/syntax/syntax.js';
import { EditorDocument } from '../../../../server/src/text/editor-document.js';
import { parseCases } from '../../../support/cases.js';
import { inkOf } from '../../../support/texts.js';

const casesIn = (name: string) => parseCases(readFileSync(new URL(`${name}.cases`, import.meta.url), 'utf8'));
const google = (text: string, settings = {}) => format(text, { language: 'java', style: 'google', settings });
const harmOf = (before: string, after: string) => findHarm(Syntax.of(new EditorDocument(before), JAVA), after)?.what;
const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const inMethod = (body: string) => `class A {\n  void f() {\n    ${body}\n  }\n}\n`;

describe.each(['constructs', 'comments', 'rewrites'])('%s', (name) => {
  for (const { title, input, expected } of parseCases(
    readFileSync(new URL(`${name}.cases`, import.meta.url), 'utf8'),
  )) {
    it(title, () => {
      const options = { language: 'java', style: title.startsWith('aosp') ? 'aosp' : 'google' } as const;
      expect(format(input, options)).toBe(expected);
      expect(format(expected, options), 'a second run').toBe(expected);
      expect(format(crlf(input), options), 'with CRLF').toBe(crlf(expected));
      expect(harmOf(input, expected)).toBeUndefined();
    });
  }
});

it('formats every construct with a piece cut out of it, and keeps its tokens', () => {
  const settings = { formatJavadoc: false, sortImports: false, removeUnusedImports: false, reorderModifiers: false };
  for (const { expected } of casesIn('constructs')) {
    for (const { index } of expected.matchAll(/[{}();]/g)) {
      for (const text of [expected.slice(0, index), expected.slice(0, index) + expected.slice(index + 1)]) {
        expect(inkOf(google(text, { ...settings, reflowLongStrings: false }))).toBe(inkOf(text));
      }
    }
  }
});

describe('each step that changes more than whitespace', () => {
  it.each([
    ['formatJavadoc', '/**\n * Short.\n */\nclass A {}\n'],
    ['sortImports', 'import b.B;\nimport a.C;\n\nclass A extends B implements C {}\n'],
    ['removeUnusedImports', 'import a.B;\n\nclass A {}\n'],
    ['reorderModifiers', 'final public class A {}\n'],
    ['reflowLongStrings', `class A {\n  String s =\n      "${'word '.repeat(25)}";\n}\n`],
    ['indentTextBlocks', 'class A {\n  String s =\n      """\n            a\n            """;\n}\n'],
  ])('has the switch %s', (setting, text) => {
    expect(google(text)).not.toBe(text);
    expect(google(text, { [setting]: false })).toBe(text);
    expect(inkOf(format(text, { language: 'java' })), 'the keep style').toBe(inkOf(text));
  });
});

it.each([
  ['operands that were short only without their spaces', inMethod(`go(${Array(12).fill('a+b+c+d').join(', ')});`)],
  [
    'a word of Javadoc that was kept off the line above',
    `/**\n * <p>${'word '.repeat(19)}\n * </p>\n *\n * @Safe\n */\nclass A {}\n`,
  ],
  [
    'a comment that moves to a line of its own',
    'class A {\n  void f() {\n  }  /**\n   * How.\n   */\n  void g() {}\n}\n',
  ],
  ['nothing but a package and an unused import', 'package a;\n\nimport b.B;\n'],
])('goes on to a result that holds still, given %s', (_, text) => {
  const once = google(text);
  expect(google(once)).toBe(once);
});

it('writes what a second run of google-java-format gives, with matchSecondRun', () => {
  const text = 'package a;\n\nimport b.B;\n\nclass A {}\n';
  expect(google(text)).toBe('package a;\n\n\nclass A {}\n');
  expect(google(text, { matchSecondRun: true })).toBe('package a;\n\nclass A {}\n');
});

describe('the check before writing', () => {
  it.each([
    ['an import that is needed', 'import a.B;\nclass A extends B {}', 'class A extends B {}'],
    ['an import that is needed', 'import a.B;\n/** {@link B} */ class A {}', '/** {@link B} */ class A {}'],
    ['an import that is needed', 'import a.*;\nclass A {}', 'class A {}'],
    ['a modifier', 'final public class A {}', 'public class A {}'],
    ['a string', inMethod('s = "a b";'), inMethod('s = "a" + "b";')],
    ['a string', inMethod('s = "\\12";'), inMethod('s = "\\1" + "2";')],
    ['a text block', inMethod('s = """\n a\n """;'), inMethod('s = """\n  a\n """;')],
    ['the words of a comment', '/** One two. */ class A {}', '/** One. */ class A {}'],
    ['more than the layout', inMethod('n = a - -b;'), inMethod('n = a--b;')],
    ['more than the layout', inMethod('n = a -\n-b;'), inMethod('n = a --b;')],
    ['more than the layout', inMethod('go(a, b);\ngo(c);'), inMethod('go(a, b);\n  go(d);')],
    ['the words of a comment', inMethod('go(a); // why\ngo(b);'), inMethod('go(a); // why go(b);')],
  ])('sees a change to %s', (what, before, after) => expect(harmOf(before, after)).toBe(what));
});

describe('extreme code', () => {
  it.each([
    ['calls nested 900 deep', inMethod(`${'f('.repeat(900)}${')'.repeat(900)};`)],
    ['blocks nested 900 deep', inMethod('{'.repeat(900) + '}'.repeat(900))],
    ['lambdas nested 300 deep', inMethod(`${'f(() -> {'.repeat(300)}${'});'.repeat(300)}`)],
    ['20,000 operands', inMethod(`n = ${'a+'.repeat(20_000)}a;`)],
    ['20,000 chained calls', inMethod(`a${'.f()'.repeat(20_000)};`)],
    ['20,000 prefix operators', inMethod(`b = ${'!'.repeat(20_000)}a;`)],
    ['5,000 else-ifs', inMethod(`${'if(a){}else '.repeat(5000)}{}`)],
    ['2,000 conditionals', inMethod(`n = ${'a?b:'.repeat(2000)}c;`)],
    ['2,000 assignments', inMethod(`${'a='.repeat(2000)}c;`)],
  ])('keeps the tokens of %s, and holds still', (_, text) => {
    const result = google(text);
    expect(inkOf(result) === inkOf(text)).toBe(true);
    expect(google(result) === result).toBe(true);
  });
});
