import { expect, test } from 'vitest';
import { editsAsJson } from '../../server/src/lsp/edits-json.js';
import { FrameWriter } from '../../server/src/lsp/framing.js';
import { Positions } from '../../server/src/lsp/positions.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';

const TEXT = 'é😀 ab\r\ncd\nef';
const EDITS = [
  { start: 0, end: 1, text: '' },
  { start: 3, end: 3, text: '\t"\\\n' },
  { start: 4, end: 9, text: '\t"\\\n' },
  { start: 10, end: 11, text: '' },
  { start: 13, end: 13, text: 'ü\ud800' },
];

test.each(['utf-8', 'utf-16', 'utf-32'])('edits in %s are written as JSON.stringify would', (encoding) => {
  const positions = new Positions(new EditorDocument(TEXT), encoding);
  for (const edits of [[], EDITS.slice(0, 1), EDITS]) {
    expect(editsAsJson(edits, positions).bytes.toString()).toBe(JSON.stringify(positions.textEdits(edits)));
  }
});

test.each([7, 'a "quoted" é'])('the answer to the request %j is framed like any other', (id) => {
  const positions = new Positions(new EditorDocument(TEXT), 'utf-16');
  const frames = [];
  const writer = new FrameWriter((frame) => frames.push(frame.toString()));
  void writer.write({ jsonrpc: '2.0', id, result: editsAsJson(EDITS, positions) });
  void writer.write({ jsonrpc: '2.0', id, result: positions.textEdits(EDITS) });
  expect(frames[0]).toBe(frames[1]);
});

test('lines and columns of every length are written', () => {
  const positions = new Positions(new EditorDocument('\n'.repeat(100_000) + 'a'.repeat(100_000)), 'utf-16');
  const numbers = [0, 9, 10, 99, 100, 101, 9_999, 10_000, 100_000];
  const edits = numbers.map((number) => ({ start: number, end: 100_000 + number, text: '' }));
  const ranges = JSON.parse(editsAsJson(edits, positions).bytes).map(({ range }) => range);
  expect(ranges.map(({ start, end }) => [start.line, end.character])).toEqual(numbers.map((n) => [n, n]));
});
