import { expect, it } from 'vitest';
import { Spelling, spellingOf } from '../../server/src/braces/names/spelling.js';
import { unicodePattern } from '../../server/src/util/unicode-pattern.js';

it('makes the full pattern only for text that needs it, and only once', () => {
  let made = 0;
  const letterIn = unicodePattern(/[a-z]/, () => (made++, /\p{L}/u));
  expect([letterIn('a').test('a'), made]).toEqual([true, 0]);
  expect([letterIn('é').test('é'), letterIn('×').test('×'), made]).toEqual([true, false, 1]);
});

it.each([
  ['size', 'größe', Spelling.Lower],
  ['Oil', 'Öl', Spelling.Capitalized],
  ['OIL', 'ÖL', Spelling.Upper],
])('reads the spelling of %s and %s alike', (ascii, other, spelling) => {
  expect([spellingOf(ascii), spellingOf(other)]).toEqual([spelling, spelling]);
});
