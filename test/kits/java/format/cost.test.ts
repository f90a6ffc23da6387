import { describe, expect, it } from 'vitest';
import { format } from '../../../../server/src/index.js';
import { JAVA_KIT } from '../../../../server/src/kits/java/java-kit.js';
import { Syntax } from '../../../../server/src/syntax/syntax.js';
import { EditorDocument } from '../../../../server/src/text/editor-document.js';
import { inkOf } from '../../../support/texts.js';

const { formatter } = JAVA_KIT;
const inMethod = (body) => `class A {\n    void f() {\n${body}    }\n}\n`;

/** The tokens that are lexed and parsed while `keys` are typed at the marker, once the style has been read. */
function workOfTyping(text, keys) {
  let caret = text.indexOf('‸');
  const document = new EditorDocument(text.replace('‸', ''));
  formatter.getEdits(document);
  const { work } = Syntax.of(document, formatter.language);
  const before = { ...work };
  for (const key of keys) {
    document.insert(caret++, key);
    const mark = document.createMark(caret);
    document.applyEdits(formatter.getTypingEdits(document, { text: key, caret }));
    caret = mark.offset;
  }
  return { lexed: work.lexed - before.lexed, parsed: work.parsed - before.parsed };
}

describe('the work of a keystroke does not grow with', () => {
  const METHOD = '    void g() {\n        go(1);\n    }\n';
  const STATEMENT = '        go(1);\n';
  const ROW = '        {1, 2},\n';
  const BLOCK = '\nif(a){\nb();\n}';
  it.each([
    [
      'the class',
      BLOCK,
      (n) => `class A {\n${METHOD.repeat(n)}    void f() {\n        go();‸\n    }\n${METHOD.repeat(n)}}`,
    ],
    ['the method', BLOCK, (n) => inMethod(`${STATEMENT.repeat(n)}        go();‸\n${STATEMENT.repeat(n)}`)],
    [
      'an initializer',
      '\n{3,4},\n',
      (n) => `class A {\n    int[][] a = {\n${ROW.repeat(n)}        {0},‸\n${ROW.repeat(n)}    };\n}`,
    ],
    ['a file that ends at the cursor', BLOCK, (n) => `class A {\n${METHOD.repeat(n)}    void f() {‸`],
  ])('%s', (_, keys, textOf) => {
    const work = workOfTyping(textOf(2000), keys);
    expect(work.lexed).toBeLessThan(50);
    expect(work.parsed).toBeLessThan(4000);
    expect(workOfTyping(textOf(8000), keys)).toEqual(work);
  });
});

describe('limits', () => {
  it.each([
    ['blocks', '{'],
    ['calls', 'f('],
    ['initializers', '@A({'],
    ['anonymous classes', 'Object o = new A() {\n'],
    ['lambdas', 'r = () -> {\n'],
    ['switch expressions', 'n = switch (n) { default -> '],
  ])('reads %s up to the nesting limit, and names the limit beyond it', (_, opener) => {
    const text = opener.repeat(opener === '@A({' ? 499 : 999);
    expect(inkOf(format(text, { language: 'java' }))).toBe(inkOf(text));
    expect(() => format(opener.repeat(1001), { language: 'java' })).toThrow(/1,000/);
  });

  it.each([
    [
      '5,000 else-ifs',
      inMethod(`        if (a) {\n${'        } else if (a) {\n            b();\n'.repeat(5000)}        }\n`),
    ],
    [
      'a concatenation of 50,000 lines',
      inMethod(`        s = "a"\n${'                + "b"\n'.repeat(50_000)}                + "c";\n`),
    ],
    ['100,000 angle brackets', inMethod(`        ${'<'.repeat(100_000)}\n`)],
    ['an unclosed comment of 500,000 lines', `class A {\n    /*\n${'x\n'.repeat(500_000)}`],
  ])('leaves %s as they are', (_, text) => {
    expect(formatter.getEdits(new EditorDocument(text))).toEqual([]);
  });
});
