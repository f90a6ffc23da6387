import { describe, expect, it } from 'vitest';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import { MarkBlock } from '../../server/src/text/mark-block.js';

const document = new EditorDocument('x'.repeat(40));
const blockAt = (start = 10, end = 20) => new MarkBlock(document, start, end);

describe('relations', () => {
  it.each([
    // range, its relation to [10, 20), the block after extend, the block after shrink
    [0, 5, 'BEFORE', 64, '[10, 20)', '[10, 20)'],
    [0, 10, 'CONTINUE_BEGIN', 66, '[10, 20)', '[10, 20)'],
    [5, 15, 'OVERLAP_BEGIN', 257, '[5, 20)', '[15, 20)'],
    [5, 20, 'EXTEND_BEGIN', 273, '[5, 20)', '[10, 20)'],
    [5, 25, 'INCLUDE', 785, '[5, 25)', '[10, 20)'],
    [10, 15, 'INSIDE_BEGIN', 1057, '[10, 20)', '[15, 20)'],
    [10, 20, 'SAME', 3105, '[10, 20)', '[10, 20)'],
    [12, 15, 'INNER', 4129, '[10, 20)', '[10, 20)'],
    [15, 20, 'INSIDE_END', 2081, '[10, 20)', '[10, 15)'],
    [10, 25, 'EXTEND_END', 529, '[10, 25)', '[10, 20)'],
    [15, 25, 'OVERLAP_END', 513, '[10, 25)', '[10, 15)'],
    [20, 25, 'CONTINUE_END', 130, '[10, 20)', '[10, 20)'],
    [25, 30, 'AFTER', 128, '[10, 20)', '[10, 20)'],
    [10, 10, 'INSIDE_BEGIN | EMPTY', 1061, '[10, 20)', '[10, 20)'],
    [20, 20, 'INSIDE_END | EMPTY', 2085, '[10, 20)', '[10, 20)'],
  ])('%i to %i is %s', (start, end, name, value, extended, shrunk) => {
    expect(blockAt().compare(start, end)).toBe(value);
    expect(MarkBlock.debugRelation(value)).toBe(name);
    const [growing, shrinking] = [blockAt(), blockAt()];
    expect(growing.extend(start, end)).toBe(extended !== '[10, 20)');
    expect(shrinking.shrink(start, end)).toBe(value);
    expect([String(growing), String(shrinking)]).toEqual([extended, shrunk]);
  });

  it.each([
    [0, 5, 'BEFORE | THIS_EMPTY'],
    [5, 10, 'EXTEND_BEGIN | THIS_EMPTY'],
    [5, 15, 'INCLUDE | THIS_EMPTY'],
    [10, 10, 'SAME | EMPTY | THIS_EMPTY'],
    [10, 15, 'EXTEND_END | THIS_EMPTY'],
    [15, 15, 'AFTER | EMPTY | THIS_EMPTY'],
  ])('%i to %i is %s to an empty block', (start, end, name) => {
    expect(MarkBlock.debugRelation(blockAt(10, 10).compare(start, end))).toBe(name);
  });
});

it('extends over what only touches it with concat', () => {
  const block = blockAt();
  expect([block.extend(blockAt(20, 25)), block.extend(blockAt(20, 25), true)]).toEqual([false, true]);
  expect([block.extend(5, 10, true), block.extend(0, 4, true)]).toEqual([true, false]);
  expect(String(block)).toBe('[5, 25)');
});

it('moves one end outward only', () => {
  const block = blockAt();
  expect([block.extendStart(15), block.extendStart(5)]).toEqual([10, 5]);
  expect([block.extendEnd(15), block.extendEnd(25)]).toEqual([20, 25]);
});

it('puts reversed marks in order when it compares', () => {
  const block = new MarkBlock(document, document.createMark(20), document.createMark(10));
  expect(block.isReverse()).toBe(true);
  expect(block.compare(10, 20)).toBe(MarkBlock.SAME);
  expect(block.checkReverse()).toBe(false);
  block.reverse();
  expect([String(block), block.checkReverse(), String(block)]).toEqual(['[20, 10)', true, '[10, 20)']);
});

it('places given marks, follows edits and releases the marks', () => {
  const text = new EditorDocument('0123456789');
  const block = new MarkBlock(text, text.createMark(0), text.createMark(0, 'backward'), 2, 5);
  text.insert(5, '>');
  text.insert(2, '<');
  expect(block.getDocument().slice(block.getStartOffset(), block.getEndOffset())).toBe('234');
  block.destroyMarks();
  expect(() => block.compare(0, 1)).toThrow('released');
  expect(String(block)).toBe('[released)');
});

it('links and unlinks', () => {
  const [a, b, c, d] = [0, 1, 2, 3].map((start) => blockAt(start, start + 1));
  expect(a.addChain(d).insertChain(b).addChain(c)).toBe(c);
  expect(a.toStringChain()).toBe('[0, 1) [1, 2) [2, 3) [3, 4)');
  expect(b.removeChain()).toBe(c);
  expect([b.getPrev(), b.getNext(), d.removeChain()]).toEqual([null, null, null]);
  expect(c.getPrev()).toBe(a);
  c.setNext(a);
  expect(a.getPrev()).toBeNull();
  expect(a.toStringChain()).toBe('[0, 1) [2, 3)');
});

it('refuses bad input and stays as it is', () => {
  const block = blockAt();
  const other = new EditorDocument('x'.repeat(40));
  expect(() => blockAt(5, 2)).toThrow('reversed');
  expect(() => blockAt(5, 41)).toThrow('out of range');
  expect(() => new MarkBlock(other, block.startMark, block.endMark)).toThrow('another document');
  expect(() => new MarkBlock(document, block.startMark, block.endMark, 0, 41)).toThrow('out of range');
  expect(() => block.extend(new MarkBlock(other, 0, 15))).toThrow('another document');
  expect(() => block.extend(0, 41)).toThrow('out of range');
  expect(() => block.extendStart(-1)).toThrow('out of range');
  expect(() => block.shrink(15, 5)).toThrow('reversed');
  expect(String(block)).toBe('[10, 20)');
});
