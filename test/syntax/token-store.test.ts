import { expect, test } from 'vitest';
import { TokenStore } from '../../server/src/syntax/token-store.js';

test('a token store grows as tokens are appended, and counts their kinds', () => {
  const tokens = new TokenStore();
  const indices = Array.from({ length: 200 }, (_, i) => tokens.append(1 + (i % 2)));
  expect([indices[199], tokens.count, tokens.kind[199], tokens.kindCounts[2]]).toEqual([199, 200, 2, 100]);
});
