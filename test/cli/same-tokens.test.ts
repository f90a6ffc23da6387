import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assertSameTokens } from '../../server/src/cli/batch/same-tokens.js';
import '../../server/src/kits/all.js';
import { getKits } from '../../server/src/kits/registry.js';
import { Syntax } from '../../server/src/syntax/syntax.js';
import { applyEdits } from '../../server/src/text/edit.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import { FRAGMENTS, inputsFor } from '../fuzz/inputs.js';

/** Every token, from a reading of the whole text. A comment is without the blanks at the ends of its lines. */
function tokensOf(text, language) {
  const syntax = Syntax.of(new EditorDocument(text), language);
  syntax.parseTo();
  return Array.from(syntax.tokens.kind.subarray(0, syntax.tokens.count), (kind, token) => {
    const own = syntax.textOf(token);
    if (!language.isComment(kind)) return [kind, own];
    const lines = own.trimEnd().split(/\r\n?|\n/);
    return [kind, ...lines.map((line) => line.trim())];
  });
}

function accepts(text, edits, language) {
  try {
    assertSameTokens(Syntax.of(new EditorDocument(text), language), edits, applyEdits(text, edits));
    return true;
  } catch (error) {
    expect(error.message).toMatch(/more than whitespace|a merge conflict/);
    // Conflicts are looked at once the tokens are known to be the same.
    return !error.message.includes('more than whitespace');
  }
}

test.each(getKits())('lexing only around the edits judges $id as lexing all of it does', (kit) => {
  const { language } = kit.formatter;
  const newText = fc.oneof({ arbitrary: fc.constantFrom('', ' ', '\n'), weight: 9 }, fc.constantFrom(...FRAGMENTS));
  const texts = fc.array(fc.constantFrom(...inputsFor(kit)), { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
  const verdicts = new Set();
  fc.assert(
    fc.property(texts, fc.array(fc.tuple(fc.nat(), newText), { maxLength: 3 }), (text, choices) => {
      const places = [...text.matchAll(/\s+|\b|$/g)];
      const chosen = new Map(choices.map(([n, replacement]) => [places[n % places.length], replacement]));
      const edits = [...chosen]
        .map(([place, replacement]) => ({ start: place.index, end: place.index + place[0].length, text: replacement }))
        .sort((a, b) => a.start - b.start);
      const isSame =
        JSON.stringify(tokensOf(applyEdits(text, edits), language)) === JSON.stringify(tokensOf(text, language));
      expect(accepts(text, edits, language)).toBe(isSame);
      verdicts.add(isSame);
    }),
    { seed: 8, numRuns: 400 },
  );
  expect(verdicts.size).toBe(2);
});
