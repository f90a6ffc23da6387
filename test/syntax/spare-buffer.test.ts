import { expect, test } from 'vitest';
import { SpareBuffer } from '../../server/src/syntax/spare-buffer.js';
import { Syntax } from '../../server/src/syntax/syntax.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import { ALL_KITS, inputsFor } from '../fuzz/inputs.js';

test('a buffer that is given back serves one next user, zeroed where asked', () => {
  const spare = new SpareBuffer();
  const first = spare.take(8);
  new Uint8Array(first).fill(7);
  spare.giveBack(first);
  const second = spare.take(6, 4);
  expect(second).toBe(first);
  expect([...new Uint8Array(second, 4, 2)]).toEqual([0, 0]);
  expect(spare.take(6)).not.toBe(first);
});

test('a buffer that is too small is not handed out, and a huge one is not kept', () => {
  const spare = new SpareBuffer();
  spare.giveBack(new ArrayBuffer(8));
  expect(spare.take(9).byteLength).toBeGreaterThanOrEqual(9);
  spare.giveBack(new ArrayBuffer(9 * 1024 * 1024));
  expect(spare.take(1).byteLength).toBe(8);
});

test('of three buffers, the two largest are kept', () => {
  const spare = new SpareBuffer();
  const buffers = [16, 8, 32].map((size) => new ArrayBuffer(size));
  for (const buffer of buffers) spare.giveBack(buffer);
  expect([1, 2, 3].map(() => buffers.indexOf(spare.take(1)))).toEqual([2, 0, -1]);
});

test.each(ALL_KITS)('what the last document left in its memory does not change the edits for $id', (kit) => {
  let reuses = 0;
  const editsAfter = (leftOver, text) => {
    const last = new EditorDocument(' x'.repeat(20_000));
    const syntax = Syntax.of(last, kit.formatter.language);
    syntax.lex();
    const { buffer } = syntax.tokens.kind;
    new Uint8Array(buffer).fill(leftOver);
    Syntax.discard(last);
    const document = new EditorDocument(text);
    const edits = kit.formatter.getEdits(document);
    if (Syntax.of(document, kit.formatter.language).tokens.kind.buffer === buffer) reuses++;
    Syntax.discard(document);
    return edits;
  };
  for (const text of inputsFor(kit)) expect(editsAfter(0xff, text)).toEqual(editsAfter(0, text));
  expect(reuses).toBeGreaterThan(inputsFor(kit).length);
});
