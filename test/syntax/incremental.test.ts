import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ALL_KITS, FRAGMENTS, inputsFor } from '../fuzz/inputs.js';
import { syntaxDifference } from '../fuzz/snapshot.js';
import { syntaxOf } from '../support/syntax.js';

const RUNS = { seed: 20, numRuns: 300 };

describe.each(ALL_KITS)('the syntax of $id', (kit) => {
  const inputs = inputsFor(kit);
  const fresh = (document) => syntaxOf(kit, document.getText());
  const input = fc.constantFrom(...inputs);
  const excerpt = fc
    .tuple(input, fc.nat(), fc.nat(60))
    .map(([text, at, length]) => text.slice(at % (text.length + 1)).slice(0, length));
  const snippet = fc.oneof(fc.constantFrom('', ...FRAGMENTS), excerpt);
  // A step that parses nothing lets edits pile up, and one that parses a part leaves damage behind.
  // Lexing in steps may be cut short by the next edit.
  const steps = fc.array(
    fc.record({
      at: fc.noBias(fc.nat()),
      removed: fc.oneof(fc.nat(1), fc.nat(50)),
      added: snippet,
      lexed: fc.option(fc.record({ steps: fc.nat(8), perStep: fc.integer({ min: 1, max: 40 }) }), { freq: 2 }),
      parsed: fc.option(fc.noBias(fc.nat()), { freq: 3 }),
    }),
    { minLength: 1, maxLength: 12 },
  );

  function play(text, edits) {
    const syntax = syntaxOf(kit, text);
    const { document } = syntax;
    syntax.parseTo();
    for (const { at, removed, added, lexed, parsed } of edits) {
      const start = at % (document.length + 1);
      document.replace(start, Math.min(start + removed, document.length), added);
      const lexing = syntax.lexInSteps(lexed?.perStep);
      for (let i = 0; i < (lexed?.steps ?? 0); i++) lexing.next();
      if (parsed === null) continue;
      const wanted = fresh(document);
      wanted.lex();
      expect(syntaxDifference(syntax, wanted, parsed % (wanted.tokens.count + 1))).toBeUndefined();
    }
    expect(syntaxDifference(syntax, fresh(document))).toBeUndefined();
  }

  it('equals a fresh pass after edits of real text', () => {
    const text = fc.array(input, { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''));
    fc.assert(fc.property(text, steps, play), RUNS);
  });

  it('equals a fresh pass after edits of rubble', () => {
    const text = fc.array(snippet, { maxLength: 80, size: 'max' }).map((parts) => parts.join(''));
    fc.assert(fc.property(text, steps, play), RUNS);
  });
});
