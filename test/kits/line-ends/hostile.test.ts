import { describe, expect, it } from 'vitest';
import { assertSameTokens } from '../../../server/src/cli/batch/same-tokens.js';
import { DocumentColours } from '../../../server/src/kits/document-colours.js';
import { GROOVY_KIT } from '../../../server/src/kits/groovy/groovy-kit.js';
import { KOTLIN_KIT } from '../../../server/src/kits/kotlin/kotlin-kit.js';
import { Syntax } from '../../../server/src/syntax/syntax.js';
import { applyEdits } from '../../../server/src/text/edit.js';
import { EditorDocument } from '../../../server/src/text/editor-document.js';

const KITS = { kotlin: KOTLIN_KIT, groovy: GROOVY_KIT };
const inkOf = (text) => text.replace(/\s/g, '');

/** Asks for everything, and returns the formatted text. */
function serve(kit, text) {
  const document = new EditorDocument(text);
  const syntax = Syntax.of(document, kit.formatter.language);
  new DocumentColours(document, kit).refresh();
  for (const read of ['symbols', 'folds', 'problems']) kit[read](syntax);
  return applyEdits(text, kit.formatter.getEdits(document, {}));
}

describe.each([
  ['kotlin', ['fun f() = run {', 'when {', 'val a: (', 'object : A {'], ['a@ ', 'val a: () -> ', '`', 'context(a) ']],
  [
    'groovy',
    ['def a = b {', 'f a: {', 'new A(', 'switch (a) {'],
    ['/', '$/', 'a /b ', '(A) ', 'a ? ', 'take ', '\\\n'],
  ],
])('%s', (id, ownNests, ownRuns) => {
  it.each(['(', '[', '{', 'a {\n', 'if (a) ', 'class A {\n', ...ownNests])(
    'names the limit when %j nests on',
    (piece) => {
      expect(() => serve(KITS[id], piece.repeat(3000))).toThrow(/limit of 1,000 levels/);
    },
  );

  it('formats lambdas that are nested 500 deep', () => {
    const lines = serve(KITS[id], `${'a {\n'.repeat(500)}${'}\n'.repeat(500)}`).split('\n');
    expect(lines[499]).toBe(`${' '.repeat(4 * 499)}a {`);
  });

  const runs = ['"${', '- ', 'a.', 'a +\n', '@A ', 'A < ', '/* ', '}\n', ')', 'if (a) b else ', 'private ', ...ownRuns];
  it.each(runs)('changes only whitespace in a long run of %j', (piece) => {
    const text = piece.repeat(3000);
    expect(inkOf(serve(KITS[id], text))).toBe(inkOf(text));
  });
});

describe('the check before a write', () => {
  /** `marked` holds the gap as «before|after». */
  function check(id, marked) {
    const { index, 1: before, 2: after } = /«(.*)\|(.*)»/s.exec(marked);
    const text = marked.replace(/«.*»/s, before);
    const edits = [{ start: index, end: index + before.length, text: after }];
    const { formatter, comparison } = KITS[id];
    assertSameTokens(
      Syntax.of(new EditorDocument(text), formatter.language),
      edits,
      applyEdits(text, edits),
      comparison,
    );
  }

  it.each([
    ['kotlin', 'a«\n| »-b'],
    ['kotlin', 'return«| »@a'],
    ['kotlin', 'val a: @A« |»(B) -> C'],
    ['kotlin', 'val a: List<T>« |»= b'],
    ['groovy', 'a« |\n»+ b'],
    ['groovy', 'f -«| »1'],
    ['groovy', 'f« |»[0]'],
    ['groovy', 'f« |»(a), b'],
    ['groovy', 'a = /b« |»c/'],
  ])('refuses in %s %j', (id, marked) => expect(() => check(id, marked)).toThrow());

  it.each([
    ['kotlin', 'f(a,«| »b)'],
    ['groovy', 'f a,«| »b'],
  ])('accepts in %s %j', (id, marked) => expect(() => check(id, marked)).not.toThrow());
});
