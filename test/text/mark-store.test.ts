import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import type { Bias, Mark } from '../../server/src/text/mark.js';
import { PrefixSums } from '../../server/src/text/prefix-sums.js';
import { anyEdit, anySpan, editAndRollBack, fit, moved } from './random-edits.js';

it('agrees with a list of numbers under random edits, releases, moves and rollbacks', () => {
  const step = fc.record({
    kind: fc.constantFrom('edit', 'edit', 'edit', 'create', 'release', 'move', 'rollback'),
    edit: anyEdit,
    span: anySpan,
  });
  const property = fc.property(fc.array(step, { maxLength: 50, size: 'max' }), (steps) => {
    const document = new EditorDocument('x'.repeat(600));
    let model: { mark: Mark; offset: number }[] = [];
    const create = (start, end) => {
      for (let i = 0; i < 200; i++) {
        const offset = start + ((i * 37) % (end - start + 1));
        model.push({ mark: document.createMark(offset, i % 3 ? 'forward' : 'backward'), offset });
      }
    };
    create(0, 600);
    for (const { kind, edit, span } of steps) {
      const { start, end } = fit(edit.span, document.length);
      if (kind === 'edit') {
        document.replace(start, end, 'y'.repeat(edit.inserted));
        for (const entry of model) entry.offset = moved(entry.offset, entry.mark.bias, { start, end }, edit.inserted);
      } else if (kind === 'create') create(start, end);
      else if (kind === 'rollback') editAndRollBack(document, [edit, { span, inserted: 2 }]);
      else {
        for (const entry of model.filter(({ offset }) => Math.abs(offset - start) <= 60)) {
          if (kind === 'release') entry.mark.release();
          else entry.mark.moveTo((entry.offset = end));
        }
        model = model.filter(({ mark }) => !mark.released);
      }
      for (const { mark, offset } of model) assert.equal(mark.offset, offset);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});

it('pushes a forward mark and leaves a backward one, also at offset 0', () => {
  const document = new EditorDocument('ab');
  const marks = [document.createMark(0), document.createMark(0, 'backward')];
  document.insert(0, 'xyz');
  expect(marks.map((mark) => mark.getOffset())).toEqual([3, 0]);
});

it('keeps marks that were made, released or moved away in a group that rolls back', () => {
  const document = new EditorDocument('0123456789');
  const [released, movedAway] = [document.createMark(3), document.createMark(3)];
  let made!: Mark;
  const work = () => {
    document.remove(2, 5);
    made = document.createMark(4);
    released.release();
    movedAway.moveTo(6);
    throw new Error('stop');
  };
  expect(() => document.runAtomic(work)).toThrow('stop');
  expect([made.offset, released.released, movedAway.offset]).toEqual([7, true, 9]);
});

it('visits only the chunk of marks that an edit touches', () => {
  const document = new EditorDocument('x'.repeat(100_000));
  const marks = Array.from({ length: 20_000 }, (_, i) => document.createMark(i * 5));
  const visits = vi.spyOn(PrefixSums.prototype, 'sizeOf');
  document.insert(7, 'y');
  expect(visits).toHaveBeenCalledOnce();
  visits.mockRestore();
  expect(marks[19_999].offset).toBe(99_996);
});

it('refuses bad input', () => {
  const document = new EditorDocument('abc');
  const mark = document.createMark(1);
  expect(() => document.createMark(4)).toThrow('out of range');
  expect(() => document.createMark(0, 'left' as Bias)).toThrow("not 'left'");
  expect(() => mark.moveTo(4)).toThrow('out of range');
  expect(document.offsetOf(mark)).toBe(1);
  expect(() => new EditorDocument('abc').offsetOf(mark)).toThrow('another document');
  expect(() => document.offsetOf(null as never)).toThrow('A mark is expected');
  mark.release();
  mark.release();
  expect(() => mark.offset).toThrow('released');
  expect(() => mark.moveTo(0)).toThrow('released');
});
