import { describe, expect, it } from 'vitest';
import { KOTLIN_KIT } from '../../../server/src/kits/kotlin/kotlin-kit.js';
import { readersOf } from './support.js';

const { colours, outline, folds, problems, occurrences } = readersOf(KOTLIN_KIT);

describe('colours', () => {
  it.each([
    ['size', 'fun f(size: Int) = size', 'parameter.declaration parameter'],
    ['n', 'fun f() { val n = 1; "${n} $n" }', 'variable.declaration.readonly variable.readonly variable.readonly'],
    ['n', 'fun f() { var n = 1; $$"$n $$n" }', 'variable.declaration variable'],
    ['b', 'val f = all.map { (a, b) -> b }', 'parameter.declaration parameter'],
    ['n', 'class A(var n: Int) { fun f(a: A) = a.n }', 'property.declaration property'],
    ['n', 'var n = 1\nfun f(n: Int) = n\nval m = n', 'property.declaration parameter.declaration parameter property'],
    [
      'LOW',
      'enum class Size { LOW }\nval a = Size.LOW',
      'enumMember.declaration.static.readonly enumMember.static.readonly',
    ],
    ['T', 'fun <T> f(a: T) {}', 'typeParameter.declaration typeParameter'],
    ['to', 'val a = 1 to 2', 'method'],
    ['by', 'val a by lazy { 1 }', 'keyword'],
    ['data', 'data class A(var data: Int)', 'modifier property.declaration'],
    ['`a b`', 'fun `a b`() = `a b`()', 'method.declaration method'],
    ['`Barn`', 'val a = `Barn`.b', 'type'],
    ['`b', 'f(`A\n)\nf(`b\n)', 'property'],
    ['Rule', '@get:Rule val a = 1', 'decorator'],
  ])('of %s in %j', (word, text, expected) => expect(colours(word, text)).toBe(expected));
});

it('outlines types, members and extensions', () => {
  const text = `
    package barn
    class Barn(val name: String, size: Int) {
      init { }
      fun feed(goat: Goat): Boolean { val hay = 1 }
      companion object { const val MAX = 1 }
    }
    fun <T> List<T>.second() = this[1]`;
  expect(outline(text)).toEqual([
    'package barn',
    'class Barn',
    '  property name · String',
    '  constructor init',
    '  method feed · (goat: Goat): Boolean',
    '  object companion object',
    '    constant MAX',
    'function List<T>.second · ()',
  ]);
});

it('folds imports, braces, raw strings and nested comments', () => {
  const parts = ['import a\nimport b', '{\n}', '"""\nx"""', '/* /*\n*/ */'];
  expect(folds(`${parts[0]}\nfun f() ${parts[1]}\nval s = ${parts[2]}\n${parts[3]}`)).toEqual(parts);
});

it.each([
  ['val a = b < c && "${d("}")}" > e', []],
  ['val a = "b\n', ['8: This string is not closed.']],
  ['/* /* */', ['0: This comment is not closed.']],
])('finds the problems of %j', (text, expected) => expect(problems(text)).toEqual(expected));

it('finds the brace that is not closed', () => {
  expect(problems('fun f() {\n  run {\n    g()\n}\n')).toEqual([expect.stringMatching(/^16: /)]);
});

it('finds occurrences in their scope, and in templates', () => {
  expect(occurrences('fun f(‸a: A) = "$a" + a\nfun g(a: A) = a')).toBe('fun f(•a: A) = "$•a" + •a\nfun g(a: A) = a');
});
