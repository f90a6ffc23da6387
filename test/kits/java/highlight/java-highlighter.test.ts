import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { JAVA } from '../../../../server/src/kits/java/language.js';
import { Syntax } from '../../../../server/src/syntax/syntax.js';
import { Coloured, repeat } from '../coloured.js';

// Few names, so that an edit is likely to change what another of them means.
const SOURCE = `package p;
import q.B;
import static q.B.c;
/** @param <T> t */
class A<T> extends Base {
  static final int a = 1, b = a;
  Base[] d = {
    new Base() {
      int g() {
        return a + e;
      }
      final int e = 0;
    },
    null,
  };
  enum E { a, c }
  int f(E e, T t) {
    g(a, b, c, d[0].e);
    int a = b;
    if (!(t instanceof Base b)) {
      g(b);
      return a;
    }
    class B {
      static int c;
      void g() {
        g(c, b.e);
      }
    }
    switch (e) {
      case a:
        final B c = null;
        g(c.c, "%d\\n");
    }
    g(d -> {
      g(d);
      g(a); // TODO
    }, d);
    return a + b.e + B.c;
  }
  /** @deprecated */
  void g(int a) {
    g(a, b);
  }
  static void g(int a, int b) {}
}
class Base {
  static int e;
}
`;

const FRAGMENTS = [
  ...'{ } ( ) /* */ // " """ ; , . ! -> a b e B Base'.split(' '),
  ...['', '\n', 'static ', 'final ', 'int b;\n', 'return;', 'else ', 'class ', 'case c:', '} int c; void f() {'],
];

const place = fc.noBias(fc.nat());
const step = fc.record({
  unit: fc.constantFrom(/\w+/g, /[{}();]|\/\*|\*\//g, /.*\n/g, /^|$/gm, /[^]/g),
  place,
  isNearLast: fc.boolean(),
  text: fc.constantFrom(...FRAGMENTS),
  undoes: fc.boolean(),
  then: fc.constantFrom('all', 'all', 'all', 'part', 'parse', 'cut short', 'cut short', 'nothing'),
});

describe('after edits', () => {
  it('has the colours of a fresh document', () => {
    const play = (steps) => {
      const edited = new Coloured(SOURCE);
      const { document } = edited;
      let last = 0;
      const check = (then, place) => {
        const start = then === 'all' ? 0 : place % (document.length + 1);
        const end = then === 'all' ? document.length : Math.min(start + 200, document.length);
        const listed = (coloured) =>
          coloured
            .highlights(start, end)
            .map((one) => Object.values(one).join(' '))
            .join('\n');
        if (then === 'parse') Syntax.of(document, JAVA).tokenAt(start);
        else if (then === 'cut short') {
          const steps = edited.colours.refreshInSteps(undefined, 100);
          for (let i = place % 16; i > 0; i--) steps.next();
        } else if (then !== 'nothing') expect(listed(edited)).toBe(listed(new Coloured(document.getText())));
      };
      for (const { unit, place, isNearLast, text, undoes, then } of steps) {
        const all = [...document.getText().matchAll(unit)];
        const near = all.filter(({ index }) => Math.abs(index - last) < 20);
        const choices = isNearLast && near.length > 0 ? near : all;
        const { index, 0: old } = choices[place % choices.length];
        document.replace((last = index), index + old.length, text);
        check(then, place);
        if (!undoes) continue;
        document.replace(index, index + text.length, old);
        check(then, place);
      }
      check('all', 0);
    };
    fc.assert(fc.property(fc.array(step, { minLength: 1, maxLength: 8 }), play), { seed: 6, numRuns: 300 });
  });

  it.each([
    ['field', 'class A {\n  void f() {\n    g(x);\n  }\n  static int y;\n}', 'variable', 'property.static'],
    ['local', 'void f() {\n  final int y;\n  g();\n  g(x);\n}', 'variable', 'variable.readonly'],
    ['import', 'import static a.B.y;\nvoid f() {\n  x();\n}', 'method', 'method.static'],
    ['type', 'void f() {\n  x a;\n}\nenum y {}', 'type', 'enum'],
  ])('recolours the uses of a renamed %s', (_, text, before, after) => {
    const coloured = new Coloured(text);
    const use = () => coloured.highlights().find(({ start }) => start === text.indexOf('x')).colour;
    const name = text.indexOf('y');
    for (const [letter, colour] of [
      ['x', after],
      ['y', before],
      ['x', after],
    ]) {
      coloured.document.replace(name, name + 1, letter);
      expect(use()).toBe(colour);
    }
  });
});

describe('the work of an edit', () => {
  const methods = repeat(
    1500,
    (i) => `  /** Doc. */\n  int m${i}(int a) {\n    int b${i} = a;\n    return b${i} + f;\n  }\n`,
  );
  const file = `class A {\n  int f, rare;\n${methods}  int last() {\n    return rare;\n  }\n}\n`;

  function workOf(coloured, old, text) {
    const { indexed, resolved } = coloured.highlighter.work;
    let painted = 0;
    const stop = coloured.colours.bag.addHighlightsChangeListener(({ start, end }) => (painted += end - start));
    coloured.replace(old, text);
    stop();
    const { work } = coloured.highlighter;
    return { indexed: work.indexed - indexed, resolved: work.resolved - resolved, painted };
  }

  it.each([
    ['the first statement', 'b700 =', 'c ='],
    ['the last statement', 'b700 +', 'c +'],
    ['a new block', 'int b700', 'if (a) {} int b700'],
    ['a block that is still open', 'int b700', 'if (a) { int b700'],
  ])('stays in the method for %s', (_, old, text) => {
    const coloured = new Coloured(file);
    const { indexed, resolved } = workOf(coloured, old, text);
    expect(indexed).toBe(0);
    expect(resolved).toBeLessThan(100);
    const { tree, tokens } = Syntax.of(coloured.document, JAVA);
    expect(tree.count).toBeLessThan(tokens.count * 0.6);
  });

  it('reads a huge method once, though it is painted in steps', () => {
    const coloured = new Coloured(
      `class A {\n  void f() {\n${repeat(5000, (i) => `    int a${i} = a${i - 1};\n`)}  }\n}`,
    );
    const { work } = coloured.highlighter;
    const atOnce = work.resolved;
    coloured.document.replace(6, 7, 'B');
    expect([...coloured.colours.refreshInSteps()].length).toBeGreaterThan(50);
    expect(work.resolved - atOnce).toBeLessThan(atOnce * 1.2);
    expect(coloured.highlights()).toEqual(new Coloured(coloured.document.getText()).highlights());
  });

  it('paints only the uses of a renamed field', () => {
    expect(workOf(new Coloured(file), 'rare', 'other').resolved).toBeLessThan(100);
  });

  it('paints only the edited element of a long initializer', () => {
    const coloured = new Coloured(`class A {\n  int[] a = {\n${repeat(10_000, (i) => `    c${i},\n`)}  };\n}`);
    const { indexed, resolved } = workOf(coloured, 'c5000', 'd');
    expect(indexed).toBe(0);
    expect(resolved).toBeLessThan(100);
  });

  it('paints only the statement that is being typed in a long method', () => {
    const coloured = new Coloured(`class A {\n  void f() {\n${repeat(10_000, (i) => `    int a${i} = g();\n`)}  }\n}`);
    coloured.replace('a100 ', 'b ');
    expect(workOf(coloured, 'b ', 'bc ').painted).toBeLessThan(100);
  });
});
