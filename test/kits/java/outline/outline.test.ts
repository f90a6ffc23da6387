import { describe, expect, it } from 'vitest';
import { JAVA_KIT } from '../../../../server/src/kits/java/java-kit.js';
import { syntaxOf } from '../../../support/syntax.js';

describe('occurrences', () => {
  // ‸ is the cursor. ʳ, ʷ and ᵗ stand before each read, write and plain mention.
  it.each([
    'class A { int ᵗx; void f(int x) { this.ʷ‸x = x; } int g() { return ʳx; } }',
    'void f() { { int ʷx‸ = 0; ʷx++; --ʷx; ʷx >>= 1; g(ʳx >= -ʳx); } { int x; } }',
    'void f(int[] ʷ‸a) { ʳa[0] = 1; ++ʳa[0]; ʷa = null; }',
    'class A { A a; int ᵗ‸n; void f() { ++a.a.ʷn; other.n = 1; for (int n : all) g(n); } }',
    'class ᵗA { ᵗA() {} ᵗ‸A a = new ᵗA(); <A> A f() {} }',
    'class A { void ᵗf() { ᵗ‸f(); f(1); } void f(int a) {} int f; }',
    'void f() { ᵗa: for (;;) break ᵗ‸a; a: for (;;) continue a; }',
    'import b.ᵗList; ᵗ‸List a; int List;',
    'int a = ‸1; // a',
    'var‸ a; var b;',
    '‸',
  ])('%s', (marked) => {
    const unmarked = marked.replace(/[ʳʷᵗ]/g, '');
    let text = unmarked.replace('‸', '');
    for (const { start, access } of JAVA_KIT.occurrences(syntaxOf(JAVA_KIT, text), unmarked.indexOf('‸')).reverse()) {
      text = text.slice(0, start) + { read: 'ʳ', write: 'ʷ', text: 'ᵗ' }[access] + text.slice(start);
    }
    expect(text).toBe(marked.replace('‸', ''));
  });
});

describe('folds', () => {
  const foldsOf = (text) =>
    JAVA_KIT.folds(syntaxOf(JAVA_KIT, text)).map(({ start, end, kind, description }) =>
      [text.slice(start, end), kind, description].filter(Boolean).join('|'),
    );

  it.each([
    ['class A {\n int[] a = {\n 1 };\n void f() {}\n}', ['{\n int[] a = {\n 1 };\n void f() {}\n}', '{\n 1 }']],
    ['void f() {\n g();', ['{\n g();']],
    ['String s = """\n a""";', ['"""\n a"""']],
    ['import a.B;\n// c\nimport a.C;\nint a;\nimport a.D;', ['import a.B;\n// c\nimport a.C;|imports']],
    ['/* a */\n/**\n */', ['/**\n */|comment']],
    ['int a; // a\n// b\n// c\n\n// d\n/// e', ['// b\n// c|comment']],
    [
      '// region Set-up\n//#region\n//#endregion\n// endregion',
      ['// region Set-up\n//#region\n//#endregion\n// endregion|region|Set-up', '//#region\n//#endregion|region'],
    ],
    [
      '// <editor-fold defaultstate="collapsed" desc="a > b">\n/* </editor-fold> */',
      ['// <editor-fold defaultstate="collapsed" desc="a > b">\n/* </editor-fold>|region|a > b'],
    ],
    ['// </editor-fold>\n// <editor-fold> </editor-fold>\n// regional\nString s = "</editor-fold>";', []],
  ])('%j', (text, folds) => expect(foldsOf(text)).toEqual(folds));
});

describe('symbols', () => {
  const outline = (symbols) =>
    symbols.flatMap(({ kind, name, detail, deprecated, children }) => [
      [kind, name, detail, deprecated && 'deprecated'].filter(Boolean).join(' '),
      ...outline(children).map((line) => `  ${line}`),
    ]);

  it('lists the types and their members', () => {
    const text = `package a.b;
      import module c;
      class A<T> {
        static final int X = 1, Y = 2;
        @p.Q java.util.List<T>[] all;
        A() {}
        @Deprecated <U> U f(int a, /* b */
            U... b) { int local; run(new Runnable() { public void run() {} }); }
        enum E { ONE { void g() {} }, TWO }
        record R(int c) {}
        interface I { int Z = 0; }
      }`;
    expect(outline(JAVA_KIT.symbols(syntaxOf(JAVA_KIT, text)))).toEqual([
      'package a.b',
      'class A <T>',
      '  constant X int',
      '  constant Y int',
      '  field all java.util.List<T>[]',
      '  constructor A ()',
      '  method f (int a, U... b): U deprecated',
      '    class new Runnable()',
      '      method run (): void',
      '  enum E',
      '    enumMember ONE',
      '      method g (): void',
      '    enumMember TWO',
      '  struct R',
      '    field c int',
      '  interface I',
      '    constant Z int',
    ]);
    expect(outline(JAVA_KIT.symbols(syntaxOf(JAVA_KIT, 'open module a.b { requires c; }')))).toEqual(['module a.b']);
  });

  it('spans a declaration with its documentation', () => {
    const text = '// No.\n/** Doc. */ int a = 1, b;';
    const spans = JAVA_KIT.symbols(syntaxOf(JAVA_KIT, text)).map(({ start, end }) => text.slice(start, end));
    expect(spans).toEqual(['/** Doc. */ int a = 1', 'b;']);
  });
});

describe('problems', () => {
  const inMethod = (body) => `class A {\n  void f() {\n${body}\n  }\n\n  void g() {\n  }\n}\n`;

  it.each([
    [inMethod('    if (a) ‸{\n      g();\n    g();'), 'This "{" has no closing "}".'],
    [inMethod('    if (a)\n      g();\n    ‸}\n    g();'), 'This "}" has no opening "{".'],
    ['class A {\n  A() ‸}\n  int a;\n}', 'This "}" has no opening "{".'],
    ['int[][] a = {\n  {1},\n  ‸{2,\n  {3},\n};', 'This "{" has no closing "}".'],
    ['int[][] a = {\n  {1},\n  2‸},\n  {3},\n};', 'This "}" has no opening "{".'],
    ['class A ‸{\n  void f() {\n  }\n', 'This "{" has no closing "}".'],
    [inMethod('    g‸(1;\n    g(2);'), 'This "(" has no closing ")".'],
    [inMethod('    g(1)‸);'), 'This ")" has no opening "(".'],
    [inMethod('    a‸[0 = 1;'), 'This "[" has no closing "]".'],
    [inMethod('    g(‸"a);'), 'This string is not closed.'],
    [inMethod("    g(‸'a);"), 'This character literal is not closed.'],
    [inMethod('    ‸/* a'), 'This comment is not closed.'],
    [inMethod('    ‸/* a\n    if (a) {\n      /* b */\n    }'), 'This comment is not closed.'],
    [inMethod('    g(‸"""\n a);'), 'This text block is not closed.'],
    [inMethod('    g(‸"""\n a);\n    g("""\n it\'s""");'), 'This text block is not closed.'],
  ])('%j', (marked, message) => {
    const problems = JAVA_KIT.problems(syntaxOf(JAVA_KIT, marked.replace('‸', '')));
    expect(problems).toMatchObject([{ start: marked.indexOf('‸'), message, severity: 'error' }]);
  });

  it.each([
    'class A {\nvoid f() {\n      }\n   char c = \'{\'; String s = "("; /* [ */ }',
    inMethod('    g(a; b); int = ;'),
    '',
  ])('finds none where the brackets match: %j', (text) =>
    expect(JAVA_KIT.problems(syntaxOf(JAVA_KIT, text))).toEqual([]),
  );
});
