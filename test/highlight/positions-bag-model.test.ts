import assert from 'node:assert/strict';
import fc from 'fast-check';
import { it } from 'vitest';
import { PositionsBag } from '../../server/src/highlight/positions-bag.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import { anyEdit, editAndRollBack, fit, moved } from '../text/random-edits.js';

interface Run {
  start: number;
  end: number;
  attributes: Record<string, unknown>;
}

const clip = (runs: Run[], start, end) =>
  runs
    .filter((run) => start < end && run.start < end && run.end > start)
    .map((run) => ({ ...run, start: Math.max(run.start, start), end: Math.min(run.end, end) }));

function added(model: Run[], run: Run, merge): Run[] {
  if (run.start === run.end) return model;
  const under = merge ? clip(model, run.start, run.end) : [];
  const cuts = [...new Set([run.start, ...under.flatMap(({ start, end }) => [start, end]), run.end])];
  const below = new Map(under.map(({ start, attributes }) => [start, attributes]));
  const pieces = cuts
    .slice(1)
    .map((end, i) => ({ start: cuts[i], end, attributes: { ...below.get(cuts[i]), ...run.attributes } }));
  return [...clip(model, 0, run.start), ...pieces, ...clip(model, run.end, Infinity)];
}

function removed(model: Run[], start, end, clips): Run[] {
  if (clips) return start === end ? model : [...clip(model, 0, start), ...clip(model, end, Infinity)];
  const shared = start === end && model.some((run) => run.end === start);
  return model.filter((run) => !(run.start < end && run.end > start) && !(shared && run.start === start));
}

function assertRuns(actual: Run[], expected: Run[]) {
  assert.equal(actual.length, expected.length);
  actual.forEach(({ start, end, attributes: { a, b } }, i) => {
    const run = expected[i];
    if (start !== run.start || end !== run.end || a !== run.attributes.a || b !== run.attributes.b) {
      assert.deepEqual(actual[i], run);
    }
  });
}

const step = fc.record({
  kind: fc.constantFrom('add', 'add', 'remove', 'clip', 'edit', 'edit', 'rollback', 'repaint'),
  edit: anyEdit,
  other: anyEdit,
  attributes: fc.record({ a: fc.nat({ max: 2 }), b: fc.nat({ max: 2 }) }, { requiredKeys: [] }),
});

it.each([
  { length: 20, numRuns: 400 },
  { length: 5000, numRuns: 60 },
])('agrees with a list of runs over $length characters', ({ length, numRuns }) => {
  const property = fc.property(fc.boolean(), fc.array(step, { maxLength: 40, size: 'max' }), (merge, steps) => {
    const document = new EditorDocument('x'.repeat(length));
    const bag = new PositionsBag(document, merge);
    const paint = (from, to) => {
      const runs: Run[] = [];
      for (let at = from; at + 2 <= to; at += 2) {
        runs.push({ start: at, end: at + (at % 3 ? 2 : 1), attributes: { a: at } });
      }
      for (const run of from % 2 ? runs.toReversed() : runs) bag.addRange(run.start, run.end, run.attributes);
      return runs;
    };
    let model = paint(0, length);
    for (const { kind, edit, other, attributes } of steps) {
      const { start, end } = fit(edit.span, document.length);
      if (kind === 'rollback') editAndRollBack(document, [edit, other]);
      else if (kind === 'add') {
        bag.addRange(start, end, attributes);
        model = added(model, { start, end, attributes }, merge);
      } else if (kind === 'edit') {
        document.replace(start, end, 'y'.repeat(edit.inserted));
        const move = (offset) => moved(offset, 'forward', { start, end }, edit.inserted);
        model = model.map((run) => ({ ...run, start: move(run.start), end: move(run.end) }));
        model = model.filter((run) => run.start < run.end);
      } else {
        bag.removeHighlights(start, end, kind !== 'remove');
        model = removed(model, start, end, kind !== 'remove');
        if (kind === 'repaint') model = [...model, ...paint(start, end)].sort((x, y) => x.start - y.start);
      }
      const all: Run[] = [];
      bag.forEach(0, document.length, (from, to, set) => all.push({ start: from, end: to, attributes: set }));
      assertRuns(all, model);
      assert.equal(bag.size, model.length);
      const query = fit({ ...other.span, size: other.span.size + 1 }, document.length);
      assertRuns([...bag.getHighlights(query.start, query.end)], clip(model, query.start, query.end));
    }
  });
  fc.assert(property, { seed: 7, numRuns });
});

it('handles each operation at every offset, so at every border between chunks', () => {
  const document = new EditorDocument('x'.repeat(2400));
  const bag = new PositionsBag(document);
  const runs = Array.from({ length: 1200 }, (_, i) => ({ start: i * 2, end: i * 2 + 2, attributes: { a: i } }));
  for (const { start, end, attributes } of runs) bag.addRange(start, end, attributes);
  for (let at = 1; at < 2400; at++) {
    document.insert(at, 'y');
    const grown = runs[(at - 1) >> 1];
    assertRuns([...bag.getHighlights(grown.start, grown.end + 1)], [{ ...grown, end: grown.end + 1 }]);
    document.remove(at, at + 1);
    bag.removeHighlights(at, at);
    const { start, end, attributes } = runs[at >> 1];
    assert.deepEqual([bag.size, ...bag.getHighlights(start, end)], [1199]);
    bag.addRange(start, end, attributes);
  }
  assertRuns([...bag.getHighlights()], runs);
});
