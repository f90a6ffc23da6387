import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Span } from '../../server/src/text/edit.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import { MarkBlockChain } from '../../server/src/text/mark-block-chain.js';
import { MarkBlock } from '../../server/src/text/mark-block.js';
import { anyEdit, editAndRollBack, fit, moved } from './random-edits.js';

function chainOf(...spans: [number, number][]) {
  const chain = new MarkBlockChain(new EditorDocument('x'.repeat(40)));
  for (const [start, end] of spans) chain.addBlock(start, end);
  return chain;
}

function added(model: Span[], { start, end }: Span, concat = false): Span[] {
  if (start >= end) return model;
  const joins = (span) => (concat ? span.start <= end && span.end >= start : span.start < end && span.end > start);
  const offsets = model.filter(joins).flatMap((span) => [span.start, span.end]);
  const united = { start: Math.min(start, ...offsets), end: Math.max(end, ...offsets) };
  return [...model.filter((span) => !joins(span)), united].sort((a, b) => a.start - b.start);
}

function removed(model: Span[], { start, end }: Span): Span[] {
  if (start === end) return model;
  const parts = model.flatMap((span) => [
    { start: span.start, end: Math.min(span.end, start) },
    { start: Math.max(span.start, end), end: span.end },
  ]);
  return parts.filter((span) => span.start < span.end);
}

const bias = fc.constantFrom('forward', 'backward');

it('agrees with a list of spans under random operations, for all biases', () => {
  const step = fc.tuple(fc.constantFrom('add', 'concat', 'remove', 'edit', 'edit', 'rollback'), anyEdit, anyEdit);
  const property = fc.property(
    bias,
    bias,
    fc.array(step, { maxLength: 40, size: 'max' }),
    (startBias, endBias, steps) => {
      const document = new EditorDocument('x'.repeat(200));
      const chain = new MarkBlockChain(document, { startBias, endBias });
      let model = Array.from({ length: 66 }, (_, i) => ({ start: i * 3, end: i * 3 + 2 + (i % 2) }));
      for (const { start, end } of model) chain.addBlock(start, end);
      for (const [kind, edit, other] of steps) {
        const span = fit(edit.span, document.length);
        if (kind === 'rollback') editAndRollBack(document, [edit, other]);
        else if (kind === 'remove') {
          chain.removeBlock(span.start, span.end);
          model = removed(model, span);
        } else if (kind === 'edit') {
          document.replace(span.start, span.end, 'y'.repeat(edit.inserted));
          const move = (offset, side) => moved(offset, side, span, edit.inserted);
          const spans = model.map(({ start, end }) => ({ start: move(start, startBias), end: move(end, endBias) }));
          model = spans.reduce<Span[]>((all, next) => added(all, next), []);
        } else {
          chain.addBlock(span.start, span.end, kind === 'concat');
          model = added(model, span, kind === 'concat');
        }
        const expected = model.map(({ start, end }) => `[${start}, ${end})`).join(' ');
        assert.equal(String(chain), expected);
        assert.equal(chain.getChain()?.toStringChain() ?? '', expected);
        [...chain].forEach((block, i, all) => assert.ok(block.getPrev() === (all[i - 1] ?? null)));
        const { start, end } = fit(other.span, document.length);
        const overlapping = model.filter((block) => block.start < end && block.end > start);
        assert.deepEqual(chain.overlapping(start, end), overlapping);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 150 });
});

it('stays in order when a listener adds to it during a group that rolls back', () => {
  const property = fc.property(bias, bias, fc.array(anyEdit, { maxLength: 8 }), (startBias, endBias, edits) => {
    const document = new EditorDocument('x'.repeat(30));
    const chain = new MarkBlockChain(document, { startBias, endBias });
    for (let start = 0; start < 30; start += 3) chain.addBlock(start, start + 2);
    document.addChangeListener(({ start, newEnd }) => chain.addBlock(start, newEnd));
    editAndRollBack(document, edits);
    let previousEnd = 0;
    for (const block of chain) {
      assert.ok(previousEnd <= block.getStartOffset() && block.getStartOffset() < block.getEndOffset());
      previousEnd = block.getEndOffset();
    }
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});

it('joins both sides of a gap that is filled exactly, with concat only', () => {
  const [joined, apart] = [chainOf([0, 10], [20, 30]), chainOf([0, 10], [20, 30], [10, 20])];
  joined.addBlock(10, 20, true);
  expect([String(joined), apart.size]).toEqual(['[0, 30)', 3]);
});

it('trims on both sides and splits', () => {
  const chain = chainOf([0, 10], [20, 30]);
  chain.removeBlock(5, 25);
  chain.removeBlock(1, 2);
  expect(String(chain)).toBe('[0, 1) [2, 5) [25, 30)');
});

it.each([
  [0, 2, 'BEFORE'],
  [8, 25, 'OVERLAP_END'],
  [10, 12, 'CONTINUE_END'],
  [10, 10, 'INSIDE_END | EMPTY'],
  [12, 14, 'BEFORE'],
  [12, 20, 'CONTINUE_BEGIN'],
  [25, 25, 'INSIDE_BEGIN | EMPTY'],
  [35, 36, 'AFTER'],
])('compares %i to %i as %s', (start, end, name) => {
  expect(MarkBlock.debugRelation(chainOf([5, 10], [20, 25], [25, 30]).compareBlock(start, end))).toBe(name);
});

it('adjusts offsets to blocks', () => {
  const chain = chainOf([5, 10], [20, 30]);
  expect([4, 5, 9, 15].map((offset) => chain.adjustToBlockEnd(offset))).toEqual([4, 10, 10, 15]);
  expect([0, 5, 6, 21].map((offset) => chain.adjustToNextBlockStart(offset))).toEqual([5, 5, 20, -1]);
});

it('releases the marks of the blocks that it drops', () => {
  const chain = chainOf([5, 10], [20, 30]);
  const blocks = [...chain];
  blocks[0].endMark.moveTo(5);
  chain.removeEmptyBlocks();
  expect(String(chain)).toBe('[20, 30)');
  chain.clear();
  expect(blocks.flatMap((block) => [block.startMark.released, block.endMark.released])).not.toContain(false);
  expect([chain.getChain(), chain.compareBlock(0, 1)]).toEqual([null, MarkBlock.INVALID]);
});

it('refuses bad input and stays as it is', () => {
  const chain = chainOf([5, 10]);
  expect(() => chain.addBlock(0, 41)).toThrow('out of range');
  expect(() => chain.removeBlock(8, 6)).toThrow('reversed');
  expect(() => chainOf().compareBlock(-1, 0)).toThrow('out of range');
  expect(String(chain)).toBe('[5, 10)');
});
