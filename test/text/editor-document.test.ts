import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { applyEdits } from '../../server/src/text/edit.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import { anySpan, fit } from './random-edits.js';

const piece = fc.string({ unit: fc.constantFrom('a', 'é', '\n', '\r', '\r\n'), maxLength: 5 });
const anyText = fc.oneof(
  { weight: 4, arbitrary: piece },
  { weight: 1, arbitrary: fc.tuple(piece, fc.nat({ max: 1500 })).map(([text, times]) => text.repeat(times)) },
);

function assertSame(document: TextDocument & EditorDocument, text: string, offsets: number[]) {
  const oracle = TextDocument.create('', '', 0, text);
  assert.equal(document.length, text.length);
  assert.equal(document.lineCount, oracle.lineCount);
  assert.equal(document.eol, /\r\n|\r|\n/.exec(text)?.[0] ?? '\n');
  for (const offset of offsets) {
    const position = oracle.positionAt(offset);
    assert.equal(document.charCodeAt(offset), text.charCodeAt(offset));
    assert.deepEqual(document.positionAt(offset), position);
    for (const line of [position.line - 1, position.line, position.line + 1]) {
      const range = { start: { line, character: (offset % 5) - 1 }, end: position };
      assert.equal(document.offsetAt(range.start), oracle.offsetAt(range.start));
      assert.equal(document.getText(range), oracle.getText(range));
      assert.deepEqual(document.getLineRange(line), oracle.getLineRange(line));
      assert.equal(document.getEOLCharacters(line), oracle.getEOLCharacters(line));
    }
  }
}

describe('against a plain string and TextDocument', () => {
  it('agrees after random edits', () => {
    const edits = fc.array(fc.record({ span: anySpan, text: anyText }), { maxLength: 25, size: 'max' });
    const property = fc.property(piece, edits, (unit, steps) => {
      let text = unit.repeat(1200);
      const document = new EditorDocument(text);
      for (const step of steps) {
        const { start, end } = fit(step.span, text.length);
        document.replace(start, end, step.text);
        text = text.slice(0, start) + step.text + text.slice(end);
        assertSame(document, text, [-1, start - 1, start, start + 1, end, text.length, text.length + 1]);
        assert.equal(document.slice(start >> 1, start), text.slice(start >> 1, start));
      }
      assert.equal(document.getText(), text);
    });
    fc.assert(property, { seed: 1, numRuns: 120 });
  });

  it('joins and splits CRLF pairs wherever chunks meet', () => {
    for (let at = 1020; at < 1030; at++) {
      for (const [before, start, end, inserted] of [
        ['\rx\n', 1, 2, ''],
        ['\r\n', 1, 1, 'x'],
        ['\rx', 1, 1, '\n'],
        ['x\n', 0, 1, '\r'],
        ['\r\n', 0, 1, ''],
      ] as const) {
        const text = 'a'.repeat(at) + before + 'b'.repeat(3000);
        const edit = { start: at + start, end: at + end, text: inserted };
        const document = new EditorDocument(text);
        expect(document.lineCount).toBe(before === '\rx\n' ? 3 : 2);
        document.replace(edit.start, edit.end, edit.text);
        assertSame(document, applyEdits(text, [edit]), [at, at + 1, at + 2, at + 3]);
      }
    }
  });

  it('takes an insertion of several megabytes', () => {
    const document = new EditorDocument('a\nb');
    expect(document.lineCount).toBe(2);
    document.insert(1, 'line\n'.repeat(1_000_000));
    expect(document.positionAt(document.length)).toEqual({ line: 1_000_001, character: 1 });
  });
});

describe('reading', () => {
  it('keeps its identity', () => {
    const options = { uri: 'file:///A.java', languageId: 'java', version: 3 };
    expect(new EditorDocument('', options)).toMatchObject(options);
    expect(new EditorDocument()).toMatchObject({ length: 0, lineCount: 1, eol: '\n', version: 0 });
  });

  it('finds lines of all three kinds', () => {
    const document = new EditorDocument('a\r\nb\rc\n');
    expect([0, 1, 2, 3, 4].map((line) => document.lineStart(line))).toEqual([0, 3, 5, 7, 7]);
    expect([0, 1, 2, 3].map((line) => document.lineEnd(line))).toEqual([1, 4, 6, 7]);
    expect([0, 2, 3, 7].map((offset) => document.lineAt(offset))).toEqual([0, 0, 1, 3]);
    expect(document.eol).toBe('\r\n');
  });

  it('shows lines as elements', () => {
    const document = new EditorDocument('ab\ncd');
    const root = document.getDefaultRootElement();
    document.insert(0, '\n');
    const line = root.getElement(root.getElementIndex(2));
    expect([line.getStartOffset(), line.getEndOffset()]).toEqual([1, 4]);
    expect([root.getElementCount(), root.getStartOffset(), root.getEndOffset()]).toEqual([3, 0, 6]);
    expect(root.getElement(2).getEndOffset()).toBe(6);
    expect(() => root.getElement(3)).toThrow('Line 3 is out of range (0 to 2)');
  });
});

describe('editing', () => {
  const edits = [
    { start: 0, end: 0, text: '1' },
    { start: 0, end: 0, text: '2\r' },
    { start: 1, end: 3, text: '' },
    { start: 3, end: 4, text: 'D' },
  ];

  it('applies edits alike with and without observers', () => {
    const [plain, observed] = [new EditorDocument('abcd\n'), new EditorDocument('abcd\n')];
    const listener = vi.fn();
    observed.addChangeListener(listener);
    for (const document of [plain, observed]) {
      assertSame(document, 'abcd\n', [0]);
      document.applyEdits(edits);
      assertSame(document, '12\raD\n', [0, 3, 6]);
    }
    expect(listener.mock.calls.flat()).toEqual([
      { start: 0, oldEnd: 0, newEnd: 1 },
      { start: 1, oldEnd: 1, newEnd: 3 },
      { start: 4, oldEnd: 6, newEnd: 4 },
      { start: 4, oldEnd: 5, newEnd: 5 },
    ]);
  });

  it('reports no empty edit, and nothing after the disposer', () => {
    const document = new EditorDocument('abc');
    const seen: string[] = [];
    const stop = document.addChangeListener(() => seen.push(document.getText()));
    document.insert(1, '');
    document.remove(0, 1);
    stop();
    document.remove(0, 1);
    expect(seen).toEqual(['bc']);
  });

  it('refuses an edit from a listener', () => {
    const document = new EditorDocument('abc');
    document.addChangeListener(() => document.insert(0, 'x'));
    expect(() => document.applyEdits([{ start: 0, end: 1, text: 'A' }])).toThrow('from one of its change listeners');
    expect(document.getText()).toBe('abc');
  });

  it('rolls back only the group that throws', () => {
    const document = new EditorDocument('abc');
    const failing = () => {
      document.remove(0, 2);
      throw new Error('inner');
    };
    const result = document.runAtomic(() => {
      document.insert(3, 'd');
      expect(() => document.runAtomic(failing)).toThrow('inner');
      return document.getText();
    });
    expect(result).toBe('abcd');
  });

  it('rolls back finished inner groups, and tells the listeners', () => {
    const document = new EditorDocument('abc');
    let mirror = 'abc';
    document.addChangeListener(({ start, oldEnd, newEnd }) => {
      mirror = mirror.slice(0, start) + document.slice(start, newEnd) + mirror.slice(oldEnd);
    });
    const work = () => {
      document.runAtomic(() => document.replace(0, 2, 'long'));
      document.insert(99, 'x');
    };
    expect(() => document.runAtomic(work)).toThrow('out of range');
    expect([document.getText(), mirror]).toEqual(['abc', 'abc']);
  });

  it.each([
    ['Offset 4 is out of range (0 to 3)', (document) => document.insert(4, 'x')],
    ['Offset -1 is out of range', (document) => document.remove(-1, 1)],
    ['Offset 0.5 is out of range', (document) => document.slice(0.5, 1)],
    ['Offset NaN is out of range', (document) => document.lineAt(NaN)],
    ['Offset NaN is out of range', (document) => document.offsetAt({ line: 0 })],
    ['Line 2 is out of range', (document) => document.lineStart(2)],
    ['Line 1 is out of range', (document) => document.lineEnd(1)],
    ['2 to 1 is reversed', (document) => document.replace(2, 1, 'x')],
    ['must be a string', (document) => document.insert(0, 5)],
    ['sorted and disjoint', (document) => document.applyEdits([edits[2], edits[0]])],
    ['Offset 4 is out of range', (document) => document.applyEdits(edits)],
  ])('throws "%s" and changes nothing', (message, act) => {
    const document = new EditorDocument('abc');
    const listener = vi.fn();
    document.addChangeListener(listener);
    expect(() => act(document)).toThrow(message);
    expect(document.getText()).toBe('abc');
    expect(listener).not.toHaveBeenCalled();
  });
});
