import { afterEach, describe, expect, it, vi } from 'vitest';
import { AttributeTable } from '../../server/src/highlight/attribute-table.js';
import { PositionsBag } from '../../server/src/highlight/positions-bag.js';
import { RunList } from '../../server/src/highlight/run-store.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';

/** A bag with `a` at 10-20 and `b` at 20-30, and its later events. */
function setUp(merge = false) {
  const document = new EditorDocument('x'.repeat(40));
  const bag = new PositionsBag(document, merge);
  bag.addHighlight(document.createMark(10), document.createMark(20), { a: 1 });
  bag.addRange(20, 30, { b: 1 });
  const events: string[] = [];
  const stop = bag.addHighlightsChangeListener(({ start, end }) => events.push(`${start}-${end}`));
  return { document, bag, events, stop };
}

const show = (highlights) =>
  [...highlights].map(({ start, end, attributes }) => `${Object.keys(attributes).join('')}:${start}-${end}`).join(' ');

afterEach(() => vi.restoreAllMocks());

describe('changes and their events', () => {
  it.each([
    ['an add', (bag) => bag.addRange(15, 35, { c: 1 }), 'a:10-15 c:15-35', ['15-35']],
    ['a redundant add', (bag) => bag.addRange(10, 20, { a: 1 }), 'a:10-20 b:20-30', ['10-20']],
    ['an equal neighbour', (bag) => bag.addRange(5, 10, { a: 1 }), 'a:5-10 a:10-20 b:20-30', ['5-10']],
    ['an empty add', (bag) => bag.addRange(15, 15, { c: 1 }), 'a:10-20 b:20-30', []],
    ['a removal', (bag) => bag.removeHighlights(15, 20), 'b:20-30', ['10-20']],
    ['a removal that only touches', (bag) => bag.removeHighlights(0, 10), 'a:10-20 b:20-30', []],
    ['an empty removal inside', (bag) => bag.removeHighlights(15, 15), 'b:20-30', ['10-20']],
    ['an empty removal between two', (bag) => bag.removeHighlights(20, 20), 'a:10-20', ['20-30']],
    ['an empty removal at an edge', (bag) => bag.removeHighlights(10, 10), 'a:10-20 b:20-30', []],
    ['a clip from a shared border', (bag) => bag.removeHighlights(20, 25, true), 'a:10-20 b:25-30', ['20-25']],
    ['a clip of one end', (bag) => bag.removeHighlights(0, 12, true), 'a:12-20 b:20-30', ['10-12']],
    ['an empty clip', (bag) => bag.removeHighlights(15, 15, true), 'a:10-20 b:20-30', []],
    ['clearing twice', (bag) => [bag.clear(), bag.clear()], '', ['10-30']],
    ['setting it to itself', (bag) => bag.setHighlights(bag), 'a:10-20 b:20-30', ['10-30']],
  ])('%s', (_, act, highlights, expectedEvents) => {
    const { bag, events } = setUp();
    act(bag);
    expect([show(bag.getHighlights()), events]).toEqual([highlights, expectedEvents]);
  });

  it('merges, and the new values win', () => {
    const { bag } = setUp(true);
    bag.addRange(15, 35, { a: 2, [PositionsBag.ATTR_EXTENDS_EOL]: true });
    expect([...bag.getHighlights(14, 31)].map(({ attributes }) => attributes)).toEqual([
      { a: 1 },
      { a: 2, extendsEol: true },
      { a: 2, b: 1, extendsEol: true },
      { a: 2, extendsEol: true },
    ]);
  });

  it('adds or takes over another bag in one event', () => {
    const { document, bag, events } = setUp(true);
    const other = new PositionsBag(document);
    other.addRange(0, 2, { c: 1 });
    other.addRange(10, 12, { c: 1 });
    bag.addAllHighlights(other);
    expect(show(bag.getHighlights())).toBe('c:0-2 ac:10-12 a:12-20 b:20-30');
    bag.setHighlights(other);
    other.clear();
    expect([show(bag.getHighlights()), events]).toEqual(['c:0-2 c:10-12', ['0-12', '0-30']]);
  });

  it('reports a batch once, where its changes are now, even after a throw', () => {
    const { document, bag, events, stop } = setUp();
    const work = () => {
      bag.batch(() => bag.addRange(2, 4, {}));
      document.insert(0, 'y');
      bag.addRange(6, 8, {});
      throw new Error('stop');
    };
    expect(() => bag.batch(work)).toThrow('stop');
    expect(bag.batch(() => 7)).toBe(7);
    stop();
    bag.clear();
    expect(events).toEqual(['3-8']);
  });

  it('has moved before any listener of the document runs', () => {
    const document = new EditorDocument('abc');
    let seen;
    document.addChangeListener(() => (seen = show(bag.getHighlights())));
    const bag = new PositionsBag(document);
    bag.addRange(1, 2, { a: 1 });
    document.applyEdits([{ start: 0, end: 0, text: 'xx' }]);
    expect(seen).toBe('a:3-4');
  });
});

describe('reading', () => {
  it('clips to the query, even an empty one', () => {
    const { bag } = setUp();
    const answers = [bag.getHighlights(15, 25), bag.getHighlights(15, 15), bag.getHighlights(20, 20)];
    expect(answers.map(show)).toEqual(['a:15-20 b:20-25', 'a:15-15', '']);
  });

  it('ends an iterator when the bag changes', () => {
    const { bag } = setUp();
    const [started, fresh] = [bag.getHighlights(), bag.getHighlights()];
    const first = started.next().value;
    bag.addRange(10, 12, {});
    expect([show([first]), show(started), show(fresh)]).toEqual(['a:10-20', '', '']);
  });

  it('keeps an iterator running through edits of the text', () => {
    const { document, bag, events } = setUp();
    const iterator = bag.getHighlights();
    iterator.next();
    document.insert(0, 'y'.repeat(50));
    document.remove(0, 5);
    expect([show(iterator), events]).toEqual(['b:65-75', []]);
  });

  it('refuses to go on with forEach after a change', () => {
    const { document, bag } = setUp();
    expect(() => bag.forEach(0, 40, () => document.insert(0, 'y'))).toThrow('during forEach');
    expect(() => bag.forEach(0, 40, () => bag.clear())).toThrow('during forEach');
  });
});

describe('attributes', () => {
  it('shares equal sets, keeps frozen ones and copies others', () => {
    const bag = new PositionsBag(new EditorDocument('xxxx'));
    const frozen = Object.freeze({ a: 1, b: 2 });
    const changing: Record<string, unknown> = { b: 2, a: 1 };
    bag.addRange(0, 1, frozen);
    bag.addRange(1, 2, changing);
    changing.a = '1';
    bag.addRange(2, 3, changing);
    changing.a = 3;
    const [first, second, third] = [...bag.getHighlights()].map(({ attributes }) => attributes);
    expect(first).toBe(frozen);
    expect(second).toBe(frozen);
    expect(third).toEqual({ a: '1', b: 2 });
    expect(Object.isFrozen(third)).toBe(true);
  });

  it('forgets sets that are no longer used', () => {
    const { bag } = setUp(true);
    const intern = vi.spyOn(AttributeTable.prototype, 'intern');
    for (let i = 0; i < 10_000; i++) bag.addRange(10, 20, { serial: i });
    expect((intern.mock.contexts.at(-1) as AttributeTable<object>).size).toBeLessThan(1100);
    expect([...bag.getHighlights()].map(({ attributes }) => attributes)).toEqual([{ a: 1, serial: 9999 }, { b: 1 }]);
  });
});

it('copies a few runs for each addition, and none far from an edit', () => {
  const document = new EditorDocument('x'.repeat(40_000));
  const bag = new PositionsBag(document);
  const copies = vi.spyOn(RunList.prototype, 'add');
  for (let at = 0; at < 40_000; at += 2) bag.addRange(at, at + 1, {});
  expect(copies.mock.calls.length).toBeLessThan(3 * bag.size);
  copies.mockClear();
  document.insert(1, 'y');
  expect(copies).toHaveBeenCalledOnce();
});

it('is empty, silent and closed after dispose', () => {
  const { document, bag, events } = setUp();
  bag.dispose();
  const moves = vi.spyOn(RunList.prototype, 'reset');
  document.insert(0, 'y');
  expect(moves).not.toHaveBeenCalled();
  expect([bag.size, events]).toEqual([0, []]);
  expect(() => bag.addRange(0, 1, {})).toThrow('disposed');
});

it('refuses bad input and stays as it is', () => {
  const { document, bag, events } = setUp();
  const [start, end, released] = [0, 40, 5].map((offset) => document.createMark(offset));
  const other = new EditorDocument('x'.repeat(40));
  released.release();
  expect(() => bag.addHighlight(end, start, {})).toThrow('reversed');
  expect(() => bag.addHighlight(released, end, {})).toThrow('released');
  expect(() => bag.removeHighlights(start, other.createMark(30), true)).toThrow('another document');
  expect(() => bag.removeHighlights(0, 41)).toThrow('out of range');
  expect(() => bag.addRange(0, 1, null as never)).toThrow('must be an object');
  expect(() => bag.getHighlights(5, 4)).toThrow('reversed');
  expect(() => bag.setHighlights(new PositionsBag(other))).toThrow('another document');
  expect([show(bag.getHighlights()), events]).toEqual(['a:10-20 b:20-30', []]);
});
