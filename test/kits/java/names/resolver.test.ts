import { describe, expect, it } from 'vitest';
import { Coloured, colourOf, repeat } from '../coloured.js';

/** What each use of `x` is in a method whose class has a field `x`: `v`ariable, `p`arameter or `f`ield. */
function usesOfX(body) {
  const letters = { variable: 'v', parameter: 'p', property: 'f' };
  return colourOf('x', `class A { void m() { ${body} } int x; }`)
    .split(' ')
    .filter((colour) => !colour.includes('declaration'))
    .map((colour) => letters[colour.split('.')[0]])
    .join('');
}

describe('scopes', () => {
  it.each([
    ['f(x); { int x; f(x); f(this.x); } f(x);', 'fvff'],
    ['int a = x, x = 1, b = x;', 'fv'],
    ['for (int x = 0; x < 1; x++) f(x); f(x);', 'vvvf'],
    ['for (B x : x.all()) f(x); f(x);', 'fvf'],
    ['try (B x = b; B y = x) { f(x); } finally { f(x); }', 'vvf'],
    ['try { f(x); } catch (E | F x) { f(x); } finally { f(x); }', 'fpf'],
    ['f(x -> x, x); f((x, y) -> { g(x); }, x); f((int x) -> y -> x);', 'pfpfp'],
    ['F f = c ? x -> d ? x : x : g(x), h = x;', 'ppff'],
    ['switch (a) { case 1: int x; break; case 2: x = 1; } f(x);', 'vf'],
    ['int x; new B() { int g() { return x; } }; new B() { int g() { return x; } int x; };', 'vf'],
    ['int x; class L extends A { int g(int x) { return x; } int h() { return x; } }', 'pf'],
  ])('%s', (body, uses) => expect(usesOfX(body)).toBe(uses));
});

describe('pattern variables', () => {
  it.each([
    ['if (o instanceof B x && x.ok()) f(x); else f(x); f(x);', 'vvff'],
    ['if (o instanceof B x || x > 0) f(x);', 'ff'],
    ['if (!(o instanceof B x) || x.ok()) { f(x); } else { f(x); } f(x);', 'vfvf'],
    ['{ if (!(o instanceof B x)) { f(x); return; } f(x); } f(x);', 'fvf'],
    ['if (!(o instanceof B x && c)) throw e; f(x);', 'v'],
    ['if (!(o instanceof B x) && c) return; f(x);', 'f'],
    ['if (o instanceof B x) f(x); else return; f(x);', 'vv'],
    ['if (c) f(); else if (!(o instanceof B x)) return; else f(x); f(x);', 'vf'],
    ['f(o instanceof B x ? x : x, !(o instanceof B x) ? x : x, x);', 'vffvf'],
    ['f(c ? !(o instanceof B x) ? x : x : x);', 'fvf'],
    ['while (!(o instanceof B x)) f(x); f(x);', 'fv'],
    ['for (; o instanceof B x; f(x)) f(x); f(x);', 'vvf'],
    ['if (o instanceof P(Q(var x), int y) && x > y) f(x); f(x);', 'vvf'],
    ['switch (o) { case B x when x.ok() -> f(x); default -> f(x); }', 'vvf'],
    ['switch (o) { case B b when b.c instanceof C x: f(x); break; default: f(x); }', 'vf'],
  ])('%s', (body, uses) => expect(usesOfX(body)).toBe(uses));
});

describe('members of the types in the file', () => {
  const types = `package p;
    class Base { static final int N = 1; @Deprecated int old; Base next; Base[] all; Base self() {} }`;

  it.each([
    'old',
    'this.old',
    'super.old',
    'A.this.old',
    'next.next.old',
    'all[0].old',
    'self().old',
    'this.<T>self().old',
    'new Base().old',
    '((Base) o).old',
    '(c ? null : next).old',
    '() -> { var b = new A(); g(b.old); }',
    '(Base... b) -> b[0].old',
    'o instanceof final Base b && b.old',
    'new Base() { int a = old; }',
  ])('finds the field in %s', (use) => {
    const text = `${types} class A extends Base { void m() { f(${use}); } }`;
    expect(colourOf('old', text)).toBe('property.declaration.deprecated property.deprecated');
  });

  it.each(['o.old', '((Other) next).old', 'all.old', 'f(next).old'])('does not find it in %s', (use) => {
    const text = `${types} class A extends Base { void m() { f(${use}); } }`;
    expect(colourOf('old', text)).toBe('property.declaration.deprecated property');
  });

  it('follows qualified names and imports into the file', () => {
    const text = `package p.q; import static p.q.A.E.*; class A { enum E { one } E a = one, b = p.q.A.E.one; }`;
    const use = 'enumMember.static.readonly';
    expect(colourOf('one', text)).toBe(`enumMember.declaration.static.readonly ${use} ${use}`);
  });

  it('looks a case label up in the enum that is switched on', () => {
    const text = 'class A extends B { int a; enum E { a } void m(E e) { switch (e) { case a: } } }';
    expect(colourOf('a', text).split(' ')[2]).toBe('enumMember.static.readonly');
  });

  it('tells overloads apart by their number of arguments', () => {
    const text =
      'class A { int a = f(), b = f(1), c = f(1, 2, 3); static int f() {} int f(int a) {} @Deprecated int f(int a, int... b) {} }';
    expect(colourOf('f', text)).toMatch(/^method.static method method.deprecated method.declaration.static /);
  });

  it('gives type parameters their reach', () => {
    const text = 'class A<K extends B<V>, V> { V a; <M> M f(M m) {} M b; } class C { V c; }';
    expect(colourOf('V', text)).toBe('typeParameter typeParameter.declaration typeParameter type');
    expect(colourOf('M', text)).toBe('typeParameter.declaration typeParameter typeParameter type');
  });

  it('survives types that inherit from each other', () => {
    expect(colourOf('x', 'class A extends B { int y = x; } class B extends A { static int x; }')).toBe(
      'property.static property.declaration.static',
    );
  });
});

describe('modifiers', () => {
  it.each([
    ['abstract class X { X() {} X a; }', 'class.declaration.abstract class.declaration class.abstract'],
    ['class A { record X() {} }', 'struct.declaration.static'],
    ['interface A { int X = 1; }', 'property.declaration.static.readonly'],
    ['interface A { void X(); default void X(int a) {} }', 'method.declaration.abstract method.declaration'],
    ['record R(int X) { int f() { return X + X(); } }', 'property.declaration.readonly property.readonly method'],
    ['void f(final int X) { g(X); }', 'parameter.declaration.readonly parameter.readonly'],
    ['/** @deprecated */ enum X {} X a;', 'enum.declaration.deprecated enum.deprecated'],
    ['/// @deprecated\n/// More.\ninterface X {}', 'interface.declaration.deprecated'],
    ['/** Not {@code @deprecated}. */ class X {}', 'class.declaration'],
    ['@Deprecated @interface X {} @X int a;', 'interface.declaration.deprecated decorator.deprecated'],
  ])('%s', (text, colours) => expect(colourOf('X', text)).toBe(colours));
});

describe('names from other files', () => {
  it.each([
    ['util', 'import java.util.List; java.util.Map m = java.util.Map.of();', 'namespace namespace namespace'],
    ['acme', 'import acme.A; class B extends C { int a = acme.D.e(); }', 'namespace namespace'],
    ['acme', 'class B extends C { int a = acme.MAX.e(); }', 'property'],
    ['URI', 'import a.URI; class B extends C { Object a = URI.create(); }', 'type type'],
    ['URI', 'class B { Object a = URI.create(); }', 'type'],
    ['LOG', 'class B extends C { Object a = LOG.get(); }', 'property.static.readonly'],
    ['CSS', 'class B extends C { Object a = CSS.Attribute.COLOR, b = D.CSS.ALL; }', 'type type'],
    ['lower', 'Object a = lower.class; lower b;', 'type type'],
    ['max', 'import static a.B.max; int a = max(1);', 'method.static method.static'],
    ['out', 'int a = System.out.f();', 'property.static'],
    ['Entry', 'Object a = Map.Entry.f();', 'type'],
    ['RED', 'void f() { switch (c) { case RED: } }', 'enumMember.static.readonly'],
    ['value', '@A(value = 1) int a;', 'method'],
    ['length', 'class A { A[] a; int b = a.length; }', 'property.readonly'],
    ['record', 'int record; record R() {}', 'property.declaration keyword'],
    ['sql', 'module a { requires java.sql; }', 'namespace'],
  ])('%s in %s', (name, text, colours) => expect(colourOf(name, text)).toBe(colours));
});

describe('large inputs', () => {
  it.each([
    ['10,000 locals', repeat(10_000, (i) => `int a${i} = x;\n`)],
    ['5,000 else-ifs', repeat(5_000, (i) => `if (o instanceof B b${i}) f(x);\nelse `) + 'f();'],
    ['10,000 curried lambdas', `f(${repeat(10_000, (i) => `a${i} -> `)}x);`],
    ['990 nested groups', `f(${repeat(990, (i) => `(o instanceof B b${i} && `)}x${')'.repeat(990)});`],
    ['990 nested classes', `${repeat(990, (i) => `class C${i} {`)} int y = x; ${'}'.repeat(990)}`],
  ])('resolves %s', (_, body) => {
    expect(new Coloured(`void m(int x) {\n${body}\n}`).of('x')).toMatch(/^parameter.declaration( parameter)+$/);
  });
});
