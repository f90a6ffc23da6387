import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { GuardedRegions } from '../../server/src/format/guards/guarded-regions.js';
import { EditorDocument, format, Formatter, Syntax } from '../../server/src/index.js';

const regionsOf = (document, kit = 'java') =>
  GuardedRegions.of(Syntax.of(document, Formatter.getFormatter(kit).language));

/** The numbers of the guarded lines, and the messages. */
function read(lines, kit = 'java') {
  const document = new EditorDocument(lines.join('\n'));
  const regions = regionsOf(document, kit);
  const guarded = lines.flatMap((_, i) =>
    regions.overlapping(document.lineStart(i), document.lineStart(i + 1)).length ? [i] : [],
  );
  return { guarded, problems: regions.problems().map(({ start, end }) => document.slice(start, end)) };
}

describe('markers', () => {
  it.each([
    [
      ['a', 'b //GEN-BEGIN:x', 'c', '//GEN-END:x  ', 'd'],
      [1, 2, 3],
    ],
    [['a //GEN-LINE:|0-x|1|', 'b'], [0]],
    [
      ['//GEN-FIRST:x', 'a', '//GEN-LAST:x'],
      [0, 2],
    ],
    [
      ['//GEN-HEADER:x', 'a', '//GEN-HEADEREND:x', 'b', '//GEN-END:x'],
      [0, 1, 2, 4],
    ],
    [
      ['// <editor-fold>//GEN-BEGIN:x', '// </editor-fold>//GEN-END:x'],
      [0, 1],
    ],
    [['f("//GEN-LINE:x", "@formatter:off");', '// GEN-LINE:x', '//GEN-line:x', '// @formatter:offer'], []],
    [
      ['a', '/* @formatter:off */', 'b', '// spotless:on', '// @formatter:on', 'c'],
      [1, 2, 3, 4],
    ],
    [
      ['// @formatter:on', 'a', '// spotless:off', 'b'],
      [2, 3],
    ],
  ])('in %j guard the lines %j', (lines, guarded) => expect(read(lines)).toEqual({ guarded, problems: [] }));

  it.each([
    [['//GEN-BEGIN:x', 'a'], [], ['//GEN-BEGIN:x']],
    [['//GEN-BEGIN:x', '//GEN-END:y', '//GEN-END:x'], [], ['//GEN-BEGIN:x', '//GEN-END:y', '//GEN-END:x']],
    [['//GEN-BEGIN:x', '//GEN-BEGIN:y', '//GEN-END:y'], [1, 2], ['//GEN-BEGIN:x']],
    [['//GEN-FIRST:x', '//GEN-HEADEREND:x'], [], ['//GEN-FIRST:x', '//GEN-HEADEREND:x']],
  ])('in %j are unpaired', (lines, guarded, problems) => expect(read(lines)).toEqual({ guarded, problems }));

  it('count in the comments of any language', () => {
    const lines = ['<a b="@formatter:off">', '<!-- @formatter:off -->', '<c/>', '<!-- @formatter:on -->', '</a>'];
    expect(read(lines, 'xml').guarded).toEqual([1, 2, 3]);
    expect(read(['// @formatter:off'], 'plaintext').guarded).toEqual([]);
  });
});

it("tells which of the user's edits change a generated section", () => {
  const document = new EditorDocument('ab\n\n//GEN-LINE:x\n// spotless:off\nc');
  const hits = (start, end, text) => regionsOf(document).generatedSectionChangedBy({ start, end, text }) !== undefined;
  expect([hits(6, 6, 'x'), hits(4, 4, 'x'), hits(16, 17, ''), hits(1, 4, '')]).toEqual([true, true, true, true]);
  expect([hits(4, 4, 'x\n'), hits(17, 17, 'x'), hits(3, 4, ''), hits(33, 34, '')]).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

it('refuses a final newline after an off without on, but not after a closed section', () => {
  const options = { language: 'json', settings: { insertFinalNewline: true } };
  expect(format('[1,2]\n// @formatter:off', options)).toBe('[1, 2]\n// @formatter:off');
  expect(format('[1,2] //GEN-LINE:x', options)).toBe('[1,2] //GEN-LINE:x\n');
});

it('reads only the text around a keystroke', () => {
  const document = new EditorDocument(`//GEN-BEGIN:x\n//GEN-END:x\n${'int a; // note\n'.repeat(5000)}`);
  const regions = regionsOf(document);
  regions.problems();
  const slice = vi.spyOn(document, 'slice');
  document.insert(30_000, 'b');
  expect(regions.overlapping(0, document.length)).toEqual([{ start: 0, end: 26 }]);
  expect(slice.mock.calls.reduce((sum, [start, end]) => sum + end - start, 0)).toBeLessThan(1000);
});

it('searches a text that is lexed in steps as it goes, so that the first key reads none of it', () => {
  const filler = 'int a; // note\n'.repeat(2000);
  const document = new EditorDocument(`${filler}//GEN-BEGIN:x\n${filler}//GEN-END:x\n<<<<<<< a\n>>>>>>> b\n`);
  const regions = regionsOf(document);
  expect([...Syntax.of(document, Formatter.getFormatter('java').language).lexInSteps()].length).toBeGreaterThan(2);
  const slice = vi.spyOn(document, 'slice');
  const { guarded } = regions.scopeOf([{ start: 0, end: document.length }]);
  expect(guarded).toEqual([{ start: filler.length, end: document.length }]);
  expect(slice).not.toHaveBeenCalled();
});

it('agrees with a fresh reading after any edits', () => {
  const markers = ['//GEN-BEGIN:x', '//GEN-END:x', '//GEN-LINE:y', '//GEN-FIRST:x', '//GEN-LAST:x'];
  const piece = fc.constantFrom(...markers, '/*spotless:off*/', '//spotless:on', ...'\n\n\n\r "a;', '/*', '*/');
  const text = (maxLength) => fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
  const edit = fc.tuple(fc.nat(), fc.nat(6), text(2), fc.boolean());
  const state = (document) => [regionsOf(document).overlapping(0, document.length), regionsOf(document).problems()];
  const agrees = (initial, edits) => {
    const document = new EditorDocument(initial);
    state(document);
    for (const [at, length, inserted, asks] of edits) {
      const start = at % (document.length + 1);
      document.replace(start, Math.min(start + length, document.length), inserted);
      if (asks) expect(state(document)).toEqual(state(new EditorDocument(document.getText())));
    }
  };
  fc.assert(fc.property(text(30), fc.array(edit, { maxLength: 20, size: 'max' }), agrees), { seed: 5, numRuns: 150 });
});
