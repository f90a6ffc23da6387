import { expect, test } from 'vitest';
import { SpareBuffer } from '../../server/src/syntax/spare-buffer.js';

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
  expect(spare.take(9).byteLength).toBe(9);
  spare.giveBack(new ArrayBuffer(9 * 1024 * 1024));
  expect(spare.take(1).byteLength).toBe(8);
});
