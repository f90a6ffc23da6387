import { expect, it } from 'vitest';
import { Coloured } from '../coloured.js';

/** The parts that stand out from their literal or comment. */
const partsOf = (text) =>
  new Coloured(text)
    .highlights()
    .filter(({ colour }) => !/^(string|comment)/.test(colour))
    .map(({ text, colour }) => `${text} ${colour}`);

it.each([
  [String.raw`"a\n\\n\u00e9\101\q"`, ['\\n regexp', '\\\\ regexp', '\\u00e9 regexp', '\\101 regexp']],
  [String.raw`'\''`, ["\\' regexp"]],
  ['"""\n  a\\\n  %s\\s"""', ['\\ regexp', '%s regexp', '\\s regexp']],
  ['"%1$-8.2f %tY %%d%n"', ['%1$-8.2f regexp', '%tY regexp', '%% regexp', '%n regexp']],
  ['"5% done, a%2Cb, TODO"', []],
  ['// TODO @param a, TODOS', ['TODO keyword']],
  ['/* @see FIXME */', ['FIXME keyword']],
  [
    '/**\n * a@b.c {@link A}\n * @param <T> t\n * @param size s\n */',
    [
      '@link keyword.documentation',
      '@param keyword.documentation',
      'T typeParameter.documentation',
      '@param keyword.documentation',
      'size parameter.documentation',
    ],
  ],
  [
    '/** {@code\n * @Override void f() {}\n * }\n * @since 1 */',
    ['@code keyword.documentation', '@since keyword.documentation'],
  ],
  ['/** @param größe—g */', ['@param keyword.documentation', 'größe parameter.documentation']],
  ['/// @param a TODO', ['@param keyword.documentation', 'a parameter.documentation', 'TODO keyword.documentation']],
])('colours inside %j', (text, parts) => expect(partsOf(text)).toEqual(parts));

it('colours the lexical classes', () => {
  const highlights = new Coloured('/** d */ @A static var a = 1 + "s"; // c').highlights();
  expect(highlights.map(({ colour }) => colour).join(' ')).toBe(
    'comment.documentation decorator decorator modifier keyword property.declaration.static operator number operator string comment',
  );
});
